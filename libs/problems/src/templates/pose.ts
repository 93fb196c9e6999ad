import type { Wall } from '#geotech';
import { likelyName } from '#formula';
import { InputError } from '#grading';
import type { Givens, Posed } from '../posed.js';
import { parseWall } from '../wall/index.js';
import { amountsOf } from './formulas/read-lines.js';
import { drawOf } from './posed-draw.js';
import type { Template } from './template.js';

function parseGivens(input: unknown, template: Template): Givens {
  const ofCases = amountsOf(template).flatMap(({ amount, caseName, key }) =>
    caseName && typeof amount !== 'number' ? `${caseName}.${key}` : [],
  );
  const names = [...Object.keys(template.givens ?? {}), ...ofCases];
  if (typeof input !== 'object' || Array.isArray(input))
    throw new InputError('givens: must be given as {name: number}', 'givens');
  for (const [name, value] of Object.entries(input ?? {})) {
    const field = `givens.${name.slice(0, 60)}`;
    if (!names.includes(name)) {
      const likely = likelyName(name.slice(0, 60), names);
      throw new InputError(`${field}: is not a given of this template${likely ? `: ${likely}?` : ''}`, field);
    }
    if (!Number.isFinite(value))
      throw new InputError(`${field}: must be a number, in the unit that the template states`, field);
  }
  return input as Givens;
}

/**
 * A template with someone's own numbers, which need not lie in its ranges. What the template fixes or works out may
 * be left out. Throws an InputError if a number is missing, or a step has no value.
 */
export function pose(definition: Template, line: { wall?: unknown; givens?: unknown }): Posed {
  const givens = parseGivens(line.givens ?? {}, definition);
  const stated = line.wall === undefined || line.wall === null ? null : parseWall(line.wall);
  if (stated && !definition.wall) throw new InputError('wall: this template has none', 'wall');
  const draw = drawOf({ definition, wall: stated, givens });
  draw.checkSteps();
  return { definition, wall: definition.wall ? draw.wall() : null, givens };
}

/** The wall of each of a problem's cases, by the case's name. */
export function caseWalls(posed: Posed): [name: string, wall: Wall][] {
  const draw = drawOf(posed);
  return Object.keys(posed.definition.cases ?? {}).map((name) => [name, draw.wall(name)]);
}
