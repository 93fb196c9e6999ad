import { exact, roundStep, ticksBetween } from '../quantity.js';
import { DOWN, LEFT, shift, type Point } from './geometry.js';
import type { Sheet } from './sheet.js';
import { MUTED, PENS } from './style.js';

/** A graduated line from `least` to `most`, with its figures on the side given. */
export function drawAxis(
  sheet: Sheet,
  at: (value: number) => Point,
  [least, most]: [number, number],
  side: typeof DOWN | typeof LEFT,
): void {
  sheet.line([at(least), at(most)], PENS.thin);
  for (const value of ticksBetween(least, most, roundStep((most - least) / (side === DOWN ? 7 : 5)))) {
    const end = side === DOWN ? shift(at(value), 0, 4) : shift(at(value), -4, 0);
    sheet.line([at(value), end], PENS.thin);
    sheet.label({ text: exact(value), at: end, side, gap: 2, colour: MUTED });
  }
}
