import type { Wall } from '#geotech';
import type { StepGrade } from '#grading';
import { referenceAnswers } from '#problems';

/** As much as rounding a coefficient to two decimals can move a result. */
const ROUNDING = 0.02;

/** Copies of `own`, each with one given replaced by the differing one in `theirs`. */
function withOneOfTheirs<T>(own: T, theirs: T): T[] {
  if (typeof own !== 'object' || typeof theirs !== 'object' || !own || !theirs)
    return own === theirs ? [] : [theirs];
  const keys = [...new Set([...Object.keys(own), ...Object.keys(theirs)])].filter((key) => key !== 'name');
  return keys.flatMap((key) =>
    withOneOfTheirs<unknown>(Reflect.get(own, key), Reflect.get(theirs, key)).map((value) =>
      Object.assign(structuredClone(own), { [key]: value }),
    ),
  );
}

function gives(wall: Wall, steps: readonly StepGrade[]): boolean {
  try {
    const values = referenceAnswers(wall);
    return steps.every(({ id, read }) => Math.abs(values[id]! / read! - 1) <= ROUNDING);
  } catch {
    // A mixture of two walls need not be a possible one.
    return false;
  }
}

/** How many givens of their own wall a student must have misread as the classmate's, to get these answers honestly. */
export function misreadingsNeeded(own: Wall, theirs: Wall, steps: readonly StepGrade[]): 1 | 2 | 'more' {
  const once = withOneOfTheirs(own, theirs);
  if ([own, ...once].some((wall) => gives(wall, steps))) return 1;
  return once.some((wall) => withOneOfTheirs(wall, theirs).some((twice) => gives(twice, steps))) ? 2 : 'more';
}
