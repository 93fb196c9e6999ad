import type { LinkedRule, Sheet } from './sheet.js';
import { emptySlots, type Slots } from './slots.js';
import type { Route, Rule } from './worksheet.js';

/** One or more mistakes, or a route: the rules with these keys stand in for the steps' own. */
export interface Replacement {
  among: Replacements;
  /** Where two keys replace one rule, the first does. */
  keys: readonly string[];
  key: string;
  /** A bit for each key, by which to tell quickly that a step is out of its reach. Keys may share a bit. */
  bits: number;
}

/** Both at once. A rule that they both replace may have a form of its own for the two, keyed `a+b`. */
export function combine(a: Replacement, b: Replacement): Replacement {
  const key = `${a.key}+${b.key}`;
  const joint = a.among.known.find((known) => known.key === key);
  const keys = joint ? [joint.key, ...a.keys, ...b.keys] : [...a.keys, ...b.keys];
  return { among: a.among, keys, key, bits: a.bits | b.bits | (joint?.bits ?? 0) };
}

/** One of the rules that can stand in for a step's own, in a chain of them. */
interface Variation {
  key: string;
  form: Rule | Route;
  linked: LinkedRule | undefined;
  next: Variation | undefined;
}

/** The mistakes, or the routes, of a worksheet. A step's are built only once something rests on that step. */
export class Replacements {
  /** Those met so far. */
  readonly known: Replacement[] = [];
  private readonly variations: Slots<Variation>;
  private readonly bits: Slots<number>;

  constructor(
    private readonly sheet: Sheet,
    readonly kind: 'mistakes' | 'routes',
  ) {
    this.variations = emptySlots(sheet.steps.length);
    this.bits = emptySlots(sheet.steps.length);
  }

  /** The bits of the keys that replace this step's own rule. */
  bitsAt(index: number): number {
    return (this.bits[index] ??= this.build(index));
  }

  ruleAt(index: number, { keys, bits }: Replacement): LinkedRule | undefined {
    if ((this.bitsAt(index) & bits) === 0) return undefined;
    for (const key of keys) {
      for (let one = this.variations[index]; one; one = one.next) {
        if (one.key === key) return (one.linked ??= this.sheet.link(one.form, index));
      }
    }
    return undefined;
  }

  private build(index: number): number {
    const step = this.sheet.step(index);
    const listed = this.kind === 'mistakes' ? step.mistakes : step.routes;
    if (!listed) return 0;
    const forms = typeof listed === 'function' ? listed() : listed;
    let bits = 0;
    for (const key in forms) {
      const form = forms[key];
      if (!form) continue;
      this.variations[index] = { key, form, linked: undefined, next: this.variations[index] };
      bits |= this.named(key).bits;
    }
    return bits;
  }

  private named(key: string): Replacement {
    for (const known of this.known) if (known.key === key) return known;
    const replacement = { among: this, keys: [key], key, bits: 1 << (this.known.length % 30) };
    this.known.push(replacement);
    return replacement;
  }
}
