import type { Forms, Terms } from '#grading';
import { inOrder, shown, sum } from '../kind.js';
import { THRUST_HEIGHT, thrustName } from '../wall/soil-steps.js';
import { area, drawingOf, momentAbout, otherDrawingOf, trapezoid } from './drawings.js';
import {
  HEIGHT,
  momentsOf,
  piecesOf,
  stripForce,
  stripHeight,
  totalForce,
  type Piece,
} from './force-steps.js';
import { eitherSign, type Layout, type RankineStep } from './layout.js';
import { partRoutes } from './part-steps.js';

const ofEitherSign: RankineStep['particulars'] = (value, { scale }) => ({
  plausible: eitherSign(scale * value('H')),
});

/** The thrust in the state of cracking that the wall is not in. */
function otherThrustStep(layout: Layout): RankineStep {
  const { strips, cracked, uniform, surface, base } = layout;
  const id = cracked ? 'thrustBeforeCracking' : 'thrustAfterCracking';
  return {
    id,
    label: `Active thrust ${cracked ? 'before' : 'after'} cracking`,
    symbol: `P_{a,\\text{${cracked ? 'uncracked' : 'cracked'}}}`,
    unit: 'force',
    formula: sum(...strips.map((strip) => otherDrawingOf(layout, strip)(area))),
    why: cracked
      ? 'Before it cracks the soil pulls on the wall, so the area in tension counts as negative.'
      : 'Once the soil has cracked, the area in tension no longer counts.',
    hint: 'Sketch the pressure diagram with its tension zone, and decide whether that zone counts here.',
    mistakes: {
      [cracked ? 'tension-dropped' : 'tension-counted']: sum(
        ...strips.map((strip) => drawingOf(layout, strip)(area)),
      ),
      'half-omitted': `2 * ${id}`,
      'half-omitted:triangles':
        cracked && strips.length === 1 && `(${sum(base.soil, base.wet && base.water)}) * H`,
    },
    routes: {
      parts: cracked && partRoutes({ ...layout, cracked: false }, 'force').parts,
      ordinates:
        cracked &&
        uniform &&
        trapezoid(surface.soil, `if(${base.soil} > 0, ${base.total}, ${base.soil})`, 'H'),
    },
    particulars: ofEitherSign,
  };
}

function thrustStep(layout: Layout, pieces: readonly Piece[]): RankineStep {
  const { state, strips, surface, base, loaded, cohesive, mayCrack, cracked, uniform } = layout;
  const name = thrustName(state);
  if (mayCrack) name.label += cracked ? ' after cracking' : ' before cracking';
  const step = pieces.length === 0 ? stripForce(layout, strips[0]!, name) : totalForce(layout, pieces, name);
  // The textbook's ways to the thrust are for one dry layer with a dry crack.
  const hasClosedForm = cracked && uniform && !base.stratum.flooded;
  const closedForms: Forms = {
    'closed-form': !loaded && 'if(z_0 > H, 0, 1/2 * gamma * H^2 * K - 2 * c * H * sqrt(K) + 2 * c^2 / gamma)',
    'tension-added-back': `if(z_0 > H, 0, thrustBeforeCracking - 1/2 * ${surface.soil} * z_0)`,
  };
  const isPlainPassive = state === 'passive' && uniform && cohesive && !loaded;
  return {
    ...step,
    mistakes: {
      ...step.mistakes,
      'pressure-for-force': base.total,
      // With the sign wrong a passive diagram starts in tension, which is then left out as a crack would be.
      'cohesion-sign:cracked': isPlainPassive && '1/2 * K * gamma * max(0, H - 2 * c / (gamma * rootK))^2',
      // The closed form is the triangle below the crack, whose two sides both turn negative when z0 > H.
      'crack-below-base': hasClosedForm && `if(z_0 > H, 1/2 * ${base.soil} * (H - z_0), thrust)`,
    },
    routes: hasClosedForm ? closedForms : partRoutes(layout, 'force'),
    headline: layout.headline,
    particulars: mayCrack && !cracked ? ofEitherSign : undefined,
  };
}

