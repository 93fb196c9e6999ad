import { choose, countSpoilt, diagnose, isExact, isSure, type Choice, type Fit } from './diagnosis.js';
import { same, type Evaluation } from './evaluation.js';
import type { OwnWorking } from './follow-through.js';
import { mistakeIds } from './mistake-keys.js';
import type { Replacement } from './replacements.js';
import { plainlyWrong, ruled, type Ruling } from './ruling.js';
import {
  accountOf,
  carried,
  findSlips,
  impliedBy,
  NO_FINDINGS,
  type Account,
  type Findings,
  type Slip,
} from './slips/index.js';
import { matches, ROUNDED_SHARE, type Answer } from './tolerance.js';
import type { MistakeCatalogue } from './worksheet.js';

/** A mistake or a slip that fitted an earlier answer, whether or not it was the one named. */
interface Suspect {
  replacement?: Replacement;
  fit?: Fit;
  slip?: Slip;
  answer: Answer;
  ruling: Ruling;
}

/** Slips that were not named are remembered too, since a later answer may repeat one: this many, at these odds. */
const [MOST_SUSPECTS, SUSPECT_ODDS] = [4, 0.3];

/** After this many answers that nothing fits, a fit is likelier to be chance than a slip, and none is looked for. */
const MOST_UNEXPLAINED = 2;

/** A slip must beat chance by this much to be named before a pair of listed mistakes that fits too. */
const OVER_A_PAIR = 30;

/** The same change, or the same change to the same sort of thing. Digits changed over twice are two accidents. */
function isSameSlip({ alterations: [a] }: Slip, { alterations: [b] }: Slip): boolean {
  if (/unconverted/.test(a!.slip.how) && /unconverted/.test(b!.slip.how)) return true;
  if (a!.slip.how !== b!.slip.how || a!.slip.how === 'transposed') return false;
  return a!.slip.habit === b!.slip.habit || a!.signature === b!.signature;
}

function nameMistake(ruling: Ruling, { named, rivals }: Choice): Ruling {
  const rule = named && !rivals ? 'known-mistake' : 'several-mistakes-fit';
  if (ruling.verdict === 'incorrect') ruling.rule = rule;
  return Object.assign(ruling, {
    mistakes: named?.ids,
    matched: named?.matched,
    possible: rivals,
    slip: undefined,
  });
}

function nameSlip(ruling: Ruling, slip: Account): Ruling {
  if (ruling.verdict === 'incorrect') ruling.rule = 'slip';
  return Object.assign(ruling, {
    mistakes: [`slip:${slip.kinds[0]}`],
    matched: slip.matched,
    possible: undefined,
    slip,
  });
}

/** Finds what lies behind the wrong answers of one submission, and sees that each cause is paid for once. */
export class Causes {
  private readonly suspects: Suspect[] = [];
  /** Rulings whose cause a later answer repeated. */
  private readonly confirmed: Ruling[] = [];
  private readonly rulings: Ruling[] = [];
  private unexplained = 0;
  /** The last answer that lost its marks. */
  private lastWrong: Answer | undefined = undefined;

  constructor(
    private readonly reference: Evaluation,
    private readonly working: OwnWorking,
    private readonly catalogue: MistakeCatalogue,
    private readonly isAlone: boolean,
  ) {}

  /** Whether the answer behind this ruling shows real working. */
  explains(ruling: Ruling): boolean {
    return ruling.mistakes !== undefined || this.suspects.some((suspect) => suspect.ruling === ruling);
  }

  /** The ruling on a wrong answer that follows from no earlier one. */
  of(answer: Answer, mayRepeat: () => boolean): Ruling {
    const repeated = this.suspects.length > 0 && mayRepeat() ? this.repeated(answer) : undefined;
    if (repeated || answer.step.choices) return repeated ?? this.wrongChoice(answer);
    const implied = this.lastWrong && mayRepeat() ? this.fromImplied(answer, this.lastWrong) : undefined;
    return implied ?? this.diagnosed(answer, mayRepeat);
  }

