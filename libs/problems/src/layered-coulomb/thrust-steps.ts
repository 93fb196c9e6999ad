import type { StepSpec } from '#grading';
import { inOrder, shown, sum } from '../kind.js';
import { area, momentAbout, partDrawing } from '../rankine/drawings.js';
import type { Layout, RankineStep } from '../rankine/layout.js';
import { soilThrustStep } from '../rankine/part-steps.js';
import type { Sand } from '../sloping/sand.js';
import { signs, THRUST_HEIGHT, thrustName } from '../wall/soil-steps.js';

/** The soil's thrust and the water's, each in its own direction, and their resultant. */
export function thrustSteps(layout: Layout, { state, rough }: Sand, hasHeight: boolean): RankineStep[] {
  const wet = layout.strips.filter(
    ({ bottom, stratum }) => bottom.wet || (stratum.flooded && stratum.mayCrack),
  );
  const isWet = wet.length > 0;
  const momentOf = (part: 'soil' | 'water', strips = layout.strips): string =>
    sum(...strips.map((strip) => partDrawing(layout, strip, part)(momentAbout(strip.below))));
  const lean = `eta ${signs(state)[0]} delta`;
  const hint = `The soil's thrust leans δ from the normal to the back${isWet ? ", and the water's does not" : ''}.`;
  const why = "This is the area of the soil's pressure diagram, over the vertical height.";
  const component = (trig: string): Partial<StepSpec> => ({
    unit: 'force',
    formula: sum(`soilThrust * ${trig}(${lean})`, isWet && `waterThrust * ${trig}(eta)`),
    hint,
    mistakes: {
      'resultant-for-component': trig === 'cos' && sum('soilThrust', isWet && 'waterThrust'),
      'friction-on-water': isWet && rough && `(soilThrust + waterThrust) * ${trig}(${lean})`,
    },
  });
  return inOrder(
    { ...soilThrustStep(layout), label: 'Thrust of the soil, at δ to the normal', why },
    isWet && {
      id: 'waterThrust',
      label: 'Thrust of the water, normal to the back',
      symbol: 'P_w',
      unit: 'force',
      formula: `(${sum(...wet.map((strip) => partDrawing(layout, strip, 'water')(area)))}) / cos(eta)`,
      why: 'Water has no friction and a coefficient of 1, so it presses square to the back.',
      hint: 'Find the area of the water pressure diagram.',
      mistakes: { 'half-omitted:part': '2 * waterThrust' },
    },
    {
      id: 'horizontalThrust',
      label: 'Horizontal part of the whole thrust',
      symbol: 'P_h',
      ...component('cos'),
      why: 'Resolve each thrust by its own direction.',
      headline: true,
    },
    {
      id: 'verticalThrust',
      label: 'Vertical part of the whole thrust, positive downwards',
      symbol: 'P_v',
      ...component('sin'),
      why: 'The rest is vertical: downwards on the wall when positive.',
    },
    {
      ...thrustName(state),
      formula: isWet
        ? 'if(horizontalThrust < 0, -1, 1) * sqrt(horizontalThrust^2 + verticalThrust^2)'
        : 'soilThrust',
      why: isWet
        ? 'Soil and water push in different directions, so their parts are added, not their sizes.'
        : 'The soil gives all of it.',
      hint,
    },
    hasHeight && {
      ...THRUST_HEIGHT,
      label: 'Height at which the resultant meets the back, above the base',
      formula: isWet
        ? '(M_s * cos(delta) + M_w / cos(eta)) / (soilThrust * cos(delta) + waterThrust)'
        : 'M_s / soilThrust',
      where: {
        M_s: shown('M_s', momentOf('soil'), 'moment'),
        M_w: shown('M_w', momentOf('water', wet), 'moment'),
      },
      why: 'Take moments about the foot of the back. Only the forces normal to it have one.',
      mistakes: { 'height-from-top': 'H - thrustHeight', 'third-of-height': 'H / 3' },
    },
  );
}
