import type { Wall } from '#geotech';
import { referenceAnswers } from '#problems';

/** Copies of `theirs`, each with one differing given put back to what it is in `own`. */
function withOneOwnGiven(own: unknown, theirs: unknown): unknown[] {
  if (typeof own !== 'object' || typeof theirs !== 'object' || !own || !theirs)
    return own === theirs ? [] : [own];
  return [...new Set([...Object.keys(own), ...Object.keys(theirs)])].flatMap((key) =>
    withOneOwnGiven(Reflect.get(own, key), Reflect.get(theirs, key)).map((value) =>
      Object.assign(structuredClone(theirs), { [key]: value }),
    ),
  );
}

/** In how many givens two walls differ, counting only those that move one of these steps by more than its margin. */
export function givensApart(own: Wall, theirs: Wall, margins: Map<string, number>): number {
  const reference = referenceAnswers(theirs);
  const matters = (mixed: unknown): boolean => {
    try {
      const moved = referenceAnswers(mixed as Wall);
      return [...margins].some(([id, margin]) => !(Math.abs(moved[id]! - reference[id]!) <= margin));
    } catch {
      // The mixture is no possible wall, so this given is far from idle.
      return true;
    }
  };
  return withOneOwnGiven(own, theirs).filter(matters).length;
}
