import {
  bracedCut,
  ENVELOPES,
  SAME_DEPTH,
  wallHeight,
  type BracedCutAnalysis,
  type Envelope,
  type Units,
  type Wall,
} from '#geotech';
import { less, type Piece } from '../wall/pieces.js';
import { layerShape, type LayerShape } from '../wall/soil-steps.js';

/** A depth at which the envelope turns or the sheeting is cut, as a formula; and the envelope's slope below it. */
export interface Mark {
  depth: string;
  ramp: 'rises' | 'flat' | 'falls';
  /** Whether the envelope is at its full value at this very depth. */
  full: boolean;
}

/** An envelope as the supports cut it up. */
interface Outline {
  /** From the top to the floor. */
  marks: Mark[];
  /** The marks that bound the part of the envelope on each span; or, if tributary, on each support. */
  limits: number[];
}

/** All that decides which formulas a braced cut has. */
export interface CutShape extends Outline {
  units: Units;
  soils: LayerShape[];
  envelope: Envelope;
  loaded: boolean;
  tributary: boolean;
  struts: number;
  /** In clay: the envelope that a student may choose by mistake. */
  other?: Outline;
  /** Each support's depth, as a formula. The floor may be the last. */
  supports: string[];
  /** Hinged: the mark above the largest moment, and whether the moment is at that mark's support. */
  peak?: { mark: number; atSupport: boolean };
  heave?: { width: boolean; length: boolean; clayBelow: boolean };
}

export interface Cut {
  analysis: BracedCutAnalysis;
  shape: CutShape;
}

type Level = [formula: string, depth: number];

function levelAt(formula: string, depth: number, height: number): Level {
  return [depth < SAME_DEPTH ? '0' : depth > height - SAME_DEPTH ? 'H' : formula, depth];
}

/** An envelope marked at its corners and at `cuts`, and the way to find the mark at or above a depth. */
function outlineOf(
  envelope: Envelope,
  height: number,
  cuts: Level[],
  bounds: Level[],
): [Outline, markAt: (depth: number) => number] {
  const corners = ENVELOPES[envelope].map(({ top }) =>
    levelAt(top < 0.5 ? 'quarter' : 'threeQuarters', top * height, height),
  );
  const levels = [...cuts, ...corners, ['H', height] as Level]
    .filter(([, depth], at, all) => all.findIndex(([, other]) => Math.abs(other - depth) < SAME_DEPTH) === at)
    .sort(([, a], [, b]) => a - b);
  const markAt = (depth: number): number => levels.findLastIndex(([, level]) => level < depth + SAME_DEPTH);
  const marks = levels.map(([formula, depth]): Mark => {
    const { top, atTop, atBottom } = ENVELOPES[envelope].findLast(
      (part) => part.top * height < depth + SAME_DEPTH,
    )!;
    const ramp = atTop === atBottom ? 'flat' : atTop < atBottom ? 'rises' : 'falls';
    const full = ramp === 'flat' || (ramp === 'falls' && depth < top * height + SAME_DEPTH);
    return { depth: formula, ramp, full };
  });
  return [{ marks, limits: [0, ...bounds.map(([, depth]) => markAt(depth)), marks.length - 1] }, markAt];
}

export function cutOf(wall: Wall): Cut {
  const { struts, method, width, length, clayBelow } = wall.bracedCut!;
  const analysis = bracedCut(wall);
  const height = wallHeight(wall);
  const tributary = method === 'tributary';

  const supports = analysis.supports.map(({ depth }, at) =>
    levelAt(`bracedCut.strut${at + 1}`, depth, height),
  );
  const halfway = supports
    .slice(1)
    .map(([lower, depth], at): Level => [
      `(${supports[at]![0]} + ${lower}) / 2`,
      (supports[at]![1] + depth) / 2,
    ]);
  const bounds = tributary ? halfway : supports.slice(1, -1);
  const outline = (envelope: Envelope): ReturnType<typeof outlineOf> =>
    outlineOf(envelope, height, tributary ? halfway : supports, bounds);
  const [own, markAt] = outline(analysis.envelope);
  const peak = analysis.maxMomentDepth;
  const atSupport = supports.some(([, depth]) => depth === peak);
  const shape: CutShape = {
    units: wall.units ?? 'SI',
    soils: wall.layers.map(layerShape),
    envelope: analysis.envelope,
    loaded: Boolean(wall.surcharge),
    tributary,
    struts: struts.length,
    ...own,
    ...(analysis.envelope !== 'sand' && {
      other: outline(analysis.envelope === 'soft-clay' ? 'stiff-clay' : 'soft-clay')[0],
    }),
    supports: supports.map(([formula]) => formula),
    ...(peak !== null && { peak: { mark: markAt(peak), atSupport } }),
    ...(analysis.fsHeave !== null && {
      heave: { width: Boolean(width), length: Boolean(length), clayBelow: Boolean(clayBelow) },
    }),
  };
  return { analysis, shape };
}

/** The envelope's ordinate on a ramp, or at its full value `p`, with any surcharge's `p_q`. */
function ordinate({ loaded }: CutShape, ramp: Mark['ramp'], depth: string, flat: boolean): string {
  const run = ramp === 'rises' ? depth : less('H', depth);
  const soil = flat || ramp === 'flat' ? 'p' : run === '0' ? '0' : `p * (${run}) / quarter`;
  return !loaded ? soil : soil === '0' ? 'p_q' : `${soil} + p_q`;
}

/** The envelope between two marks, or with `flat` a rectangle in its place. With `end`, down to that depth below `to`. */
export function envelopeBetween(
  shape: CutShape,
  from: number,
  to: number,
  { flat = false, end = '' } = {},
): Piece[] {
  const marks = [
    ...shape.marks.slice(from, to + 1),
    ...(end ? [{ ...shape.marks[to]!, depth: end, full: false }] : []),
  ];
  const pieces: Piece[] = [];
  marks.slice(1).forEach((lower, at) => {
    const { depth: top, ramp, full } = marks[at]!;
    const [atTop, atBottom] = [
      ordinate(shape, ramp, top, flat || full),
      ordinate(shape, ramp, lower.depth, flat || lower.full),
    ];
    const before = pieces.at(-1);
    // A strut does not cut a straight stretch of the envelope in two.
    if (before && (flat || marks[at - 1]!.ramp === ramp))
      Object.assign(before, { bottom: lower.depth, atBottom });
    else pieces.push({ top, bottom: lower.depth, atTop, atBottom });
  });
  return pieces;
}
