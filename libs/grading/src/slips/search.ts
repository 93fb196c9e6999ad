import { near, type Answers, type Evaluation } from '../evaluation.js';
import type { Replacement } from '../replacements.js';
import { COARSE_ROUNDINGS, FINE_ROUNDINGS, toDecimals, toFigures, twoDecimals } from '../rounding.js';
import type { Answer } from '../tolerance.js';
import type { Rule } from '../worksheet.js';
import { Alteration, CUT_OFF, resultSlip, type AnySlip, type ResultSlip } from './alteration.js';
import { Chain, Response } from './chain.js';
import { transposed } from './digits.js';
import { alterationsOf, Habits, type Style } from './habits.js';
import { chanceAt, Likelihood } from './likelihood.js';
import { scanResult, scanWay, type Listener } from './scan.js';
import { stepsToTry } from './steps-to-try.js';
import { waysOf, type Way } from './way.js';

/** Some of a student's answers, and the worksheet as it goes on from them. */
export interface Start {
  evaluation: Evaluation;
  answers: Answers;
}

/** A slip that gives the student's value. */
export interface Slip {
  /** Where it was made: in one step, or in every unanswered step where it could be. */
  alterations: readonly Alteration[];
  /** The worksheet with the slip in it. A slip in writing the answer down leaves the worksheet as it is. */
  replacement?: Replacement;
  matched: number;
  /** Its value from the student's own values with no rounding, by which to tell slips that cannot be told apart. */
  exact: number;
  /** How many times likelier it is to have given these digits than chance is. */
  odds: number;
}

/** A slip's weight in another route to the step. */
const OTHER_ROUTE = 0.4;

/** In a longer chain of unanswered steps, only the last is tried with one step's value for another's. */
const SHORT_CHAIN = 4;

/** A habit is worked through only where the sum of its parts comes within this share of the answer. */
const HABIT_REACH = 0.15;

/** A change smaller than this share is no slip that anyone would be marked down for. */
const UNSEEN = 0.005;

/** Tries every slip on the way to one answer. */
export class SlipSearch implements Listener {
  readonly slips: Slip[] = [];
  /** What the student's own values give. */
  readonly right: number;
  readonly span: readonly [number, number];
  private readonly likelihood: Likelihood;
  private readonly starts: Evaluation[];
  private readonly reach: number;
  /** Of all the slips that would have shown, whether or not they fit. The more there are, the less a fit means. */
  private weight = 0;
  private readonly chain: Chain;
  private readonly habits: Habits;
  /** Where the scan is: the way, what its step does to the answer, its slips' weight, and the style that it suits. */
  private place!: {
    index: number;
    way: Way;
    response: Response;
    share: number;
    style: Style | undefined;
  };
  /** The steps whose values a student could take for others. */
  private readonly lent: number[] = [];

  constructor(
    private readonly answer: Answer,
    private readonly own: Start,
    afresh: Start | undefined,
  ) {
    const { index, figures } = answer;
    this.right = own.evaluation.at(index);
    this.chain = new Chain(own.evaluation, own.answers, index);
    this.habits = new Habits(index);
    for (let step = 0; step < index; step++) {
      if (own.answers[step] !== undefined || own.evaluation.sheet.isCoefficient(step)) this.lent.push(step);
    }
    this.likelihood = new Likelihood(answer);
    // A student goes on from the figures that they typed, or from more that they kept.
    const roundings = (figures ?? 5) <= 3 ? COARSE_ROUNDINGS : FINE_ROUNDINGS;
    const starts = [own.evaluation, ...roundings.map((rounding) => own.evaluation.rounded(rounding))];
    if (afresh) starts.push(afresh.evaluation, afresh.evaluation.rounded(twoDecimals));
    this.starts = starts.filter(
      (start, at) => starts.findIndex((other) => other.at(index) === start.at(index)) === at,
    );
    const spread = Math.max(...this.starts.map((start) => Math.abs(start.at(index) / this.right - 1) || 0));
    this.reach = this.likelihood.reach + 0.003 + 2 * Math.min(spread, 0.04);
    this.span = [answer.value * (1 - this.reach), answer.value * (1 + this.reach)];
  }

  /** `suspected` are the steps in which an earlier answer may have slipped. */
  run(suspected: readonly number[]): Slip[] {
    const { value, figures } = this.answer;
    const { steps } = this.own.evaluation.sheet;
    const tried = stepsToTry(this.chain, figures ?? 5, suspected);
    for (const { index, share } of tried) {
      const hasLike = tried.some(
        (other) => other.index !== index && steps[other.index]!.unit === steps[index]!.unit,
      );
      this.tryStep(index, share, hasLike);
    }
    for (const habit of this.habits.repeated()) {
      this.weight += habit.slip.weight;
      if (!near(this.right + habit.shift, value, HABIT_REACH)) continue;
      const alterations = alterationsOf(habit);
      const exact = this.chain.swapping(alterations);
      if (near(exact, value, this.reach)) this.consider(alterations, exact, habit.slip.weight);
    }
    this.tryWritingDown();
    const chance = chanceAt(value, this.right) * this.weight;
    for (const slip of this.slips) slip.odds /= chance;
    return this.slips.sort((a, b) => b.odds - a.odds);
  }

