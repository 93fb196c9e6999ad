const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Text made safe for HTML and XML, as content or in an attribute. XML cannot hold control characters at all. */
export function escapeMarkup(text: string): string {
  return text.replace(/[&<>"']|[^\P{Cc}\t\n\r]|[\uFFFE\uFFFF]/gu, (found) => ENTITIES[found] ?? ' ');
}

export interface Run {
  text: string;
  subscript: boolean;
}

/** A symbol is at most three letters long, so that a name such as `site_plan` is left as it was written. */
const SUBSCRIPT = /(?<=(?<![\p{L}_])\p{L}{1,3}['′]?)_([\p{L}\p{N}]+)(?![\p{L}\p{N}_@])/u;

/** Cuts `γ_sat = 20` into what stands on the line and what is set below it. */
export function splitSubscripts(text: string): Run[] {
  if (!text.includes('_')) return [{ text, subscript: false }];
  return text
    .split(SUBSCRIPT)
    .map((part, index) => ({ text: part, subscript: index % 2 === 1 }))
    .filter((run) => run.text !== '');
}

/** One line of plain text as HTML, with its subscripts set. */
export function inlineHtml(text: string): string {
  return splitSubscripts(text)
    .map((run) => (run.subscript ? `<sub>${escapeMarkup(run.text)}</sub>` : escapeMarkup(run.text)))
    .join('');
}
