import { InputError } from './input-error.js';
import type { Forms, Route, Rule, Step, Worksheet } from './worksheet.js';

/** A rule whose inputs are positions in the worksheet. */
export interface LinkedRule {
  uses: readonly number[];
  compute: Rule;
}

/** One or more mistakes, or a route: the rules with these keys stand in for the steps' own. */
export interface Replacement {
  among: Replacements;
  /** Where two keys replace one rule, the first does. */
  keys: readonly string[];
  key: string;
  /** A bit for each key, by which to tell quickly that a step is out of its reach. Keys may share a bit. */
  bits: number;
}

export function combine(a: Replacement, b: Replacement): Replacement {
  return { among: a.among, keys: [...a.keys, ...b.keys], key: `${a.key}+${b.key}`, bits: a.bits | b.bits };
}

/** The mistakes, or the routes, of a worksheet. A step's are built only once something rests on that step. */
export class Replacements {
  /** Those met so far, by key. */
  readonly known = new Map<string, Replacement>();
  private readonly forms: (Forms | undefined)[];
  private readonly bits: (number | undefined)[];

  constructor(
    private readonly sheet: Sheet,
    readonly kind: 'mistakes' | 'routes',
  ) {
    this.forms = new Array<Forms | undefined>(sheet.steps.length);
    this.bits = new Array<number | undefined>(sheet.steps.length);
  }

  /** The bits of the keys that replace this step's own rule. */
  bitsAt(index: number): number {
    return (this.bits[index] ??= this.build(index));
  }

  ruleAt(index: number, { keys, bits }: Replacement): LinkedRule | undefined {
    if ((this.bitsAt(index) & bits) === 0) return undefined;
    for (const key of keys) {
      const form = this.forms[index]![key];
      if (typeof form === 'function') return { uses: this.sheet.rule(index).uses, compute: form };
      if (form) return this.sheet.link(form, index);
    }
    return undefined;
  }

  private build(index: number): number {
    const step = this.sheet.step(index);
    const listed = this.kind === 'mistakes' ? step.mistakes : step.routes;
    const forms = (this.forms[index] = typeof listed === 'function' ? listed() : listed);
    let bits = 0;
    for (const key in forms) {
      if (!forms[key]) continue;
      let replacement = this.known.get(key);
      if (!replacement) {
        replacement = { among: this, keys: [key], key, bits: 1 << (this.known.size % 30) };
        this.known.set(key, replacement);
      }
      bits |= replacement.bits;
    }
    return bits;
  }
}

/** A worksheet with its ids resolved to positions. Each part is linked only when it is first needed. */
export class Sheet {
  readonly steps: readonly Step[];
  readonly units: Worksheet['units'];
  private readonly positions = new Map<string, number>();
  private readonly rules: (LinkedRule | undefined)[];
  private builtMistakes?: Replacements;
  private builtRoutes?: Replacements;

  constructor({ steps, units }: Worksheet) {
    this.steps = steps;
    this.units = units;
    this.rules = new Array<LinkedRule | undefined>(steps.length);
    for (let index = 0; index < steps.length; index++) this.positions.set(steps[index]!.id, index);
    if (this.positions.size < steps.length) throw new Error('Two steps of a worksheet share an id.');
  }

  get mistakes(): Replacements {
    return (this.builtMistakes ??= new Replacements(this, 'mistakes'));
  }

  get routes(): Replacements {
    return (this.builtRoutes ??= new Replacements(this, 'routes'));
  }

  /** The position of a step that someone asked for by id. */
  find(id: string): number {
    const index = this.positions.get(id);
    if (index !== undefined) return index;
    const known = this.steps.map((step) => step.id).join(', ');
    throw new InputError(`This problem has no step "${id}". Its steps are ${known}.`, 'ask');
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

  link({ uses, compute }: Route, index: number): LinkedRule {
    const positions = new Array<number>(uses.length);
    for (let at = 0; at < uses.length; at++) {
      const position = this.positions.get(uses[at]!);
      if (position === undefined || position >= index) {
        throw new Error(`Step ${this.step(index).id} uses ${uses[at]}, which is not an earlier step.`);
      }
      positions[at] = position;
    }
    return { uses: positions, compute };
  }
}