  hear(slip: AnySlip, after: number): void {
    const { index, way, response, share, style } = this.place;
    const exact = response.of(after);
    if (!Number.isFinite(exact)) return;
    if (style) this.habits.add(style, index, way, slip, exact - this.right);
    if (near(exact, this.right, UNSEEN)) return;
    this.weight += slip.weight * share;
    // A small coefficient moves a long way when it is rounded to two decimals.
    const { reach, answer } = this;
    if (
      near(exact, answer.value, reach) ||
      (this.chain.start.sheet.isCoefficient(index) &&
        (near(response.of(toDecimals(after, 2)), answer.value, reach) ||
          near(response.of(toDecimals(after, 3)), answer.value, reach)))
    )
      this.consider([new Alteration(index, way, slip)], exact, slip.weight * share);
  }

  miss(slip: AnySlip): void {
    this.weight += slip.weight * this.place.share;
  }

  /** A slip can be a habit only where there is another step like this one. */
  private tryStep(index: number, weight: number, hasLike: boolean): void {
    const { chain } = this;
    const by = (rule: Rule): number => chain.by(rule);
    const { rule, shows, routes } = chain.start.sheet.steps[index]!;
    const isLast = index === chain.target;
    const own = waysOf(rule, by);
    if (own[0]!.isSlow && !isLast) return;
    const response = new Response(chain, index);
    const scan = (way: Way, share: number, style?: Style): void => {
      this.place = { index, way, response, share, style };
      scanWay(way, index, chain, isLast || chain.steps.length <= SHORT_CHAIN ? this.lent : [], this);
    };
    own.forEach((way, at) =>
      scan(way, weight, !hasLike ? undefined : own.length === 1 ? 'both' : at === 0 ? 'plain' : 'other'),
    );
    scanResult(own[0]!, index, chain, this);
    for (const other of isLast ? [shows, ...routes().values()] : [shows]) {
      if (!other || !near(by(other), chain.start.at(index), 0.03)) continue;
      for (const way of waysOf(other, by)) scan(way, other === shows ? weight : OTHER_ROUTE);
    }
  }

  private consider(alterations: readonly Alteration[], exact: number, weight: number): void {
    const { index } = this.answer;
    const swaps = alterations.map(({ index, rule }) => ({ index, rule }));
    const replacement = this.own.evaluation.sheet.mistakes.swapping(swaps);
    const values = this.starts.map((start) => start.replacing(replacement).at(index));
    this.keep(alterations, replacement, exact, values, weight);
  }

  /** `values` are the slip's under each habit of rounding. */
  private keep(
    alterations: Slip['alterations'],
    replacement: Slip['replacement'],
    exact: number,
    values: readonly number[],
    weight: number,
  ): void {
    const odds = weight * this.likelihood.of(values);
    if (!(odds > 0)) return;
    const gap = (value: number): number => Math.abs(value - this.answer.value);
    const matched = values.reduce((a, b) => (gap(b) < gap(a) ? b : a));
    this.slips.push({ alterations, replacement, exact, odds, matched });
  }

  /** The right value, spoilt as it was written down. */
  private tryWritingDown(): void {
    const { index, value, figures, step } = this.answer;
    if (figures === null || step.bound) return;
    const rights = this.starts.map((start) => start.at(index));
    const [way] = waysOf(step.rule, (rule) => this.chain.by(rule));
    const attempt = (how: ResultSlip['how'], result: ResultSlip['result'], weight: number): void => {
      const values = rights.map(result);
      if (!values.some((one) => near(one, value, 1e-9))) return;
      const alterations = [new Alteration(index, way!, resultSlip(how, weight, result))];
      this.keep(alterations, undefined, value, values, weight);
    };
    for (let count = Math.max(2, figures); count <= Math.max(3, figures); count++) {
      for (let place = 0; place < Math.min(3, count - 1); place++) {
        attempt('transposed', (right) => transposed(right, place, count), 1);
      }
    }
    // Two figures are so few that they are likelier to have been cut short than to come from anything else.
    if (figures <= 2) attempt('cut-off', CUT_OFF.result, 3 + this.weight / 8);
    if (figures === 1 && Math.abs(value) < 10) attempt('too-coarse', (right) => toFigures(right, 1), 1);
    this.weight += 2;
  }
}
