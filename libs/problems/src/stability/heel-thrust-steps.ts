import { heelRun, isPlainSand, pushesOnBack, stemEdges, type Structure, type Wall } from '#geotech';
import type { GivenSpec, Part, Section, StepSpec } from '#grading';
import { coulombCoefficientStep, frictionalComponentSteps } from '../coulomb/index.js';
import { byShape } from '../kind.js';
import { coefficientSteps } from '../rankine/coefficient-steps.js';
import { rankineSections } from '../rankine/index.js';
import { stratumOf } from '../rankine/layout.js';
import type { SoilShape } from '../rankine/pressures.js';
import { slopingCoefficientStep, slopingComponentSteps } from '../sloping/index.js';
import { sandOf, sandSteps, sandTerms, type Sand } from '../sloping/sand.js';

interface Shape extends Sand {
  hasSlab: boolean;
  coulomb: boolean;
}

export function sandCoefficientStep(sand: Sand): StepSpec {
  if (sand.sloped) return slopingCoefficientStep(sand);
  const soil: SoilShape = { coefficient: sand.givenK ? 'given' : 'friction', hasPhi: sand.hasPhi };
  return coefficientSteps('active', stratumOf('active', soil, 1, true))[0]!;
}

function virtualHeightStep({ sloped, hasSlab }: Shape): StepSpec {
  const runs = 'The plane runs from the underside of the base to the surface';
  return {
    id: 'virtualHeight',
    label: 'Height of the vertical plane through the heel',
    symbol: "H'",
    unit: 'length',
    formula: sloped ? 'height + heelRun * tan(i)' : 'height',
    why: sloped
      ? `${runs}, which rises over the distance b from the top of the stem to the heel.`
      : `${runs}.`,
    hint: 'Measure at the heel, from the underside of the base up to the surface.',
    mistakes: {
      'stem-height-only': hasSlab ? 'height - slab' : 'height',
      'stem-height-only:with-slab': hasSlab && sloped && 'height',
      'stem-height-only:with-rise': hasSlab && sloped && 'virtualHeight - slab',
      'slope-omitted': sloped && 'height',
    },
  };
}

function run(
  name: string,
  label: string,
  symbol: string,
  of: GivenSpec<Structure>['of'],
): GivenSpec<Structure> {
  return { name, label, symbol, unit: 'length', of };
}

const backRun = (structure: Structure): number =>
  stemEdges(structure).backFoot - stemEdges(structure).backTop;

const heelPlanePart = byShape(([shape, holder]: [Shape, 'structure' | 'design']): Part<Structure> => ({
  givens: shape.sloped ? [run('heelRun', 'Distance from the top of the stem to the heel', 'b', heelRun)] : [],
  where: { ...sandTerms(shape), H: 'virtualHeight', slab: `${holder}.baseThickness` },
  steps: [
    shape.coulomb ? coulombCoefficientStep(shape) : sandCoefficientStep(shape),
    virtualHeightStep(shape),
    ...sandSteps(
      shape,
      shape.coulomb ? frictionalComponentSteps(shape) : shape.sloped ? slopingComponentSteps(shape) : [],
      false,
    ),
  ],
}));

const backPart = byShape((shape: Shape): Part<Structure> => ({
  givens: [
    run('backRun', 'Horizontal run of the back', 'b_\\text{back}', backRun),
    run(
      'backTop',
      'Distance from the toe to the top of the back',
      'x_\\text{top}',
      (of) => stemEdges(of).backTop,
    ),
  ],
  where: { ...sandTerms(shape), eta: 'backBatter' },
  steps: [
    {
      id: 'backBatter',
      label: 'Angle of the back from vertical',
      symbol: '\\eta',
      unit: 'angle',
      formula: 'atan(backRun / (H - structure.baseThickness))',
      why: "Coulomb's thrust acts on the back itself, whose lean follows from its run and its height.",
      hint: "Take the front's run and the top's width from the width at the foot.",
    },
    coulombCoefficientStep(shape),
    ...sandSteps(shape, frictionalComponentSteps(shape), false),
    {
      id: 'thrustArm',
      label: 'Distance from the toe to where the thrust meets the back',
      symbol: 'x_P',
      unit: 'length',
      formula: 'backTop + (H - thrustHeight) * tan(eta)',
      why: "The thrust's vertical part acts here, and not at the heel.",
      hint: 'Go down the back from its top to the height of the thrust.',
      mistakes: { 'vertical-part-at-heel': 'structure.baseWidth' },
    },
  ],
}));

/** The thrust on the vertical plane through the heel, or Coulomb's on the back. */
export function heelThrustSections(wall: Wall, structure: Structure): Section[] {
  if (!isPlainSand(wall)) return rankineSections(wall, false);
  const shape = Object.assign(sandOf(wall), {
    hasSlab: Boolean(structure.baseThickness),
    coulomb: wall.theory === 'coulomb',
  });
  if (pushesOnBack(wall, structure))
    return [{ part: backPart({ ...shape, battered: backRun(structure) > 1e-9 }), source: structure }];
  return [{ part: heelPlanePart([shape, wall.design ? 'design' : 'structure']), source: structure }];
}

/** The part that this is in must say which step `P_h` is. */
export const OVERTURNING_MOMENT: StepSpec = {
  id: 'overturningMoment',
  label: 'Overturning moment about the toe',
  symbol: 'M_o',
  unit: 'moment',
  formula: 'P_h * thrustHeight',
  why: 'The horizontal thrust tips the wall about its toe.',
  hint: 'Multiply the horizontal thrust by its height above the underside of the base.',
};
