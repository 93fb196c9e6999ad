import { nodesOf, parseUnit, sameDims, unitIn, type Unit, type UnitSystem } from '#formula';
import { programOf } from './formulas/program.js';
import type { OwnGiven, OwnStep, Table } from './own-fields.js';
import { plainAmount } from './plain-maths.js';
import { roundStep, scaled, toFigures } from './round-amounts.js';
import type { Template } from './template.js';

/** Water and gravity have their own round values in each system, and no author means another. */
const NATURAL: [value: number, unit: string][] = [
  [9.81, 'kN/m3'],
  [1000, 'kg/m3'],
  [9.81, 'm/s2'],
];

function naturalValue(value: number, from: Unit, to: Unit): number | undefined {
  const sizes = NATURAL.flatMap(([amount, text]) =>
    sameDims(parseUnit(text).dims, from.dims) ? amount * parseUnit(text).size : [],
  );
  const size = sizes.find((each) => Math.abs((value * from.size) / each - 1) < 0.02);
  return size && toFigures(size / to.size, 3);
}

/** The same quantity's unit in both systems, and what turns a number of the first into one of the second. */
export function conversionOf(
  text = '',
  from: UnitSystem,
  to: UnitSystem,
): { was: Unit; is: Unit; factor: number } {
  const was = parseUnit(text, from);
  const is = unitIn(was, to);
  return { was, is, factor: toFigures(was.size / is.size, 14) };
}

type Convert = (text?: string) => ReturnType<typeof conversionOf>;

function givenIn(given: OwnGiven, convert: Convert): OwnGiven {
  const { was, is, factor } = convert(given.unit);
  const { value, min, max, step, oneOf } = given;
  if (is.text === was.text) return given;
  const unit = is.text;
  if (value !== undefined)
    return { ...given, unit, value: naturalValue(value, was, is) ?? scaled(value, factor) };
  if (oneOf) return { ...given, unit, ...scaled({ oneOf }, factor) };
  if (min !== undefined) return { ...given, unit, ...scaled({ min, max: max!, step: step! }, factor) };
  return { ...given, unit, ...(step && factor !== 1 && { step: roundStep(step * factor) }) };
}

function tableIn(table: Table, convert: Convert): Table {
  const [by, to] = [convert(table.byUnit), convert(table.unit)];
  const cell = (value: number, factor: number): number =>
    factor === 1 ? value : toFigures(value * factor, 4);
  return {
    ...table,
    ...(by.is.text !== by.was.text && { byUnit: by.is.text }),
    ...(to.is.text !== to.was.text && { unit: to.is.text }),
    rows: table.rows.map(([at, value]) => [cell(at, by.factor), cell(value, to.factor)]),
  };
}

function stepIn(step: OwnStep, convert: Convert): OwnStep {
  const { was, is } = convert(step.unit);
  if (is.text === was.text) return step;
  const bound = (text: string): string => (Number(text) ? `${text} [${was.text}]` : text);
  return {
    ...step,
    unit: is.text,
    ...(step.between && { between: [bound(step.between[0]), bound(step.between[1])] }),
  };
}

/** The template's own givens, tables and steps in other units. Formulas carry their units, so they stand. */
export function ownInUnits({ givens, tables, steps, units }: Template, to: UnitSystem): Partial<Template> {
  const convert: Convert = (text) => conversionOf(text, units, to);
  const each = <T>(
    entries: Record<string, T>,
    change: (entry: T, convert: Convert) => T,
  ): Record<string, T> =>
    Object.fromEntries(Object.entries(entries).map(([name, entry]) => [name, change(entry, convert)]));
  return {
    ...(givens && { givens: each(givens, givenIn) }),
    ...(tables && { tables: each(tables, tableIn) }),
    ...(steps && { steps: steps.map((step) => stepIn(step, convert)) }),
  };
}

/** Why students who work in these units may not get the template's answers. */
export function conversionWarnings(template: Template, to: UnitSystem): string[] {
  const parts = programOf(template)
    .steps.flatMap((line) => line.parts)
    .filter(({ kind }) => kind !== 'bound');
  const warnings = parts.flatMap(({ path, tree }) =>
    nodesOf(tree).flatMap((node) => {
      if (node.kind !== 'number' || !node.unit || node.value === 0) return [];
      const { value, unit } = node;
      const { was, is, factor } = conversionOf(unit, template.units, to);
      if (factor === 1 || was.factors.every(({ unit: named }) => named.systems.includes(to))) return [];
      return (
        `${path}: ${plainAmount(value, was)} is ${plainAmount(value * factor, is, 4)} in ${to} units. A book in those units may ` +
        'round such a constant otherwise, and students who follow it would be marked wrong. Make it a given.'
      );
    }),
  );
  return [...new Set(warnings)];
}
