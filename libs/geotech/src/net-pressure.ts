import type { Stretch } from './beam.js';
import { rankineActive } from './coefficients.js';
import { applyCrack, bandSegment, pressureAt, soilPressure } from './pressure-diagram.js';
import { soilOf } from './strength.js';
import { SAME_DEPTH, stressBands, type Band } from './vertical-stress.js';
import { gammaWaterOf, wallHeight, type Layer, type SheetPile, type Wall } from './wall.js';

/** A stretch of the net pressure on a sheet pile, in which each side has one soil and one state of water. */
export interface NetStretch extends Stretch {
  layer: number;
  /** Above the dredge line: the soil behind has cracked away from the pile. */
  cracked?: boolean;
  /** Below the dredge line: the net pressure if the pile moved back, passive behind less active in front. */
  reversed?: Stretch;
}

/** A layer's Ka, and its Kp after division by `passiveFactor`. A layer that gives only `K` has Kp = 1/K. */
export function pileCoefficients(layer: Layer, { passiveFactor = 1 }: SheetPile): { Ka: number; Kp: number } {
  const Ka = layer.K ?? rankineActive(soilOf(layer).phi);
  const Kp = layer.Kp ?? 1 / (layer.phi === undefined ? Ka : rankineActive(layer.phi));
  return { Ka, Kp: Kp / passiveFactor };
}

/** The depth of the water in front of a sheet pile: as behind it, unless the pile says otherwise. */
export function frontWaterDepthOf(wall: Wall): number {
  return wall.sheetPile?.frontWaterDepth ?? wall.waterDepth ?? Infinity;
}

/** The vertical stress that K multiplies, and the water pressure that acts separately. */
type Stresses = [stress: number, water: number];

function stressesIn(
  { top, weight, stressTop, waterTop, waterBottom, bottom }: Band,
  depth: number,
): Stresses {
  const share = (depth - top) / (bottom - top);
  return [stressTop + weight * (depth - top), waterTop + (waterBottom - waterTop) * share];
}

/**
 * Rankine's active pressure and water behind a sheet pile, less the passive pressure and water in front, down to
 * `reach`. Each side's water is hydrostatic. Tension is treated as `crack` says above the dredge line, and counts
 * below it, which gives the books' 4c − q in undrained clay.
 */
export function netPressure(wall: Wall, pile: SheetPile, reach: number): NetStretch[] {
  const { dredgeDepth } = pile;
  const [gammaWater, frontWater] = [gammaWaterOf(wall), frontWaterDepthOf(wall)];
  const bands = stressBands(wall, reach - wallHeight(wall));
  const coefficients = wall.layers.map((layer) => pileCoefficients(layer, pile));
  const uncracked = bands.map((band) => bandSegment(band, 'active', coefficients[band.layer]!.Ka));
  const active = applyCrack(uncracked, wall.crack ?? 'dry', gammaWater);
  const waterInFront = (depth: number): number => gammaWater * Math.max(0, depth - frontWater);

  const changes = bands.filter(
    (band, at) => band.layer !== bands[at - 1]?.layer || band.belowWater !== bands[at - 1]?.belowWater,
  );
  const cracks = active.filter(
    ({ top, soilTop, soilBottom }) => top < dredgeDepth && soilTop === 0 && soilBottom > 0,
  );
  const levels = [...changes, ...cracks]
    .map(({ top }) => top)
    .concat(dredgeDepth, frontWater)
    .filter((level) => level < reach)
    .concat(reach)
    .sort((a, b) => a - b)
    .filter((level, at, all) => at === 0 || level - all[at - 1]! > SAME_DEPTH);

  let totalInFront = waterInFront(dredgeDepth);
  return levels.slice(1).map((bottom, at): NetStretch => {
    const top = levels[at]!;
    const band = bands.find((each) => each.bottom > top + SAME_DEPTH)!;
    const { layer, c } = band;
    if (top < dredgeDepth - SAME_DEPTH) {
      const atTop = pressureAt(active, top, 'below') - waterInFront(top);
      const atBottom = pressureAt(active, bottom) - waterInFront(bottom);
      const cracked = wall.crack !== 'none' && pressureAt(uncracked, (top + bottom) / 2, 'above', 'soil') < 0;
      return { layer, top, bottom, atTop, atBottom, cracked };
    }
    const { gamma, gammaSat = gamma, undrained } = wall.layers[layer]!;
    const { Ka, Kp } = coefficients[layer]!;
    const both = (depth: number): [forward: number, reversed: number] => {
      const [behind, waterBehind] = stressesIn(band, depth);
      const water = undrained ? 0 : waterInFront(depth);
      const front = totalInFront - water;
      return [
        soilPressure('active', Ka, behind, c) - soilPressure('passive', Kp, front, c) + waterBehind - water,
        soilPressure('passive', Kp, behind, c) - soilPressure('active', Ka, front, c) + waterBehind - water,
      ];
    };
    const upper = both(top);
    totalInFront += (top >= frontWater - SAME_DEPTH ? gammaSat : gamma) * (bottom - top);
    const lower = both(bottom);
    const reversed = { top, bottom, atTop: upper[1], atBottom: lower[1] };
    return { layer, top, bottom, atTop: upper[0], atBottom: lower[0], reversed };
  });
}