  /** The right answers after a wrong one may tell against the mistakes that fitted it. */
  reconsider(): void {
    const { suspects, reference, working } = this;
    if (suspects.length === 0) return;
    for (const ruling of new Set(suspects.map((suspect) => suspect.ruling))) {
      const listed = suspects.filter((suspect) => suspect.ruling === ruling && suspect.fit);
      if (
        listed.length === 0 ||
        ruling.verdict !== 'incorrect' ||
        ruling.slip ||
        this.confirmed.includes(ruling)
      )
        continue;
      const { answer } = listed[0]!;
      const later = working.right.steps.filter((step) => step > answer.index);
      if (later.length === 0) continue;
      const spoilt = listed.map(({ replacement }) =>
        countSpoilt(replacement!, reference, working.right.steps),
      );
      const possible = listed
        .filter((_suspect, at) => spoilt[at] === Math.min(...spoilt))
        .map(({ fit }) => fit!);
      if (possible.length < listed.length) nameMistake(ruling, choose(possible, this.catalogue));
      // Going on from the right value after mistyping it contradicts nothing, so here the answer stands in its place.
      const isContradicted = possible.every(
        ({ replacement }) => countSpoilt(replacement!, working.usable.evaluation, later) > 0,
      );
      const account = isContradicted ? findSlips(answer, working, false).account : undefined;
      if (account) nameSlip(ruling, account);
    }
  }

  /** An author may list a mistake for one option: its rule gives that option whatever the values are. */
  private wrongChoice(answer: Answer): Ruling {
    const [key] =
      [...answer.step.mistakes()].find(
        ([, { tree }]) => tree.kind === 'number' && tree.value === answer.value,
      ) ?? [];
    return key
      ? ruled('incorrect', 'known-mistake', undefined, { mistakes: mistakeIds(key) })
      : plainlyWrong(answer);
  }

  private repeated(answer: Answer): Ruling | undefined {
    const suspects = this.suspects.filter(({ replacement }) => replacement);
    const isNamed = ({ fit, slip, ruling }: Suspect): boolean =>
      fit ? ruling.mistakes === fit.ids : ruling.slip?.matched === slip!.matched;
    const named = suspects.filter(isNamed);
    const each = named.filter((one, at) => named.findIndex(({ ruling }) => ruling === one.ruling) === at);
    // What was named comes first, alone and then all at once, so that a name changes only if it has to.
    return (
      this.repeatOfOne(answer, named) ??
      (each.length > 1 ? this.repeatOfAll(answer, each) : undefined) ??
      this.repeatOfOne(
        answer,
        suspects.filter((suspect) => !isNamed(suspect)),
      )
    );
  }

  private repeatOfOne(answer: Answer, suspects: readonly Suspect[]): Ruling | undefined {
    const { working } = this;
    for (const suspect of suspects) {
      let matched = working.fromRepeating(answer, [suspect.replacement!]);
      if (matched === undefined && suspect.slip) {
        const further = carried(suspect.slip, working.usable, answer.index);
        matched = further && working.fromRepeating(answer, [further]);
      }
      if (matched !== undefined) return this.again([suspect], matched);
    }
    return undefined;
  }

  private repeatOfAll(answer: Answer, suspects: readonly Suspect[]): Ruling | undefined {
    const matched = this.working.fromRepeating(
      answer,
      suspects.map(({ replacement }) => replacement!),
    );
    return matched === undefined ? undefined : this.again(suspects, matched);
  }

  /** The answer goes on from a wrong value that was not asked, and that an earlier answer has paid for. */
  private fromImplied(answer: Answer, wrong: Answer): Ruling | undefined {
    const { usable, right, slips } = this.working;
    if (this.unexplained >= MOST_UNEXPLAINED || slips.answers[wrong.index] === undefined) return undefined;
    const shownRight = usable.evaluation.sheet.ancestry(right.steps);
    const own = usable.evaluation.at(answer.index);
    const matched = impliedBy(wrong, usable, shownRight, answer.index)
      .map((replacement) => usable.evaluation.replacing(replacement).at(answer.index))
      .find((target) => !same(target, own) && matches(answer, target, ROUNDED_SHARE));
    const source = this.reference.sheet.step(wrong.index).name.label;
    return matched === undefined
      ? undefined
      : ruled('follow-through', 'carried-forward', matched, { source });
  }

