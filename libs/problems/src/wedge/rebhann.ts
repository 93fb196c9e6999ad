import type { Part, StepSpec, Terms } from '#grading';
import { frictionalComponentSteps } from '../coulomb/index.js';
import { byShape, inRadians, shown, type Kind } from '../kind.js';
import { misreadGeometry, sandOf, sandTerms, type Sand } from '../sloping/sand.js';
import { thrustName } from '../wall/soil-steps.js';
import { drawn, measured, psiStep, wedgeThrustHeightStep } from './wedge-steps.js';
import { rebhannWording } from './wording.js';

/** With F beyond D there is no semicircle to meet. */
const MEAN_PROPORTIONAL = 'if(BF <= BD, sqrt(BD * BF), 0 / 0)';
const SIDE = '(BD - BE) * (sin(phi - i) / sin(psi - phi + i))';

/** Each length is measured on one drawing, which rests on ψ alone: a misread BE does not move x. */
const DRAWING: Terms = {
  BD: shown('BD', 'H * cos(eta - i) / (cos(eta) * sin(phi - i))', 'length'),
  BF: shown('BF', 'H * cos(psi + eta - phi) / (cos(eta) * sin(psi))', 'length'),
  BE: shown('BE', MEAN_PROPORTIONAL, 'length'),
  x: shown('x', SIDE, 'length'),
};

function drawingSteps(sand: Sand): StepSpec[] {
  const steps: StepSpec[] = [
    {
      id: 'meanProportional',
      label: 'Distance BE along the φ-line',
      symbol: 'BE',
      unit: 'length',
      formula: MEAN_PROPORTIONAL,
      why: 'The φ-line meets the surface at D, and the parallel to the ψ-line through the top meets it at F; the semicircle on BD gives BG = BE, the geometric mean of BD and BF.',
      hint: 'The semicircle stands on BD, from the foot of the back to where the φ-line meets the surface.',
    },
    {
      id: 'triangleSide',
      label: 'Side of the pressure triangle',
      symbol: 'x',
      unit: 'length',
      ...measured(SIDE),
      why: 'The parallel to the ψ-line through E meets the surface at C, and x is EC; the sine rule checks the length.',
      hint: 'Measure from E to the surface parallel to the ψ-line, not square to the φ-line.',
    },
    {
      id: 'slipAngle',
      label: 'Angle of the slip plane from horizontal',
      symbol: '\\theta_\\text{cr}',
      unit: 'angle',
      formula: 'phi + atan2(x * sin(psi), BE - x * cos(psi))',
      shows: 'phi + atan(x * sin(psi) / (BE - x * cos(psi)))',
      why: 'BC is the slip plane, because it makes the triangles ABC and BCE equal in area; the triangle BCE gives its angle above the φ-line.',
      hint: 'The slip plane joins the foot of the back to C, on the surface.',
    },
  ];
  return steps.map((step) => ({ ...step, where: DRAWING, mistakes: misreadGeometry(sand) }));
}

function thrustStep(sand: Sand): StepSpec {
  const { loaded } = sand;
  const heavier = shown('\\gamma_e', 'gamma + 2 * q_e / H', 'unitWeight');
  return {
    ...thrustName('active'),
    formula: '1/2 * gamma_e * triangleSide^2 * sin(psi)',
    where: { gamma_e: loaded ? heavier : 'gamma' },
    why:
      'The thrust is the weight of the triangle CEK, which has two sides x with ψ between them' +
      (loaded ? '; the surcharge raises the unit weight to γ_e.' : '.'),
    hint: 'The thrust is the unit weight times the area of the triangle with two sides x and ψ between them.',
    mistakes: {
      'half-omitted': '2 * thrust',
      radians: inRadians('psi'),
      'radians+half-omitted': { formula: '2 * thrust', ...inRadians('psi') },
      ...misreadGeometry(sand),
      'surcharge-omitted': loaded && { replace: { gamma_e: 'gamma' } },
    },
    headline: true,
  };
}

const rebhannPart = byShape((sand: Sand): Part => ({
  where: sandTerms(sand),
  steps: [
    psiStep(sand),
    ...[...drawingSteps(sand), thrustStep(sand), ...frictionalComponentSteps(sand)].map(drawn),
    wedgeThrustHeightStep(sand),
  ],
}));

/** Rebhann's construction for the active thrust. */
export const REBHANN: Kind = {
  sections: (wall) => [{ part: rebhannPart(sandOf(wall)), source: wall }],
  wording: rebhannWording,
};
