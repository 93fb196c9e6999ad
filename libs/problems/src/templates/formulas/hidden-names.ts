import { remembered } from '../remembered.js';
import type { Formulas } from './formulas.js';
import type { ComputedField } from './read-lines.js';

/** The fields of the walls that simply take the value of one of the template's givens. */
export function copiesIn({ template, lines }: Formulas): ComputedField[] {
  return [...lines.fields.values()].filter(({ formula }) =>
    Object.hasOwn(template.givens ?? {}, formula.trim()),
  );
}

/** What `hide` names and what the student must work out, and whatever is the same number under another name. */
export const hiddenIn = remembered((program: Formulas): ReadonlySet<string> => {
  const { hide = [], wall } = program.template;
  const hidden = new Set([...hide, ...program.worked.map(({ name }) => name)]);
  const alike = copiesIn(program).map(({ name, formula }) => [name, formula.trim()]);
  if (wall?.layers.length === 1) alike.push(['height', 'layer1.thickness'], ['height', 'layer1.bottom']);
  for (const name of hidden)
    for (const pair of alike) if (pair.includes(name)) pair.forEach((other) => hidden.add(other));
  return hidden;
});

/** If so, each layer has and states both unit weights: those that it needs would tell where the water is. */
export function hidesWater(program: Formulas): boolean {
  return [...hiddenIn(program)].some((name) => /(?<!\bfront\.)\b(waterDepth|risenWaterDepth)$/.test(name));
}
