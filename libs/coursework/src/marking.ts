import type { Grade } from '#grading';
import { gradeAnswers, markingRules, type Posed } from '#problems';
import { staffStepsOf } from '#problems/templates/staff-steps';
import type { StepMark } from './events.js';
import type { LedgerEntry } from './ledger-entry.js';
import type { Terms } from './policy.js';
import { withStaffSteps } from './staff-steps.js';
import type { Answers, FullAttempt, FullRecord, Reference, VariantRecord } from './variant-record.js';

/** Grades answers to a variant by its own points and tolerances. Stores nothing. */
export function gradeVariant(
  variant: Posed & { ask: string[]; terms?: Terms },
  answers: Answers,
  reference?: Reference | null,
): Grade {
  const { definition, wall, givens, ask } = variant;
  const rules = markingRules(definition, ask);
  const grade = gradeAnswers({ definition, wall, givens, rules, answers, reference: reference ?? undefined });
  return withStaffSteps(grade, staffStepsOf(variant));
}

export function newestStaffMark({ attempts }: FullRecord, stepId: string): StepMark | undefined {
  const marks = attempts.flatMap(({ events }) => events.filter((event) => event.kind === 'step-mark'));
  return marks.findLast((mark) => mark.stepId === stepId);
}

/** Whether staff have marked a step of the variant, which a new attempt must then be given too. */
export function hasStaffMark(record: VariantRecord): boolean {
  return staffStepsOf(record).some(({ id }) =>
    record.attempts.some(({ outcome }) => outcome && !outcome.marks.includes(`${id}:unmarked`)),
  );
}

/**
 * The files belong to every attempt, so one that has just been graded gets the marks that they have had, with any
 * change since, such as an accepted appeal.
 */
export function carryStaffMarks(record: FullRecord, entry: LedgerEntry, attempt: FullAttempt): void {
  for (const { id } of staffStepsOf(record)) {
    const mark = newestStaffMark(record, id);
    if (!mark) continue;
    const overrides = record.attempts.flatMap(({ events }) =>
      events.filter((event) => event.kind === 'step-override'),
    );
    const since = overrides.filter(
      ({ stepId, at }) => stepId === id && Date.parse(at!) >= Date.parse(mark.at),
    );
    const override = since.sort((a, b) => Date.parse(a.at!) - Date.parse(b.at!)).at(-1);
    entry.addEvent(attempt, { ...mark, kind: 'step-mark' }, new Date(mark.at));
    if (override) entry.addEvent(attempt, { ...override, waiveLate: undefined }, new Date(override.at!));
  }
}
