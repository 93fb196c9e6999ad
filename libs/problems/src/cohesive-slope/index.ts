import { cohesiveSlope } from '#geotech';
import type { Part, StepSpec } from '#grading';
import { byShape, inOrder, inRadians, shown, without, WITHOUT_HALF, type Kind } from '../kind.js';
import { slopingComponentSteps } from '../sloping/index.js';
import { sandOf, type Sand } from '../sloping/sand.js';
import { slopeConventions, surfaceGiven } from '../sloping/wording.js';
import { signs, THRUST_HEIGHT, thrustName } from '../wall/soil-steps.js';
import { BOOK } from '../wall/wall-givens.js';

interface Slope extends Sand {
  /** The diagram starts at the foot of a crack. */
  cracked: boolean;
  /** The surface is in tension, cracked or not. */
  tension: boolean;
  hasHeight: boolean;
}

/** Mazindrani and Ganjali's pressure, as the books' K′ times σ cos i, where n = c/σ. */
function coefficientAt(state: Sand['state']): string {
  const root =
    'sqrt(cos(i)^2 * (cos(i)^2 - cos(phi)^2) + n^2 * cos(phi)^2 + 2 * n * cos(i)^2 * sin(phi) * cos(phi))';
  return `2 * (cos(i)^2 + n * sin(phi) * cos(phi) ${signs(state)[1]} ${root}) / cos(phi)^2 - 1`;
}

const CRACK: StepSpec = {
  id: 'crackDepth',
  label: 'Depth of the tension crack',
  symbol: 'z_0',
  unit: 'length',
  formula: '(2 * c * tan(45 + phi / 2) - q) / gamma',
  why: 'Where the pressure is zero the soil is unconfined, so the slope does not change this depth.',
  hint: 'Find the depth at which the active pressure passes zero.',
  mistakes: {
    radians: inRadians('45 + phi / 2'),
    'cohesion-omitted': '0',
    'cohesion-root-omitted': '(2 * c - q) / gamma',
    'crack-critical-swapped': '2 * crackDepth',
  },
};

function slopeSteps(shape: Slope): StepSpec[] {
  const { state, loaded, cracked } = shape;
  const misread = { radians: inRadians('phi', 'i'), 'slope-omitted': without('i') };
  return inOrder(
    shape.tension && CRACK,
    !cracked && {
      id: 'topPressure',
      label: 'Pressure at the top, parallel to the slope',
      symbol: 'p_\\text{top}',
      unit: 'pressure',
      where: { n: shown('n', 'c / q') },
      formula: loaded
        ? `(${coefficientAt(state)}) * q * cos(i)`
        : `${state === 'active' ? '-' : ''}2 * c * tan(45 ${signs(state)[1]} phi / 2) * cos(i)`,
      why: loaded
        ? 'The same formula holds here, with the surcharge as the only stress.'
        : 'With no weight above, only cohesion acts.',
      mistakes: misread,
    },
    {
      id: 'baseK',
      label: 'Coefficient K′ at the base',
      symbol: `K'_${state[0]}`,
      where: { n: shown('n', 'c / (q + gamma * H)') },
      formula: coefficientAt(state),
      why: 'With cohesion the coefficient changes with depth, through the ratio n of the cohesion to the vertical stress.',
      hint: 'Work out c/γz at the base first, then the root.',
      coefficient: true,
      mistakes: { ...misread, 'cohesion-omitted': without('c'), 'surcharge-omitted': loaded && without('q') },
    },
    {
      id: 'basePressure',
      label: 'Pressure at the base, parallel to the slope',
      symbol: 'p_\\text{base}',
      unit: 'pressure',
      formula: 'baseK * (q + gamma * H) * cos(i)',
      why: 'K′ already holds the cohesion, but not the factor cos i.',
      hint: 'Check what K′ multiplies.',
      mistakes: { 'slope-omitted': without('i'), 'surcharge-omitted': loaded && without('q') },
    },
    {
      ...thrustName(state),
      formula: cracked
        ? '1/2 * basePressure * max(0, H - crackDepth)'
        : '1/2 * (topPressure + basePressure) * H',
      why: `The diagram is taken as straight, from ${cracked ? 'the foot of the crack' : 'the top'} to the base.`,
      hint: 'The thrust is the area of the pressure diagram.',
      mistakes: {
        'half-omitted': WITHOUT_HALF,
        'triangle-over-full-height': cracked && '1/2 * basePressure * H',
      },
      headline: true,
    },
    slopingComponentSteps(shape),
    shape.hasHeight && {
      ...THRUST_HEIGHT,
      formula: cracked
        ? '(H - crackDepth) / 3'
        : 'H / 3 * ((2 * topPressure + basePressure) / (topPressure + basePressure))',
      why: 'The thrust acts at the centroid of that diagram.',
      mistakes: {
        'height-from-top': 'H - thrustHeight',
        'triangle-over-full-height': cracked && 'H / 3',
        'third-of-height': 'H / 3',
      },
    },
  );
}

const slopePart = byShape((shape: Slope): Part => ({ where: BOOK, steps: slopeSteps(shape) }));

/** Rankine's thrust of a c-φ fill under a slope. */
export const COHESIVE_SLOPE: Kind = {
  sections(wall) {
    const { crackDepth, thrustHeight } = cohesiveSlope(wall);
    const tension = crackDepth > 0;
    const shape = {
      ...sandOf(wall),
      tension,
      cracked: tension && wall.crack !== 'none',
      hasHeight: thrustHeight !== null,
    };
    return [{ part: slopePart(shape), source: wall }];
  },
  wording: (wall) => ({
    givens: [surfaceGiven(wall)],
    conventions: slopeConventions(
      wall,
      `Use Rankine's ${wall.state} state for a sloping c-φ fill on a vertical back. The pressure is parallel to the slope: K′σ cos i, where σ is the vertical stress and K′ is Mazindrani and Ganjali's coefficient.`,
      wall.state === 'active' && wall.crack !== 'none'
        ? 'The soil has cracked wherever it was in tension. Take the diagram as straight from there to the base.'
        : `Take the diagram as straight from the top to the base${wall.state === 'active' ? ', and count any tension' : ''}.`,
    ),
  }),
};
