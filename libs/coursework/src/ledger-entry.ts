import type { ClientBase } from 'pg';
import type { Database, Statement } from '#database';
import { resultOf, type GradingEvent } from './events.js';
import { outcomeOf, standingOf, type Attempt, type Standing } from './standing.js';
import type { FullAttempt, Reference, VariantRecord } from './variant-record.js';

/** Everything that one decision adds to one variant. It is stored whole or not at all. */
export class LedgerEntry {
  private readonly attempts: Attempt[];
  private readonly submissions: object[] = [];
  private readonly events: object[] = [];
  private reference: Reference | null = null;

  constructor(readonly record: VariantRecord) {
    this.attempts = [...record.attempts];
  }

  /** The variant's standing once this entry is stored. */
  get standing(): Standing {
    return standingOf(this.record.terms, this.attempts);
  }

  setReference(reference: Reference): void {
    this.reference = reference;
  }

  addSubmission(sent: Pick<FullAttempt, 'id' | 'answers' | 'receivedAt' | 'idempotencyKey'>): FullAttempt {
    const attempt: FullAttempt = { ...sent, number: this.attempts.length + 1, outcome: null, events: [] };
    this.attempts.push(attempt);
    this.submissions.push({ ...sent, attempt: attempt.number });
    return attempt;
  }

  /** Appends an event to one of this variant's attempts, and brings that attempt up to date. `at` is now by default. */
  addEvent(attempt: FullAttempt, event: GradingEvent, at?: Date): void {
    const result = resultOf([...attempt.events, event]);
    if (!result) throw new Error('An override needs a graded submission.');
    const { score: after, ...state } = outcomeOf(result);
    this.events.push({
      ...event,
      ...state,
      submissionId: attempt.id,
      at,
      share: 'score' in event ? event.score : event.share,
      actorId: 'actor' in event ? event.actor.id : null,
      actorName: 'actor' in event ? event.actor.name : null,
      before: attempt.outcome?.score ?? null,
      after,
    });
    attempt.events.push(event);
    attempt.outcome = { score: after, ...state };
  }

  toJSON(): object {
    const { id: variantId, revision } = this.record;
    const { standing, reference, submissions, events } = this;
    const owed = standing.pendingSince !== null || (reference ?? this.record.reference) === null;
    return { ...standing, variantId, revision, owed, reference, submissions, events };
  }
}

/** Rows are locked in order of id, so that two batches cannot deadlock. */
const STORE: Statement = {
  name: 'store-ledger-entries',
  text: `
    WITH locked AS (
      SELECT "variantId" FROM "Standing" WHERE "variantId" = ANY($1::uuid[]) ORDER BY "variantId" FOR NO KEY UPDATE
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
        e."before", e."after", e."lateWaived", e."marks", e."mistakes", e."graderVersion", e."steps"
      FROM won, json_to_recordset(won."events") AS e("submissionId" uuid, "kind" text, "at" timestamptz,
        "actorId" uuid, "actorName" text, "reason" text, "stepId" text, "share" float8, "waiveLate" boolean, "before" float8,
        "after" float8, "lateWaived" boolean, "marks" text[], "mistakes" text[], "graderVersion" text, "steps" json)
    )
    SELECT "variantId" FROM won`,
};

/**
 * Stores entries, at most one for each variant, in one statement. Returns the ids of the variants that took
 * theirs; the others have changed since they were read.
 */
export async function storeEntries(
  database: Database,
  entries: LedgerEntry[],
  client?: ClientBase,
): Promise<Set<string>> {
  if (entries.length === 0) return new Set();
  const ids = entries.map((entry) => entry.record.id);
  const rows = await database.prepared<{ variantId: string }>(STORE, [ids, JSON.stringify(entries)], client);
  return new Set(rows.map((row) => row.variantId));
}
