import { near, same, type Evaluation } from './evaluation.js';
import type { OwnWorking } from './follow-through.js';
import { isUsual, mistakeIds, partnersOf } from './mistake-keys.js';
import type { Replacement } from './replacements.js';
import {
  COARSE_ROUNDINGS,
  FINE_ROUNDINGS,
  placeOfFigure,
  powerOfTen,
  ROUNDING_REACH,
  twoDecimals,
  type Rounding,
} from './rounding.js';
import { halfUnit, spreadOf, type Answer } from './tolerance.js';
import type { MistakeCatalogue } from './worksheet.js';

/** The one mistake that belongs to no subject. It is named if the catalogue lists it. */
const POWER_OF_TEN = 'power-of-ten';

/** A mistake, or a pair of them, that gives the student's value. */
export interface Fit {
  ids: string[];
  matched: number;
  replacement?: Replacement;
  /** Lower is better: fits to the last typed digit come first, and then the simplest. */
  rank: number;
}

export interface Choice {
  /** Absent when nothing fits, or when too much does. */
  named?: Fit;
  /** Unrelated mistakes that fit equally, with the named one first. */
  rivals?: string[];
}

/** More possibilities than this help no one. */
const MOST_RIVALS = 3;

/** A mistake is `contradicted` if it would have spoilt an earlier answer that was right. */
const RANK = { usual: 0, unusual: 1, pair: 2, contradicted: 3, loose: 6 };

/**
 * How far, as a share, an answer may lie from a mistake's value beyond its own last digit. Both are far
 * tighter than a tolerance: with twenty mistakes on offer, 1% would give a name to one guess in five. The last digit
 * of three figures is wide already, so less is added to it.
 */
const EXACT = 0.0003;
const LOOSE = { fine: 0.002, coarse: 0.001 };

/** Three-figure working moves a value far less than a rounded coefficient can. */
const SPREAD_REACH = 0.02;

/** A value is taken to cancel when rounding its inputs moves it by this share; it is looked for within the next. */
const [CANCELLING_SPREAD, CANCELLING_REACH] = [0.012, 0.15];

/** With more pairs than this on offer, trying each with three-figure working too would fit many a guess. */
const MOST_COARSE_PAIRS = 14;

/** How many of these steps a mistake would have changed by enough to show. */
export function countSpoilt(mistake: Replacement, start: Evaluation, steps: readonly number[]): number {
  const mistaken = start.replacing(mistake);
  return steps.filter((step) => !near(mistaken.at(step), start.at(step), 0.01)).length;
}

/** Collects the mistakes that give one answer. */
class Search {
  readonly fits: Fit[] = [];
  private readonly lastDigit: number;
  private readonly isCoarse: boolean;
  private roundings: readonly Rounding[];

  constructor(
    private readonly answer: Answer,
    private readonly rightSteps: readonly number[],
    private readonly catalogue: MistakeCatalogue,
  ) {
    // "4" is taken to mean 4.00: a short answer must not fit every mistake near it.
    const place = placeOfFigure(answer.value, Math.max(3, answer.figures ?? 5));
    this.lastDigit = answer.value === 0 ? 0 : halfUnit(place);
    this.isCoarse = (answer.figures ?? 5) <= 3;
    this.roundings = this.isCoarse ? COARSE_ROUNDINGS : FINE_ROUNDINGS;
  }

  get hasExactFit(): boolean {
    return this.fits.some((fit) => fit.rank < RANK.contradicted);
  }

  /** From here on, three-figure working is not tried. */
  narrow(): void {
    if (this.isCoarse) this.roundings = [twoDecimals];
  }

  /** Tries a mistake, and gives the value that it leads to, unless it has no effect on this step. */
  tryMistake(replacement: Replacement, start: Evaluation): number | undefined {
    const { index, value } = this.answer;
    const mistaken = start.replacing(replacement);
    const matched = mistaken.at(index);
    if (same(matched, start.at(index))) return undefined;
    if (!near(value, matched, ROUNDING_REACH)) return matched;
    const nearest = this.nearest(mistaken);
    if (!near(value, nearest, SPREAD_REACH)) return matched;
    const { key } = replacement;
    const rank = key.includes('+') ? RANK.pair : isUsual(key, this.catalogue) ? RANK.usual : RANK.unusual;
    if (countSpoilt(replacement, start, this.rightSteps) === 0)
      this.consider(
        key,
        nearest,
        rank,
        rank === RANK.usual || (rank === RANK.unusual && !this.isCoarse),
        replacement,
      );
    else if (rank !== RANK.pair) this.consider(key, nearest, rank + RANK.contradicted, false, replacement);
    return matched;
  }

  /** Where a mistake leaves a small difference of large values, their rounding moves it far beyond its last digit. */
  tryCancelling(replacement: Replacement, start: Evaluation): void {
    const { index, value } = this.answer;
    const mistaken = start.replacing(replacement);
    const size = Math.abs(mistaken.at(index));
    const spread = spreadOf(mistaken, index) / 2;
    if (spread < CANCELLING_SPREAD * size || countSpoilt(replacement, start, this.rightSteps) > 0) return;
    const matched = [mistaken, mistaken.rounded(twoDecimals)]
      .map((one) => one.at(index))
      .find((one) => Math.abs(value - one) <= (this.isCoarse ? spread : spread / 4));
    if (matched !== undefined)
      this.fits.push({ ids: mistakeIds(replacement.key), matched, replacement, rank: RANK.loose });
  }

