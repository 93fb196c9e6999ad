import { topLayer, type Wall } from '#geotech';
import type { Forms, StepSpec, Terms } from '#grading';
import { inRadians, shown, sum, without, WITHOUT_HALF } from '../kind.js';
import {
  coefficientName,
  GIVEN_K,
  opposite,
  THRUST_HEIGHT,
  thrustName,
  type Failure,
} from '../wall/soil-steps.js';
import { BOOK } from '../wall/wall-givens.js';

// The steps that every thrust of one dry sand shares, whichever theory gives its coefficient.

/** The shape of a problem about one dry sand. */
export interface Sand {
  state: Failure;
  sloped: boolean;
  battered: boolean;
  rough: boolean;
  loaded: boolean;
  givenK: boolean;
  hasPhi: boolean;
}

export function sandOf(wall: Wall): Sand {
  return {
    state: wall.state === 'passive' ? 'passive' : 'active',
    sloped: Boolean(wall.backfillSlope),
    battered: Boolean(wall.wallBatter),
    rough: Boolean(wall.wallFriction),
    loaded: Boolean(wall.surcharge),
    givenK: topLayer(wall).K !== undefined,
    hasPhi: topLayer(wall).phi !== undefined,
  };
}

/** The surcharge as the back feels it. */
export function feltSurcharge({ sloped, battered }: Sand): Terms[string] {
  const felt = shown('q_e', 'surcharge * cos(eta) * cos(i) / cos(eta - i)', 'pressure');
  return sloped && battered ? felt : 'surcharge';
}

/** The books' letters. */
export const sandTerms = (sand: Sand): Terms => ({ ...BOOK, q_e: feltSurcharge(sand) });

/** The mistakes that come to solving a wall of another geometry. */
export function misreadGeometry({ sloped, battered }: Sand): Forms {
  return {
    'slope-omitted': sloped && without('i'),
    'batter-sign': battered && { replace: { eta: '-eta' } },
  };
}

type Theory = Pick<StepSpec, 'where' | 'why' | 'hint' | 'alternatives' | 'mistakes'> & {
  formulaIn: (state: Failure) => string;
};

export function coefficientStep(sand: Sand, { formulaIn, mistakes, ...theory }: Theory): StepSpec {
  const { state, sloped } = sand;
  const step = coefficientName(state);
  if (sand.givenK) return { ...step, formula: 'K_given', why: GIVEN_K, hint: GIVEN_K };
  const swapped = formulaIn(opposite(state));
  return {
    ...step,
    ...theory,
    formula: formulaIn(state),
    mistakes: {
      'rest-active-swapped': state === 'active' && '1 - sin(phi)',
      'active-passive-swapped': swapped,
      radians: inRadians('phi', 'delta', 'eta', 'i'),
      ...misreadGeometry(sand),
      'active-passive-swapped+slope-omitted': sloped && { formula: swapped, ...without('i') },
      ...mistakes,
    },
  };
}

function basePressureStep({ loaded }: Sand): StepSpec {
  return {
    id: 'basePressure',
    label: 'Pressure at the base, in the direction of the thrust',
    symbol: 'p_\\text{base}',
    unit: 'pressure',
    formula: loaded ? 'K1 * (gamma * H + q_e)' : 'K1 * gamma * H',
    why: 'In a dry sand the pressure per unit of vertical height grows in step with the vertical stress.',
    hint: 'Multiply the whole vertical stress at the base by the coefficient.',
    mistakes: {
      'surcharge-omitted': loaded && 'K1 * gamma * H',
      'surcharge-without-k': loaded && 'K1 * gamma * H + q_e',
    },
  };
}

function thrustStep({ state, loaded }: Sand): StepSpec {
  const soil = '1/2 * K1 * gamma * H^2';
  const surchargeMistakes: Forms = {
    'half-omitted:trapezoid': '2 * thrust',
    'surcharge-omitted': soil,
    'surcharge-omitted+half-omitted': 'K1 * gamma * H^2',
    'surcharge-without-k': `${soil} + q_e * H`,
    'surcharge-as-triangle': `${soil} + 1/2 * K1 * q_e * H`,
    'surcharge-as-unit-weight': { replace: { gamma: 'q_e' } },
    'surcharge-as-unit-weight:added': '1/2 * K1 * (gamma + q_e) * H^2',
  };
  return {
    ...thrustName(state),
    formula: sum(soil, loaded && 'K1 * q_e * H'),
    why: loaded
      ? 'The thrust is the area of the pressure diagram: a triangle for the soil and a rectangle for the surcharge.'
      : 'The thrust is the area of the triangle of pressure.',
    hint: 'The thrust is the area of the pressure diagram over the vertical height.',
    mistakes: {
      ...(loaded && surchargeMistakes),
      'half-omitted': WITHOUT_HALF,
      'pressure-for-force': 'K1 * (gamma * H + q_e)',
    },
    routes: { 'from-base-pressure': `1/2 * (${sum('basePressure', loaded && 'K1 * q_e')}) * H` },
  };
}

export function thrustHeightStep({ loaded }: Sand): StepSpec {
  const [soil, load] = ['1/2 * K1 * gamma * H^2', 'K1 * q_e * H'];
  const surchargeMistakes: Forms = {
    'third-of-height': 'H / 3',
    'surcharge-omitted': 'H / 3',
    'surcharge-as-triangle': 'H / 3',
    'surcharge-as-unit-weight': { replace: { gamma: 'q_e' } },
    'surcharge-as-unit-weight:added': 'H / 3',
    'half-omitted': { replace: { q_e: 'q_e / 2' } },
    'surcharge-without-k': { replace: { q_e: 'q_e / K1' } },
  };
  return {
    ...THRUST_HEIGHT,
    formula: loaded ? 'H / 3 * ((gamma * H + 3 * q_e) / (gamma * H + 2 * q_e))' : 'H / 3',
    why: loaded
      ? "The soil's triangle acts at a third of the height and the surcharge's rectangle at half; this is their centroid."
      : 'The centroid of a triangle is a third of the way up from its base.',
    routes: { moments: loaded && `(${soil} * (H / 3) + ${load} * (H / 2)) / (${soil} + ${load})` },
    mistakes: { 'height-from-top': 'H - thrustHeight', ...(loaded && surchargeMistakes) },
  };
}

/** From the coefficient to the line of action. Without `headline`, the thrust only leads to later steps. */
export function sandSteps(sand: Sand, components: StepSpec[], headline = true): StepSpec[] {
  return [basePressureStep(sand), { ...thrustStep(sand), headline }, ...components, thrustHeightStep(sand)];
}

/** The parts of a thrust that lies `angle` below horizontal. */
export function componentSteps(sand: Sand, angle: string, why: string): StepSpec[] {
  const hint = 'Sketch the thrust on the wall, and mark its angle to the horizontal before you resolve it.';
  const mistakes = (whole: string): Forms => ({
    radians: inRadians(angle),
    [whole]: 'thrust',
    ...misreadGeometry(sand),
  });
  return [
    {
      id: 'horizontalThrust',
      label: 'Horizontal part of the thrust',
      symbol: 'P_h',
      unit: 'force',
      formula: `thrust * cos(${angle})`,
      why,
      hint,
      mistakes: mistakes('resultant-for-component'),
    },
    {
      id: 'verticalThrust',
      label: 'Vertical part of the thrust, positive downwards',
      symbol: 'P_v',
      unit: 'force',
      formula: `thrust * sin(${angle})`,
      why: 'The rest of the thrust is vertical: downwards on the wall when positive, upwards when negative.',
      hint,
      mistakes: mistakes('resultant-for-component:vertical'),
    },
  ];
}
