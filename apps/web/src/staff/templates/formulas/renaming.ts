import type { Template } from '#problems';

/** The fields that hold a formula, or the name of a given or a step. */
const NAMING = new Set(['formula', 'equation', 'between', 'when', 'holds', 'step', 'value', 'hide']);
/** The fields in which `{H}` prints a given. */
const PRINTING = new Set(['statement', 'svg', 'alt']);
/** A unit in brackets and a number such as 1e5 are matched whole, so that no name is found within them. */
const WORD = /\[[^\]]*\]|\d[\d.]*(?:e[-+]?\d+)?|[A-Za-z_][\w.]*/gi;

/** A record with one key changed, in its place. */
function withKey<T>(record: Record<string, T>, from: string, to: string): Record<string, T> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key === from ? to : key, value]));
}

/** The template with a given, a table, a case or a step called by another name, wherever it is used. */
export function renamed(template: Template, from: string, to: string): Template {
  function within(value: unknown, field: string): unknown {
    if (Array.isArray(value)) return value.map((item) => within(item, field));
    if (typeof value === 'object' && value !== null)
      return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, within(item, key)]));
    if (typeof value !== 'string') return value;
    if (PRINTING.has(field)) return value.replaceAll(`{${from}}`, `{${to}}`);
    return NAMING.has(field)
      ? value.replace(WORD, (word) =>
          word === from || word.startsWith(`${from}.`) ? to + word.slice(from.length) : word,
        )
      : value;
  }
  const next = within(template, '') as Template;
  return {
    ...next,
    givens: next.givens && withKey(next.givens, from, to),
    cases: next.cases && withKey(next.cases, from, to),
    tables: next.tables && withKey(next.tables, from, to),
    steps: next.steps?.map((step) =>
      step.id === from ? { ...step, id: to, label: step.label === from ? to : step.label } : step,
    ),
    limits: next.limits.map((limit) => (limit.of === from ? { ...limit, of: to } : limit)),
  };
}

/** `x`, or `x2` if that is taken, and so on. */
export function freshName(stem: string, taken: readonly string[], joint = ''): string {
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}${joint}${count}`;
  return name;
}

export function ownNames({ givens = {}, tables = {}, cases = {}, steps = [] }: Template): string[] {
  return [
    ...Object.keys(givens),
    ...Object.keys(tables),
    ...Object.keys(cases),
    ...steps.map(({ id }) => id),
  ];
}
