import type { ProblemSheetView, VariantView } from '#contracts';
import { feedbackHeldUntil, standingOf, type FullRecord, type VariantRecord } from '#coursework';
import { problemFigure } from '#figures';
import { askedSteps, markingRules } from '#problems';
import { progressView, submissionView } from '../submissions/submission-view.js';
import type { Issued } from './variant-issuer.js';

/** A problem as a student sees it. It holds no answer. */
export function problemSheet({
  definition,
  wall,
  statement,
  ask,
}: Pick<VariantRecord, 'definition' | 'wall' | 'statement' | 'ask'>): ProblemSheetView {
  const rules = markingRules(definition, ask);
  const points = new Map(rules.steps.map((rule) => [rule.id, rule.points]));
  return {
    template: definition.id,
    title: definition.title,
    wall,
    statement,
    figure: problemFigure(wall),
    arithmetic: rules.arithmetic,
    steps: askedSteps(wall, ask).map((step) => ({ ...step, points: points.get(step.id) ?? 0 })),
  };
}

/** A variant with its attempts. Staff see marks that the policy still withholds from the student. */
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
    ...problemSheet(record),
    ...progressView(terms, standingOf(terms, attempts), now, heldUntil),
    submissions: attempts.map((attempt) => submissionView(record, attempt, heldUntil)),
  };
}
