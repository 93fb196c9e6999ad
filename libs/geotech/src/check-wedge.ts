import {
  backfillOf,
  checkWedgeAngles,
  frictionSign,
  NEARLY_RIGHT_ANGLE,
  thrustInclination,
  type Backfill,
} from './backfill.js';
import { GeotechError, refuse } from './limits.js';
import { layerCohesion } from './strength.js';
import { slipLimits } from './wedge-forces.js';
import { topLayer, type Wall, type WallKind } from './wall.js';

/** How far a plane must keep from those on which the wedge or its forces become infinite, in degrees. */
const CLEARANCE = 0.01;
/** With the slope closer to φ than this, the φ-line meets the surface some thirty wall heights away. */
const REBHANN_CLEARANCE = 2;

export function checkTrialAngle(fill: Backfill, field: string, angle: number): void {
  const { low, high } = slipLimits(fill);
  if (angle >= low + CLEARANCE && angle <= high - CLEARANCE) return;
  const range = [low, high].map((limit) => `${Number(limit.toFixed(2))}°`).join(' and ');
  throw new GeotechError(field, `this wall's ${fill.state} wedges slip only on planes between ${range}`);
}

function checkRebhann({ state, phi, wallFriction, wallBatter, backfillSlope }: Backfill): void {
  refuse(state !== 'active', 'state', "Rebhann's construction covers only the active state");
  refuse(
    phi - backfillSlope < REBHANN_CLEARANCE,
    'backfillSlope',
    `Rebhann's construction needs a slope at least ${REBHANN_CLEARANCE}° flatter than φ; use Coulomb's theory`,
  );
  refuse(
    phi + wallFriction + wallBatter - backfillSlope > NEARLY_RIGHT_ANGLE,
    'construction',
    `Rebhann's construction needs φ + δ + η − i of at most ${NEARLY_RIGHT_ANGLE}°; use Coulomb's theory`,
  );
}

/** A layer that gives K and no φ has no wedge to check, only the direction of its thrust. */
export function checkAngles(fill: Backfill): void {
  if (!Number.isNaN(fill.phi)) checkWedgeAngles(fill.state, fill);
  else
    refuse(
      Math.abs(thrustInclination(fill)) > NEARLY_RIGHT_ANGLE,
      'wallFriction',
      'with the batter, turns the thrust past vertical',
    );
  checkSoilBehind(fill);
}

export function checkSoilBehind({
  wallBatter = 0,
  backfillSlope = 0,
}: Pick<Wall, 'wallBatter' | 'backfillSlope'>): void {
  const isClosed = Math.abs(wallBatter - backfillSlope) > NEARLY_RIGHT_ANGLE;
  refuse(isClosed, 'wallBatter', 'leaves no soil between the back and the surface');
}

export function checkLayeredCoulomb(wall: Wall, name: string): void {
  refuse(wall.state === 'rest', 'state', `${name} covers only the active and passive states`);
  const fill = backfillOf(wall);
  const cohesions = wall.layers.map(layerCohesion).filter(Boolean);
  for (const field of ['wallBatter', 'backfillSlope'] as const) {
    refuse(
      cohesions.length && wall[field],
      field,
      "Coulomb's theory with cohesion needs a vertical back and level fill",
    );
  }
  const most = cohesions.length ? Math.min(...cohesions) : 0;
  refuse((wall.wallAdhesion ?? 0) > most, 'wallAdhesion', `cannot exceed the fill's own cohesion of ${most}`);
  for (const { phi = NaN } of wall.layers) checkAngles({ ...fill, phi });
}

/** The limits of Coulomb's theory and of the methods that find the same wedge by search or by drawing. */
export function checkWedge(wall: Wall, kind: WallKind): void {
  const fill = backfillOf(wall);
  checkAngles(fill);
  if (kind === 'coulomb') return;
  refuse(topLayer(wall).K, 'layers[0].K', 'a wedge is solved from its forces, and uses no coefficient');
  refuse(wall.theory === 'rankine', 'theory', 'a graphical construction needs coulomb or wedge');
  refuse(wall.theory === 'coulomb' && fill.lineLoads.length, 'lineLoads', 'need theory to be wedge');
  if (kind === 'rebhann') checkRebhann(fill);
  refuse(
    fill.phi - frictionSign(fill) * fill.backfillSlope < CLEARANCE,
    'backfillSlope',
    "at a slope of φ the critical wedge is endless; use Coulomb's theory",
  );
  wall.trialAngles?.forEach((angle, index) => checkTrialAngle(fill, `trialAngles[${index}]`, angle));
}
