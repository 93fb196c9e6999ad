import {
  bandSegment,
  gammaWaterOf,
  layerCoefficient,
  soilPressure,
  stressBands,
  type Band,
  type Layer,
  type Segment,
  type State,
  type Wall,
} from '#geotech';
import { Names, type DiagramNames, type LayerNames, type PointNames, type Stage } from './names.js';

/** One layer, as the worksheet sees it. */
export interface Stratum {
  index: number;
  soil: Layer;
  names: LayerNames;
  /** The true coefficient. Rules take theirs from the layer's K step. */
  K: number;
  /** Zero at rest, where cohesion plays no part. */
  c: number;
  /** Active and cohesive. Whether it really is in tension is for the student to find. */
  mayCrack: boolean;
  strips: Strip[];
}

/** A corner of the pressure diagram. An interface has two, one in each layer. */
export interface Point {
  names: PointNames;
  stratum: Stratum;
  depth: number;
  side: 'above' | 'below';
  /** The true pore pressure. A point has a water pressure step only where this is not zero. */
  water: number;
}

/** The stretch of the diagram between two points of one layer. */
export interface Strip {
  band: Band;
  stratum: Stratum;
  top: Point;
  bottom: Point;
  thickness: number;
}

/** The shape of one pressure diagram: all that follows from the givens without any working. */
export interface Layout {
  wall: Wall;
  state: State;
  height: number;
  surcharge: number;
  gammaWater: number;
  names: DiagramNames;
  naming: Names;
  strata: Stratum[];
  strips: Strip[];
  points: Point[];
  base: Point;
  mayCrack: boolean;
  /** Whether tension is left out of this diagram. */
  cracked: boolean;
  /** A pressure larger than any in the diagram, by which to judge a value of either sign. */
  scale: number;
}

export function layOut(wall: Wall, stage: Stage): Layout {
  const { state, layers } = wall;
  const naming = Names.of(state, stage, layers.length === 1);
  const bands = stressBands(wall);
  const strata: Stratum[] = [];
  const strips: Strip[] = [];
  const points: Point[] = [];
  let scale = 0;

  bands.forEach((band, at) => {
    const index = band.layer;
    if (index === strata.length) {
      const soil = layers[index]!;
      const c = state === 'rest' ? 0 : band.c;
      const K = layerCoefficient(state, soil);
      const mayCrack = state === 'active' && c > 0;
      const stratum = { index, soil, names: naming.layer(index), K, c, mayCrack, strips: [] };
      strata.push(stratum);
      points.push({
        names: naming.point('top', index),
        stratum,
        depth: band.top,
        side: 'below',
        water: band.waterTop,
      });
    }
    const stratum = strata[index]!;
    const next = bands[at + 1];
    const names = naming.point(!next ? 'base' : next.layer === index ? 'waterTable' : 'bottom', index);
    const bottom: Point = { names, stratum, depth: band.bottom, side: 'above', water: band.waterBottom };
    const strip = { band, stratum, top: points.at(-1)!, bottom, thickness: band.bottom - band.top };
    points.push(bottom);
    strips.push(strip);
    stratum.strips.push(strip);
    scale = Math.max(
      scale,
      soilPressure('passive', stratum.K, band.stressBottom, stratum.c) + band.waterBottom,
    );
  });

  const base = points.at(-1)!;
  const mayCrack = strata.some((stratum) => stratum.mayCrack);
  return {
    wall,
    state,
    height: base.depth,
    surcharge: wall.surcharge ?? 0,
    gammaWater: gammaWaterOf(wall),
    names: naming.diagram,
    naming,
    strata,
    strips,
    points,
    base,
    mayCrack,
    cracked: mayCrack && wall.crack !== 'none',
    scale,
  };
}

export function stratumAbove({ strata }: Layout, { index }: Stratum): Stratum | undefined {
  return index > 0 ? strata[index - 1] : undefined;
}

/** The true diagram before any cracking. */
export function trueDiagram({ strips, state }: Layout): Segment[] {
  return strips.map(({ band, stratum }) => bandSegment(band, state, stratum.K));
}

/** One layer with no water table in it: the case that the textbook formulas cover. */
export function isUniform({ strips }: Layout): boolean {
  return strips.length === 1 && !strips[0]!.band.belowWater;
}

/** Tension lets an honest result have either sign, so only its size can be implausible. */
export function eitherSign(size: number): [number, number] {
  return [-5 * size, 5 * size];
}
