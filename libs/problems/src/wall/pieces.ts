import type { Term, Terms } from '#grading';
import { shown, sum } from '../kind.js';

/** A straight piece of a pressure diagram, in formulas. An ordinate or a depth of zero is `'0'`. */
export interface Piece {
  top: string;
  bottom: string;
  atTop: string;
  atBottom: string;
  /** A name for `bottom - top`. */
  length?: string;
}

/** A formula as one factor. */
export const grouped = (formula: string): string => (/ [-+] /.test(formula) ? `(${formula})` : formula);

/** a − b, with nothing left that is zero. */
export function less(a: string, b: string): string {
  if (a === b) return '0';
  return b === '0' ? a : a === '0' ? `-${grouped(b)}` : `${a} - ${grouped(b)}`;
}

/** A rectangle or a triangle of pressure, and the depth of its centroid. */
interface Area {
  force: string;
  depth: string;
}

function areasOf(pieces: readonly Piece[]): Area[] {
  return pieces.flatMap(({ top, bottom, atTop, atBottom, length: h = grouped(less(bottom, top)) }) => {
    if (atBottom === '0')
      return atTop === '0' ? [] : { force: `1/2 * ${grouped(atTop)} * ${h}`, depth: sum(top, `${h} / 3`) };
    const rectangle = { force: `${grouped(atTop)} * ${h}`, depth: sum(top, `${h} / 2`) };
    const triangle = {
      force: `1/2 * ${grouped(less(atBottom, atTop))} * ${h}`,
      depth: sum(top, `2/3 * ${h}`),
    };
    return [...(atTop === '0' ? [] : [rectangle]), ...(atTop === atBottom ? [] : [triangle])];
  });
}

const momentOfAreas = (areas: Area[], about: string): string =>
  sum(...areas.map(({ force, depth }) => `${force} * (${less(about, depth)})`));

/** The area of the pieces, written out. */
export const forceOf = (pieces: readonly Piece[]): string =>
  sum(...areasOf(pieces).map(({ force }) => force));

/** Their moment about a depth, written out. It is positive for pressure above that depth. */
export const momentOf = (pieces: readonly Piece[], about: string): string =>
  momentOfAreas(areasOf(pieces), about);

/** The table that a student draws up: numbered areas, and the depths of their centroids. */
export class AreaTable {
  private readonly areas: Area[];
  private readonly named: Area[];

  constructor(pieces: readonly Piece[]) {
    this.areas = areasOf(pieces);
    this.named = this.areas.map((_, at) => ({ force: `A_${at + 1}`, depth: `z_A${at + 1}` }));
  }

  get force(): string {
    return sum(...this.named.map(({ force }) => force));
  }

  momentAbout(depth: string): string {
    return momentOfAreas(this.named, depth);
  }

  /** For a step's `where`. The worked solution gives the working of the columns that are named. */
  terms(...columns: (keyof Area)[]): Terms {
    const terms: Record<string, Term> = {};
    this.areas.forEach(({ force, depth }, at) => {
      const names = this.named[at]!;
      terms[names.force] = { ...shown(`A_{${at + 1}}`, force, 'force'), shown: columns.includes('force') };
      terms[names.depth] = { ...shown(`z_{A${at + 1}}`, depth, 'length'), shown: columns.includes('depth') };
    });
    return terms;
  }
}
