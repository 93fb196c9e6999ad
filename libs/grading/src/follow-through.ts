import { Evaluation, same, type Answers } from './evaluation.js';
import { THREE_FIGURE_ROUNDINGS, twoDecimals } from './rounding.js';
import { combine, type Replacement } from './sheet.js';
import { matches, withinSpread, type Answer } from './tolerance.js';

/** A known mistake shows real working, so its value is carried even this many times too large or small. */
const NAMED_REACH = 50;

/** Leaving one slip out at a time is tried for up to this many; more would let almost anything through. */
const MOST_SLIPS = 3;

/** Whether a wrong answer could be someone's honest result, and so may be carried forward. */
export function isPlausible({ step, value }: Answer, expected: number, named: boolean): boolean {
  if (step.choices) return true;
  const ratio = value / expected;
  if (named && (value === 0 || expected === 0)) return true;
  if (named && Math.abs(ratio) <= NAMED_REACH && Math.abs(ratio) >= 1 / NAMED_REACH) return true;
  if (value === 0) return false;
  if (step.plausible) return value >= step.plausible[0] && value <= step.plausible[1];
  return ratio >= 0.099 && ratio <= 10.1;
}

function follows(answer: Answer, evaluation: Evaluation): boolean {
  return matches(answer, evaluation.at(answer.index)) || withinSpread(answer, evaluation);
}

/** A student's working so far, and what may fairly follow from it. Steps are added in the worksheet's order. */
export class OwnWorking {
  private readonly right: Answers;
  /** The slips alone, for someone who kept more figures of the other steps than they typed. */
  private readonly wrong: Answers;
  /** Right answers and plausible wrong ones. */
  private readonly usable: Answers;
  private readonly typed: Answers;
  /** Positions of the wrong answers that follow from nothing before them. */
  readonly slips: number[] = [];
  readonly rightSteps: number[] = [];
  private hasImplausible = false;

  readonly own: Evaluation;
  private readonly fromRight: Evaluation;
  private readonly fromWrong: Evaluation;

  constructor(private readonly reference: Evaluation) {
    const { sheet } = reference;
    const blank = (): Answers => new Array<number | undefined>(sheet.steps.length);
    [this.right, this.wrong, this.usable, this.typed] = [blank(), blank(), blank(), blank()];
    this.own = new Evaluation(sheet, this.usable);
    this.fromRight = new Evaluation(sheet, this.right);
    this.fromWrong = new Evaluation(sheet, this.wrong);
  }

  /** The working without the right answers, if there are any to leave out. */
  get afresh(): Evaluation | undefined {
    return this.rightSteps.length > 0 ? this.fromWrong : undefined;
  }

  add(index: number, value: number, kind: 'right' | 'followed' | 'slip' | 'implausible'): void {
    this.typed[index] = value;
    if (kind === 'implausible') {
      this.hasImplausible = true;
      return;
    }
    this.usable[index] = value;
    if (kind === 'followed') return;
    (kind === 'right' ? this.right : this.wrong)[index] = value;
    (kind === 'right' ? this.rightSteps : this.slips).push(index);
  }

  /** The value that the answer matches when worked from the student's accepted answers alone. */
  fromAccepted(answer: Answer): number | undefined {
    if (this.rightSteps.length === 0) return undefined;
    const { index, value } = answer;
    const target = this.fromRight.at(index);
    if (matches(answer, target)) return target;
    if (!(Math.abs(value - target) <= 0.1 * Math.abs(target))) return undefined;
    return this.routesFrom(this.fromRight, index)
      .map((evaluation) => evaluation.at(index))
      .find((other) => matches(answer, other, 0.5));
  }

  /** The value that the answer matches when worked from the student's wrong answers, by any valid route. */
  fromSlips(answer: Answer): number | undefined {
    if (this.slips.length === 0) return undefined;
    const { own, fromWrong } = this;
    return (
      this.firstMatch(answer, [own, fromWrong, own.rounded(twoDecimals), fromWrong.rounded(twoDecimals)]) ??
      this.firstMatch(
        answer,
        THREE_FIGURE_ROUNDINGS.map((rounding) => own.rounded(rounding)),
      ) ??
      this.firstMatch(answer, this.routesFrom(own, answer.index)) ??
      this.firstMatch(answer, this.leavingOneOut())
    );
  }

  /** The value that the answer matches when the student goes on making these mistakes. */
  fromRepeating(answer: Answer, mistakes: readonly Replacement[]): number | undefined {
    const together = mistakes.reduce(combine);
    const { own, reference } = this;
    for (const start of [own, own.rounded(twoDecimals), reference, reference.rounded(twoDecimals)]) {
      const mistaken = start.replacing(together);
      const target = mistaken.at(answer.index);
      if (follows(answer, mistaken) && !same(target, start.at(answer.index))) return target;
    }
    return undefined;
  }

  /** Whether the answer was worked from values that are too implausible to carry. */
  followsFromImplausible(answer: Answer): boolean {
    if (!this.hasImplausible) return false;
    return matches(answer, this.own.from(this.typed).at(answer.index));
  }

  private routesFrom(start: Evaluation, index: number): Evaluation[] {
    const evaluations = [];
    for (const route of start.sheet.routes.values())
      if (route.first <= index) evaluations.push(start.replacing(route));
    return evaluations;
  }

  /** For someone who mistyped one answer, and went on from the value on their paper. */
  private leavingOneOut(): Evaluation[] {
    if (this.slips.length < 2 || this.slips.length > MOST_SLIPS) return [];
    return this.slips.map((slip) => this.own.from(this.usable.with(slip, undefined)));
  }

  /** A match counts only if a wrong answer had a part in it; otherwise it is just a near miss. */
  private firstMatch(answer: Answer, evaluations: readonly Evaluation[]): number | undefined {
    for (const evaluation of evaluations) {
      const target = evaluation.at(answer.index);
      if (!follows(answer, evaluation)) continue;
      const unaffected = [this.right, []].some((answers) =>
        same(target, evaluation.from(answers).at(answer.index)),
      );
      if (!unaffected) return target;
    }
    return undefined;
  }
}
