import { Causes } from './causes.js';
import { countSpoilt } from './diagnosis.js';
import { Evaluation, same } from './evaluation.js';
import { accept } from './fairness.js';
import { OwnWorking } from './follow-through.js';
import type { MarkingRules } from './grade.js';
import { toFigures } from './rounding.js';
import { plainlyWrong, ruled, type Ruling } from './ruling.js';
import type { Sheet } from './sheet.js';
import { emptySlots, type Slots } from './slots.js';
import { amended, asShort, withinTolerance, type Answer } from './tolerance.js';
import type { MistakeCatalogue } from './worksheet.js';

/** The same number in every field is not working, whatever happens to follow from it. */
function isFiller(answers: readonly Answer[]): boolean {
  let first: number | undefined;
  let count = 0;
  for (const { step, value } of answers) {
    if (step.choices) continue;
    if (value !== (first ??= value)) return false;
    count++;
  }
  return count >= (first === 0 ? 2 : 3);
}

/** Rules on the answers of one submission, each in the light of those before it. */
export class Judge {
  /** By position in the worksheet. */
  readonly rulings: Slots<Ruling>;
  private readonly keys: Slots<number>;
  private readonly reference: Evaluation;
  private readonly working: OwnWorking;
  private readonly causes: Causes;

  constructor(
    sheet: Sheet,
    private readonly answers: readonly Answer[],
    catalogue: MistakeCatalogue,
    /** The reference holds stored values by step id, which stand in for the worksheet's own. */
    private readonly terms: { rules: MarkingRules; reference?: Readonly<Record<string, number>> },
  ) {
    this.rulings = emptySlots(sheet.steps.length);
    this.keys = emptySlots(sheet.steps.length);
    this.reference = Evaluation.of(sheet);
    this.working = new OwnWorking(this.reference);
    this.causes = new Causes(this.reference, this.working, catalogue, answers.length === 1);
    const inOrder = answers.every((answer, at) => at === 0 || answers[at - 1]!.index < answer.index);
    for (const answer of inOrder ? answers : answers.toSorted((a, b) => a.index - b.index)) {
      this.rulings[answer.index] = this.rule(answer);
    }
    this.causes.reconsider();
  }

  keyOf(index: number): number {
    return (this.keys[index] ??=
      this.terms.reference?.[this.reference.sheet.idOf(index)] ?? this.reference.at(index));
  }

  private rule(answer: Answer): Ruling {
    const { index, value } = answer;
    const key = this.keyOf(index);
    const accepted = accept(answer, this.reference, key);
    if (accepted) {
      this.working.add(index, accepted.carried ?? value, 'right');
      return ruled('correct', accepted.rule, accepted.matched, { note: accepted.note });
    }
    if (isFiller(this.answers)) return plainlyWrong(answer);

    const matched = same(key, this.reference.at(index)) ? this.working.fromAccepted(answer) : undefined;
    if (matched !== undefined) {
      this.working.add(index, value, 'right');
      return ruled('correct', 'own-values', matched);
    }
    const followed = this.mayFollow(answer) ? this.carried(answer) : undefined;
    const short = this.inTwoFigures(answer);
    const earned = short?.verdict === 'correct' ? short : (followed ?? short);
    if (earned) {
      const { verdict } = earned;
      this.working.add(
        index,
        value,
        verdict === 'correct' ? 'right' : verdict === 'incorrect' ? 'slip' : 'followed',
      );
      return earned;
    }
    if (this.working.followsFromImplausible(answer)) {
      this.working.add(index, value, 'implausible');
      return ruled('incorrect', 'implausible-start');
    }
    const ruling = this.causes.of(answer, () => this.mayFollow(answer));
    // A named mistake shows real working, so its value is carried however far off it is.
    const plausible = this.causes.explains(ruling) || this.working.isPlausible(answer, key);
    this.working.add(index, value, plausible ? 'slip' : 'implausible');
    return ruling;
  }

  /** The ruling on an answer that would be right, or follow, had it not been rounded to two figures. */
  private inTwoFigures(answer: Answer): Ruling | undefined {
    const short = asShort(answer);
    if (!short) return undefined;
    const { index, value } = answer;
    const right =
      accept(short, this.reference, this.keyOf(index))?.matched ?? this.working.fromAccepted(short);
    const matched = right ?? this.working.fromSlips(short);
    if (matched === undefined) return undefined;
    const own = (right === undefined ? this.working.usable : this.working.right).evaluation;
    const hidesMistake = own.candidates(own.sheet.mistakes, index).some((mistake) => {
      const mistaken = own.replacing(mistake).at(index);
      return (
        same(toFigures(mistaken, 2), value) &&
        !withinTolerance(amended(answer, { value: mistaken }), own.at(index)) &&
        countSpoilt(mistake, this.reference, this.working.right.steps) === 0
      );
    });
    if (hidesMistake || this.terms.rules.twoFigures === false)
      return ruled('incorrect', 'too-few-figures', matched);
    const note = 'Keep three significant figures next time: two lose accuracy in later steps.';
    return right === undefined
      ? Object.assign(this.carried(short)!, { note })
      : ruled('correct', 'two-figures', matched, { note });
  }

  /** Zero follows from zero at no effort, so it earns marks only beside a wrong answer that took some. */
  private mayFollow({ step, value }: Answer): boolean {
    if (value !== 0 && !step.choices) return true;
    return this.answers.some(
      (other) =>
        other.value !== 0 && !other.step.choices && !accept(other, this.reference, this.keyOf(other.index)),
    );
  }

  private carried(answer: Answer): Ruling | undefined {
    const matched = this.working.fromSlips(answer);
    if (matched === undefined) return undefined;
    const { steps } = this.working.slips;
    const source = steps.length === 1 ? this.reference.sheet.step(steps[0]!).name.label : undefined;
    return ruled('follow-through', 'carried-forward', matched, { source });
  }
}
