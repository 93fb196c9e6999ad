import { boundsOf, cornersOf, crossingsAt, pathThrough, radians, type Box, type Point } from './geometry.js';
import { penAttributes, type Hatch } from './style.js';

type Span = [from: number, to: number];

/**
 * Hatching as plain lines that stop short of the labels, as a draughtsman's do. An SVG pattern would
 * need an id, which clashes when figures share a page, and printers turn patterns into bitmaps.
 */
export function hatchMarkup(polygon: Point[], hatch: Hatch, labels: Box[]): string {
  const level = turn(polygon, hatch.angle);
  const holes = labels.map((box) => turn(cornersOf(box), hatch.angle));
  const holeBounds = holes.map(boundsOf);
  const { top, bottom } = boundsOf(level);
  let path = '';
  for (let row = Math.ceil((top + 2) / hatch.spacing); row * hatch.spacing < bottom - 1; row++) {
    const y = row * hatch.spacing;
    const spans = holes
      .filter((_, index) => holeBounds[index]!.top < y && y < holeBounds[index]!.bottom)
      .flatMap((hole) => spansAt(hole, y))
      .reduce(without, spansAt(level, y));
    for (const [from, to] of spans) {
      const start = hatch.dash ? staggered(from, hatch.dash, row) : from;
      if (to - start < 1) continue;
      const ends = [start, to].map((x) => ({ x, y }));
      path += pathThrough(turn(ends, -hatch.angle));
    }
  }
  return path && `<path d="${path}" ${penAttributes(hatch)}/>`;
}

function turn(points: Point[], angle: number): Point[] {
  if (angle === 0) return points;
  const [cos, sin] = [Math.cos(radians(angle)), Math.sin(radians(angle))];
  return points.map(({ x, y }) => ({ x: x * cos - y * sin, y: x * sin + y * cos }));
}

function spansAt(polygon: Point[], y: number): Span[] {
  const crossings = crossingsAt(polygon, y);
  return crossings.flatMap((x, index): Span[] => (index % 2 === 1 ? [[crossings[index - 1]!, x]] : []));
}

function without(spans: Span[], [left, right]: Span): Span[] {
  return spans
    .flatMap(([from, to]): Span[] => [
      [from, Math.min(to, left)],
      [Math.max(from, right), to],
    ])
    .filter(([from, to]) => to > from);
}

/** Starts a row of dots or dashes on a common grid, every other row half a step on. */
function staggered(from: number, dash: string, row: number): number {
  const period = dash.split(' ').reduce((sum, length) => sum + Number(length), 0);
  const offset = row % 2 === 0 ? 0 : period / 2;
  return Math.ceil((from + 2 - offset) / period) * period + offset;
}
