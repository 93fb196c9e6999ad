// The API weighs steps in a template's own marks. Students and staff see one scale: each step's share of the problem's points.
import type { MarkedStep, ProblemSheetView, VariantView } from '#contracts';
import { allSteps } from './StaffStep.js';

type Marks = Pick<MarkedStep, 'points' | 'maxPoints'>;

export function pointsPerMark(sheet: ProblemSheetView, points: number): number {
  return points / (allSteps(sheet).reduce((sum, step) => sum + step.points, 0) || 1);
}

export function stepInPoints<T extends Marks>(step: T, rate: number): T {
  return { ...step, points: step.points * rate, maxPoints: step.maxPoints * rate };
}

/** A grade has its own total of marks, since a regrade may have changed the steps' weights. */
export function gradeInPoints<T extends Marks>(steps: T[], points: number): T[] {
  const marks = steps.reduce((sum, { maxPoints }) => sum + maxPoints, 0);
  return steps.map((step) => stepInPoints(step, points / (marks || 1)));
}

export function sheetInPoints<T extends ProblemSheetView>(sheet: T, rate: number): T {
  return {
    ...sheet,
    steps: sheet.steps.map((step) => ({ ...step, points: step.points * rate })),
    staffSteps: sheet.staffSteps.map((step) => ({ ...step, points: step.points * rate })),
  };
}

export function inPoints<T extends VariantView>(variant: T): T {
  return {
    ...sheetInPoints(variant, pointsPerMark(variant, variant.points)),
    submissions: variant.submissions.map((submission) => ({
      ...submission,
      steps: submission.steps && gradeInPoints(submission.steps, variant.points),
    })),
  };
}
