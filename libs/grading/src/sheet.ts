import { InputError } from './input-error.js';
import type { Route, Rule, Step, Worksheet } from './worksheet.js';

/** A rule whose inputs are positions in the worksheet. */
export interface LinkedRule {
  uses: readonly number[];
  compute: Rule;
}

/** The rules that one mistake or route puts in place of the steps' own, by position. */
export interface Replacement {
  key: string;
  rules: (LinkedRule | undefined)[];
  /** No step before this position is replaced. */
  first: number;
}

/** Two replacements at once. Where both replace one rule, `a` does. */
export function combine(a: Replacement, b: Replacement): Replacement {
  const rules = b.rules.slice();
  for (let index = a.first; index < rules.length; index++) rules[index] = a.rules[index] ?? rules[index];
  return { key: `${a.key}+${b.key}`, rules, first: Math.min(a.first, b.first) };
}

/** A worksheet with its ids resolved to positions. Each part is linked only when it is first needed. */
export class Sheet {
  readonly steps: readonly Step[];
  private readonly positions = new Map<string, number>();
  private readonly rules: (LinkedRule | undefined)[];
  private linkedMistakes?: Map<string, Replacement>;
  private linkedRoutes?: Map<string, Replacement>;

  constructor(readonly worksheet: Worksheet) {
    this.steps = worksheet.steps;
    this.rules = new Array<LinkedRule | undefined>(this.steps.length);
    this.steps.forEach((step, index) => this.positions.set(step.id, index));
    if (this.positions.size < this.steps.length) throw new Error('Two steps of a worksheet share an id.');
  }

  get mistakes(): ReadonlyMap<string, Replacement> {
    return (this.linkedMistakes ??= this.gather('mistakes'));
  }

  get routes(): ReadonlyMap<string, Replacement> {
    return (this.linkedRoutes ??= this.gather('routes'));
  }

  /** The position of a step that someone asked for by id; `field` names where they did. */
  find(id: string, field = 'ask'): number {
    const index = this.positions.get(id);
    if (index !== undefined) return index;
    const known = this.steps.map((step) => step.id).join(', ');
    throw new InputError(`${field}: this problem has no step "${id}". Its steps are ${known}.`, field);
  }

  step(index: number): Step {
    return this.steps[index]!;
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

  private link({ uses, compute }: Route, index: number): LinkedRule {
    const positions = uses.map((id) => {
      const position = this.positions.get(id);
      if (position !== undefined && position < index) return position;
      throw new Error(`Step ${this.step(index).id} uses ${id}, which is not an earlier step.`);
    });
    return { uses: positions, compute };
  }

  private gather(kind: 'mistakes' | 'routes'): Map<string, Replacement> {
    const replacements = new Map<string, Replacement>();
    this.steps.forEach((step, index) => {
      const listed = kind === 'mistakes' ? step.mistakes : step.routes;
      const forms = typeof listed === 'function' ? listed() : listed;
      for (const key in forms) {
        const form = forms[key];
        if (!form) continue;
        let replacement = replacements.get(key);
        if (!replacement) {
          replacement = { key, rules: new Array<LinkedRule | undefined>(this.steps.length), first: index };
          replacements.set(key, replacement);
        }
        replacement.rules[index] =
          typeof form === 'function'
            ? { uses: this.rule(index).uses, compute: form }
            : this.link(form, index);
      }
    });
    return replacements;
  }
}
