import { DEFAULT_TOLERANCE, InputError, type MarkingRules } from '#grading';
import type { Ask, Template } from './template.js';

/** Whether a template's entry names this step: `K*` names `K1`, `K2` and so on. */
export function namesStep(pattern: string, id: string): boolean {
  const star = pattern.indexOf('*');
  if (star < 0) return pattern === id;
  const end = pattern.slice(star + 1);
  const number = id.slice(star, id.length - end.length);
  return id.startsWith(pattern.slice(0, star)) && id.endsWith(end) && /^\d+$/.test(number);
}

/** The ids to ask, in the worksheet's order. Throws an InputError if the wall lacks a step that is not optional. */
export function stepsToAsk({ ask }: Template, ids: string[], offered: () => string[]): string[] {
  const missing = ask.find(({ step, optional }) => !optional && !ids.some((id) => namesStep(step, id)));
  if (missing) {
    // Those of all the template's walls, so that draws which fail alike are counted together.
    const all = offered();
    const isKnown = all.some((id) => namesStep(missing.step, id));
    const advice = isKnown ? '' : ` docs/walls.md describes its steps: ${all.join(', ')}.`;
    throw new InputError(`The wall has no step ${missing.step}.${advice}`, 'ask');
  }
  const asked = ids.filter((id) => ask.some(({ step }) => namesStep(step, id)));
  if (asked.every((id) => entryFor(ask, id)?.points === 0)) {
    throw new InputError('The wall has none of the steps that carry points.', 'ask');
  }
  return asked;
}

function entryFor(ask: Ask[], id: string): Ask | undefined {
  return ask.find(({ step }) => step === id) ?? ask.find(({ step }) => namesStep(step, id));
}

/** How a variant's steps are marked. A step that the template no longer lists gets one point and 1%. */
export function markingRules(template: Template, ask: string[]): MarkingRules {
  return {
    steps: ask.map((id) => {
      const { points = 1, tolerance = DEFAULT_TOLERANCE } = entryFor(template.ask, id) ?? {};
      return { id, points, tolerance };
    }),
    followThrough: template.followThrough,
    arithmetic: template.arithmetic,
    twoFigures: template.twoFigures,
  };
}
