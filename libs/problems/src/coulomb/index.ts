import { searchWedges, wedgeWarnings } from '#geotech';
import type { Forms, Part, StepSpec } from '#grading';
import { byShape, inOrder, shown, type Kind } from '../kind.js';
import { coefficientStep, componentSteps, sandOf, sandSteps, sandTerms, type Sand } from '../sloping/sand.js';
import { RANKINE_K, signs } from '../wall/soil-steps.js';
import { criticalPlaneStep, SEARCHES, searchTerms, Wedges } from './critical-plane.js';
import { coulombWording } from './wording.js';

const COEFFICIENTS = {
  active: 'cos(phi - eta)^2 / (cos(eta)^2 * cos(delta + eta) * (1 + sqrt(A))^2)',
  passive: 'cos(phi + eta)^2 / (cos(eta)^2 * cos(delta - eta) * (1 - sqrt(B))^2)',
};

const UNDER_THE_ROOT = {
  A: shown('A', 'sin(phi + delta) * sin(phi - i) / (cos(delta + eta) * cos(eta - i))'),
  B: shown('B', 'sin(phi + delta) * sin(phi + i) / (cos(delta - eta) * cos(i - eta))'),
};

/** Rankine's K, for level fill or for the slope. As unusual forms they are not vetted, so no seed's variant changes. */
function rankineForms({ state, rough, sloped }: Sand): Forms {
  const [plus, minus] = signs(state);
  const root = 'sqrt(cos(i)^2 - cos(phi)^2)';
  return {
    'rankine-on-rough-wall:level': rough && RANKINE_K[state],
    'rankine-on-rough-wall:sloping':
      rough && sloped && `cos(i) * (cos(i) ${minus} ${root}) / (cos(i) ${plus} ${root})`,
  };
}

export function coulombCoefficientStep(sand: Sand): StepSpec {
  return coefficientStep(sand, {
    formulaIn: (state) => COEFFICIENTS[state],
    where: UNDER_THE_ROOT,
    why: `This is the ${sand.state === 'active' ? 'largest' : 'least'} thrust of all plane wedges.`,
    hint: 'Work out the term under the root first, and check which angle is φ, δ, η and i.',
    mistakes: rankineForms(sand),
  });
}

/** The parts of a thrust that leans δ from the normal to the back. */
export function frictionalComponentSteps(sand: Sand): StepSpec[] {
  const turn =
    sand.state === 'active'
      ? 'sinking wedge turns the thrust a further δ down'
      : 'rising wedge turns the thrust δ back up';
  const why = `The normal to the back lies η below horizontal, and the ${turn}.`;
  return componentSteps(sand, `eta ${signs(sand.state)[0]} delta`, why);
}

const coulombPart = byShape((sand: Sand): Part<Wedges> => ({
  where: { ...sandTerms(sand), ...searchTerms(sand) },
  functions: SEARCHES,
  steps: inOrder(
    coulombCoefficientStep(sand),
    sandSteps(sand, frictionalComponentSteps(sand)),
    sand.hasPhi && criticalPlaneStep({ ...sand, lineLoads: false }),
  ),
  warnings: ({ fill }) => wedgeWarnings(fill),
}));

/** Coulomb's thrust, active or passive. */
export const COULOMB: Kind = {
  sections: (wall) => [{ part: coulombPart(sandOf(wall)), source: new Wedges(wall, searchWedges) }],
  wording: coulombWording,
};
