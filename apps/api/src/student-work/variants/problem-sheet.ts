import type { ProblemSheetView } from '#contracts';
import type { VariantRecord } from '#coursework';
import { staffStepsOf } from '#problems/templates/staff-steps';
import { posedFigure } from '#figures';
import { askedSteps, markingRules, shownValues, type AskedStep, type Posed } from '#problems';

type Sheet = Posed &
  Pick<VariantRecord, 'statement' | 'ask'> & {
    terms?: { practice: boolean };
    /** Described beforehand, which spares building the worksheet. */
    readySteps?: AskedStep[];
  };

/** A step's part of the problem's points, which are shared as the grader shares them. */
export function pointsOfStep(problem: Sheet & { points: number }, id: string): number {
  const steps = [...markingRules(problem.definition, problem.ask).steps, ...staffStepsOf(problem)];
  const total = steps.reduce((sum, step) => sum + step.points, 0);
  return (problem.points * steps.find((step) => step.id === id)!.points) / total;
}

/** A problem as a student sees it. It holds no answer. */
export function problemSheet(sheet: Sheet): ProblemSheetView {
  return { ...undrawnSheet(sheet), figure: posedFigure(sheet) };
}

export function undrawnSheet(sheet: Sheet): ProblemSheetView {
  const { definition, wall, statement, ask } = sheet;
  const shown = shownValues(sheet);
  const rules = markingRules(definition, ask);
  return {
    template: definition.id,
    title: definition.title,
    ...shown,
    statement,
    illustrated: Boolean(wall || definition.figure),
    arithmetic: rules.arithmetic,
    steps: (sheet.readySteps ?? askedSteps(sheet, ask)).map((step) => ({
      ...step,
      // A point of the diagram has a depth, which may be hidden with the wall.
      ordinate: shown.wall ? step.ordinate : undefined,
      points: 0,
      ...rules.steps.find(({ id }) => id === step.id),
    })),
    staffSteps: staffStepsOf(sheet).map(({ id, label, points }) => ({ id, label, points })),
  };
}
