import { convertUnits, type UnitSystem } from '#grading/reading/index';
import { roundTo } from './amount.js';
import type { Random } from './random.js';

/** A property at the soil's loosest or softest, and at its densest or stiffest. */
type Span = readonly [number, number];

/** In kN/m³, degrees and kPa. `gamma` is the moist weight above a water table. */
export interface NamedSoil {
  name: string;
  gamma: Span;
  gammaSat: Span;
  phi: Span;
  c?: Span;
}

/**
 * Typical values for teaching, not for design. Each pair of unit weights belongs to one void ratio at a
 * specific gravity of 2.65 to 2.75. The clays with φ = 0 have their undrained strength as c.
 */
export const SOILS = {
  'loose-sand': { name: 'loose sand', gamma: [15, 16.8], gammaSat: [18.4, 19.3], phi: [27, 31] },
  'medium-sand': { name: 'medium dense sand', gamma: [16.8, 18.4], gammaSat: [19.3, 20.3], phi: [32, 35] },
  'dense-sand': { name: 'dense sand', gamma: [18.4, 20], gammaSat: [20.3, 21.4], phi: [36, 41] },
  'silty-sand': { name: 'silty sand', gamma: [16.5, 19], gammaSat: [18.8, 20.4], phi: [27, 33] },
  'sandy-gravel': { name: 'sandy gravel', gamma: [18.5, 21], gammaSat: [20.5, 22.2], phi: [35, 42] },
  'clayey-sand': { name: 'clayey sand', gamma: [17.5, 20], gammaSat: [19.3, 21], phi: [25, 32], c: [5, 14] },
  'sandy-silt': { name: 'sandy silt', gamma: [16.5, 19], gammaSat: [18.5, 20.3], phi: [22, 29], c: [5, 12] },
  'sandy-clay': { name: 'sandy clay', gamma: [17.5, 20], gammaSat: [18.8, 20.8], phi: [16, 26], c: [10, 26] },
  'silty-clay': {
    name: 'silty clay',
    gamma: [16.5, 19.5],
    gammaSat: [17.7, 20.2],
    phi: [10, 20],
    c: [12, 30],
  },
  'soft-clay': { name: 'soft clay', gamma: [15.5, 17.5], gammaSat: [16, 18], phi: [0, 0], c: [12, 25] },
  'firm-clay': { name: 'firm clay', gamma: [17.5, 19], gammaSat: [18, 19.5], phi: [0, 0], c: [25, 50] },
  'stiff-clay': { name: 'stiff clay', gamma: [19, 20.5], gammaSat: [19.5, 21], phi: [0, 0], c: [50, 100] },
} as const satisfies Record<string, NamedSoil>;

export type SoilId = keyof typeof SOILS;

/** How finely a textbook prints each property. */
const PRINTED: Record<UnitSystem, { unitWeight: number; pressure: number }> = {
  SI: { unitWeight: 0.1, pressure: 1 },
  US: { unitWeight: 0.5, pressure: 10 },
  tonne: { unitWeight: 0.01, pressure: 0.1 },
};

/** The share of a strength that follows from the soil's density; the rest is scatter. */
const CORRELATION = 0.55;

export interface DrawnSoil {
  name: string;
  gamma: number;
  gammaSat: number;
  phi: number;
  c?: number;
}

/** One density decides both unit weights and most of the strength, so a heavy sand is also a strong one. */
export function drawSoil(id: SoilId, units: UnitSystem, random: Random): DrawnSoil {
  const soil: NamedSoil = SOILS[id];
  const density = random();
  const strength = (): number => CORRELATION * density + (1 - CORRELATION) * random();
  const within = ([low, high]: Span, share: number): number => low + (high - low) * share;
  const printed = (value: number, dimension: 'unitWeight' | 'pressure'): number =>
    roundTo(convertUnits(value, dimension, 'SI', units), PRINTED[units][dimension]);
  return {
    name: soil.name,
    gamma: printed(within(soil.gamma, density), 'unitWeight'),
    gammaSat: printed(within(soil.gammaSat, density), 'unitWeight'),
    // Whole degrees, the two end values as likely as any other.
    phi: Math.floor(within([soil.phi[0], soil.phi[1] + 1], strength())),
    ...(soil.c && { c: printed(within(soil.c, strength()), 'pressure') }),
  };
}
