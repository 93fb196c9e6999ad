import { MAX_TEMPLATE_BYTES, parseTemplateFile, templateToYaml, type Template } from '#problems';
import { saveFile } from '../shell/index.js';

export async function readTemplateFile(file: File): Promise<Template> {
  // One byte past the limit is enough to be refused for it.
  return parseTemplateFile(new Uint8Array(await file.slice(0, MAX_TEMPLATE_BYTES + 1).arrayBuffer()));
}

export function saveTemplateFile(template: Template): void {
  saveFile(`${template.id}.yaml`, new Blob([templateToYaml(template)], { type: 'application/yaml' }));
}

/** An id made from the title, unlike any that is taken. */
export function freshId(title: string, taken: string[]): string {
  const words = title
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, 50)
    .match(/[a-z0-9]+/g);
  const stem = words?.join('-') ?? 'template';
  let id = stem;
  for (let count = 2; taken.includes(id); count++) id = `${stem}-${count}`;
  return id;
}
