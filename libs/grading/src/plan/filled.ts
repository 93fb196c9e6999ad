import { run } from '#formula';
import { unknowns } from '../slots.js';
import type { Rule, Step, Worksheet } from '../worksheet.js';
import type { Section } from './part.js';
import { labelInCase, type Plan, type Values } from './plan.js';

/** A plan with one problem's numbers. One is made for each grading, so it works out only what it is asked for. */
export class Filled implements Worksheet {
  readonly units: Worksheet['units'];
  readonly givens: Worksheet['givens'];
  readonly values: Values;
  private ownSteps: Step[] | undefined = undefined;

  constructor(
    readonly shape: Plan,
    readonly sections: readonly Section[],
  ) {
    this.units = shape.system;
    this.givens = shape.givens;
    const values: Values = (this.values = unknowns(shape.givens.length));
    let at = 0;
    for (const { part, source } of sections) {
      if (part.givens) for (const { of } of part.givens) values[at++] = of(source) ?? NaN;
    }
    values.sections = sections;
  }

  get steps(): readonly Step[] {
    return (this.ownSteps ??= this.shape.steps.map((_step, index) => this.step(index)));
  }

  get warnings(): readonly string[] {
    return [...new Set(this.sections.flatMap(({ part, source }) => part.warnings?.(source) ?? []))];
  }

  step(index: number): Step {
    const shared = this.shape.steps[index]!;
    const particulars = this.shape.particulars[index];
    if (!particulars) return shared;
    const section = this.sections[shared.section]!;
    // A template may put a step in the place of a given.
    const inputs = unknowns(index);
    const work = (rule: Rule): number => {
      for (const at of rule.uses) inputs[at] = work(this.shape.rules[at]!);
      return run(rule, inputs, this.values);
    };
    const value = (formula: string): number => work(shared.rule.scope.ruleFor(formula));
    const { label, plausible, tolerance, ordinate } = particulars(value, section.source);
    const step = { ...shared };
    if (label) step.name = { ...shared.name, label: labelInCase(label, section) };
    if (plausible) step.plausible = plausible;
    if (tolerance) step.tolerance = tolerance;
    if (ordinate) step.ordinate = ordinate;
    return step;
  }
}
