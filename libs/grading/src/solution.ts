import { Evaluation } from './evaluation.js';
import type { AnswerField } from './reading/index.js';
import { Sheet } from './sheet.js';
import { SINCE, workingOf } from './working.js';
import type { Ordinate, Step, StepName, Working, Worksheet } from './worksheet.js';

/** A step as a student is shown it. It holds no answer. */
export interface AskedStep extends StepName, AnswerField {
  unit: string;
  ordinate?: Ordinate;
  bound?: Step['bound'];
}

export interface WorkedStep extends AskedStep, Working {
  value: number;
  uses: string[];
}

function shown(step: Step, { units }: Worksheet): AskedStep {
  const { name, dimension, unit, choices, ordinate, measuredFrom, bound } = step;
  const { id, label, symbol } = name;
  return {
    id,
    label,
    symbol,
    unit,
    dimension,
    units,
    ...(choices && { choices }),
    ...(ordinate && { ordinate }),
    ...(measuredFrom && { measuredFrom }),
    ...(bound && { bound }),
  };
}

/** The steps with these ids, in the order given. */
export function describeSteps(worksheet: Worksheet, ask: readonly string[]): AskedStep[] {
  const sheet = new Sheet(worksheet);
  return ask.map((id) => shown(sheet.step(sheet.find(id)), worksheet));
}

/** The value of any step by its id, working only what that rests on. Undefined if there is no such step. */
export function solverOf(worksheet: Worksheet): (id: string) => number | undefined {
  const reference = Evaluation.of(new Sheet(worksheet));
  return (id) => {
    const index = worksheet.shape.positions.get(id);
    // Adding zero turns −0 into 0.
    return index === undefined ? undefined : reference.at(index) + 0;
  };
}

/** The value of every step, by id. */
export function solveWorksheet(worksheet: Worksheet): Record<string, number> {
  const solve = solverOf(worksheet);
  const values: Record<string, number> = {};
  for (const { name } of worksheet.shape.steps) values[name.id] = solve(name.id)!;
  return values;
}

/** The working of the asked steps and of all that they rest on, or of every step. */
export function workWorksheet(worksheet: Worksheet, ask?: readonly string[]): WorkedStep[] {
  const sheet = new Sheet(worksheet);
  const reference = Evaluation.of(sheet);
  const needed = ask && sheet.ancestry(ask.map((id) => sheet.find(id)));
  // A term is worked out once, under the first step that names it.
  const lines: string[] = [];
  return worksheet.steps.flatMap((step, index) => {
    if (needed && !(step.obvious ? ask.includes(step.name.id) : needed.has(index))) return [];
    const { where = [], ...working } = workingOf(worksheet, reference, index);
    const fresh = where.filter((line) => !lines.some((earlier) => line.startsWith(earlier)));
    lines.push(
      ...fresh.filter((line) => !line.startsWith(SINCE)),
      [step.name.symbol, working.formula, working.substitution].join(' = '),
    );
    const uses = step.rule.uses.map((used) => sheet.idOf(used));
    return [
      {
        ...shown(step, worksheet),
        ...working,
        ...(fresh.length > 0 && { where: fresh }),
        value: reference.at(index) + 0,
        uses,
      },
    ];
  });
}
