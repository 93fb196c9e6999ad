import { convertUnits, type Dimension, type UnitSystem } from '#grading';
import { PLAIN_FORCE } from '../wall/printed.js';
import { isComputed, isTie, type WallAmount } from './amount.js';
import { namesStep } from './asked.js';
import { programOf } from './formulas/program.js';
import { GIVENS } from './givens.js';
import { conversionOf, ownInUnits } from './own-in-units.js';
import { roundStep, scaled, toFigures } from './round-amounts.js';
import type { Ask, Limit, Template } from './template.js';
import { mapAmounts } from './wall-template.js';

const WATER: Record<UnitSystem, number> = { SI: 9.81, US: 62.4, tonne: 1 };

/** The same template with textbook-round ranges in other units. The author's text is not changed. */
export function inUnits(template: Template, units: UnitSystem): Template {
  if (template.units === units) return template;
  const factorOf = (dimension: Dimension = 'ratio'): number =>
    convertUnits(1, dimension, template.units, units);

  const amountIn = (amount: WallAmount, dimension: Dimension, whole = false): WallAmount => {
    const factor = whole ? factorOf(dimension) * factorOf('length') : factorOf(dimension);
    if (!isTie(amount) && !isComputed(amount)) return scaled(amount, factor);
    const step = amount.step !== undefined && factor !== 1 && { step: roundStep(amount.step * factor) };
    if (isComputed(amount)) return { ...amount, ...step };
    const ratio = factor / factorOf(GIVENS.get(amount.of)?.dimension ?? 'length');
    return {
      ...amount,
      ...(ratio !== 1 && { times: scaled(amount.times ?? 1, ratio) }),
      ...(amount.plus !== undefined && { plus: scaled(amount.plus, factor) }),
      ...step,
    };
  };
  const wallIn = <Fields extends object>(fields: Fields): Fields =>
    mapAmounts(fields, (amount, { key, dimension, whole }) =>
      key === 'gammaWater' && !isComputed(amount) ? WATER[units] : amountIn(amount, dimension, whole),
    );

  const factorFor = (name: string): number => {
    const program = programOf(template);
    const own = [...program.lines.named.values()].find((line) => namesStep(name, line.name));
    if (own) return conversionOf(own.unit?.text, template.units, units).factor;
    const [head = '', ...rest] = name.split('.');
    const [caseName, id] = template.cases?.[head] ? [head, rest.join('.')] : ['', name];
    const step = program.wallSteps(caseName).find((each) => namesStep(id, each.id));
    if (step?.unit === PLAIN_FORCE[template.units]) return factorOf('force') * factorOf('length');
    return factorOf((step ?? GIVENS.get(id))?.dimension);
  };

  const limitIn = (limit: Limit): Limit => {
    if (limit.value === undefined) return limit;
    const factor = factorFor(limit.value) / (limit.of === undefined ? 1 : factorFor(limit.of));
    const bound = (key: 'min' | 'max'): object =>
      limit[key] === undefined || factor === 1 ? {} : { [key]: toFigures(limit[key] * factor, 3) };
    return { ...limit, ...bound('min'), ...bound('max') };
  };
  const askIn = (ask: Ask): Ask => {
    const { absolute } = ask.tolerance;
    if (!absolute) return ask;
    return {
      ...ask,
      tolerance: { ...ask.tolerance, absolute: toFigures(absolute * factorFor(ask.step), 3) },
    };
  };
  const { wall, cases, limits, ask } = template;
  return {
    ...template,
    ...ownInUnits(template, units),
    ...(wall && { wall: wallIn(wall) }),
    ...(cases && {
      cases: Object.fromEntries(Object.entries(cases).map(([name, fields]) => [name, wallIn(fields)])),
    }),
    units,
    limits: limits.map(limitIn),
    ask: ask.map(askIn),
  };
}
