import type { Wall } from '#geotech';
import { planeWedgeWording } from '../coulomb/wording.js';
import { printed, type Sentence, type Wording } from '../wall/printed.js';

function loadsAndTrials(wall: Wall): Sentence[] {
  const loads = (wall.lineLoads ?? []).map(
    ({ load, distance }) =>
      `A line load Q = ${printed(wall, load, 'force')} runs parallel to the wall, ${printed(wall, distance, 'length')} behind the top of the back, measured horizontally.`,
  );
  const trials = (wall.trialAngles ?? []).map((angle, n) => `θ_${n + 1} = ${printed(wall, angle, 'angle')}`);
  return [...loads, trials.length && `Trial slip planes through the foot of the back: ${trials.join(', ')}.`];
}

function searchWording(wall: Wall, method: string, more: string[]): Wording {
  const { givens, conventions } = planeWedgeWording(wall, `Use ${method}, for the ${wall.state} state.`);
  const extreme = wall.state === 'active' ? 'largest' : 'least';
  return {
    givens: [...givens, ...loadsAndTrials(wall)],
    conventions: [
      ...conventions,
      (wall.surcharge || wall.lineLoads?.length) &&
        "A wedge's weight W includes every load that stands on it.",
      `The critical wedge is the one, on any plane, that gives the ${extreme} thrust${wall.trialAngles ? '; it need not be one of the trials' : ''}.`,
      ...more,
    ],
  };
}

function psiConvention({ state }: Wall): string {
  return state === 'active'
    ? 'The φ-line rises from the foot of the back at φ to the horizontal, and the ψ-line lies ψ = 90° − η − δ below it.'
    : 'The φ-line falls from the foot of the back at φ to the horizontal, and the ψ-line lies ψ = 90° − η + δ below it.';
}

export function wedgeWording(wall: Wall): Wording {
  return searchWording(wall, 'plane trial wedges', []);
}

export function culmannWording(wall: Wall): Wording {
  return searchWording(wall, "Culmann's construction", [psiConvention(wall)]);
}

export function rebhannWording(wall: Wall): Wording {
  const { givens, conventions } = planeWedgeWording(
    wall,
    "Use Rebhann's construction, for the active state.",
  );
  const side =
    'x is the distance from the point where the slip plane meets the surface to the φ-line, measured parallel to the ψ-line.';
  return { givens, conventions: [...conventions, psiConvention(wall), side] };
}
