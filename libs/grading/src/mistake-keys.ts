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

const PARTNERS = new WeakMap<MistakeCatalogue['pairs'], Map<string, string[]>>();

/** The second mistake of each pair that starts with this one. */
export function partnersOf(key: string, { pairs }: MistakeCatalogue): readonly string[] {
  let partners = PARTNERS.get(pairs);
  if (!partners) {
    PARTNERS.set(pairs, (partners = new Map<string, string[]>()));
    for (const [first, second] of pairs) partners.set(first, [...(partners.get(first) ?? []), second]);
  }
  return partners.get(key) ?? [];
}
