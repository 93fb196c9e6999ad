import { BLANK_FEEDBACK, feedbackFor, precisionFeedback } from './feedback.js';
import { GRADER_VERSION, type Grade, type MarkingRules, type StepGrade } from './grade.js';
import { InputError } from './input-error.js';
import { judge, type Ruling } from './judge.js';
import { readAnswer } from './reading/index.js';
import { Sheet } from './sheet.js';
import { hasPrecision, type Answer } from './tolerance.js';
import type { MistakeCatalogue, Worksheet } from './worksheet.js';

export interface Submission {
  rules: MarkingRules;
  /** Text as typed, by step id. A step without an entry is blank. */
  answers: Readonly<Record<string, string>>;
  /** Stored reference answers. Where there is one, it is the key. */
  reference?: Readonly<Record<string, number>>;
}

/** What a right value earns when it is not written to the precision that was asked for. */
const IMPRECISE_SHARE = 0.5;

type Outcome = Pick<StepGrade, 'verdict' | 'feedback'> & { rule: string; share: number };

function outcomeOf(
  answer: Answer,
  ruling: Ruling,
  rules: MarkingRules,
  catalogue: MistakeCatalogue,
): Outcome {
  const { verdict, rule } = ruling;
  const share = verdict === 'correct' ? 1 : verdict === 'follow-through' ? rules.followThrough : 0;
  const feedback = feedbackFor(answer.step, ruling, rules.followThrough, catalogue);
  if (share === 0 || hasPrecision(answer)) return { verdict, rule, share, feedback };
  const precision = precisionFeedback(answer.tolerance);
  const imprecise = { rule: 'wrong-precision', share: share * IMPRECISE_SHARE };
  return verdict === 'correct'
    ? { ...imprecise, verdict: 'incorrect', feedback: `The value is right. ${precision}` }
    : { ...imprecise, verdict, feedback: `${feedback} ${precision}` };
}

/** Marks one submission against a worksheet. Steps come back in the order of the rules. */
export function markWorksheet(
  worksheet: Worksheet,
  { rules, answers, reference }: Submission,
  catalogue: MistakeCatalogue,
): Grade {
  const sheet = new Sheet(worksheet);
  const options = { arithmetic: rules.arithmetic };
  const fields = rules.steps.map(({ id, points, tolerance }, at) => {
    if (rules.steps.findIndex((other) => other.id === id) < at) {
      throw new InputError(`ask: the step "${id}" is listed twice.`, 'ask');
    }
    const index = sheet.find(id);
    const step = sheet.step(index);
    const typed = answers[id] ?? '';
    const { dimension, choices, measuredFrom } = step;
    const field = { dimension, units: worksheet.units, choices, measuredFrom };
    const reading = readAnswer(typed, field, options);
    const answer: Answer | undefined =
      reading.kind === 'value'
        ? {
            index,
            step,
            tolerance,
            value: reading.value,
            figures: reading.figures,
            decimals: reading.decimals,
          }
        : undefined;
    return { id, points, tolerance, index, typed, reading, answer };
  });

  const readable = fields.map(({ answer }) => answer).filter((answer) => answer !== undefined);
  const { rulings, keyOf } = judge(sheet, readable, catalogue, reference);

  let earned = 0;
  let available = 0;
  const steps = fields.map(({ id, points, tolerance, index, typed, reading, answer }): StepGrade => {
    const ruling = answer && rulings.get(answer);
    const { verdict, rule, share, feedback }: Outcome = ruling
      ? outcomeOf(answer, ruling, rules, catalogue)
      : reading.kind === 'unreadable'
        ? { verdict: 'unreadable', rule: 'unreadable', share: 0, feedback: reading.reason }
        : { verdict: 'blank', rule: 'blank', share: 0, feedback: BLANK_FEEDBACK };
    const explanation: StepGrade['explanation'] = { typed, reference: keyOf(index), tolerance, rule };
    if (ruling?.matched !== undefined && ruling.matched !== explanation.reference)
      explanation.matched = ruling.matched;
    if (ruling?.mistakes && ruling.mistakes.length > 1) explanation.mistakes = ruling.mistakes;
    earned += points * share;
    available += points;
    const mistake = ruling?.mistakes?.[0] ?? null;
    const read = answer?.value ?? null;
    return { id, verdict, read, mistake, feedback, points: points * share, maxPoints: points, explanation };
  });
  return { score: available > 0 ? earned / available : 0, steps, graderVersion: GRADER_VERSION };
}
