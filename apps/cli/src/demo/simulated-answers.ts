import { run } from '#formula';
import type { Answers } from '#coursework';
import type { Step } from '#grading';
import { worksheetFor, type Problem } from '#problems';

/** How one attempt goes wrong. With nothing set, it is right. */
export interface Lapse {
  mistake?: string;
  /** One step's result is multiplied by this factor, and the work goes on from it. */
  slip?: { stepId: string; factor: number };
  /** What is written down for a step and gone on from, and how many figures of it are typed. */
  written?: (value: number, step: Step) => number;
  figures?: number;
}

/** What a student with this lapse would type. */
export function simulatedAnswers(
  problem: Problem,
  ask: string[],
  { mistake = '', slip, written = (value) => value, figures = 4 }: Lapse = {},
): Answers {
  const worksheet = worksheetFor(problem);
  const values: number[] = [];
  const answers: Answers = {};
  for (const step of worksheet.steps) {
    const { name, choices } = step;
    const rule = step.mistakes().get(mistake) ?? step.rule;
    const factor = name.id === slip?.stepId ? slip.factor : 1;
    const value = written(run(rule, values, worksheet.values) * factor, step);
    values.push(value);
    if (ask.includes(name.id) && Number.isFinite(value))
      answers[name.id] = choices ? (choices[value]?.id ?? '') : String(Number(value.toPrecision(figures)));
  }
  return answers;
}

/** Those of `mistakes` that would change an answer to this problem. */
export function possibleMistakes(problem: Problem, ask: string[], mistakes: string[]): string[] {
  const right = JSON.stringify(simulatedAnswers(problem, ask));
  return mistakes.filter((mistake) => JSON.stringify(simulatedAnswers(problem, ask, { mistake })) !== right);
}
