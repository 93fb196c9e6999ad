import type { State } from '#geotech';
import type { Forms, StepSpec } from '#grading';
import { inOrder, inRadians } from '../kind.js';
import { coefficientName, GIVEN_K, RANKINE_K, signs, unconfinedCohesion } from '../wall/soil-steps.js';
import { withUpperKKept } from './kept-coefficient.js';
import type { Layout, Stratum } from './layout.js';
import { placed, subscripted } from './places.js';

const FAILURE_REASONS = {
  active: 'The wall yields, so the soil fails with the least horizontal stress that it can carry.',
  passive:
    'The wall pushes into the soil, which fails with the greatest horizontal stress that it can carry.',
};

function coefficientRule(state: State, { coefficient, layer }: Stratum): { formula: string; why: string } {
  if (coefficient === 'given') return { formula: 'K_given', why: GIVEN_K };
  if (state !== 'rest') return { formula: RANKINE_K[state], why: FAILURE_REASONS[state] };
  return {
    elastic: {
      formula: `${layer}.poisson / (1 - ${layer}.poisson)`,
      why: 'An elastic soil that cannot strain sideways keeps this share of its vertical stress.',
    },
    friction: {
      formula: '1 - sin(phi)',
      why: 'The wall does not move, so the soil keeps the horizontal stress that it was laid down with.',
    },
    overconsolidated: {
      formula: `(1 - sin(phi)) * ${layer}.ocr^sin(phi)`,
      why: 'An overconsolidated soil keeps part of the horizontal stress from its heavier past load.',
    },
  }[coefficient];
}

function coefficientMistakes(state: State, { coefficient, hasPhi }: Stratum): Forms {
  if (coefficient === 'given') return { 'active-passive-swapped': state !== 'rest' && '1 / K' };
  if (state === 'rest') {
    return {
      'rest-active-swapped': hasPhi && RANKINE_K.active,
      radians: coefficient !== 'elastic' && inRadians('phi'),
    };
  }
  const angle = `45 ${signs(state)[1]} phi / 2`;
  return {
    'active-passive-swapped': '1 / K',
    'rest-active-swapped': state === 'active' && '1 - sin(phi)',
    radians: inRadians('phi'),
    'radians:tangent': { formula: `tan(${angle})^2`, ...inRadians(angle) },
    'square-omitted': `tan(${angle})`,
    'active-passive-swapped+square-omitted': `1 / tan(${angle})`,
    'radians+square-omitted': { formula: `tan(${angle})`, ...inRadians(angle) },
  };
}

/** A layer's K. A passive layer has its Ka too, since many find Kp as 1/Ka. */
export function coefficientSteps(state: State, stratum: Stratum): StepSpec[] {
  const { n } = stratum;
  const viaActive = state === 'passive' && stratum.coefficient !== 'given';
  const rule = coefficientRule(state, stratum);
  const [least, most] = state === 'passive' ? [1, 15] : [0.05, 1];
  return inOrder(
    viaActive && { ...coefficientName('active'), id: `activeK${n}`, ...coefficientRule('active', stratum) },
    {
      ...coefficientName(state),
      id: stratum.K,
      ...rule,
      hint: `Check which state the soil is in, and that you used ${stratum.subscript ? "this layer's own properties" : 'the formula for that state'}.`,
      mistakes: { ...coefficientMistakes(state, stratum), 'upper-layer-k:coefficient': n > 1 && `K${n - 1}` },
      routes: { reciprocal: viaActive && `1 / activeK${n}` },
      particulars: (value) => {
        const right = value(rule.formula);
        return { plausible: [Math.min(least, right / 2), Math.max(most, 2 * right)] };
      },
    },
  ).map((step) => placed(stratum, step));
}

/** c where the problem gives the unconfined strength, or the height at which a cut caved in. */
export function cohesionSteps(state: State, stratum: Stratum): StepSpec[] {
  const { cohesion, n, layer, hasPhi } = stratum;
  return inOrder(
    cohesion === 'worked' &&
      placed(stratum, {
        id: `cohesion${n}`,
        label: 'Cohesion',
        symbol: 'c',
        unit: 'pressure',
        formula: unconfinedCohesion(layer, hasPhi),
        why: 'With no confinement σ_3 is zero, so the soil fails when σ_1 reaches 2c tan(45° + φ/2).',
        hint: "The unconfined strength is the diameter of Mohr's circle at failure.",
      }),
    cohesion === 'cut' && {
      id: 'cohesion',
      label: 'Cohesion of the soil',
      symbol: 'c',
      unit: 'pressure',
      formula: `gamma * failedCutHeight * sqrt(${state === 'active' ? 'K' : 'activeK1'}) / 4`,
      why: 'The cut caved in at its critical height, which is twice the depth of the tension crack.',
      hint: 'The cut failed at its critical height. Rearrange the formula for that height.',
      mistakes: {
        'crack-critical-swapped:cut': '2 * cohesion',
        'cohesion-root-omitted:cut': 'gamma * failedCutHeight / 4',
      },
    },
  );
}

/** The pressures that are the same throughout a layer: Kq and 2c√K. */
export function constantPressureSteps(layout: Layout, stratum: Stratum): StepSpec[] {
  const { state, loaded, inclined } = layout;
  const { n, cohesion, words, subscript } = stratum;
  return inOrder(
    loaded &&
      placed(stratum, {
        id: `surchargePressure${n}`,
        label: 'Pressure from the surcharge',
        symbol: 'p_q',
        unit: 'pressure',
        formula: 'K * q',
        why: 'A uniform surcharge adds the same vertical stress at every depth, and K turns it sideways.',
        hint: 'Think about what a uniform load adds to the vertical stress, and how much of that reaches the wall.',
        mistakes: {
          'surcharge-omitted': '0',
          'surcharge-without-k': 'q',
          ...(n > 1 && withUpperKKept(layout, (kept) => kept.surcharge)),
        },
      }),
    cohesion && [
      {
        id: `rootK${n}`,
        label: `Square root of the coefficient${words}`,
        symbol: `\\sqrt{${subscripted(coefficientName(state).symbol, subscript)}}`,
        formula: `sqrt(${stratum.K})`,
        why: 'Cohesion acts through √K.',
        // With adhesion, books take one root of K(1 + cw/c), so √K is never written down and rounded by itself.
        coefficient: !(inclined && cohesion === 'worked'),
        obvious: true,
      },
      placed(stratum, {
        id: `cohesionPressure${n}`,
        label: 'Size of the cohesion term',
        symbol: 'p_c',
        unit: 'pressure',
        formula: '2 * c * rootK',
        why: `Cohesion ${state === 'active' ? 'lowers the active' : 'raises the passive'} pressure by the same amount at every depth${subscript && ' of the layer'}.`,
        hint: "Check how cohesion enters Rankine's formula for the pressure.",
        mistakes: { 'cohesion-omitted': '0', 'cohesion-root-omitted': '2 * c' },
      }),
    ],
  );
}

export function slipAngleStep(state: State): StepSpec {
  return {
    id: 'slipAngle',
    label: 'Angle of the slip planes from the horizontal',
    symbol: '\\theta',
    unit: 'angle',
    formula: `45 ${signs(state)[0]} phi / 2`,
    why: 'Soil fails on planes at 45° + φ/2 to the plane that carries the major principal stress.',
    hint: 'Check which principal stress is the major one, and measure from the horizontal.',
    mistakes: { 'active-passive-swapped:plane': '90 - slipAngle' },
  };
}
