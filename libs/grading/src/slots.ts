/** One place for each step of a worksheet, empty until its content is known. */
export type Slots<T> = (T | undefined)[];

const BLANKS: Slots<never>[] = [];

/**
 * Copying a blank gives every array the same layout in V8, whatever is stored in it later. `new Array(length)`
 * does not, and code that meets several layouts reads each of them several times slower.
 */
export function emptySlots<T>(length: number): Slots<T> {
  return (BLANKS[length] ??= Array.from({ length }, () => undefined)).slice();
}
