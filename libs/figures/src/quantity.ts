import type { Units } from '#geotech';
import { unitOf, type Dimension } from '#grading/reading/index';
import { exact } from '#problems/wall/printed';

/** A computed value as a figure shows it: three figures, whole from 100 up, with a real minus sign. */
export function rounded(value: number): string {
  const size = Math.abs(value);
  const shown = size < 5e-7 ? 0 : size >= 100 ? Math.round(size) : Number(size.toPrecision(3));
  return `${value < 0 && shown > 0 ? '−' : ''}${shown}`;
}

export { exact };

/** An answer to four figures, or whole if it has more, with a power of ten if it is very small or large. */
export function answerDigits(value: number): string {
  const size = Math.abs(value);
  // Nothing in soil mechanics is this small but the noise of a search.
  if (size < 1e-13) return '0';
  if (size >= 1e-4 && size < 1e9)
    return exact(size >= 1000 ? Math.round(value) : Number(value.toPrecision(4)));
  const [digits, power] = value.toExponential(3).split('e');
  const raised = `${Number(power)}`.replace('-', '⁻').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);
  return `${exact(Number(digits))} × 10${raised}`;
}

export const withUnit = (number: string, unit: string): string =>
  unit === '' || unit === '°' ? `${number}${unit}` : `${number} ${unit}`;

/** Writes values with their units, in one wall's system. */
export interface Quantities {
  unit(dimension: Dimension): string;
  given(value: number, dimension: Dimension): string;
  found(value: number, dimension: Dimension): string;
}

export function quantitiesOf({ units = 'SI' }: { units?: Units }): Quantities {
  return {
    unit: (dimension) => unitOf(dimension, units),
    given: (value, dimension) => withUnit(exact(value), unitOf(dimension, units)),
    found: (value, dimension) => withUnit(rounded(value), unitOf(dimension, units)),
  };
}

/** The least of 1, 2 and 5 times a power of ten that is at least `value`. */
export function roundStep(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return Number((([1, 2, 5].find((digit) => digit * power >= value) ?? 10) * power).toPrecision(1));
}

/** The multiples of `interval` from `least` to `most`. */
export function ticksBetween(least: number, most: number, interval: number): number[] {
  const first = Math.ceil(least / interval - 1e-9);
  const count = Math.floor(most / interval + 1e-9) - first + 1;
  return Array.from({ length: count }, (_, index) => Number(((first + index) * interval).toPrecision(10)));
}
