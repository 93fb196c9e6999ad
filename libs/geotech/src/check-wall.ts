import { checkBracedCut, checkSheetPile } from './check-excavation.js';
import { checkFields } from './check-fields.js';
import { checkElasticLoads, checkFront } from './check-loads.js';
import { checkStructure } from './check-structure.js';
import { checkLayeredCoulomb, checkSoilBehind, checkWedge } from './check-wedge.js';
import { checkSlope } from './coefficients.js';
import { GeotechError, refuse } from './limits.js';
import { SAME_DEPTH } from './vertical-stress.js';
import {
  gammaWaterOf,
  soilKindOf,
  topLayer,
  wallHeight,
  wallKind,
  type Wall,
  type WallKind,
} from './wall.js';

const NAMES: Record<WallKind, string> = {
  rankine: "Rankine's theory",
  mohr: "a Mohr's circle problem",
  movement: 'a wall movement problem',
  sloping: "Rankine's theory for sloping fill",
  coulomb: "Coulomb's theory",
  wedge: 'the trial wedge method',
  culmann: "Culmann's construction",
  rebhann: "Rebhann's construction",
  stability: 'a stability check',
  design: 'the design of a base',
  cohesiveSlope: "Rankine's theory for sloping cohesive fill",
  battered: "Rankine's theory on a battered back",
  layeredCoulomb: "Coulomb's theory with water, layers or cohesion",
  sheetPile: 'a sheet pile',
  bracedCut: 'a braced cut',
};

/** The analyses that another `theory` would replace. For the rest, that advice would mislead. */
const CHOSEN_BY_THEORY: WallKind[] = ['rankine', 'sloping', 'battered', 'coulomb'];
const WEDGES: WallKind[] = ['coulomb', 'wedge', 'culmann', 'rebhann'];

/** The fields that only some analyses use. Any other analysis refuses them, so that none is ignored. */
const USED_BY: [keyof Wall, WallKind[], hint?: string][] = [
  ['wallFriction', [...WEDGES, 'layeredCoulomb', 'stability'], 'set theory to coulomb or wedge'],
  ['wallBatter', [...WEDGES, 'layeredCoulomb', 'battered']],
  ['wallAdhesion', ['layeredCoulomb'], 'it needs a cohesive layer, and theory to be coulomb'],
  ['elasticLoads', ['rankine', 'coulomb', 'layeredCoulomb']],
  ['seismic', ['rankine', 'sloping', 'coulomb']],
  ['front', ['rankine', 'sloping', 'cohesiveSlope', 'battered', 'coulomb', 'layeredCoulomb', 'stability']],
  ['foundation', ['stability']],
  ['sheetPile', ['sheetPile']],
  ['bracedCut', ['bracedCut']],
  ['unsupported', ['rankine']],
  ['lineLoads', ['wedge', 'culmann'], 'set theory to wedge'],
  ['trialAngles', ['wedge', 'culmann'], 'set theory to wedge'],
  ['construction', ['culmann', 'rebhann']],
  ['design', ['design']],
  ['criteria', ['stability', 'design']],
  ['risenWaterDepth', ['rankine']],
  ['failedCutHeight', ['rankine']],
  ['mohrDepth', ['mohr']],
  ['movement', ['movement']],
];

function isGiven(wall: Wall, field: keyof Wall): boolean {
  const value = wall[field];
  if (Array.isArray(value)) return value.length > 0;
  return field === 'risenWaterDepth' ? value !== undefined : Boolean(value);
}

