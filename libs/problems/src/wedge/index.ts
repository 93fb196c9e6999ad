import { culmannCriticalWedge, searchWedges, wedgeWarnings, type Wall } from '#geotech';
import type { Part, Section, StepSpec } from '#grading';
import {
  criticalPlaneStep,
  SEARCHES,
  searchTerms,
  Wedges,
  type Searched,
} from '../coulomb/critical-plane.js';
import { frictionalComponentSteps } from '../coulomb/index.js';
import { byShape, inOrder, type Kind } from '../kind.js';
import { sandOf, sandTerms } from '../sloping/sand.js';
import { thrustName } from '../wall/soil-steps.js';
import {
  byForceTriangle,
  drawn,
  onCulmannsDrawing,
  psiStep,
  reactionStep,
  wedgeThrustHeightStep,
  weightStep,
  type Method,
} from './wedge-steps.js';
import { culmannWording, wedgeWording } from './wording.js';

interface Shape extends Searched {
  trials: number;
  isDrawn: boolean;
}

function trialSteps(shape: Shape, method: Method, n: number): StepSpec[] {
  const theta = `trialAngle${n}`;
  const weight = weightStep(
    shape,
    { id: `trialWeight${n}`, label: `Weight of wedge ${n}`, symbol: `W_{${n}}` },
    theta,
  );
  const thrust = { id: `trialThrust${n}`, label: `Thrust of wedge ${n}`, symbol: `P_{${n}}`, unit: 'force' };
  return [weight, { ...thrust, ...method(shape), where: { W: weight.id, theta } }].map((step) => ({
    ...step,
    particulars: (value) => ({ label: `${step.label} (θ = ${value(theta)}°)` }),
  }));
}

/** The weight and the thrust of each trial wedge, then the critical plane with its own. */
function searchSteps(shape: Shape, method: Method): StepSpec[] {
  const weight = { id: 'wedgeWeight', label: 'Weight of the critical wedge', symbol: 'W_\\text{cr}' };
  return [
    ...Array.from({ length: shape.trials }, (_, at) => trialSteps(shape, method, at + 1)).flat(),
    // A φ-line drawn on the wrong side gives no curve to read, so only a calculation can swap the states.
    criticalPlaneStep(shape, !shape.isDrawn),
    // The weight changes fast with θ, which is itself known only to a degree or two.
    drawn(weightStep(shape, weight, 'slipAngle')),
    {
      ...thrustName(shape.state),
      ...method(shape),
      where: { W: weight.id, theta: 'slipAngle' },
      headline: true,
    },
    reactionStep(shape),
    ...frictionalComponentSteps(shape),
  ];
}

const wedgePart = byShape((shape: Shape): Part<Wedges> => ({
  where: { ...sandTerms(shape), ...searchTerms(shape) },
  functions: SEARCHES,
  steps: inOrder(
    shape.isDrawn && psiStep(shape),
    shape.isDrawn ? searchSteps(shape, onCulmannsDrawing).map(drawn) : searchSteps(shape, byForceTriangle),
    // With line loads the pressure is not linear, and books place the thrust by different rules of thumb.
    !shape.lineLoads && wedgeThrustHeightStep(shape),
  ),
  warnings: ({ fill }) => wedgeWarnings(fill),
}));

function wedgeSections(wall: Wall, isDrawn: boolean): Section[] {
  const shape = {
    lineLoads: Boolean(wall.lineLoads?.length),
    trials: wall.trialAngles?.length ?? 0,
    isDrawn,
  };
  const source = new Wedges(wall, isDrawn ? culmannCriticalWedge : searchWedges);
  return [{ part: wedgePart(Object.assign(sandOf(wall), shape)), source }];
}

/** Trial wedges, worked by the triangle of forces. */
export const WEDGE: Kind = { sections: (wall) => wedgeSections(wall, false), wording: wedgeWording };

/** The same wedges, measured on Culmann's drawing. */
export const CULMANN: Kind = { sections: (wall) => wedgeSections(wall, true), wording: culmannWording };
