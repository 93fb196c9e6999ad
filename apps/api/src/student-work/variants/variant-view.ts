import type { VariantView } from '#contracts';
import { feedbackHeldUntil, standingOf, type FullRecord, type Numbers } from '#coursework';
import { posedFigure } from '#figures';
import { progressView, submissionView } from '../submissions/submission-view.js';
import type { Issued } from './issued.js';
import { undrawnSheet } from './problem-sheet.js';

/** A variant with its attempts. Staff see marks that the policy still withholds from the student. */
export function variantView(
  record: Issued & Numbers & Pick<FullRecord, 'points' | 'attempts'>,
  now: Date,
  forStaff = false,
  figures = true,
): VariantView {
  const { id, problemId, points, terms, attempts, earlier, figure } = record;
  const heldUntil = forStaff ? null : feedbackHeldUntil(terms, now);
  return {
    id,
    problemId,
    points,
    ...undrawnSheet(record),
    ...(figures && { figure: figure ?? posedFigure(record) }),
    ...progressView(record, standingOf(terms, attempts), now, heldUntil),
    ...(earlier && { earlier: { attempts: earlier.attempts, score: heldUntil ? null : earlier.score } }),
    submissions: attempts.map((attempt) => submissionView(record, attempt, heldUntil)),
  };
}
