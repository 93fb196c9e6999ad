import type { HostFunction } from '#formula';
import type { Choice, Dimension } from '../reading/index.js';
import type { Traits, Working } from './traits.js';

// How a worksheet is written. A part holds no numbers: it is parsed once, and serves every problem of its shape.

/** A dimension of a wall, whose unit follows from the system, or the text of any unit. Without one, a pure number. */
export type UnitName = Dimension | (string & {});

/** Works any formula that the step could use, for the problem in hand. A test gives 1 or 0. */
export type Value = (formula: string) => number;

/** One plain sentence. A search has no formula to print, so it may give its working in TeX too. */
export type Why<Source> = string | ((value: Value, source: Source) => string | Partial<Working>);

export interface GivenSpec<Source> {
  name: string;
  label: string;
  /** TeX. By default the name is typeset by itself. */
  symbol?: string;
  unit?: UnitName;
  /** It has a value even where the problem does not state it, as water's unit weight has on a dry wall. */
  understood?: boolean;
  of: (source: Source) => number | undefined;
}

/** A piece of a formula that has a symbol of its own. It is not a step: no one is asked for it, or rounds it. */
export interface Term {
  formula: string;
  /** Empty for a setting that is never printed, and has a name only so that a mistake can replace it. */
  symbol: string;
  label?: string;
  unit?: UnitName;
  /** Whether the worked solution gives its working, under the step that names it. */
  shown?: boolean;
}

/** Names for pieces of formulas. Plain text is only a shorthand, and is written out wherever it is used. */
export type Terms = Readonly<Record<string, string | Term | undefined>>;

/**
 * Another rule for a step: a second formula, in which the step's own id stands for its own rule; or a second
 * equation; or either, or the step's own rule, with pieces replaced, such as `{ replace: { q: '0' } }`.
 */
export type Form =
  string | { formula?: string; equation?: string; replace?: Readonly<Record<string, string>> };

/** Forms by key. One that is false or undefined does not apply to this shape of problem. */
export type Forms = Readonly<Record<string, Form | false | undefined>>;

/** A step has a `formula`, or an `equation` in its own id `between` two bounds, or `choices`. */
export interface StepSpec<Source = unknown> extends Traits {
  id: string;
  label: string;
  symbol?: string;
  unit?: UnitName;
  formula?: string;
  equation?: string;
  between?: readonly [low: string, high: string];
  /** The first whose test holds is right. One without a test is right otherwise. */
  choices?: readonly (Choice & { when?: string })[];
  where?: Terms;
  /** A formula that reads better than the step's own. It is printed wherever it gives the same value. */
  shows?: string;
  why?: Why<Source>;
  /**
   * The rule as it is misapplied, by mistake id. Other forms of one mistake are keyed `id:form`, and two
   * mistakes in this one rule `id+id`. Steps that share a key change together. Dimensions are not checked.
   */
  mistakes?: Forms;
  /** Other valid ways to the same value, by name. Steps that share a name change together. */
  routes?: Forms;
  alternatives?: readonly { formula: string; note: string }[];
  /** What depends on the problem's numbers. Here `value` knows the givens alone. */
  particulars?: (
    value: Value,
    source: Source,
  ) => Pick<Traits, 'plausible' | 'tolerance' | 'ordinate'> & { label?: string };
}

/** A search or a construction that the part's formulas call by name. Its values are in base units. */
export interface Search<Source> extends Pick<HostFunction, 'tex'> {
  unit: UnitName;
  /** NaN where there is no answer: it must not throw. */
  search: (source: Source, ...values: number[]) => number;
}

/** Some givens and steps. Its formulas may also use those of the parts before it, but not their terms. */
export interface Part<Source = unknown> {
  givens?: readonly GivenSpec<Source>[];
  where?: Terms;
  functions?: Readonly<Record<string, HostFunction | Search<Source>>>;
  steps?: readonly StepSpec<Source>[];
  /** More mistakes for steps of earlier parts, by the step's id. One whose step is absent is passed over. */
  mistakes?: Readonly<Record<string, Forms>>;
  warnings?: (source: Source) => readonly string[];
}

/** A part, with the thing that its numbers come from: a wall, or a template's draw. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the sections of one worksheet differ in their sources
export interface Section<Source = any> {
  part: Part<Source>;
  source: Source;
  /** Makes it part of a second case: `thrust` is then `loaded.thrust` to the parts outside that case. */
  prefix?: string;
  /** What the case is called in labels. By default, its prefix. */
  title?: string;
}
