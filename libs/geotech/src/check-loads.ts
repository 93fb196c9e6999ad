import { refuse } from './limits.js';
import { SAME_DEPTH } from './vertical-stress.js';
import { gammaWaterOf, wallHeight, type ElasticLoad, type Front, type Wall } from './wall.js';

export function checkElasticLoads(wall: Wall, loads: ElasticLoad[]): void {
  refuse(wall.backfillSlope || wall.wallBatter, 'elasticLoads', 'need a vertical back and level fill');
  refuse(wall.seismic, 'elasticLoads', 'cannot be given with seismic');
  loads.forEach(({ kind, width }, index) => {
    const at = `elasticLoads[${index}].width`;
    refuse(kind === 'strip' && width === undefined, at, 'is required for a strip');
    refuse(kind !== 'strip' && width !== undefined, at, 'applies only to a strip');
  });
}

export function checkFront(
  wall: Wall,
  { depth, gamma, gammaSat, phi, K, waterDepth = Infinity }: Front,
): void {
  const height = wallHeight(wall);
  refuse(wall.state === 'passive', 'state', 'with soil in front, the soil behind is active or at rest');
  refuse(wall.seismic, 'front', 'cannot be given with seismic');
  refuse(depth > height + SAME_DEPTH, 'front.depth', "cannot be more than the wall's height");
  const key = wall.structure?.keyDepth ?? 0;
  if (depth + key === 0)
    return refuse(waterDepth >= height, 'front.depth', 'leaves neither soil nor water in front');
  refuse(gamma === undefined, 'front.gamma', 'is required');
  refuse((phi ?? K) === undefined, 'front.phi', 'is required, unless K is given');
  refuse((gammaSat ?? Infinity) < gamma!, 'front.gammaSat', 'cannot be less than gamma');
  refuse(
    waterDepth < height + key && (gammaSat ?? gamma!) <= gammaWaterOf(wall),
    `front.${gammaSat === undefined ? 'gamma' : 'gammaSat'}`,
    `soil below the water table must outweigh water (${gammaWaterOf(wall)})`,
  );
}
