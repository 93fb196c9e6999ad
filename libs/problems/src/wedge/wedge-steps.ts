import type { Forms, StepName, StepSpec, Terms } from '#grading';
import { lineLoadAt, misreadWedges, SWAPPED, UNLOADED, type Searched } from '../coulomb/critical-plane.js';
import { inRadians, shown, sum, WITHOUT_HALF } from '../kind.js';
import { thrustHeightStep, type Sand } from '../sloping/sand.js';
import { opposite, signs, type Failure } from '../wall/soil-steps.js';

/** Works a wedge's thrust from its weight `W` and its plane `theta`: by formula, or on a drawing. */
export type Method = (shape: Searched) => Pick<StepSpec, 'formula' | 'shows' | 'why' | 'hint' | 'mistakes'>;

const TRIANGLE_HINT =
  'Draw the triangle of W, P and R, with R at φ to the normal of the plane and P at δ to that of the back.';

/** Marks a step to 5%, as befits what is measured from a drawing. */
export const drawn = (step: StepSpec): StepSpec => ({ ...step, tolerance: { relative: 0.05 } });

/** A length on a drawing has no sign, whatever angle it was drawn with. */
export const measured = (formula: string): Pick<StepSpec, 'formula' | 'shows'> => ({
  formula: `abs(${formula})`,
  shows: formula,
});

export function weightStep(shape: Searched, name: StepName, theta: string): StepSpec {
  const { loaded, lineLoads, sloped, battered } = shape;
  const [soil, width] =
    sloped || battered
      ? [
          '(cos(theta - eta) * cos(eta - i) / (cos(eta)^2 * sin(theta - i)))',
          '(cos(theta - eta) * cos(i) / (cos(eta) * sin(theta - i)))',
        ]
      : ['cot(theta)', 'cot(theta)'];
  const where: Terms = {
    theta,
    b: shown('b', `max(0, H * ${width})`, 'length'),
    Q: lineLoads
      ? { formula: lineLoadAt('theta', theta === 'slipAngle'), symbol: 'Q', unit: 'force' }
      : undefined,
  };
  const weighing = (shape: string): string =>
    sum(`1/2 * gamma * H^2 * ${shape}`, loaded && 'q * b', lineLoads && 'Q');
  const withoutHalf = WITHOUT_HALF.replace;
  return {
    ...name,
    unit: 'force',
    formula: weighing(`abs(${soil})`),
    shows: weighing(soil),
    where,
    why: (value) =>
      `The wedge is the triangle between the back, the surface and the slip plane${loaded ? '; b is its width in plan' : ''}` +
      (!lineLoads
        ? '.'
        : value('Q') > 0
          ? ', and Q is the line load that stands on it.'
          : ', and no line load stands on it.'),
    hint: `Find where the slip plane meets the surface, then the area of the triangle${loaded || lineLoads ? ', then what stands on it' : ''}.`,
    mistakes: {
      'half-omitted': WITHOUT_HALF,
      'active-passive-swapped+half-omitted': { replace: { ...SWAPPED, ...withoutHalf } },
      'surcharge-omitted+half-omitted': (loaded || lineLoads) && { replace: { ...UNLOADED, ...withoutHalf } },
      ...misreadWedges(shape, true),
    },
  };
}

/** A side of the triangle of forces, by the sine rule, with its mistakes. */
function sideOfTriangle(
  { state, battered }: Sand,
  above: (plus: string, minus: string) => string,
): { formula: string; mistakes: Forms } {
  const formulaIn = (failure: Failure): string => {
    const [plus, minus] = signs(failure);
    return `W * (${above(plus, minus)} / cos(theta ${minus} phi ${minus} delta - eta))`;
  };
  const mistakes = {
    radians: inRadians('theta', 'phi', 'delta', 'eta'),
    'batter-sign': battered && { replace: { eta: '-eta' } },
    'active-passive-swapped': formulaIn(opposite(state)),
  };
  return { formula: formulaIn(state), mistakes };
}

export const byForceTriangle: Method = (shape) => ({
  ...sideOfTriangle(shape, (_plus, minus) => `sin(theta ${minus} phi)`),
  why: "The weight, the wall's force and the reaction on the slip plane close a triangle, which the sine rule solves.",
  hint: TRIANGLE_HINT,
});

export const onCulmannsDrawing: Method = ({ state }) => {
  const slip = `theta ${signs(state)[1]} phi`;
  return {
    ...measured(`W * (sin(${slip}) / sin(psi + ${slip}))`),
    why: 'Lay W off along the φ-line and measure from its end, parallel to the ψ-line, to the slip plane; the sine rule checks the length.',
    hint: 'Measure parallel to the ψ-line, not square to the φ-line, and at the scale that you used for the weights.',
  };
};

export function reactionStep(shape: Searched): StepSpec {
  return {
    id: 'reaction',
    label: 'Reaction on the critical slip plane',
    symbol: 'R',
    unit: 'force',
    ...sideOfTriangle(shape, (plus) => `cos(eta ${plus} delta)`),
    where: { W: 'wedgeWeight', theta: 'slipAngle' },
    why: 'R is the third side of the triangle of forces, and leans φ from the normal to the slip plane.',
    hint: TRIANGLE_HINT,
    tolerance: { relative: 0.03 },
  };
}

export function psiStep({ state, battered }: Sand): StepSpec {
  return {
    id: 'psi',
    label: 'Angle between the φ-line and the ψ-line',
    symbol: '\\psi',
    unit: 'angle',
    formula: `90 - eta ${signs(state)[1]} delta`,
    why: "ψ is the angle between the weight and the wall's force, and is the same for every wedge.",
    hint: `ψ depends only on ${battered ? 'the batter and ' : ''}the wall friction.`,
    mistakes: { 'batter-sign': battered && { replace: { eta: '-eta' } } },
  };
}

/** The thrust's height, without the mistakes that need a coefficient. */
export function wedgeThrustHeightStep(sand: Sand): StepSpec {
  const third = sand.loaded && 'H / 3';
  const mistakes = {
    'height-from-top': 'H - thrustHeight',
    'third-of-height': third,
    'surcharge-omitted': third,
  };
  return { ...thrustHeightStep(sand), mistakes, routes: {} };
}
