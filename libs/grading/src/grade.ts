/** Stored with every grade. Raise it with any change that could alter a verdict. */
export const GRADER_VERSION = '2.0.1';

/** The grader never says `unmarked`: that is a step which waits for staff. */
export type Verdict = 'correct' | 'follow-through' | 'incorrect' | 'unreadable' | 'blank' | 'unmarked';

/** A value passes if any stated margin admits it. `figures` and `decimals` also ask for that precision. */
export interface Tolerance {
  /** 0.01 is 1%. */
  relative?: number;
  /** In the step's unit. */
  absolute?: number;
  figures?: number;
  decimals?: number;
}

export const DEFAULT_TOLERANCE: Tolerance = { relative: 0.01 };

export interface StepRule {
  id: string;
  points: number;
  tolerance: Tolerance;
}

export interface MarkingRules {
  steps: StepRule[];
  /** The share of a step's points that follow-through earns, from 0 to 1. */
  followThrough: number;
  /** Whether an answer may be a calculation. */
  arithmetic: boolean;
  /** Whether the right value, rightly rounded to two figures, earns the marks. It does unless this is false. */
  twoFigures?: boolean;
}

/** Why a step got its verdict. It holds the reference value, so it is for staff only. */
export interface Explanation {
  typed: string;
  reference: number;
  tolerance: Tolerance;
  /** `RULES[rule]` says it in plain words. */
  rule: string;
  /** The value that the answer matched, where that is not the reference. */
  matched?: number;
  /** Every mistake that was named, where there were two. */
  mistakes?: string[];
  /** The mistakes or kinds of slip that each give this value, where there are several. */
  possible?: string[];
  slip?: SlipFound;
}

/** A slip that is in no catalogue. */
export interface SlipFound {
  /** The same for the same slip in any variant of a problem. */
  key: string;
  /** The id of the step whose formula was changed, which need not have been asked. */
  step: string;
  title: string;
  /** That step's formula with the slip in it. Absent for a slip in copying or rounding. */
  formula?: string;
  /** Where the same slip was made in other steps on the way. */
  also?: { step: string; formula: string }[];
}

export interface StepGrade {
  id: string;
  verdict: Verdict;
  /** The number understood, in the step's unit. */
  read: number | null;
  mistake: string | null;
  feedback: string;
  points: number;
  maxPoints: number;
  explanation: Explanation;
}

export interface Grade {
  /** From 0 to 1. */
  score: number;
  steps: StepGrade[];
  graderVersion: string;
}
