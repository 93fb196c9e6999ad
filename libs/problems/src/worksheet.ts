import {
  DEFAULT_TOLERANCE,
  describeSteps,
  markWorksheet,
  solveWorksheet,
  workWorksheet,
  type AskedStep,
  type Grade,
  type MarkingRules,
  type Submission,
  type WorkedStep,
  type Worksheet,
} from '#grading';
import { wallWorksheet } from './kinds.js';
import { CATALOGUE } from './mistake-catalogue.js';
import { isWall, problemIn, type HoldsProblem, type Problem } from './posed.js';
import { catalogueFor } from './templates/own-mistakes.js';
import { drawOf, posedWorksheet } from './templates/posed-draw.js';
import { statementOf } from './templates/posed-statement.js';
import { statementFor } from './wall/statement.js';

// Each function here takes a drawn template or a wall that has passed `parseWall`,
// and throws an InputError for an unknown step id.

/** The steps that apply to a problem, each using only earlier ones. */
export function worksheetFor(problem: Problem): Worksheet {
  return isWall(problem) ? wallWorksheet(problem) : posedWorksheet(problem);
}

/** A variant stores its own statement. This is for a problem that comes without one. */
export function statementOfProblem(problem: Problem): string {
  return isWall(problem) ? statementFor(problem) : statementOf(drawOf(problem));
}

/** What a student is shown of each asked step. */
export function askedSteps(problem: Problem, ask: readonly string[]): AskedStep[] {
  return describeSteps(worksheetFor(problem), ask);
}

/** The value of every step, in its own unit. A choice's value is the index of its right option. */
export function referenceAnswers(problem: Problem): Record<string, number> {
  return solveWorksheet(worksheetFor(problem));
}

/** The worked solution of the asked steps and those that they rest on, or of every step. */
export function workedSteps(problem: Problem, ask?: readonly string[]): WorkedStep[] {
  return workWorksheet(worksheetFor(problem), ask);
}

/** The rules where no template sets any: a point for each step, its own tolerance, and full follow-through. */
export function defaultRules(problem: Problem, ask: readonly string[]): MarkingRules {
  const { steps } = worksheetFor(problem);
  const toleranceOf = (id: string) =>
    steps.find((step) => step.name.id === id)?.tolerance ?? DEFAULT_TOLERANCE;
  return {
    steps: ask.map((id) => ({ id, points: 1, tolerance: toleranceOf(id) })),
    followThrough: 1,
    arithmetic: true,
  };
}

export function gradeAnswers(submission: Submission & HoldsProblem): Grade {
  const problem = problemIn(submission);
  return markWorksheet(
    worksheetFor(problem),
    submission,
    isWall(problem) ? CATALOGUE : catalogueFor(problem.definition),
  );
}
