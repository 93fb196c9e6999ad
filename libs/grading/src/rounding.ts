import type { Sheet } from './sheet.js';

const POWERS_OF_TEN = Array.from({ length: 61 }, (_, index) => Number(`1e${index - 30}`));

export function powerOfTen(exponent: number): number {
  return POWERS_OF_TEN[exponent + 30] ?? 10 ** exponent;
}

/** The decimal place of a value's nth significant figure: 1 for the third figure of 45.67. */
export function placeOfFigure(value: number, figures: number): number {
  return figures - 1 - (value === 0 ? 0 : Math.floor(Math.log10(Math.abs(value))));
}

/** Rounds as people do, with halves away from zero even where binary puts them a hair short. */
export function toDecimals(value: number, decimals: number): number {
  const size = Math.abs(value) * (1 + 1e-12);
  const scale = powerOfTen(Math.abs(decimals));
  const rounded = decimals < 0 ? Math.round(size / scale) * scale : Math.round(size * scale) / scale;
  return value < 0 ? -rounded : rounded;
}

export function toFigures(value: number, figures: number): number {
  return toDecimals(value, placeOfFigure(value, figures));
}

/** A habit of rounding: what a person writes down for a step, and goes on from. */
export type Rounding = (value: number, index: number, sheet: Sheet) => number;

/** Rounding is worth trying only for a value that lands within this share of the answer without it. */
export const ROUNDING_REACH = 0.08;

/** The course's habit: coefficients to two decimals, but not those worked from them, such as √K. */
export const twoDecimals: Rounding = (value, index, sheet) =>
  sheet.coefficients[index] === 'first' ? toDecimals(value, 2) : value;

const twoDecimalsThroughout: Rounding = (value, index, sheet) =>
  sheet.isCoefficient(index) ? toDecimals(value, 2) : value;

const threeDecimals: Rounding = (value, index, sheet) =>
  sheet.isCoefficient(index) ? toDecimals(value, 3) : value;

const threeFigureCoefficients: Rounding = (value, index, sheet) =>
  sheet.isCoefficient(index) ? toFigures(value, 3) : value;

const threeFigures: Rounding = (value) => toFigures(value, 3);

const twoDecimalsThenThreeFigures: Rounding = (value, index, sheet) =>
  toFigures(twoDecimals(value, index, sheet), 3);

/** The habits that round only coefficients, and to two decimals. */
export const TWO_DECIMAL_ROUNDINGS: readonly Rounding[] = [twoDecimals, twoDecimalsThroughout];

/** The habits that keep only three figures of each value. */
const THREE_FIGURE_ROUNDINGS: readonly Rounding[] = [threeFigures, twoDecimalsThenThreeFigures];

/** Every habit whose results are accepted. */
export const FAIR_ROUNDINGS: readonly Rounding[] = [
  ...TWO_DECIMAL_ROUNDINGS,
  ...THREE_FIGURE_ROUNDINGS,
  threeFigureCoefficients,
];

/** The habits that may lie behind a wrong answer of more than three figures, and of three or fewer. */
export const FINE_ROUNDINGS: readonly Rounding[] = [twoDecimals, threeDecimals];
export const COARSE_ROUNDINGS: readonly Rounding[] = [twoDecimals, ...THREE_FIGURE_ROUNDINGS];
