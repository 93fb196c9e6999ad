import { backfillOf, effectiveSurcharge, layerCohesion, layeredCoulomb, type Wall } from '#geotech';
import type { Part, Section, StepSpec } from '#grading';
import { coulombCoefficientStep } from '../coulomb/index.js';
import { byShape, type Kind } from '../kind.js';
import { constantPressureSteps } from '../rankine/coefficient-steps.js';
import { layOut, type Stratum } from '../rankine/layout.js';
import { placed, subscripted } from '../rankine/places.js';
import { cornerSteps } from '../rankine/pressure-steps.js';
import { Pressures, type DiagramShape } from '../rankine/pressures.js';
import { feltSurcharge, sandOf, type Sand } from '../sloping/sand.js';
import { thrustSteps } from './thrust-steps.js';
import { layeredCoulombWording } from './wording.js';

function coefficientStep(sand: Sand, stratum: Stratum): StepSpec {
  const { n, K, coefficient } = stratum;
  const step = coulombCoefficientStep({ ...sand, givenK: coefficient === 'given' });
  const mistakes = { ...step.mistakes, 'upper-layer-k:coefficient': n > 1 && `K${n - 1}` };
  return placed(stratum, { ...step, id: K, mistakes });
}

function adhesionStep({ n, layer, words, subscript }: Stratum): StepSpec {
  return {
    id: `cohesion${n}`,
    label: `Cohesion${words}, raised by the adhesion`,
    symbol: `{${subscripted('c', subscript)}}^*`,
    unit: 'pressure',
    formula: `${layer}.c * sqrt(1 + wallAdhesion / ${layer}.c)`,
    why: 'Adhesion to the wall holds the wedge as a greater cohesion would.',
    hint: 'The adhesion stands under the root, with K.',
    mistakes: { 'adhesion-omitted': `${layer}.c` },
  };
}

type Source = Pressures & { warnings: string[] };

const layeredPart = byShape(([diagram, sand, hasHeight]: [DiagramShape, Sand, boolean]): Part<Source> => {
  const layout = layOut({ ...diagram, hasCriticalHeight: false }, true);
  const { strata } = layout;
  return {
    where: { ...layout.where, q: feltSurcharge(sand) },
    steps: [
      ...strata.map((stratum) => coefficientStep(sand, stratum)),
      ...strata.filter(({ cohesion }) => cohesion === 'worked').map(adhesionStep),
      ...strata.flatMap((stratum) => constantPressureSteps(layout, stratum)),
      ...cornerSteps(layout),
      ...thrustSteps(layout, sand, hasHeight),
    ],
    warnings: ({ warnings }) => warnings,
  };
});

/** The diagram is Rankine's for a wall that has Coulomb's K, with c√(1 + cw/c) for its cohesion. */
function layeredSections(wall: Wall): Section[] {
  const { coefficients, thrustHeight, warnings } = layeredCoulomb(wall);
  const layers = wall.layers.map((layer) => {
    const c = layerCohesion(layer);
    return { ...layer, qu: undefined, c: Math.sqrt(c * (c + (wall.wallAdhesion ?? 0))) };
  });
  const surcharge = effectiveSurcharge(backfillOf(wall));
  const pressures = new Pressures({ ...wall, layers, surcharge }, coefficients);
  const part = layeredPart([pressures.shape('only', false), sandOf(wall), thrustHeight !== null]);
  return [{ part, source: Object.assign(pressures, { warnings }) }];
}

/** Coulomb's thrust of a fill with water, layers or cohesion. */
export const LAYERED_COULOMB: Kind = { sections: layeredSections, wording: layeredCoulombWording };
