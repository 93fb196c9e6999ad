import { splitAtZero, type Part, type Segment } from '#geotech';
import { rounded } from '../quantity.js';
import { clamp, DOWN, LEFT, RIGHT, shift, UP, type Point } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { ACCENT, CONTRAST, FILLS, INK, PENS, WATER } from '../svg/style.js';
import type { Vertex } from './student-diagram.js';

/** Where a pressure diagram stands on a sheet. Pressure runs to the right of `axis`, and tension to its left. */
export interface Plot {
  axis: number;
  /** Sheet units to one unit of pressure, and to one of depth. */
  across: number;
  down: number;
  /** The sheet's x beyond which nothing is drawn. */
  left: number;
  right: number;
}

export const plotPoint = ({ axis, across, down, left, right }: Plot, { depth, value }: Vertex): Point => ({
  x: clamp(axis + value * across, left, right),
  y: depth * down,
});

/** Both ends of every segment, from the top down. */
export function verticesOf(diagram: readonly Segment[], part: Part): Vertex[] {
  const sum = (soil: number, water: number): number =>
    (part === 'water' ? 0 : soil) + (part === 'soil' ? 0 : water);
  return diagram.flatMap(({ top, bottom, soilTop, soilBottom, waterTop, waterBottom }) => [
    { depth: top, value: sum(soilTop, waterTop) },
    { depth: bottom, value: sum(soilBottom, waterBottom) },
  ]);
}

/** The vertices worth naming: each once, and none that is zero. */
export function ordinatesOf(vertices: Vertex[]): Vertex[] {
  return vertices.filter(({ depth, value }, index) => {
    const before = vertices[index - 1];
    return rounded(value) !== '0' && !(before?.depth === depth && rounded(before.value) === rounded(value));
  });
}

/** The soil's tension, which cracking takes out of the diagram, a stretch at a time. */
export function tensionOf(uncracked: readonly Segment[]): Vertex[][] {
  return uncracked
    .flatMap(splitAtZero)
    .filter(({ soilTop, soilBottom }) => soilTop < 0 || soilBottom < 0)
    .map((segment) => verticesOf([segment], 'soil'));
}

function closed(plot: Plot, vertices: Vertex[]): Point[] {
  const onAxis = [vertices.at(-1)!, vertices[0]!].map(({ depth }) => ({ depth, value: 0 }));
  return [...vertices, ...onAxis].map((vertex) => plotPoint(plot, vertex));
}

const LOOKS = {
  soil: { fill: FILLS.soilPressure, colour: INK },
  water: { fill: FILLS.waterPressure, colour: WATER },
  total: { fill: FILLS.totalPressure, colour: ACCENT },
};

export function drawDiagram(sheet: Sheet, plot: Plot, vertices: Vertex[], part: Part): void {
  const { fill, colour } = LOOKS[part];
  sheet.shape(closed(plot, vertices), fill, { colour, width: 1.6 });
}

export function drawTension(sheet: Sheet, plot: Plot, tension: Vertex[][]): void {
  for (const stretch of tension) sheet.shape(closed(plot, stretch), FILLS.tension, PENS.dashedGuide);
}

/** More than a figure can name, as a wall of dozens of layers has, are thinned out evenly. */
const MOST_NAMED = 14;

export function thinnedOut<T>(items: T[]): T[] {
  const stride = Math.ceil(items.length / MOST_NAMED);
  return items.filter((_, index) => (items.length - 1 - index) % stride === 0);
}

/** At a jump, the upper ordinate is written above the level and the lower one below it. */
export function labelOrdinates(sheet: Sheet, plot: Plot, vertices: Vertex[]): void {
  const ordinates = ordinatesOf(vertices);
  for (const ordinate of thinnedOut(ordinates)) {
    const { depth, value } = ordinate;
    const twin = ordinates.find((other) => other !== ordinate && other.depth === depth);
    const upper = twin && ordinates.indexOf(twin) > ordinates.indexOf(ordinate);
    const jump = twin && (upper ? RIGHT + 40 : RIGHT - 40);
    const side =
      value < 0
        ? depth === 0
          ? UP
          : LEFT
        : (jump ?? (ordinate === vertices.at(-1) ? DOWN + 30 : RIGHT + 15));
    sheet.label({ text: rounded(value), at: plotPoint(plot, ordinate), side, gap: 3 });
  }
}

/** The student's outline, dashed, with a ring at each value that they gave. One off the plot points outwards. */
export function drawStudent(sheet: Sheet, plot: Plot, outline: Vertex[][], entries: Vertex[]): void {
  for (const line of outline)
    sheet.line(
      line.map((vertex) => plotPoint(plot, vertex)),
      PENS.student,
    );
  for (const entry of entries) {
    const at = plotPoint(plot, entry);
    const beyond = Math.sign(Math.round(plot.axis + entry.value * plot.across - at.x));
    if (beyond)
      sheet.shape([shift(at, 4 * beyond, 0), shift(at, -5 * beyond, -5), shift(at, -5 * beyond, 5)], {
        colour: CONTRAST,
      });
    else sheet.ring(at, CONTRAST);
  }
}

/** Names the student's values that are visibly not the right diagram's at their depth. */
export function labelDifferences(sheet: Sheet, plot: Plot, entries: Vertex[], right: Vertex[]): void {
  for (const entry of entries) {
    const agrees = ({ depth, value }: Vertex): boolean =>
      Math.abs(depth - entry.depth) < 1e-6 && Math.abs(value - entry.value) <= 0.02 * Math.abs(value);
    if (right.some(agrees)) continue;
    const text = Math.abs(entry.value) < 1e7 ? rounded(entry.value) : entry.value.toExponential(1);
    sheet.label({ text, at: plotPoint(plot, entry), side: RIGHT + 15, gap: 7, colour: CONTRAST });
  }
}
