import type { Crack, State } from './wall.js';
import { SAME_DEPTH, type Band } from './vertical-stress.js';

// These pieces take any coefficient or ordinate, right or wrong, so they check no ranges.

/** A straight stretch of the pressure diagram. Depths run down from the top of the wall. */
export interface Segment {
  layer: number;
  top: number;
  bottom: number;
  soilTop: number;
  soilBottom: number;
  waterTop: number;
  waterBottom: number;
}

export type Part = 'soil' | 'water' | 'total';

export interface Resultant {
  /** Per unit length of wall. */
  force: number;
  /** About the base. */
  moment: number;
  /** Above the base; null when the force is zero. */
  height: number | null;
}

/** What cohesion adds to the pressure: −2c√K when active, +2c√K when passive, nothing at rest. */
export function cohesionPressure(state: State, K: number, c: number): number {
  if (state === 'rest' || c === 0) return 0;
  return (state === 'active' ? -2 : 2) * c * Math.sqrt(K);
}

/** Soil pressure before any cracking: Kσ' ∓ 2c√K. */
export function soilPressure(state: State, K: number, stress: number, c = 0): number {
  return K * stress + cohesionPressure(state, K, c);
}

/** One band's stretch of the diagram, with any tension still in it. */
export function bandSegment(band: Band, state: State, K: number, c = band.c): Segment {
  const { layer, top, bottom, waterTop, waterBottom } = band;
  const soilTop = soilPressure(state, K, band.stressTop, c);
  const soilBottom = soilPressure(state, K, band.stressBottom, c);
  return { layer, top, bottom, soilTop, soilBottom, waterTop, waterBottom };
}

/** Depth at which the line through two ordinates passes zero. */
export function zeroCrossing(top: number, bottom: number, atTop: number, atBottom: number): number {
  return top + ((bottom - top) * atTop) / (atTop - atBottom);
}

/** Depth at which the soil pressure first reaches zero. The last segment continues downwards. */
export function tensionDepth(uncracked: readonly Segment[]): number {
  for (const segment of uncracked) {
    if (segment.soilTop >= 0) return segment.top;
    if (segment.soilBottom >= 0 || segment === uncracked.at(-1)) {
      return zeroCrossing(segment.top, segment.bottom, segment.soilTop, segment.soilBottom);
    }
  }
  return 0;
}

/** Cuts a segment where its soil pressure changes sign, so that each piece is all tension or all compression. */
export function splitAtZero(segment: Segment): Segment[] {
  const { layer, top, bottom, soilTop, soilBottom, waterTop, waterBottom } = segment;
  if (!(soilTop * soilBottom < 0)) return [segment];
  const depth = zeroCrossing(top, bottom, soilTop, soilBottom);
  if (depth - top < SAME_DEPTH) return [{ ...segment, soilTop: 0 }];
  if (bottom - depth < SAME_DEPTH) return [{ ...segment, soilBottom: 0 }];
  const water = waterTop + ((waterBottom - waterTop) * (depth - top)) / (bottom - top);
  return [
    { layer, top, bottom: depth, soilTop, soilBottom: 0, waterTop, waterBottom: water },
    { layer, top: depth, bottom, soilTop: 0, soilBottom, waterTop: water, waterBottom },
  ];
}

/**
 * The diagram in a state of cracking. Once cracked, tension is zero wherever it occurs, in a buried layer
 * too. A flooded crack keeps the depth that it has when dry, and holds water at γw z down to that depth.
 */
export function applyCrack(uncracked: readonly Segment[], crack: Crack, gammaWater: number): Segment[] {
  const diagram: Segment[] = [];
  let flooded = crack === 'flooded';
  for (const whole of uncracked) {
    for (const piece of splitAtZero(whole)) {
      const inTension = piece.soilTop < 0 || piece.soilBottom < 0;
      flooded &&= inTension;
      if (crack === 'none' || !inTension) {
        diagram.push(piece);
        continue;
      }
      const { layer, top, bottom } = piece;
      const waterTop = flooded ? gammaWater * top : piece.waterTop;
      const waterBottom = flooded ? gammaWater * bottom : piece.waterBottom;
      diagram.push({ layer, top, bottom, soilTop: 0, soilBottom: 0, waterTop, waterBottom });
    }
  }
  return diagram;
}

/** Area of a trapezoid of pressure: ½ (p1 + p2) h. */
export function trapezoidForce(atTop: number, atBottom: number, thickness: number): number {
  return ((atTop + atBottom) / 2) * thickness;
}

/** Moment of a trapezoid of pressure about a point `below` its bottom: (2 p1 + p2) h²/6 + force × below. */
export function trapezoidMoment(atTop: number, atBottom: number, thickness: number, below = 0): number {
  return ((2 * atTop + atBottom) * thickness ** 2) / 6 + trapezoidForce(atTop, atBottom, thickness) * below;
}

function partOf(part: Part, soil: number, water: number): number {
  return part === 'total' ? soil + water : part === 'soil' ? soil : water;
}

/** The diagram's area, and the height of its centroid above `base`, which is its own bottom unless given. */
export function resultant(
  diagram: readonly Segment[],
  part: Part = 'total',
  base = diagram.at(-1)?.bottom ?? 0,
): Resultant {
  let force = 0;
  let moment = 0;
  let gross = 0;
  for (const { top, bottom, soilTop, soilBottom, waterTop, waterBottom } of diagram) {
    const atTop = partOf(part, soilTop, waterTop);
    const atBottom = partOf(part, soilBottom, waterBottom);
    force += trapezoidForce(atTop, atBottom, bottom - top);
    moment += trapezoidMoment(atTop, atBottom, bottom - top, base - bottom);
    gross += trapezoidForce(Math.abs(atTop), Math.abs(atBottom), bottom - top);
  }
  // Tension can cancel compression exactly, and what is left is then only rounding noise.
  if (Math.abs(force) <= gross * 1e-12) return { force: 0, moment, height: null };
  return { force, moment, height: moment / force };
}

/** The ordinate at a depth. An interface has two: `side` says which. Beyond either end it is the end's. */
export function pressureAt(
  diagram: readonly Segment[],
  depth: number,
  side: 'above' | 'below' = 'above',
  part: Part = 'total',
): number {
  const reach = side === 'above' ? depth - SAME_DEPTH : depth + SAME_DEPTH;
  const segment = diagram.find(({ bottom }) => bottom > reach) ?? diagram.at(-1);
  if (!segment) return 0;
  const share = Math.min(1, Math.max(0, (depth - segment.top) / (segment.bottom - segment.top)));
  const atTop = partOf(part, segment.soilTop, segment.waterTop);
  return atTop * (1 - share) + partOf(part, segment.soilBottom, segment.waterBottom) * share;
}
