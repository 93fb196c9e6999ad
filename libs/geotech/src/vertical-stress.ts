import { cohesionOf } from './tension-crack.js';
import { gammaWaterOf, type Wall } from './wall.js';

/** Depths closer than this are one depth: sums of decimal thicknesses are not exact in binary. */
export const SAME_DEPTH = 1e-9;

/** A stretch of one layer, wholly above or wholly below the water table, in which all stresses are linear. */
export interface Band {
  /** Index into the wall's layers. */
  layer: number;
  top: number;
  bottom: number;
  c: number;
  belowWater: boolean;
  /** Growth of `stress` with depth: γ, γsat − γw, or γsat in an undrained layer. */
  weight: number;
  /** The vertical stress that K multiplies, with the surcharge: effective, or total in an undrained layer. */
  stressTop: number;
  stressBottom: number;
  /** Pore pressure that acts separately: γw (z − zw), and zero in an undrained layer. */
  waterTop: number;
  waterBottom: number;
}

/**
 * Cuts the fill at each interface and at the water table, and gives σ' = q + Σγh − u at each cut.
 * The last layer continues for `beyondBase` below the base, in bands of its own.
 */
export function stressBands(wall: Wall, beyondBase = 0): Band[] {
  const { layers, waterDepth = Infinity } = wall;
  const gammaWater = gammaWaterOf(wall);
  const bands: Band[] = [];
  let top = 0;
  let total = wall.surcharge ?? 0;

  const addBand = (index: number, bottom: number): void => {
    const layer = layers[index]!;
    const belowWater = top >= waterDepth - SAME_DEPTH;
    const gamma = belowWater ? (layer.gammaSat ?? layer.gamma) : layer.gamma;
    const buoyant = belowWater && !layer.undrained;
    const waterTop = buoyant ? gammaWater * Math.max(0, top - waterDepth) : 0;
    const waterBottom = buoyant ? gammaWater * (bottom - waterDepth) : 0;
    const stressTop = total - waterTop;
    total += gamma * (bottom - top);
    bands.push({
      layer: index,
      top,
      bottom,
      c: cohesionOf(wall, layer),
      belowWater,
      weight: buoyant ? gamma - gammaWater : gamma,
      stressTop,
      stressBottom: total - waterBottom,
      waterTop,
      waterBottom,
    });
    top = bottom;
  };
  const addLayer = (index: number, thickness: number): void => {
    const bottom = Math.round((top + thickness) * 1e10) / 1e10;
    if (waterDepth > top + SAME_DEPTH && waterDepth < bottom - SAME_DEPTH) addBand(index, waterDepth);
    addBand(index, bottom);
  };

  layers.forEach((layer, index) => addLayer(index, layer.thickness));
  if (beyondBase > 0) addLayer(layers.length - 1, beyondBase);
  return bands;
}
