import { escapeMarkup } from '../markup.js';
import {
  clearOf,
  coordinate,
  edgesOf,
  grow,
  pathThrough,
  segmentsOf,
  step,
  type Box,
  type Point,
  type Segment,
} from './geometry.js';
import { hatchMarkup } from './hatch.js';
import { placeLabel, type Label, type Obstacles, type PlacedLabel } from './placement.js';
import { INK, penAttributes, PENS, type Fill, type Pen } from './style.js';
import { FONT_FAMILY, FONT_SIZE, LINE_HEIGHT, textMarkup, textWidth, wrapSentence } from './text.js';

export interface Figure {
  /** A whole SVG document with no ids, scripts or outside parts: it works inline and as an image. */
  svg: string;
  /** What the figure shows, in words. */
  alt: string;
  title: string;
}

/** Every figure is this wide, so that its lettering is still over 10 px high in a card on a 360 px phone. */
export const SHEET_WIDTH = 400;
const PADDING = 6;
const NOTES_GAP = 10;

/** A drawing in progress. Labels are placed last, when all that they must avoid is known. */
export class Sheet {
  private readonly lines: Segment[] = [];
  private readonly fills: Obstacles['fills'] = [];
  private readonly marks: (string | ((labels: Box[]) => string))[] = [];
  private readonly labels: Label[] = [];
  private readonly notes: { lines: string[]; colour?: string }[] = [];
  private top = Infinity;
  private bottom = -Infinity;

  line(points: Point[], pen: Pen): void {
    this.avoid(points);
    this.marks.push(`<path d="${pathThrough(points)}" ${penAttributes(pen)}/>`);
  }

  /** A straight line of little weight, which breaks off where a label needs its place. */
  faintLine(from: Point, to: Point, pen: Pen): void {
    this.include([from, to]);
    this.marks.push((labels) => {
      const path = clearOf([from, to], labels).map(pathThrough).join('');
      return path && `<path d="${path}" ${penAttributes(pen)}/>`;
    });
  }

  shape(polygon: Point[], { colour, hatch, density }: Fill, pen?: Pen): void {
    const path = `${pathThrough(polygon)}Z`;
    const stroke = pen ? ` ${penAttributes(pen)}` : '';
    this.include(polygon);
    if (pen || density) this.lines.push(...edgesOf(polygon));
    if (density) this.fills.push({ polygon, density });
    if (colour !== 'none' || pen) this.marks.push(`<path d="${path}" fill="${colour}"${stroke}/>`);
    if (hatch) this.marks.push((labels) => hatchMarkup(polygon, hatch, labels));
  }

  /** An arc that runs anticlockwise from the angle `from` to `to`, less than a full turn. */
  arc(centre: Point, radius: number, [from, to]: [number, number], pen: Pen): void {
    const pieces = Math.max(1, Math.ceil((to - from) / 12));
    const points = Array.from({ length: pieces + 1 }, (_, n) =>
      step(centre, from + ((to - from) * n) / pieces, radius),
    );
    const [r, end] = [coordinate(radius), points.at(-1)!];
    const curve = `A${r} ${r} 0 ${to - from > 180 ? 1 : 0} 0 ${coordinate(end.x)} ${coordinate(end.y)}`;
    this.avoid(points);
    this.marks.push(`<path d="${pathThrough(points.slice(0, 1))}${curve}" ${penAttributes(pen)}/>`);
  }

  dot(at: Point, colour = INK): void {
    this.circle(at, 2.6, `fill="${colour}"`);
  }

  ring(at: Point, colour: string, radius = 4): void {
    this.circle(at, radius, `fill="#fff" ${penAttributes({ colour, width: 2 })}`);
  }

  /** Earlier labels get the better places. */
  label(label: Label): void {
    this.labels.push(label);
  }

  /** A sentence under the drawing. */
  note(sentence: string, colour?: string): void {
    this.notes.push({ lines: wrapSentence(sentence, SHEET_WIDTH - 2 * PADDING), colour });
  }

  /** The y of the lowest mark so far. */
  get lowest(): number {
    return this.bottom;
  }

  /** Makes the sheet tall enough for these points, though nothing is drawn there. */
  include(points: Point[]): void {
    for (const { y } of points) {
      this.top = Math.min(this.top, y);
      this.bottom = Math.max(this.bottom, y);
    }
  }

  /** Keeps labels off the line through these points. */
  avoid(points: Point[]): void {
    this.include(points);
    this.lines.push(...segmentsOf(points));
  }

  /** The marks and their labels, as the content of an SVG element. */
  finish(): { markup: string; top: number; bottom: number } {
    const labels: PlacedLabel[] = [];
    const obstacles = { width: SHEET_WIDTH, lines: this.lines, fills: this.fills, labels };
    for (const label of this.labels) labels.push(placeLabel(label, obstacles));
    const top = Math.min(this.top, ...labels.map(({ box }) => box.top));
    let bottom = Math.max(this.bottom, ...labels.map(({ box }) => box.bottom));
    if (this.notes.length > 0) bottom += NOTES_GAP;
    for (const { lines, colour } of this.notes) {
      const right = PADDING + Math.max(...lines.map((line) => textWidth(line)));
      const box = { left: PADDING, right, top: bottom, bottom: bottom + lines.length * LINE_HEIGHT };
      labels.push({ lines, colour, box });
      bottom = box.bottom + 1;
    }
    const boxes = labels.map(({ box }) => grow(box, 1.5));
    const marks = this.marks.map((mark) => (typeof mark === 'string' ? mark : mark(boxes))).join('');
    const leaders = labels.map(({ leader }) => (leader ? pathThrough(leader) : '')).join('');
    const markup =
      `<g fill="none" stroke-linecap="round" stroke-linejoin="round">${marks}` +
      `${leaders && `<path d="${leaders}" ${penAttributes(PENS.guide)}/>`}</g>` +
      labels.map((label) => textMarkup(label.lines, label.box, label)).join('');
    return { markup, top, bottom };
  }

  figure(title: string, alt: string): Figure {
    const { markup, top, bottom } = this.finish();
    return framed(markup, { top, bottom }, title, alt);
  }

  private circle(at: Point, radius: number, paint: string): void {
    this.avoid([45, 225, 135, 315].map((angle) => step(at, angle, radius)));
    this.marks.push(`<circle cx="${coordinate(at.x)}" cy="${coordinate(at.y)}" r="${radius}" ${paint}/>`);
  }
}

/** Wraps finished marks as a figure. The white ground keeps it legible on a dark page. */
export function framed(
  markup: string,
  extent: { top: number; bottom: number },
  title: string,
  description: string,
): Figure {
  const top = Math.floor(extent.top - PADDING);
  const height = Math.ceil(extent.bottom + PADDING) - top;
  const alt = description.replaceAll('_', ' ');
  const svg =
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 ${top} ${SHEET_WIDTH} ${height}" width="${SHEET_WIDTH}" ` +
    `height="${height}" role="img" aria-label="${escapeMarkup(alt)}" style="max-width:100%;height:auto" ` +
    `font-family="${FONT_FAMILY}" font-size="${FONT_SIZE}" fill="${INK}"><title>${escapeMarkup(title)}</title>` +
    `<rect y="${top}" width="${SHEET_WIDTH}" height="${height}" fill="#fff"/>${markup}</svg>`;
  return { svg, alt, title };
}
