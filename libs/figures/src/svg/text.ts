import { escapeMarkup, splitSubscripts } from '../markup.js';
import { coordinate, type Box } from './geometry.js';

/** These three faces share their widths, and Android's stand-in for them is no wider. */
export const FONT_FAMILY = "Arial,Helvetica,'Liberation Sans',sans-serif";
export const FONT_SIZE = 14;
export const LINE_HEIGHT = 17;
const BASELINE = 12.5;
const SUBSCRIPT_SIZE = 11;
const SUBSCRIPT_DROP = 3;

/** Advance widths in ems, rounded up. A character that is not listed is given a whole em, or more if a pictogram. */
const WIDTHS = new Map(
  Object.entries({
    0.24: "ijl'′",
    0.29: ' .,:;/!ftI',
    0.35: '()-r²³·',
    0.42: '°τ',
    0.51: 'cksvxyzJγν',
    0.565: '0123456789abdeghnopquL?δηθ',
    0.62: '=+−×<>≤≥FTZασβΣ',
    0.68: 'ABEKPSVXYφΔ',
    0.73: 'CDHNRUwψ',
    0.79: 'GOQ',
    0.85: 'mM½',
  }).flatMap(([width, characters]) =>
    [...characters].map((character) => [character, Number(width)] as const),
  ),
);

export interface Lettering {
  colour?: string;
  bold?: boolean;
}

export function textWidth(line: string, { bold }: Lettering = {}): number {
  let width = 0;
  for (const run of splitSubscripts(line)) {
    const size = run.subscript ? SUBSCRIPT_SIZE : FONT_SIZE;
    for (const character of run.text)
      width += size * (WIDTHS.get(character) ?? (character < '\u2000' ? 1 : 1.4));
  }
  return width * (bold ? 1.1 : 1) + 1;
}

/** Packs the pieces into as few lines as `width` allows, never breaking one. */
export function wrap(pieces: string[], width: number, separator: string): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    const joined = `${lines.at(-1)}${separator}${piece}`;
    if (lines.length > 0 && textWidth(joined) <= width) lines[lines.length - 1] = joined;
    else lines.push(piece);
  }
  return lines;
}

/** Breaks a sentence between words, but keeps `x = 1.5 m` together. A word longer than a line is cut. */
export function wrapSentence(sentence: string, width: number): string[] {
  const words = sentence.split(/(?<![=\d]) (?!=)/);
  return wrap(
    words.flatMap((word) => (textWidth(word) > width ? wrap([...word], width, '') : word)),
    width,
    ' ',
  );
}

/** Symbols are set in italics: a lone Greek letter, or a lone Latin one that does not follow a number as its unit. */
const SYMBOL = /(?<![\p{L}\d/·&#;(])(?<!\d )([α-ω](?!\p{L})|[a-zA-Z](?=′?(?: [=+(]|$)))/gu;

function lineMarkup(line: string): string {
  const runs = splitSubscripts(line).map(({ text, subscript }, index) => {
    const escaped = escapeMarkup(text);
    if (subscript) return `<tspan dy="${SUBSCRIPT_DROP}" font-size="${SUBSCRIPT_SIZE}">${escaped}</tspan>`;
    const set = escaped.replace(SYMBOL, '<tspan font-style="italic">$1</tspan>');
    return index > 0 ? `<tspan dy="-${SUBSCRIPT_DROP}">${set}</tspan>` : set;
  });
  return runs.join('');
}

/** The lines, set flush left in the box that was measured for them. */
export function textMarkup(lines: string[], box: Box, { colour, bold }: Lettering): string {
  const style = `${colour ? ` fill="${colour}"` : ''}${bold ? ' font-weight="bold"' : ''}`;
  const elements = lines.map((line, index) => {
    const y = coordinate(box.top + BASELINE + index * LINE_HEIGHT);
    return `<text x="${coordinate(box.left)}" y="${y}"${style}>${lineMarkup(line)}</text>`;
  });
  return elements.join('');
}
