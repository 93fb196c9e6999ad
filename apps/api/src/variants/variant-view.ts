import type { ProblemSheetView, UndrawnSheet, VariantView } from '#contracts';
import { feedbackHeldUntil, standingOf, type FullRecord, type VariantRecord } from '#coursework';
import { problemFigure } from '#figures';
import { askedSteps, markingRules } from '#problems';
import { progressView, submissionView } from '../submissions/submission-view.js';
import type { Issued } from './variant-issuer.js';

type Sheet = Pick<VariantRecord, 'definition' | 'wall' | 'statement' | 'ask'>;

/** A problem as a student sees it. It holds no answer. */
export function problemSheet(sheet: Sheet): ProblemSheetView {
  return withFigure(undrawnSheet(sheet));
}

export function withFigure<T extends UndrawnSheet>(sheet: T): T & ProblemSheetView {
  return { ...sheet, figure: problemFigure(sheet.wall) };
}

function undrawnSheet({ definition, wall, statement, ask }: Sheet): UndrawnSheet {
  const rules = markingRules(definition, ask);
  const points = new Map(rules.steps.map((rule) => [rule.id, rule.points]));
  return {
    template: definition.id,
    title: definition.title,
    wall,
    statement,
    arithmetic: rules.arithmetic,
    steps: askedSteps(wall, ask).map((step) => ({ ...step, points: points.get(step.id) ?? 0 })),
  };
}

/** A variant with its attempts, and no figure. Staff see marks that the policy still withholds from the student. */
export function variantView(
  record: Issued & Pick<FullRecord, 'definition' | 'points' | 'terms' | 'attempts'>,
  now: Date,
  forStaff = false,
): VariantView {
  const { id, problemId, points, terms, attempts } = record;
  const heldUntil = forStaff ? null : feedbackHeldUntil(terms, now);
  return {
    id,
    problemId,
    points,
    ...undrawnSheet(record),
    ...progressView(terms, standingOf(terms, attempts), now, heldUntil),
    submissions: attempts.map((attempt) => submissionView(record, attempt, heldUntil)),
  };
}
