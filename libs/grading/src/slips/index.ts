import { near } from '../evaluation.js';
import type { OwnWorking } from '../follow-through.js';
import { amended, type Answer } from '../tolerance.js';
import { accountOf, type Account } from './account.js';
import { isTwoDecimals } from './likelihood.js';
import { SlipSearch, type Slip } from './search.js';
import { TypedWorking } from './typed-working.js';

export { carried } from './carry.js';
export { impliedBy } from './implied.js';
export { accountOf, type Account, type Slip };

export interface Findings {
  /** All that fit, the likeliest first. */
  slips: Slip[];
  /** How many times likelier they are together than chance. */
  odds: number;
  beatsChance: boolean;
  /** Absent where chance could explain the fit. */
  account?: Account;
}

export const NO_FINDINGS: Findings = { slips: [], odds: 0, beatsChance: false };

/**
 * The odds below which nothing is said. Two figures can never give high odds, and are all that a coefficient has in
 * many courses. A student with no right answer beside this one is likelier to be guessing.
 */
const LEAST_ODDS = { short: 1.5, usual: 3.2, alone: 20 };

/** Looks for one small change to the working that gives a wrong answer. */
export function findSlips(
  answer: Answer,
  working: OwnWorking,
  isAlone: boolean,
  suspected: readonly number[] = [],
): Findings {
  const { index, value } = answer;
  if (value === 0) return NO_FINDINGS;
  const { usable } = working;
  const typed = answer.working && new TypedWorking(answer.working, answer, usable);
  // The calculation is in another unit, or is only part of the working, if it does not give the answer.
  const shown = typed && near(typed.value, value, 0.03) ? typed : undefined;
  const search = shown
    ? new SlipSearch(
        amended(answer, { value: shown.value, figures: null, decimals: null }),
        shown.own,
        undefined,
      )
    : new SlipSearch(
        answer,
        usable,
        usable.steps.length > working.slips.steps.length ? working.slips : undefined,
      );
  const slips = search.run(suspected);
  if (shown) {
    for (const slip of slips) slip.odds *= shown.evidenceFor(slip);
    slips.sort((a, b) => b.odds - a.odds);
  }

  const odds = slips.reduce((sum, slip) => sum + slip.odds, 0);
  const least = isTwoDecimals(answer) ? LEAST_ODDS.short : isAlone ? LEAST_ODDS.alone : LEAST_ODDS.usual;
  const account = odds >= least ? accountOf(slips, usable.evaluation.sheet, index, search.right) : undefined;
  return { slips, odds, beatsChance: odds >= least, account: account ?? shown?.mended() };
}
