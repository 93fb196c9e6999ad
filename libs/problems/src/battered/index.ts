import type { Part, StepSpec } from '#grading';
import { backGiven } from '../coulomb/wording.js';
import { byShape, inRadians, type Kind } from '../kind.js';
import { slipAngleStep } from '../sloping/index.js';
import { componentSteps, misreadGeometry, sandOf, sandSteps, sandTerms, type Sand } from '../sloping/sand.js';
import { slopeConventions, surfaceGiven } from '../sloping/wording.js';
import { coefficientName, signs } from '../wall/soil-steps.js';

function directionSteps(sand: Sand): StepSpec[] {
  const [plus, minus] = signs(sand.state);
  const misread = misreadGeometry(sand);
  const radians = inRadians('phi', 'eta', 'i', 'psi');
  return [
    {
      id: 'stressAngle',
      label: "Angle ψ, round Mohr's circle, to the stress on the back",
      symbol: '\\psi',
      unit: 'angle',
      formula: `asin(sin(i) / sin(phi)) ${minus} i ${plus} 2 * eta`,
      why: "The slope turns the principal stresses, and the batter turns the plane; on Mohr's circle each turn is doubled.",
      hint: 'Check the signs of the slope and of the batter.',
      mistakes: misread,
    },
    {
      ...coefficientName(sand.state),
      formula: `cos(i - eta) * sqrt(1 + sin(phi)^2 ${minus} 2 * sin(phi) * cos(psi)) / (cos(eta)^2 * (cos(i) ${plus} sqrt(sin(phi)^2 - sin(i)^2)))`,
      why: "This is the size of Rankine's stress on the back, for each unit of vertical height.",
      hint: 'Work out ψ first, then each root.',
      mistakes: { ...misread, radians },
    },
    {
      id: 'obliquity',
      label: 'Angle of the thrust below the normal to the back',
      symbol: '\\beta',
      unit: 'angle',
      formula: `atan(sin(phi) * sin(psi) / (1 ${minus} sin(phi) * cos(psi)))`,
      why: "In Rankine's theory the stresses in the fill fix the thrust's direction; wall friction does not.",
      hint: 'Divide the shear stress on the back by the normal stress.',
      mistakes: { radians },
    },
  ];
}

const LEAN = 'The normal to the back lies η below horizontal, and the thrust β below that.';

const batteredPart = byShape((sand: Sand): Part => ({
  where: { ...sandTerms(sand), psi: 'stressAngle' },
  steps: [
    ...directionSteps(sand),
    ...sandSteps(sand, componentSteps(sand, 'eta + obliquity', LEAN)),
    slipAngleStep(sand),
  ],
}));

/** Rankine's thrust on a back that leans. */
export const BATTERED: Kind = {
  sections: (wall) => [{ part: batteredPart(sandOf(wall)), source: wall }],
  wording: (wall) => ({
    givens: [surfaceGiven(wall), backGiven(wall)],
    conventions: slopeConventions(
      wall,
      `Use Rankine's ${wall.state} stresses, resolved on the back itself. H is the vertical height, and K is such that the soil alone gives a whole thrust of ½KγH².`,
    ),
  }),
};