  /** A repeat settles which of the causes that fitted the earlier answer was the real one. */
  private again(group: readonly Suspect[], matched: number): Ruling {
    for (const { fit, slip, answer, ruling } of group) {
      this.confirmed.push(ruling);
      if (fit) nameMistake(ruling, { named: fit });
      else if (!ruling.slip?.kinds.includes(slip!.alterations[0]!.kind))
        nameSlip(ruling, accountOf([slip!], this.reference.sheet, answer.index, NaN)!);
    }
    const mistakes = [...new Set(group.flatMap(({ ruling }) => ruling.mistakes!))];
    return ruled('follow-through', 'repeated-mistake', matched, { mistakes });
  }

  /** The same slip as an earlier one, made in another formula. */
  private slipAgain(answer: Answer, { slips }: Findings): Ruling | undefined {
    for (const slip of slips) {
      const earlier = this.suspects.find((suspect) => suspect.slip && isSameSlip(suspect.slip, slip));
      if (!earlier) continue;
      const ruling = this.again([earlier], slip.matched);
      this.suspects.push({ replacement: slip.replacement, slip, answer, ruling });
      return ruling;
    }
    return undefined;
  }

  private search(answer: Answer): Findings {
    const isGuessing = this.unexplained >= MOST_UNEXPLAINED && !answer.working;
    if (isGuessing) return NO_FINDINGS;
    const suspected = this.suspects.flatMap(({ slip }) => slip?.alterations.map(({ index }) => index) ?? []);
    return findSlips(answer, this.working, this.isAlone, suspected);
  }

  private diagnosed(answer: Answer, mayRepeat: () => boolean): Ruling {
    const { suspects, working, catalogue } = this;
    const fits = diagnose(answer, working, catalogue);
    const choice = choose(fits, catalogue);
    const isListed = fits.some(isSure);
    const findings = isListed && !suspects.some(({ slip }) => slip) ? undefined : this.search(answer);
    const repeat =
      findings && suspects.length > 0 && mayRepeat() ? this.slipAgain(answer, findings) : undefined;
    if (repeat) return repeat;

    const paidFor = (id: string): boolean => this.rulings.some(({ mistakes }) => mistakes?.includes(id));
    const again = choice.named?.ids.every(paidFor) && mayRepeat();
    const isPair = (choice.named?.ids.length ?? 0) > 1;
    // To find a part and then leave it out contradicts nothing, so the listed omission stands.
    const isOmission =
      choice.named !== undefined &&
      isExact(choice.named) &&
      findings?.account?.kinds[0] === 'term-omitted' &&
      /omitted/.test(choice.named.ids[0]!);
    const account =
      isListed || again || isOmission || (isPair && findings!.odds < OVER_A_PAIR)
        ? undefined
        : findings!.account;
    const ruling: Ruling = again ? ruled('follow-through', 'repeated-mistake') : plainlyWrong(answer);
    if (account) nameSlip(ruling, account);
    else if (fits.length > 0 && (isListed || isPair || isOmission || again || !findings!.beatsChance))
      nameMistake(ruling, choice);

    this.rulings.push(ruling);
    if (!again) this.lastWrong = answer;
    if (!ruling.mistakes && findings && findings.odds < 1) this.unexplained++;
    for (const fit of fits) {
      if (fit.replacement) suspects.push({ replacement: fit.replacement, fit, answer, ruling });
    }
    for (const slip of findings?.slips.slice(0, MOST_SUSPECTS) ?? []) {
      if (slip.odds >= SUSPECT_ODDS) suspects.push({ replacement: slip.replacement, slip, answer, ruling });
    }
    return ruling;
  }
}
