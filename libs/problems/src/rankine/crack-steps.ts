import { inOrder, sum, yesOrNo } from '../kind.js';
import { weightOf, type Layout, type RankineStep, type Stratum, type Strip } from './layout.js';
import { placed } from './places.js';

/** Where the line through a strip's two soil pressures passes zero, by similar triangles. */
function crossing({ top, bottom, thickness }: Strip): string {
  return sum(top.depth, `${thickness} * (${top.soil} / (${top.soil} - ${bottom.soil}))`);
}

/** The depth at which the soil pressure first reaches zero, or `beyond` if it is still negative at the end. */
function zeroDepth(strips: readonly Strip[], beyond: string): string {
  return strips.reduceRight((deeper, strip) => {
    const { top, bottom } = strip;
    const within =
      deeper === crossing(strip) ? deeper : `if(${bottom.soil} >= 0, ${crossing(strip)}, ${deeper})`;
    return top.side === 'below' ? `if(${top.soil} >= 0, ${top.depth}, ${within})` : within;
  }, beyond);
}

/** The last layer continues below the base, where a deeper water table may bend the line once more. */
function belowBase({ waterBelowBase, strips, base }: Layout): string {
  if (!waterBelowBase) return crossing(strips.at(-1)!);
  const { K, layer, undrained } = base.stratum;
  const [dry, wet] = [false, true].map((under) => `${K} * ${weightOf(layer, under, undrained)}`);
  const atWaterTable = `(${base.soil} + ${dry} * (z_w - H))`;
  return `if(${atWaterTable} >= 0, H - ${base.soil} / (${dry}), z_w - ${atWaterTable} / (${wet}))`;
}

function crackDepthStep(layout: Layout): RankineStep {
  const { strips, surface, loaded } = layout;
  const textbook = (root: string): string =>
    loaded ? `max(0, (2 * c / ${root} - q) / gamma)` : `2 * c / (gamma * ${root})`;
  const startsDry = !strips[0]!.belowWater;
  // Read off the diagram, it follows from a student's own ordinates, and holds for any layers and water.
  const formula = zeroDepth(strips, belowBase(layout));
  return {
    id: 'crackDepth',
    label: 'Depth of the tension crack',
    symbol: 'z_0',
    unit: 'length',
    formula,
    shows: startsDry ? textbook('rootK') : undefined,
    why: (value) =>
      value(formula) > 0
        ? `The soil is in tension down to where the active pressure reaches zero${value(formula) > value('H') ? ', which is below the base' : ''}.`
        : 'The surcharge keeps the soil in compression at the surface, so no crack opens.',
    hint: `Set the active soil pressure to zero and solve for the depth${loaded ? ', remembering the surcharge' : ''}.`,
    measuredFrom: 'top',
    mistakes: {
      'crack-critical-swapped': '2 * z_0',
      // With the sign wrong the line reaches zero above the surface.
      'cohesion-sign': `if(${surface.soil} > 0, ${crossing(strips[0]!)}, z_0)`,
      'cohesion-omitted:crack': loaded && startsDry && '-q / gamma',
      'cohesion-root-omitted:crack': startsDry && textbook('1'),
    },
    routes: { 'crack-formula': layout.uniform && !layout.waterBelowBase && textbook('rootK') },
    particulars: (value, { uncracked, coefficients }) => {
      const dry = -uncracked[0]!.soilTop / (coefficients[0]! * value('gamma'));
      return { plausible: [0, Math.max(3 * value('H'), 5 * dry)] };
    },
  };
}

/** Where tension ends in a buried cohesive layer: its top if there is none, its bottom if it is all tension. */
function tensionEndStep(stratum: Stratum): RankineStep {
  const { n, strips } = stratum;
  const last = strips.at(-1)!;
  return placed(stratum, {
    id: `tensionEnd${n}`,
    label: 'Depth at which tension ends',
    symbol: 'z_t',
    unit: 'length',
    formula: `if(${last.bottom.soil} < 0, ${last.bottom.depth}, ${zeroDepth(strips, crossing(last))})`,
    why: (value) =>
      value(strips[0]!.top.soil) < 0
        ? 'A buried layer can be in tension too, down to where its soil pressure reaches zero.'
        : 'The overburden keeps this layer in compression from its very top.',
    hint: "Find where this layer's soil pressure passes zero, measured from the top of the wall.",
    measuredFrom: 'top',
  });
}

/** The steps about tension. Which ones a wall has depends on where it has cohesion, never on their answers. */
export function crackSteps(layout: Layout): RankineStep[] {
  if (!layout.mayCrack) return [];
  const cohesive = layout.strata.filter(({ mayCrack }) => mayCrack);
  const [one, each] =
    layout.strata.length > 1 ? ['a cohesive layer', 'each cohesive layer'] : ['the wall', 'the wall'];
  return inOrder(
    {
      id: 'tensionDevelops',
      label: 'Does tension develop in the soil behind the wall?',
      choices: yesOrNo(`min(${cohesive.map(({ strips }) => strips[0]!.top.soil).join(', ')}) < 0`),
      why: `The soil pressure is least at the top of ${one}, and tension is a negative pressure.`,
      hint: `Look at the sign of the soil pressure at the top of ${each}.`,
    },
    cohesive.map((stratum) => (stratum.n === 1 ? crackDepthStep(layout) : tensionEndStep(stratum))),
    layout.hasCriticalHeight && {
      id: 'criticalHeight',
      label: 'Critical height of an unsupported cut',
      symbol: 'H_c',
      unit: 'length',
      formula: '2 * z_0',
      why: 'At this height the tension above z_0 just balances the compression below it, so the cut needs no support.',
      hint: 'Find the height at which the net active thrust, tension included, is zero.',
      mistakes: { 'crack-critical-swapped': 'z_0 / 2', 'crack-critical-swapped:height': 'z_0' },
    },
  );
}
