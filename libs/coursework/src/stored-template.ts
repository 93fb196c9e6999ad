import { LRUCache } from 'lru-cache';
import type { Template } from '#problems';

const MOST_CHARACTERS = 4_000_000;

const parsed = new LRUCache<string, Template>({
  maxSize: MOST_CHARACTERS,
  sizeCalculation: (_template, text) => text.length,
  memoMethod: (text) => JSON.parse(text) as Template,
});

/**
 * A problem's definition from its stored JSON. A whole class has the same few, so each is parsed once and shared:
 * do not change the result. The text itself is the key, so an edit in another process cannot leave it stale.
 */
export function storedTemplate(text: string): Template {
  return parsed.memo(text);
}
