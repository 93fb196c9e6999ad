import { boundsOf, cornersOf, crossingsAt, pathThrough, radians, type Box, type Point } from './geometry.js';
import { penAttributes, type Hatch } from './style.js';

/**
 * Hatching as plain lines that stop short of the labels, as a draughtsman's do. An SVG pattern would
 * need an id, which clashes when figures share a page, and printers turn patterns into bitmaps.
 */
export function hatchMarkup(polygon: Point[], hatch: Hatch, labels: Box[]): string {
  const level = turn(polygon, hatch.angle);
  const holes = labels.map((box) => turn(cornersOf(box), hatch.angle));
  const holeBounds = holes.map(boundsOf);
  const { top, bottom } = boundsOf(level);
  const period = hatch.dash?.split(' ').reduce((sum, length) => sum + Number(length), 0);
  let path = '';
  for (let row = Math.ceil((top + 2) / hatch.spacing); row * hatch.spacing < bottom - 1; row++) {
    const y = row * hatch.spacing;
    let ends = crossingsAt(level, y);
    holes.forEach((hole, index) => {
      if (holeBounds[index]!.top < y && y < holeBounds[index]!.bottom)
        ends = without(ends, crossingsAt(hole, y));
    });
    for (let index = 1; index < ends.length; index += 2) {
      const [from, to] = [ends[index - 1]!, ends[index]!];
      const start = period ? staggered(from, period, row) : from;
      if (to - start < 1) continue;
      path += pathThrough(
        turn(
          [
            { x: start, y },
            { x: to, y },
          ],
          -hatch.angle,
        ),
      );
    }
  }
  return path && `<path d="${path}" ${penAttributes(hatch)}/>`;
}

function turn(points: Point[], angle: number): Point[] {
  if (angle === 0) return points;
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}

/** A row's starts and ends, in turn, with a stretch taken out. */
function without(ends: number[], [left = 0, right = 0]: number[]): number[] {
  const before = ends.filter((x) => x < left);
  const after = ends.filter((x) => x > right);
  if (before.length % 2 === 1) before.push(left);
  if (after.length % 2 === 1) before.push(right);
  return before.concat(after);
}

/** Starts a row of dots or dashes on a common grid, every other row half a step on. */
function staggered(from: number, period: number, row: number): number {
  const offset = row % 2 === 0 ? 0 : period / 2;
  return Math.ceil((from + 2 - offset) / period) * period + offset;
}
