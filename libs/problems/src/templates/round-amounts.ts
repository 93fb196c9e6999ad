import { isRange, type FreeAmount } from './amount.js';

/** The steps that a textbook's numbers come in, the coarsest first. */
const ROUND_STEPS = Array.from({ length: 34 }, (_, index) => 15 - index).flatMap((power) =>
  (power === 0 ? [5, 2, 1] : [5, 2.5, 1]).map((digit) => Number(`${digit}e${power}`)),
);

export const toFigures = (value: number, figures: number): number => Number(value.toPrecision(figures));

/** To a multiple of `step`, if there is one, and without binary noise, for a permeability as for a pressure. */
export function roundedTo(value: number, step?: number): number {
  return toFigures(step ? Math.round(value / step) * step : value, 12) + 0;
}

/** Up to half as coarse again, which turns 0.1 m into 0.5 ft rather than 0.25 ft. */
export const roundStep = (step: number): number => ROUND_STEPS.find((round) => round <= 1.55 * step) ?? step;

/** The roundest number within 2.5%: concrete of 24 kN/m³ becomes 150 pcf. */
function roundValue(value: number): number {
  return roundedTo(
    value,
    ROUND_STEPS.find((round) => Math.abs(roundedTo(value, round) - value) <= 0.025 * Math.abs(value)),
  );
}

/** An amount in another unit, rounded as a textbook would. */
export function scaled<T extends FreeAmount>(amount: T, factor: number): T extends number ? number : T;
export function scaled(amount: FreeAmount, factor: number): FreeAmount {
  if (factor === 1) return amount;
  if (typeof amount === 'number') return roundValue(amount * factor);
  if (!isRange(amount)) return { ...amount, oneOf: amount.oneOf.map((value) => roundValue(value * factor)) };
  const step = roundStep(amount.step * factor);
  const end = (value: number): number => roundedTo(value * factor, step) || Math.sign(value) * step;
  return { ...amount, min: end(amount.min), max: end(amount.max), step };
}
