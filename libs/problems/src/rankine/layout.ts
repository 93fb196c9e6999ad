import type { State } from '#geotech';
import type { StepSpec, Terms, Traits } from '#grading';
import { sum } from '../kind.js';
import { BOOK } from '../wall/wall-givens.js';
import type { Place } from './places.js';
import type { DiagramShape, Pressures, SoilShape } from './pressures.js';

// Depths, thicknesses and weights here are formulas in the wall's givens, ready to be put into longer ones.

export type RankineStep = StepSpec<Pressures>;

export interface Stratum extends SoilShape, Place {
  /** Its number, from 1 at the top. */
  n: number;
  /** The prefix of its givens, such as `layer2`. */
  layer: string;
  /** The id of its coefficient. */
  K: string;
  thickness: string;
  /** Active and cohesive. Whether it really is in tension is for the student to find. */
  mayCrack: boolean;
  strips: Strip[];
}

/** A corner of the pressure diagram. An interface has two, one in each layer. */
export interface Point extends Place {
  /** The ids of its vertical stress and its three pressures. */
  stress: string;
  soil: string;
  water: string;
  total: string;
  stratum: Stratum;
  depth: string;
  /** The position of the strip that it is a corner of. */
  band: number;
  side: 'above' | 'below';
  /** Whether water presses here apart from the soil. Only then has it a water pressure step. */
  wet: boolean;
}

/** The stretch of the diagram between two points of one layer. */
export interface Strip {
  stratum: Stratum;
  top: Point;
  bottom: Point;
  thickness: string;
  /** The height of its bottom above the base. */
  below: string;
  belowWater: boolean;
  /** The growth of the vertical stress with depth. */
  weight: string;
}

/** One pressure diagram, as far as it follows from the givens without any working. */
export interface Layout extends DiagramShape {
  strata: Stratum[];
  strips: Strip[];
  points: Point[];
  surface: Point;
  base: Point;
  mayCrack: boolean;
  cohesive: boolean;
  hasWater: boolean;
  /** One layer with no water table in it: the case that the textbook formulas cover. */
  uniform: boolean;
  /** Coulomb's pressures lean with the thrust, so a student draws none of them. */
  inclined: boolean;
  /** The books' letters. Unless a step is placed elsewhere, they are the top layer's. */
  where: Terms;
}

/** How fast the vertical stress grows in a layer: its effective stress, or else its `total` stress. */
export function weightOf(layer: string, belowWater: boolean, total = false): string {
  return !belowWater ? `${layer}.gamma` : total ? `${layer}.gammaSat` : `(${layer}.gammaSat - gamma_w)`;
}

export const between = (top: string, bottom: string): string =>
  top === '0' ? bottom : `(${bottom} - ${top})`;

export function stratumOf(state: State, soil: SoilShape, n: number, alone: boolean): Stratum {
  const [layer, K] = [`layer${n}`, `K${n}`];
  const c = soil.cohesion && { given: `${layer}.c`, worked: `cohesion${n}`, cut: 'cohesion' }[soil.cohesion];
  return {
    ...soil,
    n,
    layer,
    K,
    thickness: alone ? 'H' : `${layer}.thickness`,
    mayCrack: state === 'active' && c !== undefined,
    strips: [],
    words: alone ? '' : ` in layer ${n}`,
    subscript: alone ? '' : `${n}`,
    where: {
      phi: `${layer}.phi`,
      c,
      K,
      K_given: `${layer}.K`,
      rootK: `rootK${n}`,
      p_c: `cohesionPressure${n}`,
      p_q: `surchargePressure${n}`,
    },
  };
}

type Level = 'top' | 'waterTable' | 'bottom' | 'base';

function pointOf(stratum: Stratum, level: Level, depth: string, band: number, wet: boolean): Point {
  const { n } = stratum;
  const [id, place, subscript] = {
    top: stratum.subscript
      ? ([`Top${n}`, `the top of layer ${n}`, `${n},\\text{top}`] as const)
      : (['Top1', 'the top of the wall', '\\text{top}'] as const),
    waterTable: ['WaterTable', 'the water table', '\\text{WT}'] as const,
    bottom: [`Bottom${n}`, `the bottom of layer ${n}`, `${n},\\text{bottom}`] as const,
    base: ['Base', 'the base', '\\text{base}'] as const,
  }[level];
  const [stress, soil, water] = [`stress${id}`, `soilPressure${id}`, `waterPressure${id}`];
  return {
    stress,
    soil,
    water,
    total: level === 'base' ? 'basePressure' : `pressure${id}`,
    stratum,
    depth,
    band,
    side: level === 'top' ? 'below' : 'above',
    wet,
    words: ` at ${place}`,
    subscript,
    where: { ...stratum.where, z: depth, sigma_v: stress, sigma_h: soil, u: water },
  };
}

export function layOut(shape: DiagramShape, inclined = false): Layout {
  const { stage, state, soils, bands } = shape;
  const strata = soils.map((soil, at) => stratumOf(state, soil, at + 1, soils.length === 1));
  const strips: Strip[] = [];
  const points: Point[] = [];
  const total = (layers: Stratum[]): string =>
    layers.length === 0 ? '0' : `(${sum(...layers.map((one) => one.thickness))})`;

  bands.forEach(([layer, water], band) => {
    const stratum = strata[layer]!;
    const belowWater = water !== 'above';
    const wet = belowWater && !stratum.undrained;
    const startsLayer = stratum.strips.length === 0;
    if (startsLayer)
      points.push(pointOf(stratum, 'top', total(strata.slice(0, layer)), band, wet && water === 'deep'));
    const top = points.at(-1)!;
    const next = bands[band + 1];
    const level = !next ? 'base' : next[0] === layer ? 'waterTable' : 'bottom';
    const depth = { base: 'H', waterTable: 'z_w', bottom: total(strata.slice(0, layer + 1)) }[level];
    const strip = {
      stratum,
      top,
      bottom: pointOf(stratum, level, depth, band, wet),
      thickness: startsLayer && level !== 'waterTable' ? stratum.thickness : between(top.depth, depth),
      below: level === 'waterTable' ? '(H - z_w)' : total(strata.slice(layer + 1)),
      belowWater,
      weight: weightOf(stratum.layer, belowWater, stratum.undrained),
    };
    points.push(strip.bottom);
    strips.push(strip);
    stratum.strips.push(strip);
  });

  const hasWater = strips.at(-1)!.belowWater;
  const z_w = stage === 'afterRise' ? 'risenWaterDepth' : 'waterDepth';
  return {
    ...shape,
    strata,
    strips,
    points,
    surface: points[0]!,
    base: points.at(-1)!,
    mayCrack: strata.some(({ mayCrack }) => mayCrack),
    cohesive: strata.some(({ cohesion }) => cohesion),
    hasWater,
    uniform: strips.length === 1 && !hasWater,
    inclined,
    where: { ...BOOK, ...strata[0]!.where, z_w, z_0: 'crackDepth' },
  };
}

/** Tension lets an honest result have either sign, so only its size can be implausible. */
export function eitherSign(size: number): Traits['plausible'] {
  return [-5 * size, 5 * size];
}

/** The words that apply, as a list: "a", "a and b" or "a, b and c". */
export function listOf(...words: (string | false | undefined)[]): string {
  const present = words.filter(Boolean);
  return [present.slice(0, -1).join(', '), present.at(-1)].filter(Boolean).join(' and ');
}
