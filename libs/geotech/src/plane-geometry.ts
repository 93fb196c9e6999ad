import { atan2, cos, sin } from './degrees.js';

/** x runs into the fill and y upwards, in the wall's unit of length. */
export interface Point {
  x: number;
  y: number;
}

export const ORIGIN: Point = { x: 0, y: 0 };

/** The point at `length` from `start`, in the direction `angle` degrees anticlockwise from the x axis. */
export function along(start: Point, angle: number, length: number): Point {
  return { x: start.x + length * cos(angle), y: start.y + length * sin(angle) };
}

export function distanceBetween(a: Point, b: Point): number {
  return Math.sqrt((b.x - a.x) ** 2 + (b.y - a.y) ** 2);
}

export function bearingOf(point: Point): number {
  return atan2(point.y, point.x);
}

/** Where the line through `a` at `angleA` meets the line through `b` at `angleB`. They must not be parallel. */
export function intersection(a: Point, angleA: number, b: Point, angleB: number): Point {
  return along(a, angleA, ((b.x - a.x) * sin(angleB) - (b.y - a.y) * cos(angleB)) / sin(angleB - angleA));
}

export function triangleArea(a: Point, b: Point, c: Point): number {
  return Math.abs((b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y)) / 2;
}

/** Area and centroid of a simple polygon whose corners run anticlockwise, by the shoelace formula. */
export function areaAndCentroid(corners: readonly Point[]): { area: number; centroid: Point } {
  let twiceArea = 0;
  let x = 0;
  let y = 0;
  let from = corners.at(-1)!;
  for (const to of corners) {
    const cross = from.x * to.y - to.x * from.y;
    twiceArea += cross;
    x += (from.x + to.x) * cross;
    y += (from.y + to.y) * cross;
    from = to;
  }
  return { area: twiceArea / 2, centroid: { x: x / (3 * twiceArea), y: y / (3 * twiceArea) } };
}
