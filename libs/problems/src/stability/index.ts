import { balanceOf, pushesOnBack, waterHeads, type Block, type Wall } from '#geotech';
import type { Part, Section, StepSpec } from '#grading';
import { frontSection } from '../front/index.js';
import { byShape, inOrder, inRadians, sum, without, yesOrNo, type Kind } from '../kind.js';
import { BEARING, ECCENTRICITY_STEPS, edgePressureStep } from './base-pressure-steps.js';
import { capacitySteps, footingOf, type Footing } from './bearing-steps.js';
import { blockGivens, blockShape, blockWeights, freeBodySteps, type FreeBody } from './free-body-steps.js';
import { heelThrustSections, OVERTURNING_MOMENT } from './heel-thrust-steps.js';
import { HEAD_TERMS, upliftSteps } from './uplift-steps.js';
import { stabilityWording } from './wording.js';

interface Shape extends FreeBody {
  hasFront: boolean;
  /** Whether the friction under the base is given as an angle, and not as a coefficient. */
  byAngle: boolean;
  adhesive: boolean;
  /** Whether the resultant is within the base. */
  stands: boolean;
  hasBearing: boolean;
  footing?: Footing;
}

const WITH_UPLIFT: StepSpec = {
  ...OVERTURNING_MOMENT,
  formula: 'P_h * thrustHeight + upliftMoment',
  why: 'The horizontal thrust tips the wall about its toe, and so does the uplift.',
  hint: 'Take moments of both the thrust and the uplift about the toe.',
};

const OVERTURNING: StepSpec = {
  id: 'fsOverturning',
  label: 'Factor of safety against overturning',
  symbol: 'F_\\text{o}',
  formula: 'resistingMoment / overturningMoment',
  why: 'The wall would tip about its toe if the overturning moment matched the resisting one.',
  hint: 'Divide the moment that holds the wall down by the one that tips it, both about the toe.',
  headline: true,
};

function slidingSteps({ byAngle, adhesive, hasFront }: Shape): StepSpec[] {
  const friction = byAngle ? 'tan(structure.baseFriction)' : 'structure.frictionCoefficient';
  return [
    {
      id: 'slidingResistance',
      label: 'Resistance to sliding',
      symbol: 'S',
      unit: 'force',
      formula: sum(`V * ${friction}`, adhesive && 'structure.adhesion * B', hasFront && 'frontThrust'),
      why: `Friction grows with the load on the base${adhesive ? ', and adhesion with its width' : ''}.${hasFront ? ' What stands in front resists too.' : ''}`,
      hint: `Use the friction ${byAngle ? 'angle' : 'coefficient'} under the base, not the fill's.`,
      mistakes: {
        radians: byAngle && inRadians('structure.baseFriction'),
        'front-omitted': hasFront && without('frontThrust'),
      },
    },
    {
      id: 'fsSliding',
      label: 'Factor of safety against sliding',
      symbol: 'F_\\text{s}',
      formula: 'slidingResistance / P_h',
      why: 'The wall would slide if the horizontal thrust matched the resistance of its base.',
      hint: `Divide what the base can resist, by friction${adhesive ? ' and adhesion' : ''}, by the horizontal thrust.`,
      headline: true,
    },
  ];
}

function verdictStep({ hasBearing, footing }: Shape): StepSpec {
  const checks = Object.entries({
    sliding: 'fsSliding >= criteria.sliding',
    overturning: 'fsOverturning >= criteria.overturning',
    'middle-third': 'abs(e) <= B / 6',
    ...(hasBearing && { 'allowable pressure': 'fsBearing >= 1' }),
    ...(footing && { bearing: 'fsBearingCapacity >= criteria.bearing' }),
  });
  return {
    id: 'meetsCriteria',
    label: 'Does the wall meet every criterion?',
    choices: yesOrNo(checks.map(([, test]) => test).join(' and ')),
    why: (value) => {
      const failed = checks.filter(([, test]) => !value(test)).map(([name]) => name);
      if (failed.length === 0) return 'Every check passes.';
      return `One failed check is enough to reject a wall, and this one fails the ${failed.join(' and the ')} check.`;
    },
    hint: 'Hold each result against its own criterion; the wall must pass them all.',
  };
}

const checksPart = byShape((shape: Shape): Part<Block[]> => ({
  givens: blockGivens(shape.blocks),
  where: {
    B: 'structure.baseWidth',
    V: 'verticalLoad',
    e: 'eccentricity',
    phi: 'foundation.phi',
    P_h: shape.arm ? 'horizontalThrust' : 'thrust',
    ...HEAD_TERMS,
    ...blockWeights(shape.blocks),
  },
  steps: inOrder(
    upliftSteps(shape.heads),
    shape.heads.heel || shape.heads.toe ? WITH_UPLIFT : OVERTURNING_MOMENT,
    freeBodySteps(shape),
    OVERTURNING,
    slidingSteps(shape),
    ECCENTRICITY_STEPS,
    shape.stands && [edgePressureStep('toe'), edgePressureStep('heel')],
    shape.hasBearing && BEARING,
    shape.footing && capacitySteps(shape.footing),
    verdictStep(shape),
  ),
  warnings: () =>
    shape.stands
      ? []
      : ['The resultant falls outside the base: the wall overturns, and has no base pressure.'],
}));

function stabilitySections(wall: Wall): Section[] {
  const structure = wall.structure!;
  const { blocks, basePressure } = balanceOf(wall, structure);
  const stands = basePressure !== null;
  const { heel, toe } = waterHeads(wall);
  const part = checksPart({
    blocks: blocks.map((block) => blockShape(wall, block)),
    arm: pushesOnBack(wall, structure)
      ? 'thrustArm'
      : wall.backfillSlope || wall.theory === 'coulomb'
        ? 'B'
        : undefined,
    loaded: Boolean(wall.surcharge),
    heads: { heel: heel > 0, toe: toe > 0 },
    hasFront: Boolean(wall.front),
    byAngle: structure.baseFriction !== undefined,
    adhesive: Boolean(structure.adhesion),
    stands,
    hasBearing: stands && Boolean(structure.allowableBearing),
    footing: stands && wall.foundation ? footingOf(wall, toe > 0) : undefined,
  });
  return [
    ...heelThrustSections(wall, structure),
    ...(wall.front ? [frontSection(wall)] : []),
    { part, source: blocks },
  ];
}

/** The checks of a gravity or cantilever wall. */
export const STABILITY: Kind = { sections: stabilitySections, wording: stabilityWording };
