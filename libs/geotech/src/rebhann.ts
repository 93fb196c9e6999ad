import {
  backfillOf,
  effectiveSurcharge,
  resolveThrust,
  thrustInclination,
  type Backfill,
  type InclinedThrust,
} from './backfill.js';
import { checkWall } from './check-wall.js';
import { referenceLines, type ReferenceLines } from './culmann.js';
import { sin } from './degrees.js';
import {
  along,
  bearingOf,
  distanceBetween,
  intersection,
  ORIGIN,
  triangleArea,
  type Point,
} from './plane-geometry.js';
import { topOfBack } from './wedge-forces.js';
import type { Wall } from './wall.js';

/** The points of the construction, in the order in which they are drawn. */
export interface RebhannPoints {
  /** The top of the back. */
  A: Point;
  /** The foot of the back, which is the origin. */
  B: Point;
  /** Where the φ-line meets the surface. BD is the semicircle's diameter. */
  D: Point;
  /** Where the parallel to the ψ-line through A meets BD. */
  F: Point;
  /** Where the perpendicular to BD at F meets the semicircle, which is drawn below BD. */
  G: Point;
  /** On BD, with BE = BG. */
  E: Point;
  /** Where the parallel to the ψ-line through E meets the surface. BC is the slip plane. */
  C: Point;
  /** On BD, with EK = EC. The triangle CEK stands for the thrust. */
  K: Point;
}

export interface RebhannConstruction extends InclinedThrust, ReferenceLines {
  points: RebhannPoints;
  semicircle: { centre: Point; radius: number };
  /** x = EC = EK. */
  side: number;
  /** Of the triangle CEK. */
  area: number;
  /** The unit weight that multiplies the area: γ, raised to allow for any surcharge. */
  unitWeight: number;
  slipAngle: number;
}

/** Area of a triangle with two sides x and ψ between them: ½x² sin ψ. */
export function rebhannArea(side: number, psi: number): number {
  return 0.5 * side ** 2 * sin(psi);
}

/** A surcharge weighs on every wedge in proportion to its area, so it acts as extra unit weight: γ + 2q/H. */
export function equivalentUnitWeight(fill: Backfill): number {
  return fill.gamma + (2 * effectiveSurcharge(fill)) / fill.height;
}

/** Draws the construction for a backfill that has been checked. */
export function drawRebhann(fill: Backfill): RebhannConstruction {
  const lines = referenceLines(fill);
  const { phiLine, psiLine } = lines;
  const A = topOfBack(fill);
  const B = ORIGIN;
  const D = intersection(B, phiLine, A, fill.backfillSlope);
  const radius = distanceBetween(B, D) / 2;
  const centre = along(B, phiLine, radius);
  const F = intersection(B, phiLine, A, psiLine);
  const G = along(F, phiLine - 90, Math.sqrt(radius ** 2 - distanceBetween(centre, F) ** 2));
  const E = along(B, phiLine, distanceBetween(B, G));
  const C = intersection(E, psiLine, A, fill.backfillSlope);
  const side = distanceBetween(E, C);
  const K = along(E, phiLine, -side);
  const area = triangleArea(C, E, K);
  const unitWeight = equivalentUnitWeight(fill);
  return {
    points: { A, B, D, F, G, E, C, K },
    semicircle: { centre, radius },
    side,
    area,
    unitWeight,
    slipAngle: bearingOf(C),
    ...lines,
    ...resolveThrust(unitWeight * area, thrustInclination(fill)),
  };
}

/**
 * Rebhann's construction for the active thrust: γ times the area of the triangle CEK, ½γx² sin ψ.
 * One dry layer with c = 0 and δ ≤ φ. The slope must be at least 2° flatter than φ, or D is off any sheet.
 */
export function rebhann(wall: Wall): RebhannConstruction {
  checkWall({ ...wall, theory: 'coulomb', construction: 'rebhann' });
  return drawRebhann(backfillOf(wall));
}
