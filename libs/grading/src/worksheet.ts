import type { Unit } from '#formula';
import type { Section, Why } from './plan/part.js';
import type { Rule } from './plan/step-scope.js';
import type { Traits } from './plan/traits.js';
import type { Choice, Dimension, UnitSystem } from './reading/index.js';
import type { Replacements } from './replacements.js';

export type { Rule } from './plan/step-scope.js';
export type * from './plan/traits.js';

/** Rules by key that can stand in for a step's own. */
export type Rules = ReadonlyMap<string, Rule>;

/** What a step is called. Students read the label and the symbol, so these never depend on an answer. */
export interface StepName {
  id: string;
  label: string;
  /** TeX. */
  symbol: string;
}

/** A step of a worksheet. `StepSpec` is how one is written. */
export interface Step extends Traits {
  name: StepName;
  dimension: Dimension;
  /** The unit's text; empty for a pure number or a choice. */
  unit: string;
  /** Makes this a choice: its value is the index of the right option. */
  choices?: Choice[];
  rule: Rule;
  /** Another formula for the same value, which the worked solution prints where it holds. */
  shows?: Rule;
  /** These are parsed only once they are needed. */
  mistakes: () => Rules;
  routes: () => Rules;
  /** The value under another book's convention: marked correct, with the note. */
  alternatives: readonly { rule: Rule; note: string }[];
  why: Why<never> | undefined;
  /** The position of the section that it comes from. */
  section: number;
}

/** A number that the problem states, or that follows from its drawing. */
export interface Given {
  name: string;
  label: string;
  /** TeX. */
  symbol: string;
  unit: Unit;
  understood?: boolean;
}

/** What every problem of one shape shares. */
export interface WorksheetShape {
  /** Without their `particulars`. */
  steps: readonly Step[];
  /** The rule of each step, and its position by its id. */
  rules: readonly Rule[];
  positions: ReadonlyMap<string, number>;
  /** For each step that is a coefficient, whether it is worked from another. */
  coefficients: readonly ('first' | 'derived' | undefined)[];
  mistakes: Replacements;
  routes: Replacements;
}

/** A problem as an ordered list of steps, each of which uses only the givens and earlier steps. */
export interface Worksheet {
  units: UnitSystem;
  /** What it was made from, so that a longer worksheet can be made from the same. */
  sections: readonly Section[];
  givens: readonly Given[];
  /** Of the givens, in their order and each in its own unit. NaN where this problem lacks one. */
  values: readonly number[];
  steps: readonly Step[];
  /** One of `steps`, without the cost of making the others. */
  step(index: number): Step;
  shape: WorksheetShape;
  /** Cautions to show with a solution. */
  warnings: readonly string[];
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