  tryPowerOfTen(start: Evaluation): void {
    const { index, value } = this.answer;
    const orders = Math.log10(value / start.at(index));
    if (!(Math.abs(orders - Math.round(orders)) < 0.03)) return;
    for (const evaluation of [start, ...this.roundings.map((rounding) => start.rounded(rounding))]) {
      const target = evaluation.at(index);
      const exponent = Math.round(Math.log10(value / target));
      if (exponent !== 0 && Math.abs(exponent) <= 6) {
        this.consider(POWER_OF_TEN, target * powerOfTen(exponent), RANK.usual, true);
      }
    }
  }

  /** The mistake's value under the habit of rounding that brings it nearest to the answer. */
  private nearest(mistaken: Evaluation): number {
    const { index, value } = this.answer;
    let nearest = mistaken.at(index);
    for (const rounding of this.roundings) {
      if (Math.abs(value - nearest) <= this.lastDigit) break;

      if (rounding !== twoDecimals && !near(value, nearest, SPREAD_REACH)) break;
      const rounded = mistaken.rounded(rounding).at(index);
      if (Math.abs(value - rounded) < Math.abs(value - nearest)) nearest = rounded;
    }
    return nearest;
  }

  private consider(
    key: string,
    matched: number,
    rank: number,
    loosely: boolean,
    replacement?: Replacement,
  ): void {
    const gap = Math.abs(this.answer.value - matched) - this.lastDigit;
    const exact = gap <= EXACT * Math.abs(matched);
    if (!exact && !(loosely && gap <= LOOSE[this.isCoarse ? 'coarse' : 'fine'] * Math.abs(matched))) return;
    this.fits.push({ ids: mistakeIds(key), matched, replacement, rank: exact ? rank : rank + RANK.loose });
  }
}

export const isExact = ({ rank }: Fit): boolean => rank < RANK.loose;

/** Whether one mistake gives the answer to its last digit, and no earlier answer tells against it. */
export const isSure = ({ rank }: Fit): boolean => rank < RANK.pair;

/** The best fit. Where unrelated mistakes fit as well as it, they are all possibilities. */
export function choose(fits: readonly Fit[], catalogue: MistakeCatalogue): Choice {
  if (fits.length <= 1) return { named: fits[0] };
  const best = Math.min(...fits.map((fit) => fit.rank));
  const rivals = fits.filter((fit) => fit.rank === best);
  const first = rivals[0]!;
  if (rivals.every((fit) => fit.ids.join() === first.ids.join())) return { named: first };
  if (rivals.some((fit) => fit.ids.length > 1)) return {};
  const likeliest = rivals.find((fit) => catalogue.likeliest.includes(fit.ids[0]!));
  if (likeliest) return { named: likeliest };
  const family = catalogue.families.find((ids) => rivals.every((fit) => ids.includes(fit.ids[0]!)));
  if (family)
    return { named: rivals.toSorted((a, b) => family.indexOf(a.ids[0]!) - family.indexOf(b.ids[0]!))[0] };
  const ids = [...new Set(rivals.map((fit) => fit.ids[0]!))];
  return ids.length <= MOST_RIVALS ? { named: first, rivals: ids } : {};
}

/**
 * Finds the mistakes that give a wrong answer, going on from the student's own earlier values. Failing that
 * it leaves out their right ones, for someone who had a step right and then did not use it.
 */
export function diagnose(answer: Answer, working: OwnWorking, catalogue: MistakeCatalogue): Fit[] {
  const own = working.usable.evaluation;
  const afresh = working.slips.evaluation;
  const { mistakes } = own.sheet;
  const search = new Search(answer, working.right.steps, catalogue);
  const effective: Replacement[] = [];
  const nearby: Replacement[] = [];
  for (const mistake of own.candidates(mistakes, answer.index)) {
    const matched = search.tryMistake(mistake, own);
    if (matched === undefined) continue;
    effective.push(mistake);
    if (near(answer.value, matched, CANCELLING_REACH)) nearby.push(mistake);
  }
  if (POWER_OF_TEN in catalogue.mistakes) search.tryPowerOfTen(own);

  if (search.fits.length === 0 && working.right.steps.length > 0) {
    for (const mistake of afresh.candidates(mistakes, answer.index)) {
      if (isUsual(mistake.key, catalogue)) search.tryMistake(mistake, afresh);
    }
  }
  if (effective.length > 1 && !search.hasExactFit) {
    const pairs: Replacement[] = [];
    for (const first of effective) {
      for (const partner of partnersOf(first.key, catalogue))
        for (const second of effective) if (second.key === partner) pairs.push(first.and(second));
    }
    if (pairs.length > MOST_COARSE_PAIRS) search.narrow();
    for (const pair of pairs) search.tryMistake(pair, own);
  }
  for (const mistake of search.fits.length === 0 ? nearby : []) {
    if (isUsual(mistake.key, catalogue)) search.tryCancelling(mistake, own);
  }
  return search.fits;
}
