import { childrenOf, toText, type Tree } from '#formula';
import {
  asCase,
  worksheetOf,
  type Form,
  type GivenSpec,
  type Part,
  type StepSpec,
  type Worksheet,
} from '#grading';
import { remembered } from '../remembered.js';
import type { Template } from '../template.js';
import { orNothing, type Draw } from './draw.js';
import { TemplateError } from './faults.js';
import type { Formulas } from './formulas.js';
import { hiddenIn } from './hidden-names.js';
import type { Line } from './line.js';
import type { Program } from './program.js';
import { isDepth, wallGiven } from './wall-names.js';
import { sectionsOf } from './worked-fields.js';

function givensOf(program: Formulas): GivenSpec<Draw>[] {
  const { lines, ofWalls } = program;
  const used = new Set(
    lines.all.flatMap(({ role, uses }) => (role === 'step' || role === 'mistake' ? uses : [])),
  );
  for (const { line } of program.worked) for (const name of line.uses) used.add(name);
  // No student can have mistaken a given for one that they never saw.
  const hidden = hiddenIn(program);
  const own = [...lines.named.values()].filter(
    ({ role, name }) => role === 'given' && (used.has(name) || !hidden.has(name)),
  );
  const depths = [...ofWalls].filter(([name, { id }]) => isDepth(id) && used.has(name));
  return [
    ...own.map((line) => ({
      name: line.name,
      label: program.entryOf(line).label ?? line.name,
      symbol: program.symbolOf(line),
      unit: line.unit!.text,
      of: (draw: Draw) => draw.value(line.name),
    })),
    ...depths.map(([name, { id, caseName, label, symbol, unit }]) => ({
      name,
      label,
      symbol,
      unit: unit.text,
      of: (draw: Draw) => wallGiven(draw.wall(caseName), draw.worksheet(caseName), id),
    })),
  ];
}

function mistakesAt(stepId: string, { lines }: Formulas): Record<string, Form> {
  const own = [...lines.mistakes].filter(([line]) => line.name === stepId);
  const formOf = (tree: Tree, isEquation: boolean): Form =>
    isEquation ? { equation: toText(childrenOf(tree)[1]!) } : toText(tree);
  return Object.fromEntries(
    own.map(([line, { id, equation }]) => [id, formOf(line.tree!, equation !== undefined)]),
  );
}

function stepOf(line: Line, program: Formulas): StepSpec<Draw> {
  const { label, symbol, choices, why, hint, coefficient } = program.entryOf(line);
  return {
    id: line.name,
    label: label!,
    symbol: symbol || undefined,
    formula: toText(line.tree!),
    unit: line.unit!.text,
    choices,
    why,
    hint,
    coefficient,
    mistakes: mistakesAt(line.name, program),
  };
}

/** Each run of the template's own steps as one part, and between them each wall by the name of its case. */
const partsOf = remembered((program: Formulas): (Part<Draw> | string)[] => {
  const [fault] = program.faults;
  if (fault) throw new TemplateError(fault);
  const unsettled = program.lines.all.find(({ parts, compiled }) => parts.length > 0 && !compiled);
  if (unsettled) throw unsettled.error('It rests on a wall that no draw makes possible.');
  const ofWalls = [...program.lines.mistakes.keys()].filter(({ name }) => !program.lines.named.has(name));
  const givens = givensOf(program);
  const functions = Object.fromEntries(program.lines.tables);

  const mistakes = Object.fromEntries(ofWalls.map(({ name }) => [name, mistakesAt(name, program)]));
  const runs: (Line[] | string)[] = [];
  for (const node of program.order) {
    const run = runs.at(-1);
    if (typeof node === 'string') runs.push(node);
    else if (Array.isArray(run)) run.push(node);
    else runs.push([node]);
  }
  if (!Array.isArray(runs.at(-1))) runs.push([]);
  const first = runs.findIndex((run) => Array.isArray(run));
  return runs.map((run, at) => {
    if (typeof run === 'string') return run;
    // A given with one of the wall's names comes again after the wall, to win its name back.
    const isHere = ({ name }: GivenSpec<Draw>): boolean =>
      (at === first && program.lines.named.has(name)) || (at > 0 && program.ofWalls.has(name));
    const steps = run.map((line) => stepOf(line, program));
    return { givens: givens.filter(isHere), functions, steps, ...(at === runs.length - 1 && { mistakes }) };
  });
});

/** Whether a template is more than the ranges of a wall. */
export function hasFormulas({ givens, steps, cases, mistakes }: Template): boolean {
  return (givens ?? steps ?? cases ?? mistakes) !== undefined;
}

/** The steps of the wall and of each case, each after those of the template's that it rests on; then the others. */
export function worksheetOfDraw(draw: Draw): Worksheet {
  const { program } = draw;
  const { units, wall, cases, steps, mistakes } = program.template;
  if (wall && !steps && !mistakes && !cases) return draw.worksheet();
  const sections = partsOf(program).flatMap((part) => {
    if (typeof part !== 'string') return { part, source: draw };
    return part ? asCase(sectionsOf(draw, part), part, part.replaceAll('_', ' ')) : sectionsOf(draw);
  });
  return worksheetOf(units, sections);
}

/** The worksheets of those sample draws that have one. */
export const sampleWorksheets = remembered((program: Program) =>
  program.samples.flatMap((draw) => orNothing(() => worksheetOfDraw(draw)) ?? []),
);
