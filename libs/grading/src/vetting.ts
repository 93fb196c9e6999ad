import { areRelated, isUsual, LOOSE, mistakeIds } from './diagnosis.js';
import { Evaluation, same } from './evaluation.js';
import { accept } from './fairness.js';
import type { MarkingRules } from './grade.js';
import { FAIR_ROUNDINGS, placeOfFigure, toFigures, twoDecimals } from './rounding.js';
import { Sheet, type Replacement } from './sheet.js';
import { halfUnit, type Answer } from './tolerance.js';
import type { MistakeCatalogue, Worksheet } from './worksheet.js';

/** Why a variant would make a poor problem. */
export interface Flaw {
  /** Holds no numbers, so that equal reasons can be counted. */
  reason: string;
  /** A variant with a flaw that is not fatal will do if its template offers nothing better. */
  fatal: boolean;
}

/** The most that fair rounding may move an answer, as a share of it. */
const MOST_SWING = 0.04;

/** A mistake whose value lies further than this from the key cannot earn the marks by rounding. */
const CLEAR_MISS = 0.1;

type Asked = Omit<Answer, 'value'>;

/** What one mistake gives for a step: exactly, and with coefficients to two decimals. */
interface Landing {
  id: string;
  exact: number;
  rounded: number;
}

function unsound({ index, step }: Asked, reference: Evaluation): string | undefined {
  const value = reference.at(index);
  if (!Number.isFinite(value)) return `${step.id} has no value`;
  if (step.headline && !step.choices && same(value, 0)) return `${step.id} is zero`;
  const swings = FAIR_ROUNDINGS.some(
    (rounding) =>
      !(Math.abs(reference.rounded(rounding).at(index) - value) <= MOST_SWING * Math.abs(value) + 1e-9),
  );
  return swings ? `${step.id} swings on rounding` : undefined;
}

function earnsMarks(asked: Asked, mistake: Replacement, value: number, reference: Evaluation): boolean {
  const key = reference.at(asked.index);
  const { relative = 0, absolute = 0, figures, decimals } = asked.tolerance;
  const reach = (CLEAR_MISS + relative + (asked.step.bound?.margin ?? 0)) * Math.abs(key) + absolute;
  if (!(Math.abs(value - key) <= reach) && figures === undefined && decimals === undefined) return false;
  const rounded = reference.rounded(twoDecimals).replacing(mistake).at(asked.index);
  return [value, rounded].some(
    (result) =>
      accept({ ...asked, value: toFigures(result, 3) }, reference, key) ??
      accept({ ...asked, value: result }, reference, key),
  );
}

/** Whether one answer, written to three figures, could be the result of either mistake. */
function lookAlike(a: Landing, b: Landing): boolean {
  if (same(a.exact, b.exact) || Math.abs(a.exact - b.exact) > CLEAR_MISS * Math.abs(a.exact)) return false;
  const gap = halfUnit(placeOfFigure(a.exact, 3)) * 2 + (LOOSE / 2) * Math.abs(a.exact);
  return [a.exact, a.rounded].some(
    (value) => Math.abs(value - b.exact) <= gap || Math.abs(value - b.rounded) <= gap,
  );
}

function confusion(landings: readonly Landing[], catalogue: MistakeCatalogue): Flaw | undefined {
  for (const [at, a] of landings.entries()) {
    const b = landings.find(
      (other, index) => index > at && lookAlike(a, other) && !areRelated(a.id, other.id, catalogue),
    );
    if (b) return { reason: `${a.id} and ${b.id} cannot be told apart`, fatal: false };
  }
  return undefined;
}

/**
 * Looks for a reason not to set a worksheet. Every mistake that changes an asked step must lose marks at the
 * first step that it changes, and at the final answer: the last asked headline, or else the last step.
 */
export function vetWorksheet(
  worksheet: Worksheet,
  rules: MarkingRules,
  catalogue: MistakeCatalogue,
): Flaw | null {
  const sheet = new Sheet(worksheet);
  const reference = new Evaluation(sheet);
  const asked = rules.steps
    .map(({ id, tolerance }): Asked => {
      const index = sheet.find(id);
      return { index, step: sheet.step(index), tolerance, figures: null, decimals: null };
    })
    .sort((a, b) => a.index - b.index);
  for (const one of asked) {
    const reason = unsound(one, reference);
    if (reason) return { reason, fatal: true };
  }

  const numeric = asked.filter(({ step }) => !step.choices);
  const headlines = numeric.filter(({ step }) => step.headline);
  const finals = headlines.length > 0 ? headlines : numeric.slice(-1);
  const landings = finals.map((): Landing[] => []);
  let minor: Flaw | undefined;
  for (const mistake of sheet.mistakes.values()) {
    if (!isUsual(mistake.key)) continue;
    const id = mistakeIds(mistake.key)[0]!;
    const mistaken = reference.replacing(mistake);
    let caught = false;
    for (const one of numeric) {
      const final = finals.indexOf(one);
      if (caught && final < 0) continue;
      const exact = mistaken.at(one.index);
      if (same(exact, reference.at(one.index))) continue;
      if (earnsMarks(one, mistake, exact, reference)) {
        return { reason: `${id} would earn the marks for ${one.step.id}`, fatal: true };
      }
      caught = true;
      landings[final]?.push({
        id,
        exact,
        rounded: reference.rounded(twoDecimals).replacing(mistake).at(one.index),
      });
    }
  }
  for (const landing of landings) minor ??= confusion(landing, catalogue);
  return minor ?? null;
}
