import { run, type Tree } from '#formula';
import { same, type Evaluation } from './evaluation.js';
import type { Tolerance } from './grade.js';
import { placeOfFigure, powerOfTen, toDecimals, toFigures } from './rounding.js';
import type { Step } from './worksheet.js';

/** A readable answer to one step, with what it is marked by. */
export interface Answer {
  /** The step's position in the worksheet. */
  index: number;
  /** Without its particulars. */
  step: Step;
  tolerance: Tolerance;
  value: number;
  /** As typed; null for a calculation. */
  figures: number | null;
  decimals: number | null;
  /** The calculation that was typed. */
  working: Tree | undefined;
  /** Set while the answer is tried as a value rounded to two figures. */
  isShort: boolean;
}

/** Spreading would give the copy a layout of its own in V8, and slow all the code that reads answers. */
export function amended(answer: Answer, changes: Partial<Answer>): Answer {
  const { index, step, tolerance, value, figures, decimals, working, isShort } = answer;
  return Object.assign({ index, step, tolerance, value, figures, decimals, working, isShort }, changes);
}

/** Keeps a value that lies exactly on a limit inside it, whatever binary arithmetic makes of it. */
const ON_THE_LIMIT = 1 + 1e-9;

/**
 * A rounded solution is a second target, not a wider tolerance: it gets half the margin, which is enough for
 * rounding at other points than ours.
 */
export const ROUNDED_SHARE = 0.5;

/** Half a unit in a decimal place: the most that rounding to that place moves a value. */
export function halfUnit(decimals: number): number {
  return powerOfTen(-decimals) / 2;
}

/** How far an answer may lie from `target`. `share` scales the relative and absolute margins. */
export function margin(
  { relative = 0, absolute = 0, figures, decimals }: Tolerance,
  target: number,
  share: number,
): number {
  return Math.max(
    share * relative * Math.abs(target),
    share * absolute,
    figures === undefined || target === 0 ? 0 : halfUnit(placeOfFigure(target, figures)),
    decimals === undefined ? 0 : halfUnit(decimals),
  );
}

/** Whether the value is `target`, within the step's tolerance or bound. Precision is judged apart. */
export function withinTolerance({ step, tolerance, value }: Answer, target: number, share = 1): boolean {
  if (!Number.isFinite(target)) return false;
  if (same(value, target)) return true;
  if (step.choices) return false;
  if (step.bound) {
    // The least safe value is itself known only to three figures.
    const least = target - halfUnit(placeOfFigure(target, 3));
    return value >= least && value <= target * (1 + step.bound.margin) * ON_THE_LIMIT;
  }
  return Math.abs(value - target) <= margin(tolerance, target, share) * ON_THE_LIMIT;
}

/** As `withinTolerance`, but the value may also be `target` rounded as the course allows. */
export function matches(answer: Answer, target: number, share = 1): boolean {
  if (withinTolerance(answer, target, share)) return true;
  const { step, tolerance, value } = answer;
  if (answer.isShort) return same(value, toFigures(target, 2));
  // Three figures move a value by 0.5% at most, and two decimals by 0.005.
  const reach = 0.006 * Math.max(1, Math.abs(target)) + margin(tolerance, target, share);
  if (step.choices || step.bound || !(Math.abs(value - target) <= reach)) return false;
  if (step.coefficient && same(value, toDecimals(target, 2)) && value !== 0) return true;

  // Three figures may be all that is left of a value that was within the margin.
  const slack = halfUnit(placeOfFigure(target, 3)) + (share < 1 ? margin(tolerance, target, share) : 0);
  return value !== 0 && same(value, toFigures(value, 3)) && Math.abs(value - target) <= slack * ON_THE_LIMIT;
}

/** A step cancels if it magnifies the relative error of an input by more than this. */
const CANCELLING = 1.2;

/**
 * The most that a step's value moves when each of its inputs is rounded to three figures. Where it takes one
 * large number from another, the rounding that led to those inputs shows too, and counts as much again.
 */
