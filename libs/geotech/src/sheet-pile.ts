import {
  cutAtZero,
  diagramBetween,
  forcesAt,
  largestMoment,
  ordinateAt,
  type LoadedBeam,
  type Stretch,
} from './beam.js';
import { checkWall } from './check-wall.js';
import { GeotechError, refuse } from './limits.js';
import { netPressure, type NetStretch } from './net-pressure.js';
import { rootBetween } from './search.js';
import { SAME_DEPTH } from './vertical-stress.js';
import type { SheetPile, Wall } from './wall.js';

export type PileMethod = 'anchored' | 'full' | 'simplified';

/** Per unit length of wall. `diagram` is the net pressure, with any reversal; a simplified pile's support is its toe. */
export interface SheetPileAnalysis extends LoadedBeam {
  method: PileMethod;
  /** Below the dredge line, before any lengthening. */
  embedment: number;
  /** Null for a cantilever. */
  anchorForce: number | null;
  /** The size of the largest bending moment, and its depth below the top. */
  maxMoment: number;
  maxMomentDepth: number;
  /** The net pressure with no reversal, to far below the toe. */
  net: NetStretch[];
  /** The same down to the toe, cut wherever it passes zero below the dredge line. */
  forward: NetStretch[];
  /** In the full method: how far above the toe the pressure starts to reverse. Else 0. */
  reversalHeight: number;
}

/** No pile is tried whose embedment is more than this many times its free height. */
const DEEPEST = 20;
/** Each stretch is tried at this many depths, closer together near its top. */
const TRIALS = 24;

export function pileMethod({ anchorDepth, method = 'full' }: SheetPile): PileMethod {
  return anchorDepth === undefined ? method : 'anchored';
}

/** The moment that would still turn a pile whose toe is at `depth` in this stretch. The pile stands at zero. */
function unbalanced(pile: SheetPile, diagram: Stretch[], stretch: NetStretch, depth: number): number {
  const { shear, moment } = forcesAt({ diagram, supports: [] }, depth);
  if (pile.anchorDepth !== undefined) return shear * (depth - pile.anchorDepth) - moment;
  if (pile.method === 'simplified') return moment;
  // A triangle of pressure, `swing` at the toe and h high, balances the forces when h = −2V/swing.
  const swing = ordinateAt(stretch.reversed!, depth) - ordinateAt(stretch, depth);
  if (shear >= 0) return moment;
  return swing > 0 ? moment + (2 * shear ** 2) / (3 * swing) : Math.abs(moment) + 1;
}

function noDepthHolds(wall: Wall, last: NetStretch): GeotechError {
  const layer = wall.layers[last.layer]!;
  const reason = `no embedment up to ${DEEPEST} times the dredge depth holds this pile`;
  if (last.atBottom < 0)
    return new GeotechError('sheetPile', `${reason}: the soil in front resists too little`);
  const cause = 'the active pressure and water behind exceed the passive pressure in front';
  if (layer.phi !== 0) return new GeotechError('sheetPile', `${reason}: in layers[${last.layer}] ${cause}`);
  return new GeotechError(
    `layers[${last.layer}].${layer.qu === undefined ? 'c' : 'qu'}`,
    `no depth holds this pile: the clay is too weak, so ${cause} (4c must exceed the overburden q)`,
  );
}

/** The shallowest toe at which the moments balance. */
function toeDepth(wall: Wall, pile: SheetPile, diagram: NetStretch[]): number {
  let turning = false;
  for (const stretch of diagram.filter(({ reversed }) => reversed)) {
    const held = (depth: number): number => -unbalanced(pile, diagram, stretch, depth);
    let above = stretch.top;
    for (let trial = 0; trial <= TRIALS; trial++) {
      const depth = stretch.top + (stretch.bottom - stretch.top) * (trial / TRIALS) ** 2;
      const holds = held(depth) >= 0;
      if (holds && turning) return trial === 0 ? depth : rootBetween(held, above, depth);
      turning = !holds;
      // A cantilever that needs no support at the dredge line needs no pile.
      refuse(holds && pile.anchorDepth === undefined, 'sheetPile.dredgeDepth', NOT_PUSHED);
      above = depth;
    }
  }
  if (turning) throw noDepthHolds(wall, diagram.at(-1)!);
  refuse(
    forcesAt({ diagram, supports: [] }, pile.dredgeDepth).shear <= 0,
    'sheetPile.dredgeDepth',
    NOT_PUSHED,
  );
  throw new GeotechError('sheetPile.anchorDepth', TOO_LOW);
}

const TOO_LOW = 'is so low that the top of the pile would swing out, which free earth support does not cover';
const NOT_PUSHED = 'the ground stands to this depth by itself, so nothing pushes the pile over';

/** Adds the triangle of pressure at the toe that balances a shear V and a moment M there. */
function withReversal(forward: Stretch[], toe: number, height: number, shear: number): Stretch[] {
  const pivot = toe - height;
  const added = (depth: number): number => ((-2 * shear) / height ** 2) * (depth - pivot);
  return [
    ...diagramBetween(forward, 0, pivot),
    ...diagramBetween(forward, pivot, toe).map(({ top, bottom, atTop, atBottom }) => ({
      top,
      bottom,
      atTop: atTop + added(top),
      atBottom: atBottom + added(bottom),
    })),
  ];
}

/**
 * The embedment, anchor force and largest moment of a smooth sheet pile under level ground, in the wall's units.
 * Anchored: free earth support, with moments about the anchor. Cantilever, `simplified`: moments about the toe.
 * Cantilever, `full`: a triangle added at the toe reverses the net pressure, and forces and moments both balance.
 * Any layers, surcharge and water levels, without seepage.
 */
export function sheetPile(wall: Wall): SheetPileAnalysis {
  checkWall(wall);
  const pile = wall.sheetPile;
  if (!pile) throw new GeotechError('sheetPile', 'is required');
  const method = pileMethod(pile);
  const net = netPressure(wall, pile, (DEEPEST + 1) * pile.dredgeDepth);
  const whole = net.flatMap((stretch) => (stretch.reversed ? cutAtZero(stretch) : stretch));
  const toe = toeDepth(wall, pile, whole);
  const forward = diagramBetween(whole, 0, toe);
  const { shear, moment } = forcesAt({ diagram: forward, supports: [] }, toe);
  const reversalHeight = method === 'full' ? (3 * moment) / shear : 0;
  const embedment = toe - pile.dredgeDepth;
  refuse(method === 'anchored' && embedment < 1e-6, 'sheetPile.anchorDepth', TOO_LOW);
  refuse(
    method === 'anchored' && shear <= 0,
    'sheetPile.anchorDepth',
    'the anchor would have to push the pile',
  );
  refuse(
    reversalHeight > embedment + SAME_DEPTH,
    'sheetPile.method',
    'in these layers the pressure would have to reverse above the dredge line; use the simplified method',
  );
  const beam =
    method === 'full'
      ? { diagram: withReversal(forward, toe, reversalHeight, shear), supports: [] }
      : { diagram: forward, supports: [{ depth: pile.anchorDepth ?? toe, force: shear }] };
  const largest = largestMoment(beam);
  refuse(Math.abs(largest.moment) < 1e-9 * toe ** 2, 'sheetPile.dredgeDepth', NOT_PUSHED);
  return {
    ...beam,
    method,
    embedment,
    anchorForce: method === 'anchored' ? shear : null,
    maxMoment: Math.abs(largest.moment),
    maxMomentDepth: largest.depth,
    net,
    forward,
    reversalHeight,
  };
}
