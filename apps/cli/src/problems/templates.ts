import { existsSync } from 'node:fs';
import { InputError, type UnitSystem } from '#grading';
import {
  checkTemplate,
  conversionWarnings,
  inUnits,
  MAX_TEMPLATE_BYTES,
  parseTemplateFile,
  templateToYaml,
} from '#problems';
import type { Template, TemplateCheck } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { readBytes } from './files.js';
import { columns, print, wrapped, type OutputOptions } from './output.js';

export interface TemplateOptions extends OutputOptions {
  units?: UnitSystem;
}

async function findTemplate(name: string): Promise<Template> {
  const builtIn = builtInTemplates().find(({ id }) => id === name);
  if (builtIn) return builtIn;
  if (name === '-' || /[./\\]/.test(name) || existsSync(name)) {
    return parseTemplateFile(await readBytes(name, MAX_TEMPLATE_BYTES));
  }
  throw new InputError(`There is no template "${name}". "geograde templates" lists the built-in ones.`);
}

/** A built-in template by its id, or one from a file. */
export async function loadTemplate(name: string, units?: UnitSystem): Promise<Template> {
  const template = await findTemplate(name);
  return units ? convertTemplate(template, units) : template;
}

/** The template in these units. What may not have come across is printed as warnings. */
export function convertTemplate(template: Template, units: UnitSystem): Template {
  const warnings = units === template.units ? [] : conversionWarnings(template, units);
  for (const warning of warnings) console.error(wrapped(`Warning: ${warning}`));
  return inUnits(template, units);
}

export async function listTemplates(options: OutputOptions): Promise<void> {
  const templates = builtInTemplates();
  const rows = columns(templates.map(({ id, title }) => [id, title]));
  for (const [index, { id, title }] of templates.entries())
    await print(options, { id, title }, () => rows[index]!);
}

export async function exportTemplate(name: string, options: TemplateOptions): Promise<void> {
  const template = await loadTemplate(name, options.units);
  await print(options, template, () => templateToYaml(template).trimEnd());
}

function describeCheck(
  { title }: Template,
  { drawn, passed, distinct, usable, failures, warnings }: TemplateCheck,
): string {
  const section = (heading: string, reasons: TemplateCheck['failures']): string[] =>
    reasons.length === 0
      ? []
      : ['', heading, ...reasons.map(({ count, reason }) => `${`${count}`.padStart(5)}  ${reason}`)];
  return [
    `${title}: ${passed} of ${drawn} draws pass vetting, and ${distinct} of those are different.`,
    ...section('Rejected:', failures),
    ...section('Passed with a warning, and used only when no cleaner draw turns up:', warnings),
    ...(usable
      ? []
      : ['', 'Too few pass for every student to get a variant. Change the ranges or the steps.']),
  ].join('\n');
}

export async function reportOnTemplate(name: string, options: TemplateOptions): Promise<void> {
  const template = await loadTemplate(name, options.units);
  const check = checkTemplate(template);
  if (!check.usable) process.exitCode = 1;
  await print(options, { template: template.id, ...check }, () => describeCheck(template, check));
}
