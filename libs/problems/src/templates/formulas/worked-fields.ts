// A wall's number may rest on the template's own steps, as a design angle does on a partial factor. It is then a
// step too, which stands in for the wall's given, so that a student's value is carried into the wall's steps.
import { toText } from '#formula';
import type { Section, StepSpec, Worksheet } from '#grading';
import { remembered } from '../remembered.js';
import type { Draw } from './draw.js';
import type { Formulas } from './formulas.js';
import type { ComputedField } from './read-lines.js';
import { wallGiven } from './wall-names.js';

/** Whether the wall has the number that the formula gives. A case, or someone's own wall, may have another. */
export function holds(draw: Draw, field: ComputedField, caseName = field.caseName): boolean {
  const value = draw.computed(field);
  return wallGiven(draw.wall(caseName), draw.worksheet(caseName), field.id) === value;
}

function stepsFor(fields: ComputedField[], { givens }: Worksheet, layers: number): StepSpec[] {
  const stepOf = (id: string, formula: string): StepSpec => {
    const { label, symbol, unit } = givens.find(({ name }) => name === id)!;
    return { id, label, symbol, unit: unit.text, formula };
  };
  const steps = fields.map(({ id, line, step }) => {
    const [exact, unit] = [toText(line.tree!), line.unit!.text];
    const grain = unit ? `${step} [${unit}]` : step;
    return stepOf(id, step ? `round((${exact}) / (${grain})) * ${grain}` : exact);
  });
  if (!fields.some(({ id }) => id.endsWith('.thickness'))) return steps;
  const thicknesses = Array.from({ length: layers }, (_, at) => `layer${at + 1}.thickness`);
  return [...steps, stepOf('height', thicknesses.join(' + '))];
}

const partsOf = remembered((_program: Formulas) => new Map<string, Section['part']>());

/** The sections of the wall or a case, with those steps between its givens and its own steps. */
export function sectionsOf(draw: Draw, caseName = ''): readonly Section[] {
  const { program } = draw;
  const worksheet = draw.worksheet(caseName);
  const { sections } = worksheet;
  const isWalls = (name: string): boolean =>
    program.ofWalls.has(name) || program.ofWalls.has(`${caseName}.${name}`);
  const fields = program.worked
    .filter((field) => field.caseName === '' || field.caseName === caseName)
    .filter(({ id }, at, all) => all.findLastIndex((other) => other.id === id) === at)
    .filter((field) => !field.line.uses.some(isWalls) && holds(draw, field, caseName));
  if (fields.length === 0) return sections;
  const { length } = draw.wall(caseName).layers;
  const key = [length, ...fields.map(({ line }) => line.path)].join();
  const known = partsOf(program);
  if (!known.has(key)) known.set(key, { steps: stepsFor(fields, worksheet, length) });
  return [sections[0]!, { part: known.get(key)!, source: draw }, ...sections.slice(1)];
}