function checkLayers(wall: Wall): void {
  const highestWater = Math.min(
    wall.risenWaterDepth ?? wall.waterDepth ?? Infinity,
    wall.sheetPile?.frontWaterDepth ?? Infinity,
  );
  let bottom = 0;
  wall.layers.forEach(({ thickness, gamma, gammaSat, ocr = 1, poisson, phi, K, Kp, c, qu }, index) => {
    const at = `layers[${index}]`;
    bottom += thickness;
    refuse((phi ?? K ?? poisson) === undefined, `${at}.phi`, 'is required, unless K is given');
    refuse(Kp && !wall.sheetPile, `${at}.Kp`, 'applies only to a sheet pile; elsewhere give K');
    refuse(c !== undefined && qu !== undefined, `${at}.qu`, 'stands in for c; give only one');
    refuse(gammaSat !== undefined && gammaSat < gamma, `${at}.gammaSat`, 'cannot be less than gamma');
    const wet =
      index === wall.layers.length - 1 ? highestWater < Infinity : highestWater < bottom - SAME_DEPTH;
    if (wet && (gammaSat ?? gamma) <= gammaWaterOf(wall)) {
      const field = `${at}.${gammaSat === undefined ? 'gamma' : 'gammaSat'}`;
      throw new GeotechError(field, `soil below the water table must outweigh water (${gammaWaterOf(wall)})`);
    }
    refuse(wall.state !== 'rest' && ocr !== 1, `${at}.ocr`, 'applies only to a wall at rest');
    refuse(wall.state !== 'rest' && poisson, `${at}.poisson`, 'applies only to a wall at rest');
    refuse(poisson && ocr !== 1, `${at}.ocr`, 'K0 comes from either ocr or poisson; give only one');
  });
}

function checkDry(wall: Wall, name: string): void {
  const wet = (wall.waterDepth ?? Infinity) < wallHeight(wall) - SAME_DEPTH;
  refuse(wet, 'waterDepth', `${name} covers only dry fill`);
}

function checkUniformFill(wall: Wall, name: string): void {
  refuse(wall.layers.length > 1, 'layers', `${name} covers only one layer`);
  checkDry(wall, name);
}

/** One dry, cohesionless layer at failure, on a slope that can stand. */
export function checkSand(wall: Wall, name: string): void {
  const { c, qu, phi } = topLayer(wall);
  checkUniformFill(wall, name);
  refuse(wall.state === 'rest', 'state', `${name} covers only the active and passive states`);
  refuse(c, 'layers[0].c', `${name} covers only cohesionless fill`);
  refuse(qu, 'layers[0].qu', `${name} covers only cohesionless fill`);
  refuse(wall.crack === 'flooded', 'crack', 'cohesionless fill has no crack to flood');
  if (phi === undefined) return;
  refuse(phi < 1, 'layers[0].phi', `${name} needs a friction angle of at least 1°`);
  checkSlope(phi, wall.backfillSlope ?? 0);
}

function checkBattered(wall: Wall, name: string): void {
  checkSand(wall, name);
  refuse(topLayer(wall).K, 'layers[0].K', `${name} takes K and the thrust's direction from phi`);
  checkSoilBehind(wall);
}

function checkCohesiveSlope(wall: Wall, name: string): void {
  checkUniformFill(wall, name);
  refuse(wall.state === 'rest', 'state', `${name} covers only the active and passive states`);
  refuse(topLayer(wall).K, 'layers[0].K', `${name} has no single coefficient; give phi`);
  refuse(wall.crack === 'flooded', 'crack', `${name} covers only dry fill`);
  refuse(Math.abs(wall.backfillSlope!) > 45, 'backfillSlope', `${name} covers slopes up to 45°`);
}

function checkSeismic(wall: Wall): void {
  checkSand(wall, "Mononobe and Okabe's method");
  refuse(topLayer(wall).phi === undefined, 'layers[0].phi', 'is required with seismic');
  refuse(wall.risenWaterDepth !== undefined || wall.failedCutHeight, 'seismic', 'covers only one dry sand');
}

function checkUnsupported(wall: Wall): void {
  refuse(wall.state !== 'active', 'state', 'the side of an open cut can only be active');
  refuse(
    wall.front || wall.seismic || wall.elasticLoads?.length,
    'unsupported',
    'front, seismic and elasticLoads need a wall',
  );
}

