import { checkAngles } from './check-wedge.js';
import { narrowestBase, thrustPlane } from './free-body.js';
import { LIMITS, refuse } from './limits.js';
import { isBaseSubmerged } from './surroundings.js';
import { SAME_DEPTH } from './vertical-stress.js';
import { gammaWaterOf, wallHeight, type Foundation, type Structure, type Wall } from './wall.js';

/** The section must be one that can be built, and its fill one that the stability checks cover. */
export function checkStructure(wall: Wall): void {
  const at = wall.structure ? 'structure' : 'design';
  const section = wall.structure ?? wall.design!;
  const { stemTop, stemBottom, baseThickness = 0, toe = 0 } = section;
  const grips = [section.baseFriction, section.frictionCoefficient].filter((grip) => grip !== undefined);
  refuse(grips.length === 0, `${at}.baseFriction`, 'is required, unless frictionCoefficient is given');
  refuse(grips.length > 1, `${at}.frictionCoefficient`, 'stands in for baseFriction; give only one');
  refuse(wall.state === 'passive', 'state', 'stability is checked under active or at-rest pressure');
  refuse(wall.theory === 'wedge', 'theory', "stability is checked with Rankine's or Coulomb's thrust");
  refuse(wall.design && wall.theory === 'coulomb', 'theory', "a base is designed with Rankine's thrust");
  refuse(
    wall.wallFriction && wall.theory !== 'coulomb',
    'wallFriction',
    "is not covered by Rankine's theory; set theory to coulomb",
  );
  refuse(wall.criteria?.bearing && !wall.foundation, 'criteria.bearing', 'needs a foundation');
  refuse((wall.backfillSlope ?? 0) < 0, 'backfillSlope', 'stability covers only level or rising fill');
  refuse(stemTop > (stemBottom ?? Infinity), `${at}.stemTop`, 'cannot be wider than stemBottom');
  refuse(
    baseThickness > wallHeight(wall) - SAME_DEPTH,
    `${at}.baseThickness`,
    "must be less than the wall's height, which includes it",
  );
  refuse(toe > 0 && baseThickness === 0, `${at}.baseThickness`, 'is needed for a base with a toe');
  if (wall.structure) checkSized(wall, wall.structure);
  if (wall.foundation) checkFoundation(wall, wall.foundation);
}

function checkSized(wall: Wall, structure: Structure): void {
  const { baseWidth, stemTop, stemBottom, taper, frontRun = 0, keyDepth } = structure;
  refuse(
    narrowestBase(structure) - baseWidth > SAME_DEPTH,
    'structure.baseWidth',
    'must be at least toe + stemBottom',
  );
  refuse(
    frontRun && taper === 'front',
    'structure.frontRun',
    'is for a stem with both faces sloping; set taper to back',
  );
  refuse(
    frontRun > stemBottom - stemTop + SAME_DEPTH,
    'structure.frontRun',
    'cannot exceed stemBottom − stemTop',
  );
  refuse(
    keyDepth && !wall.front,
    'structure.keyDepth',
    'a key needs the soil in front, which it pushes against',
  );
  if (wall.theory !== 'coulomb') return;
  const fill = thrustPlane(wall, structure);
  const steepest = LIMITS.batter[1];
  refuse(fill.wallBatter > steepest, 'structure.stemBottom', `makes the back lean more than ${steepest}°`);
  checkAngles(fill);
}

function checkFoundation(wall: Wall, { gamma, phi, c, depth }: Foundation): void {
  refuse(!phi && !c, 'foundation.c', 'a foundation with φ = 0 needs cohesion');
  refuse(depth !== undefined && wall.front, 'foundation.depth', 'follows from front.depth; give only one');
  refuse((depth ?? 0) > wallHeight(wall), 'foundation.depth', "cannot be more than the wall's height");
  refuse(
    isBaseSubmerged(wall) && gamma <= gammaWaterOf(wall),
    'foundation.gamma',
    `soil below the water table must outweigh water (${gammaWaterOf(wall)})`,
  );
}
