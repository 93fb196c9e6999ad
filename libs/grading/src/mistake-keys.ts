import type { MistakeCatalogue } from './worksheet.js';

/** The ids in a key such as `radians:tangent+square-omitted`. */
export function mistakeIds(key: string): string[] {
  const plus = key.indexOf('+');
  const first = plus < 0 ? key : key.slice(0, plus);
  const colon = first.indexOf(':');
  const id = colon < 0 ? first : first.slice(0, colon);
  return plus < 0 ? [id] : [id, ...mistakeIds(key.slice(plus + 1))];
}

/** Whether a key is a usual form of a single mistake. */
export function isUsual(key: string, { usualForms }: MistakeCatalogue): boolean {
  return !(key.includes(':') || key.includes('+')) || usualForms.includes(key);
}

export function areRelated(a: string, b: string, { families }: MistakeCatalogue): boolean {
  return a === b || families.some((family) => family.includes(a) && family.includes(b));
}

const PARTNERS = new WeakMap<MistakeCatalogue, Map<string, string[]>>();

function pairUp({ pairs, usualForms }: MistakeCatalogue): Map<string, string[]> {
  const keysOf = (id: string): string[] => [id, ...usualForms.filter((key) => mistakeIds(key)[0] === id)];
  const partners = new Map<string, string[]>();
  for (const [first, second] of pairs) {
    for (const key of keysOf(first)) partners.set(key, [...(partners.get(key) ?? []), ...keysOf(second)]);
  }
  return partners;
}

/** The second mistake, in each of its usual forms, of each pair that starts with this one. */
export function partnersOf(key: string, catalogue: MistakeCatalogue): readonly string[] {
  let partners = PARTNERS.get(catalogue);
  if (!partners) PARTNERS.set(catalogue, (partners = pairUp(catalogue)));
  return partners.get(key) ?? [];
}
