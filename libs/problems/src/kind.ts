import type { Wall } from '#geotech';
import type { Section, StepSpec, Term } from '#grading';
import type { Wording } from './wall/printed.js';

/** A kind of problem about a wall. */
export interface Kind {
  /** Its steps. They come after the wall's own givens, and may use them. */
  sections: (wall: Wall) => Section[];
  /** What its statement must say beyond the soil, the water and the surcharge. */
  wording?: (wall: Wall) => Wording;
}

/** Past this many shapes of one part, all are forgotten. A course meets a few dozen. */
const MOST_SHAPES = 500;

const END = Symbol('end');

/** Lists a shape's keys and values, and gives a hash of them, in a fraction of the time that a text key would take. */
function flatten(shape: unknown, marks: unknown[], hash: number): number {
  if (typeof shape !== 'object' || shape === null) {
    marks.push(shape);
    const mark = typeof shape === 'string' ? shape.length : typeof shape === 'number' ? shape : shape ? 1 : 0;
    return (31 * hash + mark + 1) & 0xffffff;
  }
  if (Array.isArray(shape)) {
    marks.push(Array);
    for (let at = 0; at < shape.length; at++) hash = flatten(shape[at], marks, hash);
  } else {
    for (const key in shape) {
      marks.push(key);
      hash = flatten(shape[key as keyof object], marks, hash);
    }
  }
  marks.push(END);
  return hash;
}

/**
 * Writes a part once for each shape of problem. A shape is a little plain data, such as `{ state, loaded }`,
 * that holds all that decides which formulas apply, and none of the problem's numbers.
 */
export function byShape<Shape, Written>(write: (shape: Shape) => Written): (shape: Shape) => Written {
  const known = new Map<number, { marks: unknown[]; written: Written }[]>();
  let count = 0;
  return (shape) => {
    const marks: unknown[] = [];
    const hash = flatten(shape, marks, 0);
    for (const one of known.get(hash) ?? []) {
      if (one.marks.length === marks.length && one.marks.every((mark, at) => mark === marks[at]))
        return one.written;
    }
    if (++count % MOST_SHAPES === 0) known.clear();
    const written = write(shape);
    known.set(hash, [...(known.get(hash) ?? []), { marks, written }]);
    return written;
  };
}

/** What a failed test leaves in the place of something that this shape of problem does not have. */
type Absent = false | '' | undefined;

/** Those steps, and runs of steps, that this shape of problem has. */
export function inOrder<Source = unknown>(
  ...steps: (StepSpec<Source> | StepSpec<Source>[] | Absent)[]
): StepSpec<Source>[] {
  return steps.flatMap((step) => step || []);
}

/** The sum of those terms that this shape of problem has. */
export function sum(...terms: (string | Absent)[]): string {
  return (
    terms
      .filter((term) => term && term !== '0')
      .join(' + ')
      .replaceAll('+ -', '- ') || '0'
  );
}

/** A term whose working has a line of its own. A long sum can wrap there, as a numerator cannot. */
export function shown(symbol: string, formula: string, unit?: string): Term {
  return { symbol, formula, unit, shown: true };
}

/** A mistake that is the step's own formula with some pieces replaced. */
type Replacing = { replace: Record<string, string> };

export const WITHOUT_HALF: Replacing = { replace: { '1/2': '1' } };

/** A quantity is overlooked, and so counts as zero. */
export const without = (name: string): Replacing => ({ replace: { [name]: '0' } });

/** These angles, which are in degrees, are worked on a calculator that is set to radians. */
export function inRadians(...angles: string[]): Replacing {
  return { replace: Object.fromEntries(angles.map((angle) => [angle, `(${angle}) * 180 / pi`])) };
}

/** The options of a question that a test answers. */
export function yesOrNo(when: string): { id: string; label: string; when?: string }[] {
  return [
    { id: 'yes', label: 'Yes', when },
    { id: 'no', label: 'No' },
  ];
}
