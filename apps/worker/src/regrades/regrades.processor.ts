import { Processor } from '@nestjs/bullmq';
import type { ClientBase } from 'pg';
import { Ledger } from '#coursework';
import { Database, isOutage, type Prisma } from '#database';
import { Queues } from '#queues';
import { logger } from '#telemetry';
import { OwedWork } from '../owed-work.js';
import { regradeVariant, type Regraded } from './regrade-variant.js';

/** A batch takes whole students until it has about this many submissions: short enough for marking to go between. */
const SUBMISSIONS_AT_ONCE = 300;
const STUDENTS_AT_ONCE = 100;
/** One job goes on for this long, since a job for each batch would spend most of its time in the queue. */
const JOB_MS = 1000;
/** Less than this many points either way is rounding. */
const LEAST_MOVE = 1e-9;

const DUE = `"status" IN ('previewing', 'applying') AND ("retryAt" IS NULL OR "retryAt" <= now())`;

/** Regrades take turns, so that a small one does not wait behind a large one. */
const CLAIM = `SELECT * FROM "Regrade" WHERE ${DUE} ORDER BY "retryAt" NULLS FIRST LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED`;

const NEXT_STUDENTS = `
  SELECT "memberId", "variantIds" FROM (
    SELECT *, sum("attempts") OVER (ORDER BY "memberId") - "attempts" AS "earlier" FROM (
      SELECT "memberId", array_agg("variantId") AS "variantIds", sum("attempts") AS "attempts" FROM "Standing"
      WHERE "assignmentId" = $1 AND ($2::uuid IS NULL OR "memberId" > $2)
      GROUP BY "memberId" ORDER BY "memberId" LIMIT ${STUDENTS_AT_ONCE}) students) counted
  WHERE "earlier" < ${SUBMISSIONS_AT_ONCE} ORDER BY "memberId"`;

const RECORD_PROGRESS = `
  WITH moved AS (
    INSERT INTO "RegradeChange" ("regradeId", "memberId", "before", "after")
    SELECT $1, "memberId", sum("before"), sum("after")
    FROM json_to_recordset($2::json) AS r("memberId" uuid, "before" float8, "after" float8)
    GROUP BY "memberId" HAVING abs(sum("after" - "before")) > ${LEAST_MOVE})
  UPDATE "Regrade" SET "lastMemberId" = $3, "retryAt" = now(), "done" = "done" + b."submissions",
    "changed" = "Regrade"."changed" + b."changed", "failed" = "failed" + b."lost",
    "failure" = coalesce(b."cause", CASE WHEN "failed" > 0 THEN "failure" END)
  FROM (
    SELECT coalesce(sum("submissions"), 0) AS "submissions", coalesce(sum("changed"), 0) AS "changed", max("failure") AS "cause",
      coalesce(sum("submissions") FILTER (WHERE "failure" IS NOT NULL), 0) AS "lost"
    FROM json_to_recordset($2::json) AS r("submissions" int, "changed" int, "failure" text)) b
  WHERE "id" = $1`;

const FINISH = `UPDATE "Regrade" SET "status" = $2, "total" = "done", "finishedAt" = now() WHERE "id" = $1`;

/**
 * A batch's new grades and the note of how far the regrade has come are one transaction. So after a crash
 * the next worker goes on from there, and no submission is regraded twice or missed.
 */
@Processor('regrades')
export class RegradesProcessor extends OwedWork {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    queues: Queues,
  ) {
    super('regrades', queues);
  }

  protected async isOwed(): Promise<boolean> {
    return (await this.database.query(`SELECT FROM "Regrade" WHERE ${DUE} LIMIT 1`)).length > 0;
  }

  protected async runBatch(): Promise<boolean> {
    for (const end = Date.now() + JOB_MS; Date.now() < end;) if (!(await this.advanceAny())) return false;
    return true;
  }

  /** Returns whether there was a regrade to work on. */
  private async advanceAny(): Promise<boolean> {
    let regrade: Prisma.RegradeModel | undefined;
    try {
      await this.database.transaction(async (client) => {
        [regrade] = (await client.query<Prisma.RegradeModel>(CLAIM)).rows;
        if (regrade) await this.advance(regrade, client);
      });
    } catch (error) {
      if (!regrade || isOutage(error)) throw error;
      await this.putOff(regrade.id, error as Error);
    }
    return regrade !== undefined;
  }

  private async advance(regrade: Prisma.RegradeModel, client: ClientBase): Promise<void> {
    const { id, assignmentId, lastMemberId, actorId, actorName, reason } = regrade;
    const applying = regrade.status === 'applying';
    const { rows: students } = await client.query<{ memberId: string; variantIds: string[] }>(NEXT_STUDENTS, [
      assignmentId,
      lastMemberId,
    ]);
    if (students.length === 0)
      return void (await client.query(FINISH, [id, applying ? 'applied' : 'previewed']));

    const by = { actor: { id: actorId, name: actorName }, reason: reason ?? '' };
    // By variant, because one that a student submits to meanwhile is decided again.
    const results = new Map<string, Regraded>();
    await this.ledger.amend(
      students.flatMap((student) => student.variantIds),
      (record, entry) => {
        const regraded = regradeVariant(record, entry, by);
        results.set(record.id, regraded);
        return applying && regraded.differs ? undefined : false;
      },
      client,
    );
    await client.query(RECORD_PROGRESS, [
      id,
      JSON.stringify([...results.values()]),
      students.at(-1)!.memberId,
    ]);
  }

  private async putOff(regradeId: string, { message }: Error): Promise<void> {
    logger.error({ regradeId, reason: message }, 'cannot go on with a regrade');
    await this.database.query(
      `UPDATE "Regrade" SET "failure" = $2, "retryAt" = now() + interval '10 s' WHERE "id" = $1`,
      [regradeId, message.slice(0, 500)],
    );
  }
}
