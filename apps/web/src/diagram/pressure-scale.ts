import { hasWater } from '#figures/pressure/student-diagram';
import { roundStep } from '#figures/quantity';
import type { Wall } from '#geotech';

export interface PressureScale {
  least: number;
  most: number;
  /** Between the figures on the axis. */
  tick: number;
  /** The least change that a drag or an arrow key makes. */
  step: number;
}

/** Generous multiples of the vertical stress and of the cohesion, which hold the pressures of any usual soil. */
const REACH = {
  activeSand: { stress: 0.6, cohesion: 0 },
  active: { stress: 1, cohesion: 0 },
  rest: { stress: 1.2, cohesion: 0 },
  passive: { stress: 5, cohesion: 4.5 },
};

/** Fine enough to bring a small ordinate on a tall wall within 1%. */
const COARSEST_STEP = { SI: 0.1, US: 1, tonne: 0.01 };

/** A slip of the keyboard widens the scale only so far, or every other ordinate would shrink to nothing. */
const MOST_WIDENING = 5;

/**
 * A scale from the weights and the cohesion alone. No friction angle or coefficient goes into it, so it says
 * nothing of an answer. It widens to leave room beyond the student's own values.
 */
export function pressureScale(wall: Wall, values: number[]): PressureScale {
  const stress = wall.layers.reduce(
    (sum, { gamma, gammaSat = gamma, thickness }) => sum + gammaSat * thickness,
    wall.surcharge ?? 0,
  );
  const cutCohesion = (wall.layers[0]!.gamma * (wall.failedCutHeight ?? 0)) / 4;
  const cohesion = Math.max(cutCohesion, ...wall.layers.map(({ c = 0 }) => c));
  const drySand = cohesion === 0 && !hasWater(wall);
  const reach = REACH[wall.state === 'active' && drySand ? 'activeSand' : wall.state];
  const pressure = reach.stress * stress + reach.cohesion * cohesion;
  const tension = wall.state === 'active' ? 2.2 * cohesion : 0;
  const limit = MOST_WIDENING * (pressure + tension);
  const most = Math.min(limit, Math.max(pressure, ...values.map((value) => value * 1.02)));
  const least = Math.max(-limit, Math.min(-tension, ...values.map((value) => value * 1.02)));
  const tick = roundStep((most - least) / 5);
  const outwards = (value: number): number =>
    Number((Math.ceil(value / (tick / 2)) * (tick / 2)).toPrecision(10));
  return {
    least: 0 - outwards(-least),
    most: outwards(most),
    tick,
    step: Math.min(COARSEST_STEP[wall.units ?? 'SI'], 10 ** Math.floor(Math.log10(stress / 500))),
  };
}

/** The nearest value on the scale that is a whole number of steps. */
export function snap(value: number, { least, most, step }: PressureScale): number {
  return Number(Math.min(most, Math.max(least, Math.round(value / step) * step)).toPrecision(10)) + 0;
}

/** Where a value lies across the scale, from 0 to 1. */
export function shareOf(value: number, { least, most }: PressureScale): number {
  return Math.min(1, Math.max(0, (value - least) / (most - least)));
}

/** The value after a key of a slider, or undefined for any other key. */
export function afterKey(
  key: string,
  shift: boolean,
  value: number,
  scale: PressureScale,
): number | undefined {
  const arrow = scale.step * (shift ? 10 : 1);
  const change: Record<string, number> = {
    ArrowRight: arrow,
    ArrowUp: arrow,
    ArrowLeft: -arrow,
    ArrowDown: -arrow,
    PageUp: scale.tick / 2,
    PageDown: -scale.tick / 2,
    Home: -Infinity,
    End: Infinity,
  };
  return change[key] === undefined ? undefined : snap(value + change[key], scale);
}
