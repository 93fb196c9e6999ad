import { Evaluation, same } from './evaluation.js';
import type { MarkingRules, Tolerance } from './grade.js';
import { areRelated, isUsual, mistakeIds } from './mistake-keys.js';
import type { Replacement } from './replacements.js';
import { FAIR_ROUNDINGS, placeOfFigure, ROUNDING_REACH, twoDecimals } from './rounding.js';
import { Sheet } from './sheet.js';
import { halfUnit, margin, spreadOf } from './tolerance.js';
import type { MistakeCatalogue, Step, Worksheet } from './worksheet.js';

/** Why a variant would make a poor problem. */
export interface Flaw {
  /** A sentence for the template's author. It holds no values, so that equal reasons can be counted. */
  reason: string;
  /** A variant with a flaw that is not fatal will do if its template offers nothing better. */
  fatal: boolean;
}

/** The most that fair rounding may move an answer, as a share of it. */
const MOST_SWING = 0.04;

/** An asked step, with the span of the values that would earn its marks. */
interface Asked {
  index: number;
  step: Step;
  key: number;
  least: number;
  most: number;
  /** How far fair rounding moves the key. */
  swing: number;
}

/** Where one mistake lands on one step. It is worked with rounded coefficients only if that could matter. */
class Landing {
  private roundedValue?: number;

  constructor(
    readonly mistake: Replacement,
    readonly exact: number,
    private readonly index: number,
    private readonly reference: Evaluation,
  ) {}

  get id(): string {
    return mistakeIds(this.mistake.key)[0]!;
  }

  get rounded(): number {
    return (this.roundedValue ??= this.reference.rounded(twoDecimals).replacing(this.mistake).at(this.index));
  }

  earnsMarks({ least, most }: Asked): boolean {
    const reach = ROUNDING_REACH * Math.abs(this.exact);
    if (!(this.exact >= least - reach && this.exact <= most + reach)) return false;
    return [this.exact, this.rounded].some((value) => value >= least && value <= most);
  }

  /** Whether one answer, written to three figures, could be the result of either mistake. */
  looksLike(other: Landing): boolean {
    const apart = Math.abs(this.exact - other.exact);
    if (!(apart <= ROUNDING_REACH * Math.abs(this.exact)) || same(this.exact, other.exact)) return false;
    const gap = 2 * halfUnit(placeOfFigure(this.exact, 3)) + 0.001 * Math.abs(this.exact);
    return [this.exact, this.rounded].some(
      (value) => Math.abs(value - other.exact) <= gap || Math.abs(value - other.rounded) <= gap,
    );
  }
}

function survey(reference: Evaluation, index: number, tolerance: Tolerance): Asked {
  const step = reference.sheet.step(index);
  const key = reference.at(index);
  const fair = [key, ...FAIR_ROUNDINGS.map((rounding) => reference.rounded(rounding).at(index))];
  const [lowest, highest] = [Math.min(...fair), Math.max(...fair)];
  const lastFigure = key === 0 ? 0 : halfUnit(placeOfFigure(key, 3));
  const reach = (step.bound ? 0 : margin(tolerance, key, 1)) + lastFigure;
  const most = highest * (1 + (step.bound?.margin ?? 0)) + reach;
  const swing = Math.max(highest - key, key - lowest, step.choices ? 0 : spreadOf(reference, index));
  return { index, step, key, least: lowest - reach, most, swing };
}

function unsound({ step, key, swing }: Asked): string | undefined {
  if (!Number.isFinite(key)) return `"${step.name.label}" has no value.`;
  if (step.headline && !step.choices && same(key, 0)) return `"${step.name.label}" is zero.`;
  return swing <= MOST_SWING * Math.abs(key) + 1e-9 ? undefined : `"${step.name.label}" swings on rounding.`;
}

function titleOf({ id }: Landing, { mistakes }: MistakeCatalogue): string {
  return `"${mistakes[id]?.title ?? id}"`;
}

