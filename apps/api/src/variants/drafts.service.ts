import { Injectable } from '@nestjs/common';
import type { AnswersBody } from '#contracts';
import { Database, type Statement } from '#database';
import { notFound } from '../http/refusal.js';
import { typedAnswers } from '../submissions/typed-answers.js';

const READ: Statement = {
  name: 'read-draft',
  text: `SELECT v."ask", d."answers" FROM "Variant" v LEFT JOIN "Draft" d ON d."variantId" = v."id" WHERE v."id" = $1`,
};
const SAVE: Statement = {
  name: 'save-draft',
  text: `INSERT INTO "Draft" ("variantId", "answers") VALUES ($1, $2)
    ON CONFLICT ("variantId") DO UPDATE SET "answers" = excluded."answers"`,
};

interface Row {
  ask: string[];
  answers: AnswersBody['answers'] | null;
}

/** Unsent answers, for a browser that may not keep them itself. */
@Injectable()
export class DraftsService {
  constructor(private readonly database: Database) {}

  async get(variantId: string): Promise<AnswersBody> {
    return { answers: (await this.read(variantId)).answers ?? {} };
  }

  async save(variantId: string, body: AnswersBody): Promise<void> {
    const { ask } = await this.read(variantId);
    await this.database.prepared(SAVE, [variantId, typedAnswers(body, ask)]);
  }

  private async read(variantId: string): Promise<Row> {
    const [row] = await this.database.prepared<Row>(READ, [variantId]);
    if (!row) throw notFound('variant');
    return row;
  }
}
