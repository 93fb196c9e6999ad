import type { Typed } from './numerals.js';

const ZERO = '0'.charCodeAt(0);

/** Up to this many digits are an exact integer in a double, so one division rounds them as `Number` does. */
const MOST_DIGITS = 15;

/** A text such as `-12.50`: digits, with at most a minus and a point between two of them. Otherwise null. */
export function plainNumber(text: string): Typed | null {
  const start = text[0] === '-' ? 1 : 0;
  const point = text.indexOf('.');
  const digits = text.length - start - (point < 0 ? 0 : 1);
  if (digits < 1 || digits > MOST_DIGITS || point === start || point === text.length - 1) return null;

  let whole = 0;
  let divisor = 1;
  let figures = 0;
  let trailingZeros = 0;
  for (let at = start; at < text.length; at++) {
    if (at === point) continue;
    const digit = text.charCodeAt(at) - ZERO;
    if (digit < 0 || digit > 9) return null;
    whole = 10 * whole + digit;
    if (whole > 0) figures++;
    if (point >= 0 && at > point) divisor *= 10;
    trailingZeros = digit === 0 ? trailingZeros + 1 : 0;
  }
  return {
    value: (start === 1 ? -whole : whole) / divisor,
    figures: Math.max(1, point < 0 ? figures - trailingZeros : figures),
    decimals: point < 0 ? 0 : text.length - 1 - point,
  };
}
