import type { Part, StepSpec } from '#grading';
import { byShape, inOrder, shown, type Kind } from '../kind.js';
import { signs, type Failure } from '../wall/soil-steps.js';
import { coefficientStep, componentSteps, sandOf, sandSteps, sandTerms, type Sand } from './sand.js';
import { slopingWording } from './wording.js';

function overCosine(state: Failure): string {
  const [plus, minus] = signs(state);
  return `(cos(i) ${minus} r) / (cos(i) ${plus} r)`;
}

export function slopingCoefficientStep(sand: Sand): StepSpec {
  const note = 'You kept cos i outside K, as some books do; the thrust must then be multiplied by cos i.';
  return coefficientStep(sand, {
    formulaIn: (state) => `cos(i) * (${overCosine(state)})`,
    where: { r: shown('r', 'sqrt(cos(i)^2 - cos(phi)^2)') },
    why: 'Under a slope the stress on a vertical plane is parallel to the surface, so K depends on both i and φ.',
    hint: 'Work out √(cos²i − cos²φ) first, and check the signs above and below the line.',
    alternatives: [{ formula: overCosine(sand.state), note }],
  });
}

export function slopingComponentSteps(sand: Sand): StepSpec[] {
  const why = "Rankine's thrust is parallel to the slope, so it makes the angle i with the horizontal.";
  return componentSteps(sand, 'i', why);
}

export function slipAngleStep({ state }: Sand): StepSpec {
  const [plus, minus] = signs(state);
  return {
    id: 'slipAngle',
    label: 'Angle of the slip plane from horizontal',
    symbol: '\\theta',
    unit: 'angle',
    formula: `45 ${plus} phi / 2 + i / 2 ${minus} 1/2 * asin(sin(i) / sin(phi))`,
    why: 'The slope turns the principal stresses, and the slip planes turn with them.',
    hint: 'The slope turns the slip plane away from where it lies under level fill.',
    mistakes: { 'slope-omitted': `45 ${plus} phi / 2` },
  };
}

const slopingPart = byShape((sand: Sand): Part => ({
  where: sandTerms(sand),
  steps: inOrder(
    slopingCoefficientStep(sand),
    sandSteps(sand, slopingComponentSteps(sand)),
    sand.hasPhi && slipAngleStep(sand),
  ),
}));

/** Rankine's thrust under sloping fill. */
export const SLOPING: Kind = {
  sections: (wall) => [{ part: slopingPart(sandOf(wall)), source: wall }],
  wording: slopingWording,
};
