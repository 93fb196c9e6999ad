import { checkWall } from './check-wall.js';
import { GeotechError } from './limits.js';
import { soilKindOf, wallHeight, type SoilKind, type Units, type Wall } from './wall.js';

/** Outward movement of the top that brings the fill to the active state, as a share of H (Ranjan and Rao). */
export const ACTIVE_MOVEMENT: Record<SoilKind, { least: number; most: number }> = {
  'dense-sand': { least: 0.001, most: 0.002 },
  'loose-sand': { least: 0.002, most: 0.004 },
  'stiff-clay': { least: 0.01, most: 0.02 },
  'soft-clay': { least: 0.02, most: 0.05 },
};

/** `perhaps` is a movement inside the range: enough for some soils of the kind, and not for others. */
export type ActiveReached = 'yes' | 'perhaps' | 'no';

/** Movements are in millimetres, or inches in US units. */
export interface MovementAnalysis {
  leastMovement: number;
  greatestMovement: number;
  /** The measured movement as a share of the wall's height. */
  movementRatio: number;
  activeReached: ActiveReached;
}

/** Millimetres in a metre, or inches in a foot. */
export function movementPerLength(units: Units = 'SI'): number {
  return units === 'US' ? 12 : 1000;
}

/** Compares a movement with the range that the active state needs. Each limit itself counts as reached. */
export function activeReached(measured: number, least: number, most: number): ActiveReached {
  const reach = measured * (1 + 1e-9);
  return reach >= most ? 'yes' : reach >= least ? 'perhaps' : 'no';
}

/** Whether the wall's `movement` is enough for the active state: Δ = share × H, with the soil's two shares. */
export function wallMovement(wall: Wall): MovementAnalysis {
  checkWall(wall);
  if (!wall.movement) throw new GeotechError('movement', 'is required');
  const { measured } = wall.movement;
  const soil = soilKindOf(wall)!;
  const height = wallHeight(wall) * movementPerLength(wall.units);
  const leastMovement = ACTIVE_MOVEMENT[soil].least * height;
  const greatestMovement = ACTIVE_MOVEMENT[soil].most * height;
  return {
    leastMovement,
    greatestMovement,
    movementRatio: measured / height,
    activeReached: activeReached(measured, leastMovement, greatestMovement),
  };
}
