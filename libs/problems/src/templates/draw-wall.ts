import type { Layer, Wall } from '#geotech';
import { InputError } from '#grading';
import { roundTo, tidy, type Chance, type OneOf, type Range, type Tie } from './amount.js';
import { ANY_INTERFACE, GIVENS } from './givens.js';
import { drawAmount, pick, type Random } from './random.js';
import { drawSoil, type SoilId } from './soils.js';
import type { Template } from './template.js';
import type { LayerTemplate } from './wall-template.js';

type Holder = Record<string | number, unknown>;

/** A tied value, which is NaN in the wall until what it depends on is known. */
interface Pending {
  holder: Holder;
  key: string | number;
  tie: Tie;
}

interface Draw {
  random: Random;
  pending: Pending[];
}

function isPresent(part: unknown, random: Random): boolean {
  const chance = (part as Chance | undefined)?.chance;
  return part !== undefined && (chance === undefined || random() < chance);
}

function drawValue(holder: Holder, key: string | number, part: unknown, draw: Draw): unknown {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) {
    const list: unknown[] = [];
    for (const item of part.filter((item) => isPresent(item, draw.random))) {
      list.push(drawValue(list as unknown as Holder, list.length, item, draw));
    }
    return list;
  }
  if ('oneOf' in part) return pick((part as OneOf<unknown>).oneOf, draw.random);
  if ('min' in part) return drawAmount(part as Range, draw.random);
  if (!('of' in part)) return drawFields({}, part, draw);
  draw.pending.push({ holder, key, tie: part as Tie });
  return NaN;
}

/** Keys are drawn in sorted order, because a database may return a stored template's keys in any order. */
function drawFields(target: Holder, parts: object, draw: Draw): Holder {
  for (const key of Object.keys(parts).sort()) {
    const part = (parts as Holder)[key];
    if (key === 'chance' || key === 'soils' || !isPresent(part, draw.random)) continue;
    target[key] = drawValue(target, key, part, draw);
  }
  return target;
}

function drawLayers(layers: LayerTemplate[], units: Template['units'], draw: Draw): Layer[] {
  let above: SoilId | undefined;
  return layers.map((layer) => {
    // Two layers of one soil would be one layer.
    const others = layer.soils?.filter((id) => id !== above);
    above = layer.soils && pick(others?.length ? others : layer.soils, draw.random);
    const soil = above && drawSoil(above, units, draw.random);
    return drawFields({ thickness: NaN, ...soil }, layer, draw) as unknown as Layer;
  });
}

export function tiedValue({ times = 1, plus = 0, step }: Tie, base: number, random: Random): number {
  const value = base * drawAmount(times, random) + drawAmount(plus, random);
  return step ? roundTo(value, step) : Number(value.toPrecision(times === 1 ? 12 : 4));
}

function resolveTies(wall: Wall, { pending, random }: Draw): void {
  const anyInterface = (): string => {
    if (wall.layers.length < 2)
      throw new InputError('A value is tied to an interface, but there is one layer.');
    return `layer${1 + Math.floor(random() * (wall.layers.length - 1))}.bottom`;
  };
  let waiting = pending.map((each) => ({
    ...each,
    of: each.tie.of === ANY_INTERFACE ? anyInterface() : each.tie.of,
  }));
  while (waiting.length > 0) {
    const unresolved = waiting.filter(({ holder, key, tie, of }) => {
      const base = GIVENS.get(of)?.of(wall);
      if (base === undefined) throw new InputError(`A value is tied to ${of}, which the wall does not have.`);
      if (Number.isNaN(base)) return true;
      holder[key] = tiedValue(tie, base, random);
      return false;
    });
    if (unresolved.length === waiting.length) {
      throw new InputError(`The values tied to ${waiting[0]!.of} depend on each other in a circle.`);
    }
    waiting = unresolved;
  }
}

/** A named soil has a moist and a saturated weight; a layer keeps those that its place calls for. */
function keepNeededWeights(wall: Wall, layers: LayerTemplate[]): void {
  const { waterDepth = Infinity, risenWaterDepth = waterDepth } = wall;
  let top = 0;
  wall.layers.forEach((layer, index) => {
    const { soils, gamma, gammaSat } = layers[index]!;
    const bottom = tidy(top + layer.thickness);
    if (soils && gamma === undefined && waterDepth <= top) layer.gamma = layer.gammaSat!;
    if (soils && gammaSat === undefined && risenWaterDepth >= bottom) delete layer.gammaSat;
    top = bottom;
  });
}

/** One draw from a template's ranges, neither checked nor vetted. Throws an InputError for a broken tie. */
export function drawWall(
  { units, wall: ranges }: Pick<Template, 'units' | 'wall'>,
  random: Random,
  bothWeights = false,
): Wall {
  if (!ranges) throw new InputError('The template has no wall.');
  const { layers, ...rest } = ranges;
  const draw: Draw = { random, pending: [] };
  const present = layers.filter((layer) => isPresent(layer, random));
  const start = { state: undefined, units, layers: drawLayers(present, units, draw) };
  const wall = drawFields(start, rest, draw) as unknown as Wall;
  resolveTies(wall, draw);
  if (!bothWeights) keepNeededWeights(wall, present);
  return wall;
}