/** The moment of those who measure each arm from its own part's bottom, but keep the surcharge or water whole. */
function withWholeParts(layout: Layout): string | false {
  const { strips, strata, loaded } = layout;
  const raised = strips.slice(0, -1).flatMap(({ top, bottom, thickness, below }) => {
    const water = trapezoid(
      top.wet ? `gamma_w * (${top.depth} - z_w)` : '0',
      `gamma_w * (${bottom.depth} - z_w)`,
      thickness,
    );
    return [bottom.wet && water, loaded && strata.length === 1 && `K * q * ${thickness}`]
      .filter(Boolean)
      .map((force) => `${force} * ${below}`);
  });
  return (
    raised.length > 0 && sum(...strips.map((strip) => drawingOf(layout, strip)(momentAbout('0'))), ...raised)
  );
}

const MOMENT = {
  id: 'thrustMoment',
  label: 'Moment of the thrust about the base',
  symbol: 'M',
  unit: 'moment',
};

function momentStep(layout: Layout, pieces: readonly Piece[]): RankineStep {
  // Tension can cancel a piece's force and leave a couple, which has a moment but no lever arm.
  const couples: Terms = Object.fromEntries(
    layout.strips.map((strip, at) => [
      `M_${at + 1}`,
      shown(`M_{${at + 1}}`, drawingOf(layout, strip)(momentAbout(strip.below)), 'moment'),
    ]),
  );
  return {
    ...MOMENT,
    ...(layout.mayCrack && !layout.cracked
      ? { formula: sum(...Object.keys(couples)), where: couples }
      : { formula: momentsOf(pieces) }),
    why: 'The thrust has the same moment about the base as all its parts together.',
    hint: "Multiply each piece's force by the height of its centroid above the base of the wall.",
    mistakes: { 'arm-not-from-base:whole-parts': withWholeParts(layout) },
    routes: partRoutes(layout, 'moment'),
  };
}

const HEIGHT_MISTAKES = {
  'third-of-height': 'H / 3',
  'third-of-height+height-from-top': '2 * H / 3',
  'height-from-top': 'H - thrustHeight',
};

/** The thrust's moment, then its height. One strip has a centroid that needs no moments, so its moment comes last. */
function lineOfActionSteps(layout: Layout, pieces: readonly Piece[]): RankineStep[] {
  const name = { ...THRUST_HEIGHT, symbol: layout.stage === 'passiveToo' ? '\\bar{y}_p' : '\\bar{y}' };
  if (pieces.length > 0) {
    return [
      momentStep(layout, pieces),
      {
        ...name,
        ...HEIGHT,
        formula: 'thrustMoment / thrust',
        why: 'The thrust acts at the centroid of the whole pressure diagram.',
        mistakes: HEIGHT_MISTAKES,
      },
    ];
  }
  const strip = layout.strips[0]!;
  const centroid = stripHeight(layout, strip, name);
  const moments = { ...partRoutes(layout, 'moment'), moments: drawingOf(layout, strip)(momentAbout('0')) };
  const routes = Object.entries(moments).map(([route, moment]) => [route, moment && `(${moment}) / thrust`]);
  return [
    {
      ...centroid,
      mistakes: { ...centroid.mistakes, ...HEIGHT_MISTAKES },
      routes: Object.fromEntries(routes),
    },
    {
      ...MOMENT,
      formula: 'thrust * thrustHeight',
      why: 'The moment is the thrust times its height above the base.',
      hint: 'Multiply the thrust by its height above the base.',
    },
  ];
}

/** From the force on each layer to the thrust and its line of action. */
export function thrustSteps(layout: Layout): RankineStep[] {
  const pieces = piecesOf(layout);
  return inOrder(
    pieces.flatMap((piece) => piece.steps),
    layout.mayCrack && otherThrustStep(layout),
    thrustStep(layout, pieces),
    layout.hasThrust && lineOfActionSteps(layout, pieces),
  );
}
