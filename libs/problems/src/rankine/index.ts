import { afterRise, type Wall } from '#geotech';
import type { Part, Section } from '#grading';
import { byShape, inOrder, type Kind } from '../kind.js';
import {
  coefficientSteps,
  cohesionSteps,
  constantPressureSteps,
  slipAngleStep,
} from './coefficient-steps.js';
import { layOut, type Layout, type RankineStep } from './layout.js';
import { ARMS, partSteps } from './part-steps.js';
import { inStage, type Stage } from './places.js';
import { cornerSteps, totalPressureStep } from './pressure-steps.js';
import { Pressures, type DiagramShape } from './pressures.js';
import { thrustSteps } from './thrust-steps.js';

const INCREASE: RankineStep = {
  id: 'thrustIncrease',
  label: 'Increase in the thrust',
  symbol: '\\Delta P',
  unit: 'force',
  formula: 'thrustAfterRise - thrust',
  why: 'Buoyancy eases the soil pressure, but the water then presses with its whole weight.',
  hint: 'Take the total thrust before the rise from the total thrust after it, water included.',
  headline: true,
};

function stepsOf(layout: Layout): RankineStep[] {
  const { stage, state, strata, points } = layout;
  const coefficients = strata.flatMap((stratum) => coefficientSteps(state, stratum));
  const constants = strata.flatMap((stratum) => constantPressureSteps(layout, stratum));
  const diagram = [
    ...cornerSteps(layout),
    ...points.map((point) => totalPressureStep(layout, point)),
    ...partSteps(layout),
    ...thrustSteps(layout),
  ];
  if (stage === 'afterRise') return [...inStage(stage, diagram), INCREASE];
  if (stage === 'passiveToo') return inStage(stage, [...coefficients, ...constants, ...diagram]);
  return inOrder(
    coefficients,
    strata.flatMap((stratum) => cohesionSteps(state, stratum)),
    constants,
    inStage(stage, diagram),
    layout.hasSlipAngle && slipAngleStep(state),
  );
}

const diagramPart = byShape((shape: DiagramShape): Part<Pressures> => {
  const layout = layOut(shape);
  return { where: layout.where, functions: ARMS, steps: stepsOf(layout) };
});

/** The steps of a smooth vertical wall with level fill. Without `headline`, its thrust only leads to later steps. */
export function rankineSections(wall: Wall, headline = true): Section[] {
  const diagram = (of: Wall, stage: Stage): Section => {
    const source = new Pressures(of);
    return { part: diagramPart(source.shape(stage, headline)), source };
  };
  const rises = wall.risenWaterDepth !== undefined;
  const sections = [diagram(wall, rises ? 'beforeRise' : 'only')];
  if (rises) sections.push(diagram(afterRise(wall), 'afterRise'));
  if (wall.failedCutHeight !== undefined && wall.state === 'active')
    sections.push(diagram({ ...wall, state: 'passive', crack: undefined }, 'passiveToo'));
  return sections;
}

/** Rankine's pressure diagram: at rest, active or passive. */
export const RANKINE: Kind = { sections: (wall) => rankineSections(wall) };
