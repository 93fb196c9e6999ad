import seedrandom from 'seedrandom';
import { isRange, tidy, type FreeAmount } from './amount.js';

/** Gives numbers in [0, 1). */
export type Random = () => number;

/** The terminator matters: seedrandom cycles its key, so "ab" and "abab" would draw alike. */
export function seeded(seed: string): Random {
  return seedrandom(`${seed}\0`);
}

export function pick<T>(options: readonly T[], random: Random): T {
  return options[Math.floor(random() * options.length)] as T;
}

export function drawAmount(amount: FreeAmount, random: Random): number {
  if (typeof amount === 'number') return amount;
  if (!isRange(amount)) return pick(amount.oneOf, random);
  const count = Math.floor((amount.max - amount.min) / amount.step + 1e-9) + 1;
  return tidy(amount.min + Math.floor(random() * count) * amount.step);
}
