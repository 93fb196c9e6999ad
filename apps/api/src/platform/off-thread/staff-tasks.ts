// What `staffWork` can run. This is the entry point of its processes: elsewhere, import only its type.
import { getPriority, setPriority } from 'node:os';
import { checkTemplate, templateToYaml } from '#problems';
import { drawable } from '../../teaching/assignments/drawable.js';
import { questionsXml } from '../../teaching/moodle-export/moodle-xml.js';
import { keyHtml, paperHtml } from '../../teaching/printing/printed-pages.js';
import { planImport } from '../../people/roster/plan-import.js';
import { conversion } from '../../teaching/templates/conversion.js';
import { galleryFigure } from '../../teaching/templates/gallery-figure.js';
import { parseTemplateFile } from '../../teaching/templates/template-upload.js';
import { outlineOf } from '../../teaching/templates/outline.js';
import { preview } from '../../teaching/templates/preview.js';
import { drawVariants } from '#problems/templates/draw-variants';
import { answerCalls } from './messages.js';

const tasks = {
  checkTemplate,
  conversion,
  drawable,
  drawVariants,
  galleryFigure,
  keyHtml,
  outlineOf,
  paperHtml,
  parseTemplateFile,
  planImport,
  preview,
  questionsXml,
  templateToYaml,
};

export type StaffTasks = typeof tasks;

try {
  // On a full machine, students go first.
  setPriority(Math.min(getPriority() + 5, 19));
} catch {
  // Some sandboxes forbid it.
}
answerCalls(tasks);
