import { z } from 'zod';
import { FUNCTIONS, isName, parseUnit, tableFunction, type HostFunction, type Unit } from '#formula';
import { fieldUnit } from '#grading';
import { PLAIN_FORCE } from '../../wall/printed.js';
import type { WallField } from '../../wall/wall-fields.js';
import { isComputed, type Computed, type WallAmount } from '../amount.js';
import type { OwnMistake } from '../own-fields.js';
import type { Template } from '../template.js';
import { mapAmounts } from '../wall-template.js';
import { Line } from './line.js';

/** A field of the wall, or of a case, that is a formula. */
export interface ComputedField extends Computed {
  /** As formulas know it, such as `loaded.layer1.phi`, and as its own wall does. */
  name: string;
  id: string;
  caseName: string;
  line: Line;
}

/** A template's formulas as parsed, before their names and units are checked. */
export interface Lines {
  /** In the author's order. */
  all: Line[];
  /** Givens and steps. */
  named: Map<string, Line>;
  /** By path. */
  fields: Map<string, ComputedField>;
  mistakes: Map<Line, OwnMistake>;
  tables: Map<string, HostFunction>;
}

interface PlacedAmount {
  amount: WallAmount;
  field: WallField & { kind: 'number' };
  caseName: string;
  /** From the top of the template, and as keys within its own wall, such as `layers.0.phi`. */
  path: string;
  key: string;
}

/** The path of a field of the wall, or of a case. */
export const fieldPath = (caseName: string, path: (string | number)[]): string =>
  z.core.toDotPath([...(caseName ? ['cases', caseName] : ['wall']), ...path]);

/** Every number of the wall and of its cases, as the author wrote it. */
export function amountsOf({ wall, cases }: Template): PlacedAmount[] {
  const amounts: PlacedAmount[] = [];
  for (const [caseName, fields] of Object.entries({ '': wall ?? {}, ...cases })) {
    mapAmounts(fields, (amount, field, keys) => {
      amounts.push({ amount, field, caseName, path: fieldPath(caseName, keys), key: keys.join('.') });
      return amount;
    });
  }
  return amounts;
}

export function readLines(template: Template): Lines {
  const { units, givens = {}, tables = {}, steps = [] } = template;
  const lines: Lines = {
    all: [],
    named: new Map(),
    fields: new Map(),
    mistakes: new Map(),
    tables: new Map(),
  };
  const add = (...parts: ConstructorParameters<typeof Line>): Line =>
    lines.all[lines.all.push(new Line(...parts)) - 1]!;
  const unitOf = (line: Line, text = '', key = 'unit'): Unit | undefined =>
    line.attempt(`${line.path}.${key}`, () => parseUnit(text, units));

  const define = (line: Line, unit: string | undefined, path: string): void => {
    const { name } = line;
    line.unit = unitOf(line, unit);
    if (lines.named.has(name))
      line.faults.push({ path, message: `\`${name}\` is the name of something else.` });
    else if (!isName(name))
      line.faults.push({ path, message: `\`${name}\` is a word of the formula language.` });
    else lines.named.set(name, line);
  };
  const addMistake = (path: string, stepId: string, mistake: OwnMistake): void => {
    const line = add('mistake', path, stepId);
    const at = steps.findIndex(({ id }) => id === stepId);
    const between = steps[at]?.between;
    lines.mistakes.set(line, mistake);
    if (mistake.formula !== undefined) line.read(`${path}.formula`, mistake.formula);
    if (mistake.equation === undefined) return;
    if (between) line.readEquation(mistake.equation, between, `steps[${at}]`);
    else line.refuse('equation', 'Only a step that is an equation can have a mistaken one.');
  };

  for (const [name, { unit, formula }] of Object.entries(givens)) {
    const line = add('given', `givens.${name}`, name);
    define(line, unit, line.path);
    if (formula !== undefined) line.read(`${line.path}.formula`, formula);
  }
  for (const [name, { rows, unit, byUnit }] of Object.entries(tables)) {
    const line = new Line('given', `tables.${name}`);
    const [from, to] = [unitOf(line, byUnit, 'byUnit'), unitOf(line, unit)];
    if (FUNCTIONS.has(name))
      line.faults.push({ path: line.path, message: `\`${name}\` is a function already.` });
    if (line.faults.length > 0) lines.all.push(line);
    else lines.tables.set(name, tableFunction({ rows, from: from!, to: to! }, units));
  }
  for (const { amount, field, caseName, path, key } of amountsOf(template)) {
    if (!isComputed(amount)) continue;
    const line = add('field', path, caseName);
    const unit = field.whole ? PLAIN_FORCE[units] : undefined;
    line.read(`${line.path}.formula`, amount.formula).unit = fieldUnit({ ...field, units, unit });
    const id = key.replace(/^layers\.(\d+)/, (_, at: string) => `layer${Number(at) + 1}`);
    lines.fields.set(path, { ...amount, name: caseName ? `${caseName}.${id}` : id, id, caseName, line });
  }
  steps.forEach(({ id, unit, formula, equation, between, choices, mistakes = [] }, index) => {
    const line = add('step', `steps[${index}]`, id);
    define(line, choices ? '' : unit, `${line.path}.id`);
    if (formula !== undefined) line.read(`${line.path}.formula`, formula);
    else if (equation !== undefined && between) line.readEquation(equation, between, line.path);
    else if (choices) line.readChoices(choices);
    mistakes.forEach((mistake, at) => addMistake(`${line.path}.mistakes[${at}]`, id, mistake));
  });
  template.mistakes?.forEach((mistake, index) => addMistake(`mistakes[${index}]`, mistake.step, mistake));
  template.limits.forEach(({ holds }, index) => {
    if (holds !== undefined) add('limit', `limits[${index}]`).read(`limits[${index}].holds`, holds, 'test');
  });
  return lines;
}
