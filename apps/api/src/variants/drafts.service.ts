import { Injectable } from '@nestjs/common';
import type { AnswersBody } from '#contracts';
import { Batcher, Database, type Statement } from '#database';
import { notFound } from '../http/refusal.js';
import { typedAnswers } from '../submissions/typed-answers.js';

const READ: Statement = {
  name: 'read-drafts',
  text: `SELECT v."id", v."ask", d."answers" FROM "Variant" v LEFT JOIN "Draft" d ON d."variantId" = v."id"
    WHERE v."id" = ANY($1::uuid[])`,
};

/** Rows are written in order of id, so that two batches cannot deadlock. */
const SAVE: Statement = {
  name: 'save-drafts',
  text: `INSERT INTO "Draft" ("variantId", "answers") SELECT * FROM unnest($1::uuid[], $2::json[]) ORDER BY 1
    ON CONFLICT ("variantId") DO UPDATE SET "answers" = excluded."answers"`,
};

type Answers = AnswersBody['answers'];

interface Row {
  id: string;
  ask: string[];
  answers: Answers | null;
}

/** Unsent answers, for a browser that may not keep them itself. */
@Injectable()
export class DraftsService {
  private readonly reads = new Batcher(async (ids: string[]) => {
    const rows = await this.database.prepared<Row>(READ, [ids]);
    return ids.map((id) => rows.find((row) => row.id === id));
  });
  // Drafts share a commit, so that a slow disk does not let them take every connection from the submissions.
  private readonly saves = new Batcher(async (drafts: [id: string, answers: Answers][]) => {
    const newest = new Map(drafts);
    const texts = [...newest.values()].map((answers) => JSON.stringify(answers));
    await this.database.prepared(SAVE, [[...newest.keys()], texts]);
    return drafts.map(() => undefined);
  });

  constructor(private readonly database: Database) {}

  async get(variantId: string): Promise<AnswersBody> {
    return { answers: (await this.read(variantId)).answers ?? {} };
  }

  async save(variantId: string, body: AnswersBody): Promise<void> {
    const { id, ask } = await this.read(variantId);
    await this.saves.add([id, typedAnswers(body, ask)]);
  }

  private async read(variantId: string): Promise<Row> {
    const row = await this.reads.add(variantId);
    if (!row) throw notFound('variant');
    return row;
  }
}
