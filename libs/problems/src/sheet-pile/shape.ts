import {
  forcesAt,
  frontWaterDepthOf,
  ordinateAt,
  SAME_DEPTH,
  sheetPile,
  type NetStretch,
  type PileMethod,
  type SheetPileAnalysis,
  type Wall,
} from '#geotech';
import { layerShape, type LayerShape } from '../wall/soil-steps.js';

/** What happens at a level. Where several things do, the first of these names it. */
type LevelKind = 'top' | 'dredge' | 'interface' | 'water' | 'frontWater' | 'crack';

/** A stretch of the net pressure diagram, and the level at its top. */
export interface Stretch {
  level: LevelKind;
  layer: number;
  buried: boolean;
  /** Whether water stands behind it and in front of it. */
  wet: boolean;
  wetInFront: boolean;
  /** The soil behind has cracked away, and the crack may be full of water. */
  crack?: 'dry' | 'flooded';
}

interface Soil extends LayerShape {
  undrained: boolean;
  givenKp: boolean;
  /** Both coefficients are 1. */
  frictionless: boolean;
}

/** All that decides which formulas a sheet pile has. */
export interface PileShape {
  method: PileMethod;
  soils: Soil[];
  /** Down to the one that holds the toe. */
  stretches: Stretch[];
  loaded: boolean;
  factored: boolean;
  /** The water stands at one level on both sides. */
  balanced: boolean;
  /** The toe's stretch starts by pushing the pile out, and passes zero. */
  passesZero: boolean;
  /** The forces above the level of resistance cancel, so their resultant has no height. */
  couple: boolean;
  /** The pile stands as soon as it reaches the last stretch, so no equation gives its depth. */
  stopsAtTop: boolean;
  /** Where the moment is largest: at the anchor, or else above, in or below the plain resistance at the toe. */
  peak: 'anchor' | 'driven' | 'resisted' | 'reversal';
  /** The stretch that holds that depth. */
  peakStretch: number;
  belowAnchor: boolean;
  /** Of the net pressure where the shear passes zero: its sign, or 0 if it is the same all through that stretch. */
  peakSign: number;
}

/** A solved sheet pile: the source of its worksheet's numbers. */
export interface Pile {
  wall: Wall;
  analysis: SheetPileAnalysis;
  /** The uncut stretches, as far as `shape.stretches` go. */
  net: NetStretch[];
  /** The depth from which the toe's stretch resists. */
  resistedFrom: number;
  /** The force of the net pressure above that depth, and its moment there. */
  driving: { shear: number; moment: number };
  shape: PileShape;
  /** Those of the equation for its depth, once they have been asked for. */
  bounds?: [number, number];
}

function stretchesOf(wall: Wall, net: NetStretch[]): Stretch[] {
  const pile = wall.sheetPile!;
  const [water, frontWater] = [wall.waterDepth ?? Infinity, frontWaterDepthOf(wall)];
  let flooded = wall.crack === 'flooded';
  return net.map(({ top, bottom, layer, reversed, cracked }, at) => {
    const marks: [LevelKind, boolean][] = [
      ['top', at === 0],
      ['dredge', Math.abs(top - pile.dredgeDepth) < SAME_DEPTH],
      ['interface', layer !== net[at - 1]?.layer],
      ['water', Math.abs(top - water) < SAME_DEPTH],
      ['frontWater', Math.abs(top - frontWater) < SAME_DEPTH],
    ];
    const middle = (top + bottom) / 2;
    flooded &&= Boolean(cracked);
    return {
      level: marks.find(([, holds]) => holds)?.[0] ?? 'crack',
      layer,
      buried: reversed !== undefined,
      wet: middle > water,
      wetInFront: middle > frontWater,
      ...(cracked && { crack: flooded ? 'flooded' : 'dry' }),
    };
  });
}

export function pileOf(wall: Wall): Pile {
  const pile = wall.sheetPile!;
  const analysis = sheetPile(wall);
  const { method, maxMomentDepth: peakDepth, reversalHeight } = analysis;
  const toe = pile.dredgeDepth + analysis.embedment;
  const net = analysis.net.filter(({ top }) => top < toe + (method === 'full' ? SAME_DEPTH : -SAME_DEPTH));
  const last = net.at(-1)!;
  const stopsAtTop = toe - last.top < SAME_DEPTH;
  const passesZero = !stopsAtTop && last.atTop > 0 && analysis.forward.at(-1)!.top > last.top;
  const resistedFrom = passesZero ? analysis.forward.at(-1)!.top : last.top;
  const { shear, moment } = forcesAt({ diagram: analysis.forward, supports: [] }, resistedFrom);
  const peak = (): PileShape['peak'] => {
    if (peakDepth === pile.anchorDepth) return 'anchor';
    if (peakDepth > toe - reversalHeight + SAME_DEPTH) return 'reversal';
    return peakDepth > resistedFrom + SAME_DEPTH ? 'resisted' : 'driven';
  };
  const peakStretch = net.findLastIndex(({ top }) => top < peakDepth - SAME_DEPTH);
  const around = net[peakStretch]!;
  const factored = (pile.passiveFactor ?? 1) !== 1;
  const soils = wall.layers.slice(0, last.layer + 1).map((layer) =>
    Object.assign(layerShape(layer), {
      undrained: Boolean(layer.undrained),
      givenKp: layer.Kp !== undefined,
      frictionless: layer.phi === 0 && !layer.K && !layer.Kp && !factored,
    }),
  );
  const shape: PileShape = {
    method,
    soils,
    stretches: stretchesOf(wall, net),
    loaded: Boolean(wall.surcharge),
    factored,
    balanced: frontWaterDepthOf(wall) === (wall.waterDepth ?? Infinity),
    passesZero,
    couple: Math.abs(shear * resistedFrom) <= 1e-9 * Math.abs(moment),
    stopsAtTop,
    peak: peak(),
    peakStretch,
    peakSign: Math.abs(around.atBottom - around.atTop) < 1e-9 ? 0 : Math.sign(ordinateAt(around, peakDepth)),
    belowAnchor: peakDepth > (pile.anchorDepth ?? Infinity),
  };
  return { wall, analysis, net, resistedFrom, driving: { shear, moment }, shape };
}
