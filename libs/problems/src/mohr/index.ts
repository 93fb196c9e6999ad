import { crackDepth, soilOf, topLayer, type Wall } from '#geotech';
import type { Part, StepSpec } from '#grading';
import { byShape, inOrder, inRadians, sum, without, type Kind } from '../kind.js';
import { rankineSections } from '../rankine/index.js';
import { signs, type Failure } from '../wall/soil-steps.js';
import { BOOK } from '../wall/wall-givens.js';
import { mohrWording } from './wording.js';

interface Shape {
  state: Failure;
  cohesive: boolean;
  loaded: boolean;
  cracks: boolean;
}

function flowValueStep({ state }: Shape): StepSpec {
  return {
    id: 'flowValue',
    label: 'Flow value, tan²(45° + φ/2)',
    symbol: 'N_\\varphi',
    formula: state === 'active' ? '1 / K1' : 'K1',
    shows: 'tan(45 + phi / 2)^2',
    why: `A circle that touches the envelope has σ_1 = σ_3 tan²α + 2c tan α, with α = 45° + φ/2, so this is ${state === 'active' ? '1/K_a' : 'K_p'}.`,
    hint: 'This is the passive coefficient under another name.',
    routes: { 'flow-value': 'tan(45 + phi / 2)^2' },
    coefficient: true,
  };
}

/** The horizontal stress at failure in either state, under the vertical stress at depth or under the surcharge. */
function failureRule(shape: Shape, state: Failure, vertical: 'verticalStress' | 'q'): Partial<StepSpec> {
  const { cohesive, loaded } = shape;
  const withCohesion = (pressure: string, term: string): string =>
    cohesive ? `${pressure} ${signs(state)[1]} ${term}` : pressure;
  const by = (K: string): [pressure: string, cohesion: string] => [
    `${K} * ${vertical}`,
    `2 * c * sqrt(${K})`,
  ];
  const byFlowValue: [string, string] =
    state === 'active' ? [`${vertical} / flowValue`, '2 * c / sqrt(flowValue)'] : by('flowValue');
  const [pressure, cohesion] = state === shape.state ? by('K1') : byFlowValue;
  return {
    unit: 'pressure',
    formula: withCohesion(pressure, cohesion),
    hint: `Decide which of the two principal stresses is the vertical one, then use σ_1 = σ_3 tan²α${cohesive ? ' + 2c tan α' : ''}.`,
    mistakes: {
      'cohesion-omitted': cohesive && pressure,
      'cohesion-sign': cohesive && { replace: { c: '-c' } },
      'cohesion-root-omitted': cohesive && withCohesion(pressure, '2 * c'),
      'surcharge-omitted': loaded && vertical === 'q' && without('q'),
    },
    routes: { 'flow-value': withCohesion(...byFlowValue) },
  };
}

function surfaceStep(shape: Shape): StepSpec {
  return {
    id: 'surfaceStress',
    label: 'Horizontal stress at active failure, at the surface',
    symbol: '\\sigma_{3,0}',
    ...failureRule(shape, 'active', 'q'),
    why: `At the surface σ_1 is ${shape.loaded ? 'only the surcharge' : 'zero, so the circle lies wholly in tension'}.`,
  };
}

function crackCircleStep({ loaded }: Shape): StepSpec {
  return {
    id: 'crackStress',
    label: 'Vertical stress at the depth where the active horizontal stress is zero',
    symbol: '\\sigma_{1,z_0}',
    unit: 'pressure',
    formula: sum(loaded && 'q', 'gamma * crackDepth'),
    why: 'With σ_3 = 0 the circle passes through the origin, so σ_1 is the unconfined strength, 2c tan α.',
    hint: 'Put σ_3 = 0 in the condition for failure.',
    routes: { unconfined: '2 * c * tan(45 + phi / 2)', 'flow-value': '2 * c * sqrt(flowValue)' },
  };
}

function depthSteps(shape: Shape): StepSpec[] {
  const failure = (state: Failure, why: string): StepSpec => ({
    id: `${state}Stress`,
    label: `Horizontal stress at ${state} failure, at the depth z`,
    symbol: `\\sigma_{h,${state[0]}}`,
    ...failureRule(shape, state, 'verticalStress'),
    why: `${why} until the circle touches the envelope.`,
    headline: true,
  });
  return [
    {
      id: 'verticalStress',
      label: 'Vertical stress at the depth z',
      symbol: '\\sigma_v',
      unit: 'pressure',
      formula: sum(shape.loaded && 'q', 'gamma * mohrDepth'),
      why: 'The element carries all that lies above it, however the wall moves.',
      hint: "Use the element's own depth, not the wall's height.",
      mistakes: { 'surcharge-omitted': shape.loaded && 'gamma * mohrDepth' },
    },
    failure('active', 'The vertical stress is σ_1: the horizontal stress falls'),
    failure('passive', 'The vertical stress is now σ_3: the horizontal stress rises'),
  ];
}

/** The circle at depth in the wall's own state, and the point where it touches the envelope. */
function circleSteps({ state }: Shape): StepSpec[] {
  const [major, minor] =
    state === 'active' ? ['verticalStress', 'activeStress'] : ['passiveStress', 'verticalStress'];
  const measure = (name: string, symbol: string, sign: string): StepSpec => ({
    id: `circle${name}`,
    label: `${name} of the ${state} circle at the depth z`,
    symbol,
    unit: 'pressure',
    formula: `(${major} ${sign} ${minor}) / 2`,
    why: 'The two principal stresses are the ends of the diameter.',
    hint: 'The circle runs from σ_3 to σ_1.',
    mistakes: { 'half-omitted': `${major} ${sign} ${minor}` },
  });
  const onPlane = (part: string, symbol: string, formula: string, why: string): StepSpec => ({
    id: `failure${part}Stress`,
    label: `${part} stress on the ${state} failure plane at the depth z`,
    symbol,
    unit: 'pressure',
    formula,
    why,
    hint: 'The failure plane is the point where the circle touches the envelope, not the top of the circle.',
    mistakes: { radians: inRadians('phi') },
  });
  const normal = 'The radius to the point of contact is square to the envelope, so it leans φ from vertical.';
  const shear =
    "This is the height of the point of contact, and equals the soil's strength there, c + σ_f tan φ.";
  return [
    measure('Centre', 's', '+'),
    measure('Radius', 't', '-'),
    onPlane('Normal', '\\sigma_f', 'circleCentre - circleRadius * sin(phi)', normal),
    {
      ...onPlane('Shear', '\\tau_f', 'circleRadius * cos(phi)', shear),
      routes: { envelope: 'c + failureNormalStress * tan(phi)' },
    },
  ];
}

const circlesPart = byShape((shape: Shape): Part => ({
  where: BOOK,
  steps: inOrder(
    flowValueStep(shape),
    (shape.cohesive || shape.loaded) && surfaceStep(shape),
    shape.cracks && crackCircleStep(shape),
    depthSteps(shape),
    circleSteps(shape),
  ),
}));

function shapeOf(wall: Wall): Shape {
  const soil = soilOf(topLayer(wall));
  const state = wall.state as Failure;
  const cracks = state === 'active' && crackDepth(soil, wall.surcharge) > 0;
  return { state, cohesive: soil.c > 0, loaded: Boolean(wall.surcharge), cracks };
}

/** The wall's own pressures, then Mohr's circles at the surface, at z0 and at the given depth. */
export const MOHR: Kind = {
  sections: (wall) => [...rankineSections(wall), { part: circlesPart(shapeOf(wall)), source: wall }],
  wording: mohrWording,
};
