import {
  backfillOf,
  frictionSign,
  resolveThrust,
  thrustInclination,
  type Backfill,
  type InclinedThrust,
} from './backfill.js';
import { checkWall } from './check-wall.js';
import { along, distanceBetween, intersection, ORIGIN, type Point } from './plane-geometry.js';
import { wedgeSweep } from './trial-wedge.js';
import { searchWedges, slipLimits, wedgeOn, type Wedge } from './wedge-forces.js';
import type { Wall } from './wall.js';

/** The two lines through the foot of the back on which Culmann's and Rebhann's constructions stand. */
export interface ReferenceLines {
  /** Direction of the φ-line: φ above horizontal, or below it when passive. */
  phiLine: number;
  /** ψ = 90° − η − δ, or 90° − η + δ when passive. */
  psi: number;
  /** Direction of the ψ-line, which lies ψ below the φ-line. */
  psiLine: number;
}

/** One wedge's force triangle, turned so that its weight lies along the φ-line. */
export interface CulmannTrial {
  wedge: Wedge;
  /** The wedge's weight, laid off from the foot along the φ-line. */
  weightPoint: Point;
  /** Where the parallel to the ψ-line through `weightPoint` meets the slip plane. */
  curvePoint: Point;
  /** The distance between the two points, read at the scale of the weights. */
  thrust: number;
}

export interface CulmannConstruction extends InclinedThrust, ReferenceLines {
  /** The force that one unit of length stands for. */
  scale: number;
  trials: CulmannTrial[];
  /** Culmann's curve, in one branch for each stretch between line loads, from the flattest plane up. */
  curve: Point[][];
  /** Where the curve stands farthest from the φ-line, or nearest when passive. */
  critical: CulmannTrial;
  slipAngle: number;
}

export function referenceLines(fill: Backfill): ReferenceLines {
  const phiLine = frictionSign(fill) * fill.phi;
  const psi = 90 - thrustInclination(fill);
  return { phiLine, psi, psiLine: phiLine - psi };
}

/** Lays a weight off along the φ-line, and measures its thrust on a slip plane from the drawing. */
export function layOff(
  lines: ReferenceLines,
  slipAngle: number,
  weight: number,
  scale = 1,
): Omit<CulmannTrial, 'wedge'> {
  const weightPoint = along(ORIGIN, lines.phiLine, weight / scale);
  const curvePoint = intersection(ORIGIN, slipAngle, weightPoint, lines.psiLine);
  return { weightPoint, curvePoint, thrust: distanceBetween(weightPoint, curvePoint) * scale };
}

/** The wedge whose point on Culmann's curve is farthest from the φ-line, or nearest when passive. */
export function culmannCriticalWedge(fill: Backfill): Wedge {
  const lines = referenceLines(fill);
  return searchWedges(fill, (slipAngle, weight) => layOff(lines, slipAngle, weight).thrust);
}

/** Five planes that bracket the critical one, for a wall that names none. */
function bracketingAngles(fill: Backfill, critical: number): number[] {
  const { low, high } = slipLimits(fill);
  const below = [0.5, 0.2].map((share) => critical - share * (critical - low));
  const above = [0.2, 0.45, 0.7].map((share) => critical + share * (high - critical));
  return [...below, ...above];
}

/** The next of 1, 2, 2.5, 4, 5 and 10 times a power of ten, as a draughtsman would choose a scale. */
function roundScale(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 4, 5].find((step) => step * power >= least) ?? 10);
}

/**
 * Culmann's construction, with the origin at the foot of the back. The thrust is measured from the drawing.
 * One dry layer with c = 0, δ ≤ φ and |i| < φ; active or passive, with any surcharge and line loads.
 */
export function culmann(wall: Wall): CulmannConstruction {
  checkWall({ ...wall, theory: 'wedge', construction: 'culmann' });
  const fill = backfillOf(wall);
  const lines = referenceLines(fill);
  const criticalWedge = culmannCriticalWedge(fill);
  const angles = wall.trialAngles ?? bracketingAngles(fill, criticalWedge.slipAngle);
  const wedges = angles.map((angle) => wedgeOn(fill, angle));

  const heaviest = Math.max(criticalWedge.weight, ...wedges.map(({ weight }) => weight));
  const scale = roundScale(heaviest / (1.5 * fill.height));
  const draw = (wedge: Wedge): CulmannTrial => ({
    wedge,
    ...layOff(lines, wedge.slipAngle, wedge.weight, scale),
  });
  const drawn = [criticalWedge.slipAngle, ...angles];
  const steepest = fill.state === 'active' ? slipLimits(fill).high : Math.max(...drawn);
  const critical = draw(criticalWedge);
  return {
    ...lines,
    ...resolveThrust(critical.thrust, thrustInclination(fill)),
    scale,
    trials: wedges.map(draw),
    curve: wedgeSweep(fill, Math.min(...drawn), steepest).map((branch) =>
      branch.map((wedge) => draw(wedge).curvePoint),
    ),
    critical,
    slipAngle: criticalWedge.slipAngle,
  };
}
