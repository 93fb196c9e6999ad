import { Document, isScalar, visit } from 'yaml';
import { InputError } from '#grading';
import { decodeText } from '#grading/reading/text-file';
import { parseTemplate, type Template } from './template.js';
import { parseYaml, withoutPasteMarks } from './yaml-text.js';

export const MAX_TEMPLATE_BYTES = 64 * 1024;

/** Reads a template from a YAML or JSON file. Throws an InputError that names the line or the field. */
export function parseTemplateFile(file: Uint8Array | string): Template {
  if (file.length > MAX_TEMPLATE_BYTES) {
    throw new InputError(`A template file may be at most ${MAX_TEMPLATE_BYTES / 1024} KiB.`);
  }
  const documents = parseYaml(withoutPasteMarks(decodeText(file)));
  if (documents.length === 0) throw new InputError('The file is empty.');
  if (documents.length > 1) throw new InputError('A template file holds one template; this one has several.');
  return parseTemplate(documents[0]);
}

/** The template as a file that `parseTemplateFile` reads back unchanged, with each range on one line. */
export function templateToYaml(template: Template): string {
  const { limits, ...withoutLimits } = parseTemplate(template);
  const document = new Document(limits.length > 0 ? parseTemplate(template) : withoutLimits, {
    aliasDuplicateObjects: false,
  });
  visit(document, {
    Map(_key, map, path) {
      const isEntry = ['min', 'oneOf', 'of', 'step', 'value'].some((key) => map.has(key));
      if (isEntry && path.length > 1) map.flow = true;
    },
    Seq(_key, list) {
      if (list.items.every((item) => isScalar(item))) list.flow = true;
    },
  });
  return document.toString({ lineWidth: 110 });
}
