import type { Tolerance } from './grade.js';
import type { Choice, Dimension, UnitSystem } from './reading/index.js';

/**
 * A pure function of the givens and of the values of `uses`, in that order. It is also called with a
 * student's wrong values, so it must not throw: NaN means that nothing follows from them.
 */
export type Rule = (...used: number[]) => number;

/** One line of a worked solution. `formula` and `substitution` are TeX right-hand sides. */
export interface Working {
  formula: string;
  substitution: string;
  /** One plain sentence. */
  why: string;
}

/** A rule that starts from other earlier steps than its step's own `uses`. */
export interface Route {
  uses: readonly string[];
  compute: Rule;
}

/** Rules by key that can stand in for a step's own. */
export type Forms = Readonly<Record<string, Rule | Route | undefined>>;

/** The value under another book's convention: marked correct, with the note. */
export interface Alternative {
  compute: Rule;
  note: string;
}

/** Where a pressure lies on the pressure diagram. */
export interface Ordinate {
  depth: number;
  side: 'above' | 'below';
  part: 'soil' | 'water' | 'total';
}

/** What a step is called. Students read the label and the symbol, so these never depend on an answer. */
export interface StepName {
  id: string;
  label: string;
  /** TeX. */
  symbol: string;
}

export interface Step {
  name: StepName;
  dimension: Dimension;
  /** Ids of earlier steps. */
  uses: readonly string[];
  compute: Rule;
  explain: (...used: number[]) => Working;
  /** What to look at when an answer is wrong and no known mistake explains it. It holds no answer. */
  hint?: string;
  /**
   * The rule as it is misapplied, by mistake id. Other forms of one mistake are keyed `id:form`, and
   * two mistakes in this one rule `id+id`. Steps that share a key change together. A function
   * puts off building them until an answer is wrong.
   */
  mistakes?: Forms | (() => Forms);
  /** Other valid ways to the same value, by name. Steps that share a name change together. */
  routes?: Forms | (() => Forms);
  alternatives?: readonly Alternative[];
  /** People round a coefficient to two decimals before they go on. */
  coefficient?: boolean;
  /** A result of the whole problem: vetting wants every mistake that moves it to miss it clearly. */
  headline?: boolean;
  /** Left out of the working of other steps, because it only restates a given or an earlier value. */
  obvious?: boolean;
  /** Wrong answers are carried forward only inside this range. Default: a tenth to ten times the value. */
  plausible?: readonly [least: number, most: number];
  /** Replaces the default of 1%, for instance for drawn work. */
  tolerance?: Tolerance;
  /** Makes this a choice: its value is the index of the right option. */
  choices?: Choice[];
  /** Makes the value a least safe one: anything up to `margin` (0.1 is 10%) above it is right too. */
  bound?: { margin: number };
  ordinate?: Ordinate;
  /** For a height or a depth: text that says it is measured from the other end is sent back. */
  measuredFrom?: 'base' | 'top';
}

/** A problem as an ordered list of steps, each of which uses only earlier ones. */
export interface Worksheet {
  units: UnitSystem;
  steps: readonly Step[];
  /** Cautions to show with a solution. */
  warnings?: readonly string[];
}

export interface Mistake {
  title: string;
  /** What went wrong and what to look at, with no value in it. */
  feedback: string;
}

/** What a subject tells the grader about its mistakes. */
export interface MistakeCatalogue {
  mistakes: Readonly<Record<string, Mistake>>;
  /** Mistakes that are often made together. */
  pairs: readonly (readonly [string, string])[];
  /** Groups of mistakes whose advice overlaps: when only these fit, the first of them is named. */
  families: readonly (readonly string[])[];
  /** Mistakes so common that they are named whatever else fits as well. */
  likeliest: readonly string[];
  /** Keys of the kind `id:form` that are as common as the plain form, and so are ranked and vetted like it. */
  usualForms: readonly string[];
}
