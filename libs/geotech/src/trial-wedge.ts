import { backfillOf, resolveThrust, type Backfill, type InclinedThrust } from './backfill.js';
import { checkWall } from './check-wall.js';
import { checkTrialAngle } from './check-wedge.js';
import { searchWedges, slipLimits, slipRanges, wedgeOn, type Wedge } from './wedge-forces.js';
import type { Wall } from './wall.js';

export interface TrialWedgeAnalysis extends InclinedThrust {
  slipAngle: number;
  critical: Wedge;
  /** One for each of the wall's `trialAngles`. */
  trials: Wedge[];
  /** A wedge can slip on any plane strictly between these. */
  limits: { low: number; high: number };
}

function checkedBackfill(wall: Wall): Backfill {
  checkWall({ ...wall, theory: 'wedge' });
  return backfillOf(wall);
}

/**
 * Searches all plane wedges for the largest thrust, or the least when passive:
 * P = W sin(θ − φ)/cos(θ − φ − δ − η), with every load on the wedge in W. One dry layer, c = 0, δ ≤ φ, |i| < φ.
 */
export function trialWedge(wall: Wall): TrialWedgeAnalysis {
  const fill = checkedBackfill(wall);
  const critical = searchWedges(fill);
  return {
    ...resolveThrust(critical.thrust, critical.thrustDirection),
    slipAngle: critical.slipAngle,
    critical,
    trials: (wall.trialAngles ?? []).map((angle) => wedgeOn(fill, angle)),
    limits: slipLimits(fill),
  };
}

/** The wedge behind a wall on the plane at `slipAngle` from horizontal. */
export function wedgeAt(wall: Wall, slipAngle: number): Wedge {
  const fill = checkedBackfill(wall);
  checkTrialAngle(fill, 'slipAngle', slipAngle);
  return wedgeOn(fill, slipAngle);
}

/** Wedges about `spacing` degrees apart from `from` to `to`, in one list for each stretch between line loads. */
export function wedgeSweep(fill: Backfill, from: number, to: number, spacing = 0.5): Wedge[][] {
  return slipRanges(fill).flatMap(({ low, high, lineLoad }) => {
    const [first, last] = [Math.max(low, from), Math.min(high, to)];
    if (first >= last) return [];
    const count = Math.ceil((last - first) / spacing);
    const angleAt = (index: number): number => first + ((last - first) * index) / count;
    return [Array.from({ length: count + 1 }, (_, index) => wedgeOn(fill, angleAt(index), lineLoad))];
  });
}
