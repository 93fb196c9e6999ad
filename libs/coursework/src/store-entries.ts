import type { ClientBase } from 'pg';
import type { Database, Statement } from '#database';
import type { LedgerEntry } from './ledger-entry.js';

/**
 * Rows are locked in order of id, so that two batches cannot deadlock. The steps, which are most of the bytes,
 * come apart in $3, because PostgreSQL would parse them again at each level of $2.
 */
const store = (name: string, ifLocked: string): Statement => ({
  name,
  text: `
    WITH locked AS (
      SELECT "variantId" FROM "Standing" WHERE "variantId" = ANY($1::uuid[])
      ORDER BY "variantId" FOR NO KEY UPDATE ${ifLocked}
    ), won AS (
      UPDATE "Standing" s SET "revision" = s."revision" + 1, "attempts" = c."attempts", "score" = c."score",
        "late" = c."late", "submittedAt" = c."submittedAt", "marks" = c."marks", "firstMarks" = c."firstMarks",
        "mistakes" = c."mistakes", "pendingSince" = c."pendingSince", "owed" = c."owed",
        "tries" = CASE WHEN c."owed" THEN s."tries" ELSE 0 END,
        "retryAt" = CASE WHEN c."owed" THEN s."retryAt" END,
        "failure" = CASE WHEN c."owed" THEN s."failure" END
      FROM json_to_recordset($2::json) AS c("variantId" uuid, "revision" int, "attempts" int, "score" float8,
        "late" boolean, "submittedAt" timestamptz, "marks" text[], "firstMarks" text[], "mistakes" text[],
        "pendingSince" timestamptz, "owed" boolean, "reference" json, "submissions" json, "events" json)
      WHERE s."variantId" = ANY(ARRAY(SELECT "variantId" FROM locked))
        AND s."variantId" = c."variantId" AND s."revision" = c."revision"
      RETURNING s."variantId", s."courseId", s."assignmentId", s."memberId", c."reference", c."submissions", c."events"
    ), reference AS (
      UPDATE "Variant" v SET "reference" = won."reference"
      FROM won WHERE v."id" = won."variantId" AND won."reference" IS NOT NULL
    ), submissions AS (
      INSERT INTO "Submission" ("id", "variantId", "attempt", "answers", "receivedAt", "idempotencyKey")
      SELECT b."id", won."variantId", b."attempt", b."answers", b."receivedAt", b."idempotencyKey"
      FROM won, json_to_recordset(won."submissions")
        AS b("id" uuid, "attempt" int, "answers" json, "receivedAt" timestamptz, "idempotencyKey" text)
    ), events AS (
      INSERT INTO "GradingEvent" ("courseId", "assignmentId", "memberId", "variantId", "submissionId", "kind", "at",
        "actorId", "actorName", "reason", "stepId", "share", "waiveLate", "before", "after", "lateWaived",
        "marks", "mistakes", "graderVersion", "steps")
      SELECT won."courseId", won."assignmentId", won."memberId", won."variantId", e."submissionId", e."kind",
        coalesce(e."at", now()), e."actorId", e."actorName", e."reason", e."stepId", e."share", e."waiveLate",
        e."before", e."after", e."lateWaived", e."marks", e."mistakes", e."graderVersion",
        (SELECT string_to_array($3, chr(10)))[e."line"]::json
      FROM won, json_to_recordset(won."events") AS e("submissionId" uuid, "kind" text, "at" timestamptz,
        "actorId" uuid, "actorName" text, "reason" text, "stepId" text, "share" float8, "waiveLate" boolean, "before" float8,
        "after" float8, "lateWaived" boolean, "marks" text[], "mistakes" text[], "graderVersion" text, "line" int)
    )
    SELECT "variantId" FROM won`,
});

const STORE = store('store-ledger-entries', '');
const STORE_UNLOCKED = store('store-unlocked-ledger-entries', 'SKIP LOCKED');

/**
 * Stores entries in one statement, and says of each whether it was taken. It is not if its variant has changed
 * since it was read, or has an earlier entry in the list, or with `skipLocked` is being written by someone else.
 */
export async function storeEntries(
  database: Database,
  entries: LedgerEntry[],
  { client, skipLocked }: { client?: ClientBase; skipLocked?: boolean },
): Promise<boolean[]> {
  if (entries.length === 0) return [];
  const first = new Map<string, LedgerEntry>();
  for (const entry of entries) if (!first.has(entry.record.id)) first.set(entry.record.id, entry);
  const lines: string[] = [];
  const changes = [...first.values()].map((entry) => entry.toRow(lines));
  const values = [[...first.keys()], JSON.stringify(changes), lines.join('\n')];
  const rows = await database.prepared<{ variantId: string }>(
    skipLocked ? STORE_UNLOCKED : STORE,
    values,
    client,
  );
  const taken = new Set(rows.map((row) => first.get(row.variantId)));
  return entries.map((entry) => taken.has(entry));
}
