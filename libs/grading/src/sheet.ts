import { InputError } from './input-error.js';
import { Replacements } from './replacements.js';
import { emptySlots, type Slots } from './slots.js';
import type { Route, Rule, Step, Worksheet } from './worksheet.js';

/** A rule whose inputs are positions in the worksheet. */
export interface LinkedRule {
  uses: readonly number[];
  compute: Rule;
}

/**
 * A worksheet with its ids resolved to positions. Each part is linked only when it is first needed, by looking
 * back from its step: what a step uses is seldom far above it, so that costs less than an index of all the ids.
 */
export class Sheet {
  readonly steps: readonly Step[];
  readonly units: Worksheet['units'];
  private readonly ids: Slots<string>;
  private readonly rules: Slots<LinkedRule>;
  private readonly coefficients: Slots<boolean>;
  private builtMistakes: Replacements | undefined = undefined;
  private builtRoutes: Replacements | undefined = undefined;

  constructor({ steps, units }: Worksheet) {
    this.steps = steps;
    this.units = units;
    this.ids = emptySlots(steps.length);
    this.rules = emptySlots(steps.length);
    this.coefficients = emptySlots(steps.length);
    for (let index = 0; index < steps.length; index++) this.ids[index] = steps[index]!.name.id;
  }

  get mistakes(): Replacements {
    return (this.builtMistakes ??= new Replacements(this, 'mistakes'));
  }

  get routes(): Replacements {
    return (this.builtRoutes ??= new Replacements(this, 'routes'));
  }

  /** The position of a step that someone asked for by id. */
  find(id: string): number {
    const index = this.lastBefore(this.ids.length, id);
    if (index >= 0) return index;
    throw new InputError(`This problem has no step "${id}". Its steps are ${this.ids.join(', ')}.`, 'ask');
  }

  step(index: number): Step {
    return this.steps[index]!;
  }

  idOf(index: number): string {
    return this.ids[index]!;
  }

  isCoefficient(index: number): boolean {
    return (this.coefficients[index] ??= this.step(index).coefficient === true);
  }

  rule(index: number): LinkedRule {
    return (this.rules[index] ??= this.link(this.step(index), index));
  }

  /** These steps and all that they rest on. */
  ancestry(indices: readonly number[]): Set<number> {
    const found = new Set(indices);
    for (const index of found) for (const used of this.rule(index).uses) found.add(used);
    return found;
  }

  /** A rule for the step at `index`. A bare one starts from the same steps as that step's own. */
  link(form: Rule | Route, index: number): LinkedRule {
    if (typeof form === 'function') return { uses: this.rule(index).uses, compute: form };
    const { uses, compute } = form;
    const positions = new Array<number>(uses.length);
    for (let at = 0; at < uses.length; at++) {
      const position = this.lastBefore(index, uses[at]!);
      if (position < 0) {
        throw new Error(`Step ${this.ids[index]} uses ${uses[at]}, which is not an earlier step.`);
      }
      positions[at] = position;
    }
    return { uses: positions, compute };
  }

  private lastBefore(index: number, id: string): number {
    const { ids } = this;
    let position = index - 1;
    while (position >= 0 && ids[position] !== id) position--;
    return position;
  }
}
