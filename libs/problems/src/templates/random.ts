import seedrandom from 'seedrandom';
import { isRange, tidy, type FreeAmount, type Range } from './amount.js';

/** Gives numbers in [0, 1). */
export type Random = () => number;

/** The terminator matters: seedrandom cycles its key, so "ab" and "abab" would draw alike. */
export function seeded(seed: string): Random {
  return seedrandom(`${seed}\0`);
}

export function pick<T>(options: readonly T[], random: Random): T {
  return options[Math.floor(random() * options.length)] as T;
}

/** One of a range's values, with binary noise still in it. */
export function pickWithin({ min, max, step }: Range, random: Random): number {
  const count = Math.floor((max - min) / step + 1e-9) + 1;
  return min + Math.floor(random() * count) * step;
}

export function drawAmount(amount: FreeAmount, random: Random): number {
  if (typeof amount === 'number') return amount;
  return isRange(amount) ? tidy(pickWithin(amount, random)) : pick(amount.oneOf, random);
}
