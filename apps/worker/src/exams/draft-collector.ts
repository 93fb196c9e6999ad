import { Injectable } from '@nestjs/common';
import type { ClientBase } from 'pg';
import { DRAFT_MARGIN_MS, Ledger, submitDraft, TERMS_COLUMNS, termsJoins, termsOf } from '#coursework';
import type { SavedDraft, TermsRow } from '#coursework';
import { Database } from '#database';
import { Queues } from '#queues';

const BATCH = 100;

/** A clock has run out only if an API was serving at its end, or else an outage may yet give time back. */
const SETTLED = `(SELECT "at" - interval '${DRAFT_MARGIN_MS} ms' FROM "Heartbeat")`;

const CLAIM = `
  SELECT s."assignmentId", s."memberId", ${SETTLED} AS "settled", ${TERMS_COLUMNS}
  FROM (SELECT * FROM "Sitting" WHERE "checkAt" < ${SETTLED} ORDER BY "checkAt" LIMIT ${BATCH} FOR UPDATE SKIP LOCKED) s
  JOIN "Assignment" a ON a."id" = s."assignmentId" ${termsJoins('s."memberId"')}`;

const SITTINGS = `json_to_recordset($1::json) AS r("assignmentId" uuid, "memberId" uuid, "checkAt" timestamptz)`;

const DRAFTS = `
  SELECT d.* FROM ${SITTINGS} JOIN "Standing" USING ("assignmentId", "memberId") JOIN "Draft" d USING ("variantId")`;

const CHECK_NEXT = `
  UPDATE "Sitting" s SET "checkAt" = r."checkAt" FROM ${SITTINGS}
  WHERE (s."assignmentId", s."memberId") = (r."assignmentId", r."memberId")`;

type Row = TermsRow & { assignmentId: string; memberId: string; settled: Date };

/** Submits the saved drafts of students whose time is up, whether or not their page is open. */
@Injectable()
export class DraftCollector {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly queues: Queues,
  ) {}

  async isOwed(): Promise<boolean> {
    return (
      (await this.database.query(`SELECT FROM "Sitting" WHERE "checkAt" < ${SETTLED} LIMIT 1`)).length > 0
    );
  }

  /** Returns whether more may wait. */
  async collect(): Promise<boolean> {
    const count = await this.database.transaction(async (client) => {
      const sittings = (await client.query<Row>(CLAIM)).rows.map((row) => {
        const { assignmentId, memberId, settled } = row;
        const endsAt = termsOf(row).exam?.endsAt ?? null;
        const over = endsAt !== null && endsAt < settled;
        return { assignmentId, memberId, over, checkAt: over ? null : endsAt };
      });
      if (sittings.length === 0) return 0;
      const ended = sittings.filter(({ over }) => over);
      await this.submitDrafts(ended, client);
      await client.query(CHECK_NEXT, [JSON.stringify(sittings)]);
      return sittings.length;
    });
    if (count > 0) this.queues.nudge('marking');
    return count === BATCH;
  }

  private async submitDrafts(sittings: object[], client: ClientBase): Promise<void> {
    const { rows } = await client.query<SavedDraft & { variantId: string }>(DRAFTS, [
      JSON.stringify(sittings),
    ]);
    const drafts = new Map(rows.map((draft) => [draft.variantId, draft]));
    await this.ledger.amend(
      [...drafts.keys()],
      (record, entry) => (submitDraft(record, entry, drafts.get(record.id)!) ? undefined : false),
      client,
    );
  }
}
