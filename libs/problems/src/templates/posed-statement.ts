import { parseUnit } from '#formula';
import type { Wall } from '#geotech';
import { fieldUnit, InputError } from '#grading';
import type { Wording } from '../wall/printed.js';
import { changedWall } from './case-template.js';
import type { Draw } from './formulas/draw.js';
import { copiesIn, hiddenIn, hidesWater } from './formulas/hidden-names.js';
import { GIVENS } from './givens.js';
import { hiddenOfWall, maskedBy, NUDGES, withOthers } from './hidden.js';
import { filledStatement, type Filler } from './placeholders.js';
import { plainAmount, plainSymbol, texAmount } from './plain-maths.js';
import { section, wallWording } from '../wall/statement.js';
import { tablesText } from './table-text.js';
import { WALL_FIELDS } from '../wall/wall-fields.js';

/** Writes the student's value of a given. */
export function givenFiller(draw: Draw): Filler {
  const { template, lines, ofWalls } = draw.program;
  const hidden = hiddenIn(draw.program);
  return (name, inTex) => {
    const write = inTex ? texAmount : plainAmount;
    if (hidden.has(name)) return '?';
    const own = lines.named.get(name);
    if (own?.role === 'given') {
      const { oneOf, words } = template.givens![name]!;
      const word = words?.[oneOf!.indexOf(draw.value(name))];
      return word === undefined ? write(draw.value(name), own.unit!) : inTex ? `\\text{${word}}` : word;
    }
    const { caseName = '', id = name } = ofWalls.get(name) ?? {};
    const given = template.wall && GIVENS.get(id);
    if (!given) return undefined;
    const value = given.of(draw.wall(caseName));
    if (value === undefined) throw new InputError(`The statement names {${name}}, which the wall lacks.`);
    return write(value, fieldUnit({ dimension: given.dimension, units: template.units }));
  };
}

/** One that a wall states as its own is not stated twice, unless a step needs it and the wall may round or lack it. */
function ownGivens({ program }: Draw, fill: Filler): string[] {
  const { template, lines } = program;
  if (!template.givens) return [];
  const isNeeded = (name: string): boolean => program.steps.some(({ uses }) => uses.includes(name));
  const copied = copiesIn(program).flatMap(({ formula, step, chance }) =>
    (step ?? chance) && isNeeded(formula.trim()) ? [] : formula.trim(),
  );
  return Object.entries(template.givens).flatMap(([name, { label, words }]) => {
    if (hiddenIn(program).has(name) || copied.includes(name)) return [];
    const symbol = words ? undefined : plainSymbol(program.symbolOf(lines.named.get(name)!));
    const value = fill(name, false)!;
    return label ? `${label}: ${symbol ? `${symbol} = ` : ''}${value}.` : `${symbol ?? name} = ${value}.`;
  });
}

/** Says which steps give each of the wall's numbers that the student must work out. */
function workedGivens({ program }: Draw, caseName = ''): string[] {
  return program.worked
    .filter((field) => field.caseName === caseName)
    .map(({ id, line }) => {
      const steps = program.steps.filter((step) => line.uses.includes(step.name));
      const labels = steps.map((step) => `“${program.entryOf(step).label}”`).join(' and ');
      return `${GIVENS.get(id)!.title} follows from ${labels}.`;
    });
}

/** A wall's wording in which the lines of the layers, which follow the height, do not tell where the water is. */
function wordingWithBothWeights(wall: Wall): Wording<string> {
  const { givens, conventions } = wallWording(wall);
  if ((wall.waterDepth ?? wall.risenWaterDepth) === undefined) return { givens, conventions };
  // Water that rises from below the base to the surface leaves every layer first dry and then wet.
  const flooded = wallWording({ ...wall, waterDepth: undefined, risenWaterDepth: 0 }).givens;
  const { length } = wall.layers;
  return { givens: givens.toSpliced(1, length, ...flooded.slice(1, 1 + length)), conventions };
}

/** The wall's wording, then for each case what is not true of the wall. */
type Account = [Wording<string>, ...string[][]];

function accountOf(draw: Draw, change: (wall: Wall, caseName: string) => Wall): Account {
  const wall = change(draw.wall(), '');
  const wordingOf = hidesWater(draw.program) ? wordingWithBothWeights : wallWording;
  const wording = wordingOf(wall);
  const said = [...wording.givens, ...wording.conventions];
  const cases = Object.entries(draw.program.template.cases ?? {}).map(([name, fields]) => {
    const { givens, conventions } = wordingOf(change(changedWall(wall, draw.changes(name)), name));
    const gone = WALL_FIELDS.filter(
      ({ key }) => fields[key] === null || (fields[key] === 0 && key === 'surcharge'),
    );
    const removed = gone.filter(({ key }) => key !== 'waterDepth').map(({ title }) => `${title}: none.`);
    return [...givens, ...removed, ...conventions].filter((line) => !said.includes(line));
  });
  return [wording, ...cases];
}

function wallAccount(draw: Draw): Account {
  const hidden = hiddenIn(draw.program);
  if (hidden.size === 0) return accountOf(draw, (wall) => wall);
  const [one, other] = NUDGES.map((nudge) =>
    accountOf(draw, (wall, name) => withOthers(wall, hiddenOfWall(hidden, name), nudge)),
  );
  const mask = maskedBy(JSON.stringify(other));
  const [{ givens, conventions }, ...cases] = one!;
  return [
    { givens: givens.map(mask), conventions: conventions.map(mask) },
    ...cases.map((lines) => lines.map(mask)),
  ];
}

/**
 * The author's text, then the givens, tables, cases and conventions. These are written from the draw itself, so
 * whatever the author says or leaves out, a statement gives all that is needed.
 */
export function statementOf(draw: Draw): string {
  const { template } = draw.program;
  const fill = givenFiller(draw);
  const [wording, ...cases] = template.wall ? wallAccount(draw) : [{ givens: [], conventions: [] }];
  return [
    filledStatement(template.statement, fill),
    ...section('Given:', [...wording.givens, ...ownGivens(draw, fill), ...workedGivens(draw)]),
    ...tablesText(template.tables ?? {}, (unit) => parseUnit(unit ?? '', template.units)),
    ...Object.keys(template.cases ?? {}).flatMap((name, at) =>
      section(`The case “${name.replaceAll('_', ' ')}” is the same wall, but for this:`, [
        ...cases[at]!,
        ...workedGivens(draw, name),
      ]),
    ),
    ...section('Conventions:', wording.conventions),
  ]
    .filter(Boolean)
    .join('\n\n');
}
