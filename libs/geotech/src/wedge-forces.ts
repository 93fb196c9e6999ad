import { frictionSign, thrustInclination, type Backfill } from './backfill.js';
import { cos, sin, tan } from './degrees.js';
import { bearingOf, intersection, ORIGIN, triangleArea, type Point } from './plane-geometry.js';
import { peakBetween } from './search.js';
import type { LineLoad } from './wall.js';

// The origin is the foot of the back. These pieces trust a backfill that has been checked.

/** A wedge of fill on one slip plane, and the three forces that hold it, per unit length of wall. */
export interface Wedge {
  /** θ, from horizontal. */
  slipAngle: number;
  /** The foot of the back, its top, and where the slip plane meets the surface. */
  corners: [foot: Point, top: Point, outcrop: Point];
  area: number;
  soilWeight: number;
  /** The uniform surcharge that lies on the wedge. */
  surchargeLoad: number;
  /** The sum of the line loads that stand on it. */
  lineLoad: number;
  /** W: the soil and every load on it. */
  weight: number;
  /** P, between wall and wedge. */
  thrust: number;
  /** R, on the slip plane. */
  reaction: number;
  /** Directions in which P and R act on the wedge, anticlockwise from the x axis. W acts straight down. */
  thrustDirection: number;
  reactionDirection: number;
}

/** A range of slip planes whose wedges all carry the same line loads. The thrust jumps between ranges. */
export interface SlipRange {
  low: number;
  high: number;
  lineLoad: number;
}

const SAME_ANGLE = 1e-9;

export function topOfBack({ height, wallBatter }: Backfill): Point {
  return { x: -height * tan(wallBatter), y: height };
}

/** The point of the surface at a horizontal distance from the top of the back. */
export function surfacePoint(fill: Backfill, distance: number): Point {
  const top = topOfBack(fill);
  return { x: top.x + distance, y: top.y + distance * tan(fill.backfillSlope) };
}

/** The slip plane that passes through a line load. */
export function planeThrough(fill: Backfill, { distance }: LineLoad): number {
  return bearingOf(surfacePoint(fill, distance));
}

/** Planes on which a wedge can slip: φ < θ < 90° + η when active, i < θ < 90° + η − φ − δ when passive. */
export function slipLimits(fill: Backfill): { low: number; high: number } {
  const back = 90 + fill.wallBatter;
  if (fill.state === 'active') return { low: fill.phi, high: back };
  return { low: fill.backfillSlope, high: back - fill.phi - fill.wallFriction };
}

/** The line loads on a wedge. One that stands exactly on its slip plane counts. */
export function lineLoadOn(fill: Backfill, slipAngle: number): number {
  let sum = 0;
  for (const load of fill.lineLoads) if (slipAngle <= planeThrough(fill, load) + SAME_ANGLE) sum += load.load;
  return sum;
}

/** P = W sin(θ − φ)/cos(θ − φ − δ − η); the signs of φ and δ flip when passive. */
export function wedgeThrust(fill: Backfill, slipAngle: number, weight: number): number {
  const slip = slipAngle - frictionSign(fill) * fill.phi;
  return (weight * sin(slip)) / cos(slip - thrustInclination(fill));
}

/** R = W cos(δ + η)/cos(θ − φ − δ − η); the signs of φ and δ flip when passive. */
export function wedgeReaction(fill: Backfill, slipAngle: number, weight: number): number {
  const inclination = thrustInclination(fill);
  return (weight * cos(inclination)) / cos(slipAngle - frictionSign(fill) * fill.phi - inclination);
}

function surchargeBetween({ surcharge }: Backfill, top: Point, outcrop: Point): number {
  return surcharge * Math.max(0, outcrop.x - top.x);
}

/** The wedge on the plane at θ, which must lie within `slipLimits`. */
export function wedgeOn(fill: Backfill, slipAngle: number, lineLoad = lineLoadOn(fill, slipAngle)): Wedge {
  const top = topOfBack(fill);
  const outcrop = intersection(ORIGIN, slipAngle, top, fill.backfillSlope);
  const area = triangleArea(ORIGIN, top, outcrop);
  const soilWeight = fill.gamma * area;
  const surchargeLoad = surchargeBetween(fill, top, outcrop);
  const weight = soilWeight + surchargeLoad + lineLoad;
  return {
    slipAngle,
    corners: [ORIGIN, top, outcrop],
    area,
    soilWeight,
    surchargeLoad,
    lineLoad,
    weight,
    thrust: wedgeThrust(fill, slipAngle, weight),
    reaction: wedgeReaction(fill, slipAngle, weight),
    thrustDirection: thrustInclination(fill),
    reactionDirection: 90 + slipAngle - frictionSign(fill) * fill.phi,
  };
}

/** Cuts the possible slip planes at each line load, from the flattest to the steepest. */
export function slipRanges(fill: Backfill): SlipRange[] {
  const { low, high } = slipLimits(fill);
  const cuts = fill.lineLoads
    .map((load) => planeThrough(fill, load))
    .filter((angle) => angle > low + SAME_ANGLE && angle < high - SAME_ANGLE)
    .sort((a, b) => a - b);
  return [...new Set([...cuts, high])].map((top, index, tops) => {
    const bottom = tops[index - 1] ?? low;
    return { low: bottom, high: top, lineLoad: lineLoadOn(fill, (bottom + top) / 2) };
  });
}

/**
 * The wedge for which `thrustOf` is greatest, or least when passive. Within a range the thrust has at most one
 * turning point, so the extreme is either there or on a plane through a load, with or without that load.
 */
export function searchWedges(
  fill: Backfill,
  thrustOf = (slipAngle: number, weight: number): number => wedgeThrust(fill, slipAngle, weight),
): Wedge {
  const top = topOfBack(fill);
  const sign = frictionSign(fill);
  let best = { angle: NaN, lineLoad: 0, merit: -Infinity };
  slipRanges(fill).forEach(({ low, high, lineLoad }, index, ranges) => {
    const meritAt = (angle: number): number => {
      const outcrop = intersection(ORIGIN, angle, top, fill.backfillSlope);
      const soilWeight = fill.gamma * triangleArea(ORIGIN, top, outcrop);
      return sign * thrustOf(angle, soilWeight + surchargeBetween(fill, top, outcrop) + lineLoad);
    };
    const planes = [peakBetween(meritAt, low, high, 1e-5)];
    if (index > 0) planes.push(low);
    if (index < ranges.length - 1 || fill.state === 'active') planes.push(high);
    for (const angle of planes) {
      const merit = meritAt(angle);
      if (Number.isNaN(best.angle) || merit > best.merit) best = { angle, lineLoad, merit };
    }
  });
  return wedgeOn(fill, best.angle, best.lineLoad);
}
