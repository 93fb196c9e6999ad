import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { MoodleExport } from '#contracts';
import { Database } from '#database';
import { planProblems } from '../assignments/problem-definitions.js';
import { staffWork } from '../../platform/off-thread/off-thread.js';
import { categoryXml, quizXml } from './moodle-xml.js';

/** Few enough that other staff get their turn in between. */
const QUESTIONS_AT_ONCE = 10;

@Injectable()
export class MoodleExportService {
  constructor(private readonly database: Database) {}

  /** One category for each problem, from which a quiz draws a random question. */
  async export(courseId: string, { problems, variants, seed = randomUUID() }: MoodleExport): Promise<string> {
    const planned = await planProblems(this.database, courseId, problems, []);
    const parts: string[] = [];
    for (const { position, definition } of planned) {
      const template = definition!;
      const title = problems.length > 1 ? `${position + 1}. ${template.title}` : template.title;
      parts.push(categoryXml(title));
      const questions = Array.from({ length: variants }, (_, index) => ({
        name: `${title} ${String(index + 1).padStart(String(variants).length, '0')}`,
        seed: `moodle:${seed}:${position}:${index + 1}`,
      }));
      while (questions.length > 0)
        parts.push(
          ...(await staffWork.run('questionsXml', template, questions.splice(0, QUESTIONS_AT_ONCE))),
        );
    }
    const warnings = planned.flatMap((problem) => problem.warnings);
    return quizXml(parts, warnings);
  }
}
