import { bearing, between, distance, shift, step, type Point } from './geometry.js';
import type { Label } from './placement.js';
import type { Sheet } from './sheet.js';
import { PENS, type Pen } from './style.js';

/** Points along a line to try for its label, from the middle outwards. */
export const alongLine = (from: Point, to: Point): Point[] =>
  [0.5, 0.38, 0.62, 0.25, 0.75, 0.12, 0.88].map((share) => between(from, to, share));

function arrowhead(sheet: Sheet, tip: Point, direction: number, length: number, colour: string): void {
  const barbs = [step(tip, direction + 162, length), step(tip, direction - 162, length)];
  sheet.shape([tip, ...barbs], { colour, density: length > 8 ? 'solid' : undefined });
}

export function arrow(sheet: Sheet, tail: Point, tip: Point, pen: Pen = PENS.force): void {
  const direction = bearing(tail, tip);
  const head = Math.min(4 + 3.4 * pen.width, distance(tail, tip));
  sheet.line([tail, step(tip, direction, -head * 0.8)], pen);
  arrowhead(sheet, tip, direction, head, pen.colour);
}

/** A force that pushes on `tip` from the direction `from`, named at its tail. */
export function force(
  sheet: Sheet,
  tip: Point,
  from: number,
  text: Label['text'],
  length = 44,
  pen: Pen = PENS.force,
): void {
  const tail = step(tip, from, length);
  arrow(sheet, tail, tip, pen);
  sheet.label({ text, at: [tail, between(tail, tip, 0.3)], side: from, colour: pen.colour });
}

/** A dimension line. One too short for arrowheads keeps only its end ticks. */
export function dimension(sheet: Sheet, from: Point, to: Point, text: Label['text'], side: number): void {
  const direction = bearing(from, to);
  sheet.line([from, to], PENS.guide);
  for (const end of [from, to])
    sheet.line([step(end, direction + 90, 4), step(end, direction - 90, 4)], PENS.guide);
  if (distance(from, to) > 18) {
    arrowhead(sheet, to, direction, 7, PENS.guide.colour);
    arrowhead(sheet, from, direction + 180, 7, PENS.guide.colour);
  }
  sheet.label({ text, at: alongLine(from, to), side, gap: 3 });
}

/** Marks the angle between two directions from a vertex. */
export function angleMark(
  sheet: Sheet,
  vertex: Point,
  directions: [number, number],
  text: string,
  radius = 30,
): void {
  const [from, to] = [Math.min(...directions), Math.max(...directions)];
  const middle = (from + to) / 2;
  sheet.arc(vertex, radius, [from, to], PENS.thin);
  const at = [middle, from + (to - from) / 4, to - (to - from) / 4].map((angle) =>
    step(vertex, angle, radius),
  );
  sheet.label({ text, at, side: middle });
}

/** The triangle and ripples that mark a free water surface. */
export function waterMark(sheet: Sheet, at: Point): void {
  sheet.shape([at, shift(at, -6, -9), shift(at, 6, -9)], { colour: '#fff' }, PENS.water);
  sheet.line([shift(at, -6, 3.5), shift(at, 6, 3.5)], PENS.water);
  sheet.line([shift(at, -3, 6.5), shift(at, 3, 6.5)], PENS.water);
}
