import { Injectable } from '@nestjs/common';
import { settledTime, TERMS_COLUMNS, termsJoins, termsOf, type TermsRow } from '#coursework';
import { Database } from '#database';
import { resetSigns } from '#lti';
import { nextLook } from './back-off.js';
import type { OwedScore } from './owed-scores.js';

const FACTS = `
  SELECT ${TERMS_COLUMNS}, m."createdAt" AS "joinedAt", a."published" AND m."active" AND NOT m."testUser" AS "expected",
    (SELECT max("dueAt") FROM "LtiLink" WHERE "courseId" = a."courseId" AND "assignmentId" = a."id") AS "latestDueAt",
    EXISTS (SELECT FROM "Sitting" WHERE "assignmentId" = a."id" AND "memberId" = m."id" AND "checkAt" IS NOT NULL) AS "sitting"
  FROM "Assignment" a JOIN "Member" m ON m."id" = $2 ${termsJoins('m."id"')}
  WHERE a."id" = $1 AND NOT a."practice"`;

const READ_ROSTER = `
  UPDATE "LtiContext" SET "rosterDueAt" = now()
  WHERE "courseId" = $1 AND "rosterUrl" IS NOT NULL AND "rosterDueAt" IS NULL AND coalesce("rosterSyncedAt" < $2, true)`;

const READ_COLUMN = `UPDATE "LtiColumn" SET "checkDueAt" = now() WHERE "id" = $1`;

interface Facts extends TermsRow {
  joinedAt: Date;
  expected: boolean;
  latestDueAt: Date | null;
  sitting: boolean;
}

/** A zero is due; or none is, and the question comes up again at that time, if any. */
export type Verdict = 'zero' | 'look-first' | Date | null;

/** Until a student launches, all that is known of their date in the LMS is that it is not after an instructor's. */
function closingOf(facts: Facts): Date | null {
  const { lmsDueAt, latestDueAt } = facts;
  const own = termsOf(facts);
  const later = !lmsDueAt && latestDueAt && latestDueAt > (own.dueAt ?? 0);
  const terms = later ? termsOf({ ...facts, lmsDueAt: latestDueAt }) : own;
  return terms.exam?.endsAt ?? terms.closedAfter;
}

/** Decides whether a student with no grade is to have a zero in the LMS. */
@Injectable()
export class MissingWork {
  constructor(private readonly database: Database) {}

  async judge(score: OwedScore): Promise<Verdict> {
    const { assignmentId, memberId, columnId, courseId, stamp, checkedAt } = score;
    if (!score.zeroMissing || score.pending || score.excused) return null;
    const [facts] = await this.database.query<Facts>(FACTS, [assignmentId, memberId]);
    const closedAfter = facts && closingOf(facts);
    if (!closedAfter || facts.sitting) return null;
    if ((await settledTime(this.database, stamp)) <= closedAfter)
      return nextLook(new Date(+closedAfter + 1), stamp);
    // One that was given stays when its student leaves, or the assignment is put away.
    if (score.sentZero) return 'zero';
    if (!facts.expected) return null;
    // The class may have changed, and a teacher may have typed a grade into the LMS.
    await this.database.query(READ_ROSTER, [courseId, closedAfter]);
    if (!checkedAt || checkedAt <= closedAfter) {
      await this.database.query(READ_COLUMN, [columnId]);
      return 'look-first';
    }
    if (score.difference === 'entered') return null;
    const nextClass = facts.joinedAt > closedAfter && (await resetSigns(this.database, courseId)).length > 0;
    return nextClass ? null : 'zero';
  }
}
