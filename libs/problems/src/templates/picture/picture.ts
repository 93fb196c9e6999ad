import { createHash } from 'node:crypto';
import { InputError } from '#grading';
import type { TemplateFigure } from '../figure-field.js';
import { remembered } from '../remembered.js';
import { readRaster, type Size } from './raster.js';
import { safeSvg } from './safe-svg.js';
import { elementsOf, readSvgTree, type SvgElement } from './svg-tree.js';

/** An author's figure as a drawing that is safe to show. Its size is in pixels. */
export interface Picture extends Size {
  viewBox: number[];
  drawing: SvgElement;
}

const PIXELS: Record<string, number> = {
  '': 1,
  px: 1,
  pt: 4 / 3,
  pc: 16,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
};

function pixels(length = ''): number {
  const [, number, unit = ''] = /^\s*([\d.]+)\s*(px|pt|pc|in|cm|mm)?\s*$/.exec(length) ?? [];
  return Number(number) * PIXELS[unit]!;
}

function fromSvg(text: string): Picture {
  const prefix = `figure-${createHash('sha256').update(text).digest('hex').slice(0, 8)}`;
  const { attributes, children } = safeSvg(readSvgTree(text), prefix);
  const { width, height, viewBox: box, x: _x, y: _y, preserveAspectRatio: _fit, ...painting } = attributes;
  const viewBox = box
    ?.trim()
    .split(/[\s,]+/)
    .map(Number) ?? [0, 0, pixels(width), pixels(height)];
  const [, , across = 0, down = 0] = viewBox;
  if (viewBox.length !== 4 || !viewBox.every(Number.isFinite) || across <= 0 || down <= 0)
    throw new InputError('needs a viewBox, or a width and a height');
  const shown = pixels(width) || across;
  return {
    width: shown,
    height: (shown * down) / across,
    viewBox,
    drawing: { name: 'g', attributes: painting, children },
  };
}

function fromRaster(image: string): Picture {
  const { width, height, url } = readRaster(image);
  const attributes = { width: `${width}`, height: `${height}`, href: url };
  return {
    width,
    height,
    viewBox: [0, 0, width, height],
    drawing: { name: 'image', attributes, children: [] },
  };
}

/** Throws an InputError, worded to follow the field's name, for a file that cannot be shown. */
export const pictureOf = remembered((figure: TemplateFigure) =>
  figure.svg === undefined ? fromRaster(figure.image!) : fromSvg(figure.svg),
);

/** The pieces of lettering, in which placeholders may stand. */
export function letteringOf({ drawing }: Picture): string[] {
  return elementsOf(drawing).flatMap(({ children }) => children.filter((child) => typeof child === 'string'));
}
