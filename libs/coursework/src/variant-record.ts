import type { ClientBase } from 'pg';
import type { Database, Statement } from '#database';
import type { DrawnValues, Template } from '#problems';
import { definitionsOf } from './definitions.js';
import type { GradingEvent } from './events.js';
import type { Terms, Work } from './policy.js';
import type { Attempt } from './standing.js';
import { TERMS_COLUMNS, termsJoins, termsOf, type TermsRow } from './student-terms.js';

export type Answers = Record<string, string>;
export type Reference = Record<string, number>;

export interface FullAttempt extends Attempt {
  answers: Answers;
  /** The overrides and the newest grade, oldest first. Earlier grades are in the log, and decide nothing. */
  events: GradingEvent[];
}

/** A variant with all that a decision about it needs, read in one statement. */
export interface VariantRecord<A extends Attempt = Attempt> extends DrawnValues {
  id: string;
  courseId: string;
  assignmentId: string;
  problemId: string;
  memberId: string;
  serial: number;
  revision: number;
  published: boolean;
  statement: string;
  ask: string[];
  reference: Reference | null;
  /** The problem's definition as it was issued, or as the last regrade left it. */
  definition: Template;
  problemRevision: number;
  /** The problem's weight as it is now. */
  points: number;
  /** What the gradebook has, which lags behind a change of terms until the variant is next written. */
  storedScore: number | null;
  terms: Terms;
  solutionSeenAt: Date | null;
  /** Staff have let the student go on with it, though they have seen its solution. */
  numbersKept: boolean;
  /** In graded work: what the student did with earlier numbers, and whether they have been given later ones. */
  earlier: Work | null;
  replaced: boolean;
  attempts: A[];
}

export type FullRecord = VariantRecord<FullAttempt>;

const select = (name: string, more: string): Statement => ({
  name,
  text: `
    SELECT v."id", s."courseId", s."assignmentId", v."problemId", v."memberId", v."serial", s."revision",
      a."published", v."statement", p."points",
      s."score" AS "storedScore", v."problemRevision", ${TERMS_COLUMNS},
      v."solutionSeenAt", v."numbersKept", CASE WHEN s."reissued" THEN (
        SELECT json_build_object('attempts', sum(o."attempts"), 'score', max(o."score"), 'serial', max(ov."serial"))
        FROM "Variant" ov JOIN "Standing" o ON o."variantId" = ov."id"
        WHERE ov."problemId" = v."problemId" AND ov."memberId" = v."memberId" AND ov."id" <> v."id") END AS "others",
      v."wall"::text, v."givens"::text, to_json(v."ask")::text AS "ask", v."reference"::text,
      (SELECT json_agg(json_build_object(
          'id', b."id", 'number', b."attempt", 'receivedAt', b."receivedAt", 'idempotencyKey', b."idempotencyKey",
          'outcome', (
            SELECT json_build_object('score', e."after", 'lateWaived', e."lateWaived", 'marks', e."marks", 'mistakes', e."mistakes")
            FROM "GradingEvent" e WHERE e."submissionId" = b."id" ORDER BY e."id" DESC LIMIT 1)
          ${more}) ORDER BY b."attempt")
        FROM "Submission" b WHERE b."variantId" = v."id")::text AS "attempts"
    FROM "Variant" v
    JOIN "Standing" s ON s."variantId" = v."id"
    JOIN "Problem" p ON p."id" = v."problemId"
    JOIN "Assignment" a ON a."id" = p."assignmentId"
    ${termsJoins('v."memberId"')}
    WHERE v."id" = ANY($1::uuid[])`,
});

const BRIEF = select('variant-records', '');
const FULL = select(
  'full-variant-records',
  `, 'answers', b."answers", 'events', (
    SELECT coalesce(json_agg(json_build_object(
      'kind', e."kind", 'score', e."share", 'steps', e."steps", 'graderVersion', e."graderVersion",
      'actor', json_build_object('id', e."actorId", 'name', e."actorName"), 'reason', e."reason",
      'at', e."at", 'stepId', e."stepId", 'share', e."share", 'waiveLate', e."waiveLate") ORDER BY e."id"), '[]')
    FROM (
      SELECT *, count("steps") OVER (ORDER BY "id" DESC) AS "gradesSince" FROM "GradingEvent" WHERE "submissionId" = b."id") e
    WHERE e."steps" IS NULL OR e."gradesSince" = 1)`,
);

type JsonColumn = 'definition' | 'wall' | 'givens' | 'ask' | 'reference' | 'attempts';

type Row = Omit<VariantRecord, 'terms' | 'earlier' | 'replaced' | JsonColumn> & {
  others: (Work & { serial: number }) | null;
} & TermsRow &
  Record<'ask', string> &
  Record<'wall' | 'givens' | 'reference' | 'attempts', string | null>;

function toRecord<A extends Attempt>(row: Row, definition: Template): VariantRecord<A> {
  const attempts = JSON.parse(row.attempts ?? '[]') as A[];
  // JSON carries the time as text.
  for (const attempt of attempts) attempt.receivedAt = new Date(attempt.receivedAt);
  const replaced = row.others !== null && row.others.serial > row.serial;
  return {
    id: row.id,
    courseId: row.courseId,
    assignmentId: row.assignmentId,
    problemId: row.problemId,
    memberId: row.memberId,
    serial: row.serial,
    revision: row.revision,
    published: row.published,
    wall: JSON.parse(row.wall ?? 'null') as DrawnValues['wall'],
    givens: JSON.parse(row.givens ?? 'null') as DrawnValues['givens'],
    statement: row.statement,
    ask: JSON.parse(row.ask) as string[],
    reference: JSON.parse(row.reference ?? 'null') as Reference | null,
    definition,
    problemRevision: row.problemRevision,
    points: row.points,
    storedScore: row.storedScore,
    terms: termsOf(row),
    solutionSeenAt: row.solutionSeenAt,
    numbersKept: row.numbersKept,
    earlier: replaced ? null : row.others,
    replaced,
    attempts,
  };
}

/** Each is parsed only when its turn comes, so that a large batch's objects are never all alive at once. */
function* inTurn<A extends Attempt>(
  rows: Row[],
  definitions: (Template | undefined)[],
): Iterable<VariantRecord<A>> {
  for (const [index, row] of rows.entries())
    if (definitions[index]) yield toRecord<A>(row, definitions[index]);
}

/** Records with each attempt's outcome alone, in no set order. They can be gone through once. */
export async function readRecords(database: Database, ids: string[]): Promise<Iterable<VariantRecord>> {
  const rows = await database.prepared<Row>(BRIEF, [ids]);
  return inTurn(rows, await definitionsOf(database, rows));
}

/** The same, with each attempt's answers and events too. */
export async function readFullRecords(
  database: Database,
  ids: string[],
  client?: ClientBase,
): Promise<Iterable<FullRecord>> {
  const rows = await database.prepared<Row>(FULL, [ids], client);
  return inTurn<FullAttempt>(rows, await definitionsOf(database, rows, client));
}
