import type { ClientBase } from 'pg';
import type { Database, Statement } from '#database';
import type { Wall } from '#geotech';
import type { Template } from '#problems';
import type { GradingEvent } from './events.js';
import { termsFor, type Policy, type Terms } from './policy.js';
import type { Attempt } from './standing.js';

export type Answers = Record<string, string>;
export type Reference = Record<string, number>;

export interface FullAttempt extends Attempt {
  answers: Answers;
  /** Oldest first. */
  events: GradingEvent[];
}

/** A variant with all that a decision about it needs, read in one statement. */
export interface VariantRecord<A extends Attempt = Attempt> {
  id: string;
  courseId: string;
  assignmentId: string;
  problemId: string;
  memberId: string;
  serial: number;
  revision: number;
  published: boolean;
  wall: Wall;
  statement: string;
  ask: string[];
  reference: Reference | null;
  /** The problem's template and weight as they are now. */
  definition: Template;
  points: number;
  terms: Terms;
  attempts: A[];
}

export type FullRecord = VariantRecord<FullAttempt>;

const select = (name: string, more: string): Statement => ({
  name,
  text: `
    SELECT v."id", s."courseId", s."assignmentId", v."problemId", v."memberId", v."serial", s."revision",
      a."published", v."wall", v."statement", to_json(v."ask") AS "ask", v."reference", p."definition", p."points",
      a."practice", a."opensAt", a."dueAt", a."closesAt", a."lateCredit", a."attempts" AS "limit",
      a."counting", a."feedback", a."solutions",
      x."dueAt" AS "ownDueAt", x."closesAt" AS "ownClosesAt", x."lmsDueAt", x."extraAttempts",
      (SELECT json_agg(json_build_object(
          'id', b."id", 'number', b."attempt", 'receivedAt', b."receivedAt", 'idempotencyKey', b."idempotencyKey",
          'outcome', (
            SELECT json_build_object('score', e."after", 'lateWaived', e."lateWaived", 'marks', e."marks", 'mistakes', e."mistakes")
            FROM "GradingEvent" e WHERE e."submissionId" = b."id" ORDER BY e."id" DESC LIMIT 1)
          ${more}) ORDER BY b."attempt")
        FROM "Submission" b WHERE b."variantId" = v."id") AS "attempts"
    FROM "Variant" v
    JOIN "Standing" s ON s."variantId" = v."id"
    JOIN "Problem" p ON p."id" = v."problemId"
    JOIN "Assignment" a ON a."id" = p."assignmentId"
    LEFT JOIN "Extension" x ON x."assignmentId" = a."id" AND x."memberId" = v."memberId"
    WHERE v."id" = ANY($1::uuid[])`,
});

const BRIEF = select('variant-records', '');
const FULL = select(
  'full-variant-records',
  `, 'answers', b."answers", 'events', (
    SELECT coalesce(json_agg(json_build_object(
      'kind', e."kind", 'score', e."share", 'steps', e."steps", 'graderVersion', e."graderVersion",
      'actor', json_build_object('id', e."actorId", 'name', e."actorName"), 'reason', e."reason",
      'stepId', e."stepId", 'share', e."share", 'waiveLate', e."waiveLate") ORDER BY e."id"), '[]')
    FROM "GradingEvent" e WHERE e."submissionId" = b."id")`,
);

type Row<A extends Attempt> = Omit<VariantRecord<A>, 'terms' | 'attempts'> &
  Omit<Policy, 'attempts'> & {
    limit: number | null;
    ownDueAt: Date | null;
    ownClosesAt: Date | null;
    lmsDueAt: Date | null;
    extraAttempts: number | null;
    attempts: A[] | null;
  };

function toRecord<A extends Attempt>(row: Row<A>): VariantRecord<A> {
  const { practice, opensAt, dueAt, closesAt, lateCredit, limit, counting, feedback, solutions, ...rest } =
    row;
  const { ownDueAt, ownClosesAt, lmsDueAt, extraAttempts, attempts, ...variant } = rest;
  const terms = termsFor(
    { practice, opensAt, dueAt, closesAt, lateCredit, attempts: limit, counting, feedback, solutions },
    { dueAt: ownDueAt, closesAt: ownClosesAt, lmsDueAt, extraAttempts: extraAttempts ?? 0 },
  );
  // JSON carries the time as text.
  for (const attempt of attempts ?? []) attempt.receivedAt = new Date(attempt.receivedAt);
  return { ...variant, terms, attempts: attempts ?? [] };
}

/** Records with each attempt's outcome alone, in no set order. */
export async function readRecords(
  database: Database,
  ids: string[],
  client?: ClientBase,
): Promise<VariantRecord[]> {
  return (await database.prepared<Row<Attempt>>(BRIEF, [ids], client)).map(toRecord);
}

/** Records with each attempt's answers and events too, in no set order. */
export async function readFullRecords(
  database: Database,
  ids: string[],
  client?: ClientBase,
): Promise<FullRecord[]> {
  return (await database.prepared<Row<FullAttempt>>(FULL, [ids], client)).map(toRecord);
}
