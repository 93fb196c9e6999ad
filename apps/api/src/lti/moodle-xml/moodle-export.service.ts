import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToOthers } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import type { MoodleExport } from '#contracts';
import { Database } from '#database';
import { drawVariant } from '#problems';
import { planProblems } from '../../assignments/problem-definitions.js';
import { categoryXml, questionXml, quizXml } from './moodle-xml.js';

@Injectable()
export class MoodleExportService {
  constructor(private readonly database: Database) {}

  /** One category for each problem, from which a quiz draws a random question. */
  async export(courseId: string, { problems, variants, seed = randomUUID() }: MoodleExport): Promise<string> {
    const parts: string[] = [];
    for (const { position, definition } of await planProblems(this.database, courseId, problems, [])) {
      const template = definition!;
      const title = problems.length > 1 ? `${position + 1}. ${template.title}` : template.title;
      parts.push(categoryXml(title));
      for (let number = 1; number <= variants; number++) {
        const name = `${title} ${String(number).padStart(String(variants).length, '0')}`;
        parts.push(
          questionXml(name, template, drawVariant(template, `moodle:${seed}:${position}:${number}`)),
        );
        await yieldToOthers();
      }
    }
    return quizXml(parts);
  }
}
