import { layerCohesion, type Layer, type State } from '#geotech';
import type { StepName, StepSpec, Terms } from '#grading';
import { inRadians, shown } from '../kind.js';

// The names and rules that several kinds of problem share.

export type Failure = 'active' | 'passive';

export const opposite = (state: Failure): Failure => (state === 'active' ? 'passive' : 'active');

/** The sign that a formula has in the active state, and the other. Both turn over in the passive state. */
export const signs = (state: State): [plus: string, minus: string] =>
  state === 'active' ? ['+', '-'] : ['-', '+'];

const ADJECTIVES = { active: 'Active', passive: 'Passive', rest: 'At-rest' };
const SUBSCRIPTS = { active: 'a', passive: 'p', rest: '0' };

export function coefficientName(state: State): StepName & { coefficient: true } {
  const label = `${ADJECTIVES[state]} earth pressure coefficient`;
  return { id: 'K1', label, symbol: `K_${SUBSCRIPTS[state]}`, coefficient: true };
}

export function thrustName(state: State): StepName & { unit: 'force' } {
  const label = `${ADJECTIVES[state]} thrust`;
  return { id: 'thrust', label, symbol: `P_${SUBSCRIPTS[state]}`, unit: 'force' };
}

export const THRUST_HEIGHT = {
  id: 'thrustHeight',
  label: 'Height of the thrust above the base',
  symbol: '\\bar{y}',
  unit: 'length',
  hint: 'The thrust acts at the centroid of the pressure diagram.',
  measuredFrom: 'base',
} as const;

export const RANKINE_K = {
  active: '(1 - sin(phi)) / (1 + sin(phi))',
  passive: '(1 + sin(phi)) / (1 - sin(phi))',
};

export const GIVEN_K = 'The problem gives this coefficient.';

/** Rankine's Ka or Kp of the `soil` whose givens have that prefix, or else the one `given`; over any `factor`. */
export function rankineRule(
  state: Failure,
  soil: string,
  why: string,
  given?: string | false,
  factor?: string,
): Partial<StepSpec> {
  const factored = (K: string): string => (factor ? `${K} / ${factor}` : K);
  if (given) return { formula: factored(given), coefficient: true, why: GIVEN_K };
  return {
    formula: factored(RANKINE_K[state]),
    where: { phi: `${soil}.phi` },
    coefficient: true,
    why,
    hint: 'Check which state this soil is in, and that you used its own friction angle.',
    mistakes: { radians: inRadians('phi'), 'square-omitted': factored(`tan(45 ${signs(state)[1]} phi / 2)`) },
  };
}

/** A layer beside an excavation, as far as it decides which formulas apply. */
export interface LayerShape {
  cohesive: boolean;
  unconfined: boolean;
  givenK: boolean;
  hasPhi: boolean;
}

export function layerShape(layer: Layer): LayerShape {
  return {
    cohesive: layerCohesion(layer) > 0,
    unconfined: Boolean(layer.qu),
    givenK: layer.K !== undefined,
    hasPhi: layer.phi !== undefined,
  };
}

/** The Ka of each layer beside an excavation. */
export function activeCoefficientSteps(layers: readonly LayerShape[], why: string): StepSpec[] {
  return layers.map(({ givenK }, at) => ({
    id: `K${at + 1}`,
    label: `Active earth pressure coefficient${layers.length > 1 ? ` of layer ${at + 1}` : ''}`,
    symbol: layers.length > 1 ? `K_{a${at + 1}}` : 'K_a',
    ...rankineRule('active', `layer${at + 1}`, why, givenK && `layer${at + 1}.K`),
  }));
}

/** c from the unconfined strength of the `layer` whose givens have that prefix. */
export function unconfinedCohesion(layer: string, hasPhi: boolean): string {
  const [qu, phi] = [`${layer}.qu`, `${layer}.phi`];
  return hasPhi ? `if(${phi} > 0, ${qu} / (2 * tan(45 + ${phi} / 2)), ${qu} / 2)` : `${qu} / 2`;
}

/** Shows where c comes from, in each layer that gives an unconfined strength in its place. */
export function unconfinedTerms(layers: readonly LayerShape[]): Terms {
  return Object.fromEntries(
    layers.flatMap(({ unconfined, hasPhi }, at) => {
      const [layer, symbol] = [`layer${at + 1}`, layers.length > 1 ? `c_{${at + 1}}` : 'c'];
      return unconfined ? [[`${layer}.c`, shown(symbol, unconfinedCohesion(layer, hasPhi), 'pressure')]] : [];
    }),
  );
}
