import type { Wall } from '#geotech';
import { exact, printed, said, type Wording } from '../wall/printed.js';

export function frontWording(wall: Wall): Wording {
  const { depth, gamma, gammaSat = gamma, phi, c, K, waterDepth } = wall.front!;
  const hasSoil = gamma !== undefined && depth + (wall.structure?.keyDepth ?? 0) > 0;
  const properties = hasSoil && [
    `γ = ${printed(wall, gamma, 'unitWeight')}`,
    waterDepth !== undefined && `γ_sat = ${printed(wall, gammaSat!, 'unitWeight')}`,
    phi !== undefined && `φ = ${printed(wall, phi, 'angle')}`,
    c ? `c = ${printed(wall, c, 'pressure')}` : 'c = 0',
    K && `K_p = ${exact(K)}`,
  ];
  const givens = [
    properties &&
      `Soil in front, D = ${printed(wall, depth, 'length')} deep above the underside of the base: ${said(properties).join(', ')}.`,
    waterDepth !== undefined &&
      `Water stands in front, ${printed(wall, waterDepth, 'length')} below the top of the wall.`,
  ];
  return { givens, conventions: [hasSoil && "The soil in front gives Rankine's passive thrust in full."] };
}