function confusion(landings: readonly Landing[], catalogue: MistakeCatalogue): Flaw | undefined {
  for (let at = 1; at < landings.length; at++) {
    for (let before = 0; before < at; before++) {
      const [a, b] = [landings[before]!, landings[at]!];
      if (!a.looksLike(b) || areRelated(a.id, b.id, catalogue)) continue;
      const reason = `The mistakes ${titleOf(a, catalogue)} and ${titleOf(b, catalogue)} cannot be told apart.`;
      return { reason, fatal: false };
    }
  }
  return undefined;
}

/** The value of a step; or with a mistake, the factor by which that changes it. NaN if there is no such thing. */
function measureIn(worksheet: Worksheet, stepId: string, mistakeKey?: string): number {
  const index = worksheet.shape.positions.get(stepId);
  if (index === undefined) return NaN;
  const reference = Evaluation.of(new Sheet(worksheet));
  if (mistakeKey === undefined) return reference.at(index);
  const mistake = reference.candidates(reference.sheet.mistakes, index).find(({ key }) => key === mistakeKey);
  return mistake ? reference.replacing(mistake).at(index) / reference.at(index) : NaN;
}

function isFixed(
  worksheet: Worksheet,
  others: readonly Worksheet[],
  { step }: Asked,
  mistakeKey?: string,
): boolean {
  const own = measureIn(worksheet, step.name.id, mistakeKey);
  return others.length > 0 && others.every((other) => same(measureIn(other, step.name.id, mistakeKey), own));
}

/**
 * Looks for a reason not to set a worksheet. Each mistake must lose the marks of the first asked step that it
 * changes, and of each final answer that it changes: the asked headlines, or else the last asked step.
 * A flaw that is just the same in the template's `others` lies in numbers that its author fixed, and is not fatal.
 */
export function vetWorksheet(
  worksheet: Worksheet,
  rules: MarkingRules,
  catalogue: MistakeCatalogue,
  others: () => readonly Worksheet[] = () => [],
): Flaw | null {
  const sheet = new Sheet(worksheet);
  const reference = Evaluation.of(sheet);
  const asked = rules.steps
    .map(({ id, tolerance }) => survey(reference, sheet.find(id), tolerance))
    .sort((a, b) => a.index - b.index);
  let warning: Flaw | undefined;
  for (const one of asked) {
    const reason = unsound(one);
    if (!reason) continue;
    if (!isFixed(worksheet, others(), one)) return { reason, fatal: true };
    warning ??= { reason, fatal: false };
  }

  const numeric = asked.filter(({ step }) => !step.choices);
  const headlines = numeric.filter(({ step }) => step.headline);
  const finals = new Map(
    (headlines.length > 0 ? headlines : numeric.slice(-1)).map((one) => [one, [] as Landing[]]),
  );
  for (const mistake of reference.candidates(sheet.mistakes, ...numeric.map(({ index }) => index))) {
    if (!isUsual(mistake.key, catalogue)) continue;
    const mistaken = reference.replacing(mistake);
    let caught = false;
    for (const one of numeric) {
      const landings = finals.get(one);
      if (caught && !landings) continue;
      const exact = mistaken.at(one.index);
      if (same(exact, one.key)) continue;
      const landing = new Landing(mistake, exact, one.index, reference);
      if (landing.earnsMarks(one)) {
        const reason = `The mistake ${titleOf(landing, catalogue)} would earn the marks for "${one.step.name.label}".`;
        if (!isFixed(worksheet, others(), one, mistake.key)) return { reason, fatal: true };
        warning ??= { reason, fatal: false };
        break;
      }
      caught = true;
      landings?.push(landing);
    }
  }
  if (warning) return warning;
  for (const landings of finals.values()) {
    const flaw = confusion(landings, catalogue);
    if (flaw) return flaw;
  }
  return null;
}
