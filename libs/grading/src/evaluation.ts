import type { Rounding } from './rounding.js';
import type { LinkedRule, Replacement, Sheet } from './sheet.js';
import type { Rule } from './worksheet.js';

/** A student's values by position. They stand in for those steps wherever a later step uses them. */
export type Answers = (number | undefined)[];

const NO_ANSWERS: Answers = [];

/**
 * A worksheet evaluated under a substitution: a student's answers, a habit of rounding, replaced rules, or
 * none of these. Steps are computed on demand and remembered, so `answers` may grow as marking goes on, as
 * long as a step's answer is settled before any later step is asked for.
 */
export class Evaluation {
  private readonly values: (number | undefined)[];
  private roundings?: Map<Rounding, Evaluation>;

  constructor(
    readonly sheet: Sheet,
    private readonly answers: Answers = NO_ANSWERS,
    private readonly rounding?: Rounding,
    private readonly replacement?: Replacement,
    /** The same evaluation without the replacement, which already knows the steps before it. */
    private readonly base?: Evaluation,
  ) {
    this.values = new Array<number | undefined>(sheet.steps.length);
  }

  /** What the step's rule gives, whatever the student answered for that step itself. */
  at(index: number): number {
    const known = this.values[index];
    if (known !== undefined) return known;
    if (this.base && index < this.replacement!.first) return this.base.at(index);
    const { uses, compute } = this.ruleAt(index);
    const value = this.apply(compute, uses);
    return (this.values[index] = this.rounding ? this.rounding(value, index, this.sheet) : value);
  }

  ruleAt(index: number): LinkedRule {
    return this.replacement?.rules[index] ?? this.sheet.rule(index);
  }

  /** The values that the step's rule starts from. */
  inputs(index: number): number[] {
    return this.ruleAt(index).uses.map((used) => this.input(used));
  }

  /** The same answers, worked with a habit of rounding. */
  rounded(rounding: Rounding): Evaluation {
    this.roundings ??= new Map();
    let evaluation = this.roundings.get(rounding);
    if (!evaluation)
      this.roundings.set(rounding, (evaluation = new Evaluation(this.sheet, this.answers, rounding)));
    return evaluation;
  }

  /** The same answers and rounding, with a mistake made or another route taken. */
  replacing(replacement: Replacement): Evaluation {
    return new Evaluation(this.sheet, this.answers, this.rounding, replacement, this.base ?? this);
  }

  /** The same rounding and replacement, from other answers. */
  from(answers: Answers): Evaluation {
    return new Evaluation(this.sheet, answers, this.rounding, this.replacement);
  }

  private input(index: number): number {
    return this.answers[index] ?? this.at(index);
  }

  /** Nearly every rule has few inputs, and calling it without building an array halves the cost. */
  private apply(compute: Rule, uses: readonly number[]): number {
    switch (uses.length) {
      case 0:
        return compute();
      case 1:
        return compute(this.input(uses[0]!));
      case 2:
        return compute(this.input(uses[0]!), this.input(uses[1]!));
      case 3:
        return compute(this.input(uses[0]!), this.input(uses[1]!), this.input(uses[2]!));
      default:
        return compute(...uses.map((used) => this.input(used)));
    }
  }
}

/** Whether two results differ by no more than floating-point noise. */
export function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), 1e-3);
}
