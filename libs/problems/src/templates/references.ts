import { likelyName, nodesOf, unknownOf } from '#formula';
import { MISTAKES } from '../mistakes.js';
import { isTie } from './amount.js';
import { namesStep } from './asked.js';
import { faultAt, type Fault } from './formulas/faults.js';
import { hiddenIn } from './formulas/hidden-names.js';
import type { Program } from './formulas/program.js';
import { amountsOf } from './formulas/read-lines.js';
import { ANY_INTERFACE, givenNames } from './givens.js';
import { listedMistakes } from './own-mistakes.js';
import { letteringOf, pictureOf } from './picture/picture.js';
import { filledStatement, filledText, type Filler } from './placeholders.js';
import type { Template } from './template.js';

/** Braces around any other word are plain text in a template without givens, as the first release had it. */
const WALL_PLACEHOLDER = /^[a-z][A-Za-z0-9]+(\.[A-Za-z]+)?$/;

type Note = (path: string, message: string) => void;

function checkGivenNames(template: Template, program: Program, note: Note): void {
  const ofWall = givenNames(template).map(({ name }) => name);
  const ofCases = [...program.ofWalls]
    .filter(([, { kind, caseName }]) => kind === 'wall-given' && caseName)
    .map(([name]) => name);
  const names = [
    ...Object.keys(template.givens ?? {}),
    ...ofWall.filter((name) => name !== ANY_INTERFACE),
    ...ofCases,
  ];
  const unknown = (name: string, among = names): string => {
    const likely = likelyName(name, among);
    if (template.wall && !template.givens)
      return `"${name}" is not a given of this wall; use a name such as height or layer1.phi`;
    return `"${name}" is not a given${among === ofWall ? ' of the wall; use {formula} for one of your own' : likely ? `: "${likely}"?` : ''}`;
  };

  for (const { amount, path } of amountsOf(template))
    if (isTie(amount) && !ofWall.includes(amount.of)) note(`${path}.of`, unknown(amount.of, ofWall));
  for (const name of Object.keys(template.cases ?? {}))
    if (ofWall.some((given) => given.startsWith(`${name}.`)))
      note(`cases.${name}`, 'is the name of a part of the wall, so choose another');
  template.hide?.forEach((name, index) => names.includes(name) || note(`hide[${index}]`, unknown(name)));

  const hidden = hiddenIn(program);
  // Layers are numbered as they are drawn, so the number would hide another layer's given, and show this one.
  const unsure = template.wall?.layers.findIndex(({ chance }) => chance !== undefined) ?? -1;
  if (unsure >= 0 && unsure < template.wall!.layers.length - 1) {
    const shifted = [...hidden].find((name) => Number(/\blayer(\d+)\./.exec(name)?.[1]) > unsure);
    if (shifted)
      note(
        `wall.layers[${unsure}].chance`,
        `cannot be given while ${shifted} is hidden: it would change that layer's number`,
      );
  }
  const placeholdersIn =
    (path: string): Filler =>
    (name, inTex) => {
      if (!names.includes(name) && !inTex && (template.givens ?? WALL_PLACEHOLDER.test(name)))
        note(path, unknown(name));
      if (hidden.has(name) && path === 'statement')
        note(path, `"${name}" is hidden, so the statement cannot show it`);
      return undefined;
    };
  filledStatement(template.statement, placeholdersIn('statement'));
  if (!template.figure) return;
  const path = template.figure.svg === undefined ? 'figure.image' : 'figure.svg';
  try {
    for (const text of letteringOf(pictureOf(template.figure))) filledText(text, placeholdersIn(path));
  } catch (error) {
    note(path, faultAt(path, error).message);
  }
}

function checkAsked({ ask, wall, steps = [], staffSteps = [] }: Template, note: Note): void {
  const ids = steps.map(({ id }) => id);
  staffSteps.forEach(({ id }, index) => {
    if (ids.includes(id) || ask.some(({ step }) => namesStep(step, id)))
      note(`staffSteps[${index}].id`, `${id} is the id of another step`);
  });
  ask.forEach(({ step }, index) => {
    const path = `ask[${index}].step`;
    if (ask.findIndex((other) => other.step === step) < index) note(path, `${step} is asked twice`);
    if (wall || ids.some((id) => namesStep(step, id))) return;
    const likely = likelyName(step, ids);
    note(path, `there is no step ${step}${likely ? `: ${likely}?` : ''}`);
  });
  if (ask.length > 0 && ask.every(({ points }) => points === 0))
    note('ask', 'needs a step that is worth some points');
}

function checkMistakes(template: Template, { lines }: Program, note: Note): void {
  const worded = listedMistakes(template);
  const seen = new Set<string>();
  for (const [{ path, name }, { id }] of lines.mistakes) {
    if (seen.has(`${name} ${id}`)) note(`${path}.id`, `${id} is listed twice for this step`);
    if (!Object.hasOwn(worded, id) && !Object.hasOwn(MISTAKES, id)) note(`${path}.title`, 'is required');
    seen.add(`${name} ${id}`);
  }
}

/** Marking works a problem's formulas many times over, while a student waits. */
const MOST = { characters: 40_000, equations: 8, termsOfEquations: 400 };

function checkAmount(
  { givens, tables, steps, mistakes }: Template,
  { steps: lines }: Program,
  note: Note,
): void {
  if (JSON.stringify([givens, tables, steps, mistakes]).length > MOST.characters)
    note('steps', `may have, with the givens, tables and mistakes, at most ${MOST.characters} characters`);
  const solved = lines
    .map(({ tree }) => (tree ? nodesOf(tree) : []))
    .filter((nodes) => nodes.some(unknownOf));
  if (solved.flat().filter(unknownOf).length > MOST.equations)
    note('steps', `may hold at most ${MOST.equations} equations`);
  if (solved.flat().length > MOST.termsOfEquations)
    note(
      'steps',
      `may have at most ${MOST.termsOfEquations} names, numbers and signs in its equations. Work out parts in earlier steps`,
    );
}

/** What is wrong in a template whose fields each have the right shape: its formulas first, then its other names. */
export function faultsOf(template: Template, program: Program): Fault[] {
  const faults = program.faults;
  const note: Note = (path, message) => void faults.push({ path, message });
  if (!template.wall && !template.steps?.length) note('steps', 'is required, unless the template has a wall');
  if (!template.wall && template.cases) note('cases', 'needs a wall to differ from');
  checkGivenNames(template, program, note);
  checkAmount(template, program, note);
  checkAsked(template, note);
  checkMistakes(template, program, note);
  return faults;
}
