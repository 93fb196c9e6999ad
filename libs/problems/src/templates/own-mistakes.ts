import type { Mistake, MistakeCatalogue } from '#grading';
import { SLIP_KINDS } from '#grading/rules';
import { CATALOGUE } from '../mistake-catalogue.js';
import { MISTAKES } from '../mistakes.js';
import { remembered } from './remembered.js';
import type { Template } from './template.js';

/** The author's own mistakes, by id. One may be listed at several steps, and worded at any of them. */
export function listedMistakes({ steps = [], mistakes = [] }: Template): Record<string, Mistake> {
  const listed = new Map<string, Partial<Mistake>>();
  for (const { id, title, feedback } of [...steps.flatMap((step) => step.mistakes ?? []), ...mistakes]) {
    const known = listed.get(id);
    listed.set(id, { title: known?.title ?? title, feedback: known?.feedback ?? feedback });
  }
  const worded: Record<string, Mistake> = {};
  for (const [id, own] of listed) {
    const builtIn = Object.hasOwn(MISTAKES, id) ? MISTAKES[id] : undefined;
    const title = own.title ?? builtIn?.title;
    if (title === undefined || (builtIn && !own.title && !own.feedback)) continue;
    const feedback = own.feedback ?? builtIn?.feedback ?? `It looks like this mistake: ${title}.`;
    worded[id] = { title, feedback };
  }
  return worded;
}

const ownCatalogue = remembered((template: Template): MistakeCatalogue => {
  return { ...CATALOGUE, mistakes: { ...CATALOGUE.mistakes, ...listedMistakes(template) } };
});

/** The built-in mistakes, with the template's own. */
export function catalogueFor(template: Template): MistakeCatalogue {
  return template.steps || template.mistakes ? ownCatalogue(template) : CATALOGUE;
}

/** The words of a mistake: an author's from one of these lists, a built-in one, or a kind of slip. */
export function mistakeNamed(id: string, ...listed: Record<string, Mistake>[]): Mistake {
  const words = [...listed, MISTAKES].find((mistakes) => Object.hasOwn(mistakes, id))?.[id];
  const slip = Object.entries(SLIP_KINDS).find(([kind]) => id === `slip:${kind}`)?.[1];
  return words ?? { title: slip ?? id, feedback: '' };
}
