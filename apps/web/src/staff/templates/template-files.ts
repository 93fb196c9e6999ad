import type { TemplateDraft } from '#contracts';
import type { Template } from '#problems';
import { api, send } from '../../api/client.js';
import { saveFile } from '../../api/save-file.js';
import { freshName } from './formulas/renaming.js';

export async function readTemplateFile(courseId: string, file: File): Promise<Template> {
  return (await api<TemplateDraft>(`/courses/${courseId}/template-drafts/from-file`, { body: file }))
    .definition;
}

export async function templateText(courseId: string, definition: Template): Promise<string> {
  return (await send(`/courses/${courseId}/template-drafts/yaml`, { body: { definition } })).text();
}

export async function saveTemplateFile(courseId: string, definition: Template): Promise<void> {
  saveFile(`${definition.id}.yaml`, new Blob([await templateText(courseId, definition)]));
}

/** An id made from the title, unlike any that is taken. */
export function freshId(title: string, taken: string[]): string {
  const words = title
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .slice(0, 50)
    .match(/[a-z0-9]+/g);
  return freshName(words?.join('-') ?? 'template', taken, '-');
}
