// What is known of a variant from its template and the numbers that it stores.
import { isDeepStrictEqual } from 'node:util';
import { parseUnit } from '#formula';
import { InputError, type Worksheet } from '#grading';
import type { Posed } from '../posed.js';
import { Draw, orReason } from './formulas/draw.js';
import { hasFormulas, worksheetOfDraw } from './formulas/own-worksheet.js';
import { programOf } from './formulas/program.js';
import { holds } from './formulas/worked-fields.js';
import type { Template } from './template.js';

export const drawOf = (posed: Posed): Draw => new Draw(programOf(posed.definition), undefined, posed);

export function posedWorksheet(posed: Posed): Worksheet {
  const worksheet = orReason(() => worksheetOfDraw(drawOf(posed)));
  if (worksheet instanceof InputError) throw worksheet;
  return worksheet;
}

/** Throws an InputError unless `newest` can mark what this variant's student was given and asked. */
export function checkCanMark(newest: Template, variant: Posed & { ask: string[] }): void {
  const { definition: issued, wall, givens, ask } = variant;
  if (!hasFormulas(issued) && !hasFormulas(newest)) return;
  const refuse = (change: string): never => {
    throw new InputError(`The problem has changed too much since this variant was issued: ${change}.`);
  };
  if (!wall !== !newest.wall) refuse(wall ? 'its wall is gone' : 'it has a wall now');
  if (issued.units !== newest.units) refuse('it is in other units');
  for (const [name, { rows, unit, byUnit }] of Object.entries(issued.tables ?? {})) {
    const { [name]: now = { rows, unit, byUnit } } = newest.tables ?? {};
    if (!isDeepStrictEqual([rows, unit, byUnit], [now.rows, now.unit, now.byUnit]))
      refuse(`the table ${name} is not the one that was shown`);
  }
  for (const [name, fields] of Object.entries(issued.cases ?? {}))
    if (!isDeepStrictEqual(fields, newest.cases?.[name] ?? fields))
      refuse(`the case ${name} is not the one that was stated`);
  const unitOf = ({ givens: own, units }: Template, name: string): string =>
    parseUnit(own![name]!.unit ?? '', units).text;
  for (const [name, { oneOf, min }] of Object.entries(newest.givens ?? {})) {
    if (!issued.givens?.[name] && (oneOf ?? min) !== undefined)
      refuse(`${name} is drawn, and it has no value for that`);
    if (issued.givens?.[name] && unitOf(issued, name) !== unitOf(newest, name))
      refuse(`${name} has another unit`);
  }
  const [before, after] = [issued, newest].map(
    (definition) => posedWorksheet({ definition, wall, givens }).steps,
  );
  for (const id of ask) {
    const [was, is] = [before!, after!].map((steps) => steps.find(({ name }) => name.id === id));
    if (!is) refuse(`the step ${id} is gone`);
    if (is!.unit !== was!.unit) refuse(`the step ${id} has another unit`);
    if (was!.choices?.some((choice) => !is!.choices?.some((other) => other.id === choice.id)))
      refuse(`the step ${id} has lost an option`);
  }
  const draw = drawOf({ definition: newest, wall, givens });
  draw.checkSteps();
  // The variant keeps its wall, which would no longer agree with the steps that it rests on.
  const old = drawOf(variant);
  for (const field of draw.program.worked)
    if (!holds(draw, field) && old.program.worked.some((was) => was.name === field.name && holds(old, was)))
      refuse(`the wall's ${field.name} would be another number`);
}
