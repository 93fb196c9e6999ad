import type { Rounding } from './rounding.js';
import type { LinkedRule, Replacement, Replacements, Sheet } from './sheet.js';

/** A student's values by position. They stand in for those steps wherever a later step uses them. */
export type Answers = (number | undefined)[];

/** For each step, the bits of the replacements that can change it. An answer shields the steps after it. */
interface Reach {
  mistakes?: (number | undefined)[];
  routes?: (number | undefined)[];
}

/**
 * A worksheet evaluated under a substitution: a student's answers, a habit of rounding, replaced rules, or
 * none of these. Steps are computed on demand and remembered, so `answers` may grow as marking goes on, as
 * long as a step's answer is settled before any later step is asked for.
 */
export class Evaluation {
  private readonly values: (number | undefined)[];
  private roundings: Evaluation[] | undefined;

  private constructor(
    readonly sheet: Sheet,
    private readonly answers: Answers,
    private readonly reach: Reach,
    private readonly rounding?: Rounding,
    private readonly replacement?: Replacement,
    /** The same evaluation without the replacement, which knows every step that is out of its reach. */
    private readonly base?: Evaluation,
  ) {
    this.values = new Array<number | undefined>(sheet.steps.length);
  }

  /** Exact working by the steps' own rules: the reference, unless there are answers to go on from. */
  static of(sheet: Sheet, answers: Answers = new Array<number | undefined>(sheet.steps.length)): Evaluation {
    return new Evaluation(sheet, answers, {});
  }

  /** What the step's rule gives, whatever the student answered for that step itself. */
  at(index: number): number {
    const known = this.values[index];
    if (known !== undefined) return known;
    const { replacement } = this;
    if (replacement && (this.reachOf(index, replacement.among) & replacement.bits) === 0)
      return this.base!.at(index);
    const value = this.apply(this.ruleAt(index));
    return (this.values[index] = this.rounding ? this.rounding(value, index, this.sheet) : value);
  }

  ruleAt(index: number): LinkedRule {
    return this.replacement?.among.ruleAt(index, this.replacement) ?? this.sheet.rule(index);
  }

  /** The values that the step's rule starts from. */
  inputs(index: number): number[] {
    return this.valuesOf(this.ruleAt(index).uses);
  }

  /** The mistakes or routes that may change any of these steps. */
  candidates(among: Replacements, ...indices: number[]): Replacement[] {
    let bits = 0;
    for (const index of indices) bits |= this.reachOf(index, among);
    const found = [];
    for (const replacement of among.known.values()) if (replacement.bits & bits) found.push(replacement);
    return found;
  }

  /** The same answers and replacement, worked with a habit of rounding. */
  rounded(rounding: Rounding): Evaluation {
    if (this.replacement) return this.base!.rounded(rounding).replacing(this.replacement);
    this.roundings ??= [];
    for (const known of this.roundings) if (known.rounding === rounding) return known;
    const evaluation = new Evaluation(this.sheet, this.answers, this.reach, rounding);
    this.roundings.push(evaluation);
    return evaluation;
  }

  /** The same answers and rounding, with a mistake made or another route taken. */
  replacing(replacement: Replacement): Evaluation {
    return new Evaluation(
      this.sheet,
      this.answers,
      this.reach,
      this.rounding,
      replacement,
      this.base ?? this,
    );
  }

  /** The same rounding and replacement, starting from the answers of `other`. */
  from(other: Evaluation): Evaluation {
    const start = this.rounding ? other.rounded(this.rounding) : other;
    return this.replacement ? start.replacing(this.replacement) : start;
  }

  private reachOf(index: number, among: Replacements): number {
    const { length } = this.sheet.steps;
    const reach =
      among.kind === 'mistakes'
        ? (this.reach.mistakes ??= new Array<number | undefined>(length))
        : (this.reach.routes ??= new Array<number | undefined>(length));
    let bits = reach[index];
    if (bits !== undefined) return bits;
    bits = 0;
    for (const used of this.sheet.rule(index).uses) {
      if (this.answers[used] === undefined) bits |= this.reachOf(used, among);
    }
    return (reach[index] = bits | among.bitsAt(index));
  }

  private input(index: number): number {
    return this.answers[index] ?? this.at(index);
  }

  private valuesOf(uses: readonly number[]): number[] {
    const values = [];
    for (const used of uses) values.push(this.input(used));
    return values;
  }

  /** Nearly every rule has few inputs, and is much cheaper to call without building an array of them. */
  private apply({ uses, compute }: LinkedRule): number {
    if (uses.length > 4) return compute(...this.valuesOf(uses));
    if (uses.length === 0) return compute();
    const first = this.input(uses[0]!);
    if (uses.length === 1) return compute(first);
    const second = this.input(uses[1]!);
    if (uses.length === 2) return compute(first, second);
    const third = this.input(uses[2]!);
    return uses.length === 3
      ? compute(first, second, third)
      : compute(first, second, third, this.input(uses[3]!));
  }
}

/** Whether two results differ by no more than floating-point noise. */
export function same(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-9 * Math.max(Math.abs(a), Math.abs(b), 1e-3);
}

/** Whether `value` is within `share` of `target`. Never true of NaN. */
export function near(value: number, target: number, share: number): boolean {
  return Math.abs(value - target) <= share * Math.abs(target) + 1e-9;
}
