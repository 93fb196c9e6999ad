import { Document, isPair, isScalar, Lexer, visit } from 'yaml';
import { InputError } from '#grading';
import { decodeText } from '#text-files/decode-text';
import { parseYaml, withoutPasteMarks } from '#text-files/yaml-text';
import { MAX_FIGURE_BYTES } from './figure-size.js';
import { parseTemplate } from './parse-template.js';
import type { Template } from './template.js';

/** Without its figure. What is not one long text is slow to parse. */
const MAX_FIELD_BYTES = 64 * 1024;

export const MAX_TEMPLATE_BYTES = 512 * 1024;

function checkSize(text: string): void {
  if (text.length <= MAX_FIELD_BYTES) return;
  let [length, longest] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    length += token.length;
    if (/<svg[\s>\\]|^["']?\s*data:image/.test(token)) longest = Math.max(longest, token.length);
    if (length - longest > MAX_FIELD_BYTES) throw tooLarge();
  }
}

export class TooLargeError extends InputError {}

const tooLarge = (): InputError =>
  new TooLargeError(
    `A template file may be at most ${MAX_FIELD_BYTES / 1024} KiB, and a figure in it ${MAX_FIGURE_BYTES / 1024} KiB more.`,
  );

/** Reads a template from a YAML or JSON file. Throws an InputError that names the line or the field. */
export function parseTemplateFile(file: Uint8Array | string): Template {
  if (file.length > MAX_TEMPLATE_BYTES) throw tooLarge();
  const text = withoutPasteMarks(decodeText(file));
  checkSize(text);
  const documents = parseYaml(text);
  if (documents.length === 0) throw new InputError('The file is empty.');
  if (documents.length > 1) throw new InputError('A template file holds one template; this one has several.');
  return parseTemplate(documents[0]);
}

/** The template as a file that `parseTemplateFile` reads back unchanged, with each range on one line. */
export function templateToYaml(template: Template): string {
  const whole = parseTemplate(template);
  const { limits, ...withoutLimits } = whole;
  const document = new Document(limits.length > 0 ? whole : withoutLimits, { aliasDuplicateObjects: false });
  visit(document, {
    Map(_key, map, path) {
      const keys = path.filter((node) => isPair(node)).map(({ key }) => String(key));
      const isEntry = ['min', 'oneOf', 'of', 'step', 'value', 'formula', 'holds', 'when'].some((key) =>
        map.has(key),
      );
      const isProse = keys.at(-1) === 'steps' || keys.at(-1) === 'mistakes' || keys.join() === 'givens';
      if (!isProse && (isEntry || keys.at(-1) === 'choices') && path.length > 1) map.flow = true;
    },
    Pair(_key, { key, value }, path) {
      // Folding would put line breaks in a picture.
      if (String(key) === 'svg' && path.length > 2 && isScalar(value)) value.type = 'BLOCK_LITERAL';
    },
    Seq(_key, list) {
      if (list.items.every((item) => isScalar(item))) list.flow = true;
    },
    // A no-break space is written as an escape, since reading takes a bare one for a mark of pasting.
    Scalar(_key, text) {
      if (/[\u00a0\u202f]/.test(String(text.value))) text.type = 'QUOTE_DOUBLE';
    },
  });
  return document
    .toString({ lineWidth: 110 })
    .replace(/\u00a0/g, '\\_')
    .replace(/\u202f/g, '\\u202f');
}
