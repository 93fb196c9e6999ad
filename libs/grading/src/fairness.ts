import { Evaluation } from './evaluation.js';
import { FAIR_ROUNDINGS, toDecimals } from './rounding.js';
import { isCoarser, matches, withinSpread, withinTolerance, type Answer } from './tolerance.js';

/** Why an answer counts as right. */
export interface Acceptance {
  rule: string;
  /** The value that it matched. */
  matched: number;
  note?: string;
  /** What later steps should start from, if not the answer itself. */
  carried?: number;
}

/**
 * A rounded solution is a second target, not a wider tolerance: it gets half the margin, which is enough for
 * rounding at other points than ours.
 */
const ROUNDED_SHARE = 0.5;

/** Beyond this distance from a rounded solution, taking another route to it cannot explain an answer. */
const ROUTE_REACH = 0.1;

function plainRule({ step }: Answer): string {
  if (step.choices) return 'right-choice';
  return step.bound ? 'within-bound' : 'within-tolerance';
}

function byRounding(answer: Answer, reference: Evaluation, shift: number): number | undefined {
  const { index, value } = answer;
  let near = false;
  for (const rounding of FAIR_ROUNDINGS) {
    const target = reference.rounded(rounding).at(index) + shift;
    if (matches(answer, target, ROUNDED_SHARE)) return target;
    near ||= Math.abs(value - target) <= ROUTE_REACH * Math.abs(target);
  }
  if (!near) return undefined;
  for (const evaluation of [reference, ...FAIR_ROUNDINGS.map((rounding) => reference.rounded(rounding))]) {
    if (withinSpread(answer, evaluation, shift)) return evaluation.at(index) + shift;
  }
  for (const route of reference.sheet.routes.values()) {
    if (route.first > index) continue;
    for (const rounding of FAIR_ROUNDINGS) {
      const target = reference.rounded(rounding).replacing(route).at(index) + shift;
      if (matches(answer, target, ROUNDED_SHARE)) return target;
    }
  }
  return undefined;
}

function byConvention(answer: Answer, reference: Evaluation): Acceptance | undefined {
  for (const { compute, note } of answer.step.alternatives ?? []) {
    const matched = compute(...reference.inputs(answer.index));
    if (!matches(answer, matched)) continue;
    const carried = matched === 0 ? 0 : (answer.value * reference.at(answer.index)) / matched;
    return { rule: 'other-convention', matched, note, carried };
  }
  return undefined;
}

/** The solution of someone who follows another book, and rounds that book's coefficient to two decimals. */
function underOtherConvention(reference: Evaluation, index: number): number | undefined {
  const { sheet } = reference;
  const position = sheet.steps.findIndex((step) => step.coefficient && step.alternatives?.length);
  if (position < 0 || position >= index) return undefined;
  const theirs = sheet.step(position).alternatives![0]!.compute(...reference.inputs(position));
  const answers = [];
  answers[position] = (toDecimals(theirs, 2) * reference.at(position)) / theirs;
  return new Evaluation(sheet, answers).at(index);
}

/** Whether an answer is right by itself: the key, a fairly rounded solution, or another book's convention. */
export function accept(answer: Answer, reference: Evaluation, key: number): Acceptance | undefined {
  if (withinTolerance(answer, key)) return { rule: plainRule(answer), matched: key };
  if (answer.step.choices) return undefined;
  if (matches(answer, key) || isCoarser(answer, key)) return { rule: 'fair-rounding', matched: key };
  // A stored key outranks today's worksheet, so the rounded solutions move with it.
  const shift = key - reference.at(answer.index);
  const rounded = byRounding(answer, reference, shift);
  if (rounded !== undefined) return { rule: 'fair-rounding', matched: rounded };
  const theirs = underOtherConvention(reference, answer.index);
  if (theirs !== undefined && matches(answer, theirs + shift, ROUNDED_SHARE)) {
    return { rule: 'fair-rounding', matched: theirs + shift };
  }
  return byConvention(answer, reference);
}