export function spreadOf(evaluation: Evaluation, index: number): number {
  const inputs = evaluation.inputs(index);
  const rule = evaluation.ruleAt(index);
  const { values } = evaluation.sheet;
  const centre = run(rule, inputs, values);
  let spread = 0;
  let cancels = false;
  for (const at of rule.uses) {
    const input = inputs[at]!;
    if (input === 0) continue;
    const nudge = halfUnit(placeOfFigure(input, 3));
    inputs[at] = input + nudge;
    const moved = Math.abs(run(rule, inputs, values) - centre);
    spread += moved;
    cancels ||= moved * Math.abs(input) > CANCELLING * nudge * Math.abs(centre);
    inputs[at] = input;
  }
  return cancels ? 2 * spread : spread;
}

/** The furthest that three-figure working is allowed to carry an answer from a target, as a share of it. */
const MOST_SPREAD = 0.03;

/** An input passes its own spread on when three-figure working can move it by this share. */
const LOOSE_INPUT = 0.015;

/** Whether it is a value of three figures, near enough to `exact` for three-figure working to explain the gap. */
function mayBeSpread({ step, value }: Answer, exact: number, gap: number): boolean {
  return (
    !step.choices && !step.bound && gap <= MOST_SPREAD * Math.abs(exact) && same(value, toFigures(value, 3))
  );
}

/**
 * Whether a three-figure answer follows from an evaluation, had each input of its step been rounded the other way.
 */
export function withinSpread(answer: Answer, evaluation: Evaluation, shift = 0): boolean {
  const { index, value } = answer;
  const exact = evaluation.at(index);
  const gap = Math.abs(value - exact - shift);
  if (!mayBeSpread(answer, exact, gap)) return false;
  return gap <= (spreadOf(evaluation, index) + halfUnit(placeOfFigure(value, 3))) * ON_THE_LIMIT;
}

/** As `withinSpread`, for a step that rests on one that cancels, as a toe pressure does on the eccentricity. */
export function withinInheritedSpread(answer: Answer, evaluation: Evaluation, shift: number): boolean {
  const { index, value } = answer;
  const exact = evaluation.at(index);
  const gap = Math.abs(value - exact - shift);
  if (!mayBeSpread(answer, exact, gap)) return false;
  const rule = evaluation.ruleAt(index);
  const inputs = evaluation.inputs(index);
  const moves = rule.uses.map((at) => {
    const spread = spreadOf(evaluation, at);
    if (!(spread > LOOSE_INPUT * Math.abs(inputs[at]!))) return 0;
    const moved = inputs.slice();
    moved[at]! += spread;
    return Math.abs(run(rule, moved, evaluation.sheet.values) - exact);
  });
  return gap <= Math.max(0, ...moves) + halfUnit(placeOfFigure(value, 3));
}

const asksForPrecision = ({ figures, decimals }: Tolerance): boolean =>
  figures !== undefined || decimals !== undefined;

/** The answer as one of two figures, if it was typed so. A bound is not, since rounding it down is unsafe. */
export function asShort(answer: Answer): Answer | undefined {
  const { step, tolerance, value, figures } = answer;
  const isShort = figures !== null && figures <= 2 && value !== 0 && !step.choices && !step.bound;
  return isShort && !asksForPrecision(tolerance) ? amended(answer, { isShort }) : undefined;
}

/** Whether the value is `target` cut to fewer digits than the tolerance asks for, but at least two figures. */
export function isCoarser({ tolerance, value, figures, decimals }: Answer, target: number): boolean {
  if (!asksForPrecision(tolerance)) return false;
  if (figures === null || decimals === null) return false;
  const place = Math.max(placeOfFigure(value, Math.max(2, figures)), decimals > 0 ? decimals : -Infinity);
  return value !== 0 && same(value, toDecimals(target, place));
}

/** Whether the answer was written to the figures and decimal places that the tolerance asks for. */
export function hasPrecision({ step, tolerance, value, figures, decimals }: Answer): boolean {
  if (step.choices || value === 0) return true;
  if (tolerance.decimals !== undefined && decimals !== tolerance.decimals) return false;
  if (tolerance.figures === undefined) return true;
  if (figures === null) return false;
  // The zeros of 1200 may or may not be significant, so it has two, three or four figures.
  const wholeDigits = 1 - placeOfFigure(value, 1);
  return figures <= tolerance.figures && tolerance.figures <= Math.max(figures, wholeDigits);
}
