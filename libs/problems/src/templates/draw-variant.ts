import { InputError, vetWorksheet } from '#grading';
import type { DrawnValues } from '../posed.js';
import { markingRules, stepsToAsk } from './asked.js';
import { Draw, orReason } from './formulas/draw.js';
import { sampleWorksheets, worksheetOfDraw } from './formulas/own-worksheet.js';
import { offeredSteps, programOf, type Program } from './formulas/program.js';
import { checkLimits } from './limits.js';
import { idsOf } from './offered-steps.js';
import { catalogueFor } from './own-mistakes.js';
import { statementOf } from './posed-statement.js';
import { seeded, type Random } from './random.js';
import type { Template } from './template.js';

export interface Variant extends Required<DrawnValues> {
  statement: string;
  /** Step ids, in the worksheet's order. */
  ask: string[];
}

/** One draw. With both a variant and a reason, it can be used, though a cleaner one is better. */
export type Outcome = { variant: Variant; reason?: string } | { variant?: undefined; reason: string };

const MAX_DRAWS = 500;

/** How many usable draws are passed over in the hope of one that tells every mistake apart. */
const PATIENCE = 8;

function vetted(program: Program, random: Random): Outcome {
  const draw = new Draw(program, random);
  const { template } = program;
  const drawn = draw.drawn();
  checkLimits(draw);
  draw.checkSteps();
  const worksheet = worksheetOfDraw(draw);
  const ask = stepsToAsk(template, idsOf(worksheet), () => offeredSteps(template).map(({ id }) => id));
  const rules = markingRules(template, ask);
  const flaw = vetWorksheet(worksheet, rules, catalogueFor(template), () => sampleWorksheets(program));
  if (flaw?.fatal) return { reason: flaw.reason };
  return { variant: { ...drawn, statement: statementOf(draw), ask }, reason: flaw?.reason };
}

/** Draws once, and checks that the problem is possible, within the template's limits, and fair to mark. */
export function tryVariant(template: Template, random: Random): Outcome {
  const outcome = orReason(() => vetted(programOf(template), random));
  return outcome instanceof InputError ? { reason: outcome.message } : outcome;
}

/** Reasons with their counts, the most common first. */
export function tally(reasons: string[]): { reason: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const reason of reasons) counts.set(reason, (counts.get(reason) ?? 0) + 1);
  return [...counts].map(([reason, count]) => ({ reason, count })).sort((a, b) => b.count - a.count);
}

/** The vetted variant that this seed gives. Throws an InputError if the template yields none. */
export function drawVariant(template: Template, seed: string): Variant {
  const random = seeded(`${seed}/${template.id}`);
  const usable: Variant[] = [];
  const reasons: string[] = [];
  for (let draws = 0; draws < MAX_DRAWS && usable.length < PATIENCE; draws++) {
    const { variant, reason } = tryVariant(template, random);
    if (variant && reason === undefined) return variant;
    if (variant) usable.push(variant);
    else reasons.push(reason);
  }
  if (usable[0]) return usable[0];
  const message = `"${template.title}" gave no usable variant in ${MAX_DRAWS} draws. Most often: ${tally(reasons)[0]!.reason}`;
  throw new InputError(message, 'template');
}
