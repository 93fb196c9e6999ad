import { InputError } from '#grading';
import { orReason, type Draw } from './formulas/draw.js';
import { GIVENS } from './givens.js';

function valueOf(draw: Draw, name: string): number {
  const { template, lines, ofWalls } = draw.program;
  if (lines.named.has(name) || ofWalls.get(name)?.caseName) return draw.value(name);
  const value = template.wall && (GIVENS.get(name)?.of(draw.wall()) ?? draw.wallStep(name));
  if (typeof value === 'number') return value;
  throw new InputError(
    `A limit names ${name}, which is neither a given nor a step${template.wall ? ' of the wall' : ''}.`,
  );
}

/** Throws an InputError if the draw breaks one of its template's limits. */
export function checkLimits(draw: Draw): void {
  const { template, lines } = draw.program;
  const tests = lines.all.filter(({ role }) => role === 'limit');
  // A limit may be there to keep a later formula from having no value, so the broken one is the better reason.
  const results = tests.map((line) => orReason(() => draw.work(line)));
  const broken = template.limits.filter(({ holds }) => holds !== undefined)[results.indexOf(0)];
  if (broken) throw new InputError(`The limit ${broken.holds} does not hold.`);
  for (const result of results) if (result instanceof InputError) throw result;

  for (const { value, min = -Infinity, max = Infinity, of } of template.limits) {
    if (value === undefined) continue;
    const share = valueOf(draw, value) / (of === undefined ? 1 : valueOf(draw, of));
    if (share >= min && share <= max) continue;
    const bound = share < min ? `below its limit of ${min}` : `above its limit of ${max}`;
    throw new InputError(`${value} is ${bound}${of === undefined ? '' : ` × ${of}`}.`);
  }
}
