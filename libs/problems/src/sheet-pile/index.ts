import { forcesAt, frontWaterDepthOf } from '#geotech';
import type { GivenSpec, Part } from '#grading';
import { byShape, inOrder, type Kind } from '../kind.js';
import { unconfinedTerms } from '../wall/soil-steps.js';
import { BOOK } from '../wall/wall-givens.js';
import { anchorStep, balanceOf, balanceTerms, depthSteps, drivingSteps } from './balance-steps.js';
import { momentSteps } from './moment-steps.js';
import { coefficientSteps, NetDiagram } from './net-steps.js';
import { pileOf, type Pile, type PileShape } from './shape.js';
import { sheetPileWording } from './wording.js';

/** Bounds that hold just one root. Where resistance grows with depth there is only one, whatever a student found. */
function rootBounds({ wall, analysis, net, resistedFrom: top, driving }: Pile): [number, number] {
  const { bottom } = analysis.forward.at(-1)!;
  const { shear, moment } = driving;
  const { dredgeDepth, anchorDepth } = wall.sheetPile!;
  const turning = anchorDepth === undefined ? moment : shear * (top - anchorDepth) - moment;
  const last = net.at(-1)!;
  const grows = last.atBottom <= last.atTop + 1e-9 && last.reversed!.atBottom >= last.reversed!.atTop - 1e-9;
  const isPlain = grows && shear > 0 && turning > 0;
  return isPlain ? [0, 21 * dredgeDepth] : [0.97 * (bottom - top), 1.03 * (bottom - top)];
}

const SEARCHES: Part<Pile>['functions'] = {
  shortest: { unit: 'length', search: (pile) => (pile.bounds ??= rootBounds(pile))[0] },
  longest: { unit: 'length', search: (pile) => (pile.bounds ??= rootBounds(pile))[1] },
  peakDepth: { unit: 'length', search: ({ analysis }) => analysis.maxMomentDepth },
  momentAt: { unit: 'moment', search: ({ analysis }, depth) => Math.abs(forcesAt(analysis, depth).moment) },
};

function depthGivens({ stretches }: PileShape): GivenSpec<Pile>[] {
  const interfaces = stretches.flatMap(({ level, layer }, at) =>
    level === 'interface' ? { layer, at } : [],
  );
  return [
    {
      name: 'z_f',
      label: 'Depth of the water in front',
      symbol: 'z_f',
      unit: 'length',
      of: ({ wall }) => (frontWaterDepthOf(wall) < Infinity ? frontWaterDepthOf(wall) : undefined),
    },
    ...interfaces.map(({ layer, at }) => ({
      name: `level${at}`,
      label: `Depth of the top of layer ${layer + 1}`,
      symbol: `z_{${layer + 1}}`,
      unit: 'length',
      of: ({ net }: Pile) => net[at]!.top,
    })),
  ];
}

const pilePart = byShape((shape: PileShape): Part<Pile> => {
  const diagram = new NetDiagram(shape);
  const balance = balanceOf(shape, diagram);
  return {
    givens: depthGivens(shape),
    where: { ...BOOK, ...unconfinedTerms(shape.soils), ...diagram.terms, ...balanceTerms(balance) },
    functions: SEARCHES,
    steps: inOrder(
      coefficientSteps(shape),
      diagram.steps,
      drivingSteps(balance),
      depthSteps(balance),
      shape.method === 'anchored' && anchorStep(balance),
      momentSteps(balance),
    ),
  };
});

/** A cantilever or anchored sheet pile: its net pressure, embedment, anchor force and largest moment. */
export const SHEET_PILE: Kind = {
  sections(wall) {
    const pile = pileOf(wall);
    return [{ part: pilePart(pile.shape), source: pile }];
  },
  wording: sheetPileWording,
};
