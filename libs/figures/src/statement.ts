import { inlineHtml } from './markup.js';

/**
 * A statement as HTML. A blank line ends a paragraph, "- " starts a list item, and `γ_sat` is set
 * as a subscript. Everything else stays text, whoever wrote it.
 */
export function statementHtml(statement: string): string {
  return statement
    .replace(/\r\n?/g, '\n')
    .split(/\n\s*\n/)
    .map(blockHtml)
    .join('');
}

/** A block is a paragraph, a list, or a paragraph that leads into a list. */
function blockHtml(block: string): string {
  const [lead = '', ...items] = block.split(/^[ \t]*- /m).map((part) => part.replace(/\s+/g, ' ').trim());
  const paragraph = lead ? `<p>${sentenceHtml(lead)}</p>` : '';
  const list = items.map((item) => `<li>${sentenceHtml(item)}</li>`).join('');
  return list ? `${paragraph}<ul>${list}</ul>` : paragraph;
}

const INSIDE_A_GIVEN = / (?== )|(?<= =) |(?<=\d) (?=(?:mm?|ft|in|kPa|psf|pcf)\b|(?:kN|lb|t)[/·])/g;

/** No line may end inside `γ = 18 kN/m³`. */
const sentenceHtml = (text: string): string => inlineHtml(text.replace(INSIDE_A_GIVEN, '\u00a0'));