function checkFailedCut(wall: Wall): void {
  checkUniformFill(wall, 'cohesion from a failed cut');
  refuse(topLayer(wall).c !== undefined, 'layers[0].c', 'follows from failedCutHeight; give only one');
  refuse(topLayer(wall).qu !== undefined, 'layers[0].qu', 'follows from failedCutHeight; give only one');
  refuse(topLayer(wall).K, 'layers[0].K', 'cannot be given with failedCutHeight');
  refuse(wall.state === 'rest', 'failedCutHeight', 'gives the cohesion, which plays no part at rest');
  refuse(wall.risenWaterDepth !== undefined, 'risenWaterDepth', 'cannot be given with failedCutHeight');
}

function checkWater(wall: Wall): void {
  refuse(wall.crack === 'flooded' && wall.state !== 'active', 'crack', 'only active soil cracks');
  if (wall.risenWaterDepth === undefined) return;
  const before = Math.min(wall.waterDepth ?? Infinity, wallHeight(wall));
  refuse(
    wall.risenWaterDepth >= before,
    'risenWaterDepth',
    'must be above both the water table and the base',
  );
}

function checkMohr(wall: Wall, name: string): void {
  checkUniformFill(wall, name);
  refuse(wall.state === 'rest', 'state', 'soil at rest is not at failure; use active or passive');
  refuse(topLayer(wall).K, 'layers[0].K', `${name} takes its stresses from phi and c`);
  refuse(wall.mohrDepth! > wallHeight(wall) + SAME_DEPTH, 'mohrDepth', 'cannot be below the base');
}

function checkMovement(wall: Wall, name: string): void {
  refuse(wall.state !== 'active', 'state', `${name} covers only the active state`);
  refuse(!soilKindOf(wall), 'movement.soil', 'is required, unless the top layer is named for its kind');
}

/** Throws a GeotechError that names the field, unless `input` is a possible wall that some theory covers. */
export function checkWall(input: unknown): asserts input is Wall {
  checkFields(input);
  const wall = input;
  const kind = wallKind(wall);
  const name = NAMES[kind];
  for (const [field, kinds, hint] of USED_BY) {
    if (isGiven(wall, field) && !kinds.includes(kind)) {
      const advice = hint && CHOSEN_BY_THEORY.includes(kind) ? `; ${hint}` : '';
      throw new GeotechError(field, `is not covered by ${name}${advice}`);
    }
  }
  checkLayers(wall);
  checkWater(wall);
  if (wall.failedCutHeight) checkFailedCut(wall);
  if (WEDGES.includes(kind)) {
    checkSand(wall, name);
    checkWedge(wall, kind);
  }
  if (kind === 'sloping') checkSand(wall, name);
  if (kind === 'battered') checkBattered(wall, name);
  if (kind === 'cohesiveSlope') checkCohesiveSlope(wall, name);
  if (kind === 'layeredCoulomb') checkLayeredCoulomb(wall, name);
  if (kind === 'design') checkDry(wall, name);
  if (kind === 'stability' || kind === 'design') {
    if (wall.theory === 'coulomb') checkSand(wall, "a stability check with Coulomb's thrust");
    else if (wall.backfillSlope) checkSand(wall, `${name} under a slope`);
    checkStructure(wall);
  }
  if (wall.sheetPile) checkSheetPile(wall, wall.sheetPile);
  if (wall.bracedCut) checkBracedCut(wall, wall.bracedCut);
  if (wall.seismic) checkSeismic(wall);
  if (wall.elasticLoads?.length) checkElasticLoads(wall, wall.elasticLoads);
  if (wall.front) checkFront(wall, wall.front);
  if (wall.unsupported) checkUnsupported(wall);
  if (kind === 'mohr') checkMohr(wall, name);
  if (kind === 'movement') checkMovement(wall, name);
}
