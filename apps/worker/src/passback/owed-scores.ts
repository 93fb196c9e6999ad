import { Injectable } from '@nestjs/common';
import { Database, type Prisma, type Statement } from '#database';

const CHANGES_AT_ONCE = 2000;

/** Turns noted changes into owed scores: one for each column of the assignment and each student with a grade. */
const GATHER = `
  WITH taken AS (
    DELETE FROM "LtiScoreChange" WHERE "id" IN (SELECT "id" FROM "LtiScoreChange" ORDER BY "id" LIMIT ${CHANGES_AT_ONCE})
    RETURNING *
  ), moved AS (
    SELECT "assignmentId", "memberId", "newWork" FROM taken WHERE "memberId" IS NOT NULL
    UNION
    SELECT "assignmentId", "memberId", false FROM "Standing"
    WHERE "assignmentId" IN (SELECT "assignmentId" FROM taken WHERE "memberId" IS NULL)
  ), owed AS (
    INSERT INTO "LtiScore" AS s ("columnId", "memberId", "platformId", "newWork")
    SELECT c."id", m."id", x."platformId", bool_or(moved."newWork")
    FROM moved
    JOIN "LtiColumn" c USING ("assignmentId")
    JOIN "LtiUser" u USING ("memberId")
    JOIN "LtiContext" x USING ("courseId")
    JOIN "Member" m ON m."id" = u."memberId" AND m."role" = 'student'
    WHERE EXISTS (SELECT FROM "Standing" g
      WHERE g."assignmentId" = c."assignmentId" AND g."memberId" = m."id" AND g."score" IS NOT NULL)
    GROUP BY c."id", m."id", x."platformId"
    ORDER BY c."id", m."id"
    ON CONFLICT ("columnId", "memberId") DO UPDATE SET "version" = s."version" + 1, "state" = 'waiting',
      "dueAt" = least(s."dueAt", now()), "newWork" = s."newWork" OR excluded."newWork"
  )
  SELECT count(*)::int AS "taken" FROM taken`;

/**
 * The total and its stamp are read in one statement, so a later total always bears a later stamp, and the LMS
 * itself turns away a stalled worker's old one. Posts for one student are a whole second apart. OFFSET 0 keeps
 * the planner from adding up every student's total to find one.
 */
const NEXT: Statement = {
  name: 'next-lms-score',
  text: `
  SELECT s.*, date_trunc('milliseconds', now()) AS "stamp", u."userId", u."courseId",
    c."assignmentId", c."linkId", c."label", c."url", a."feedback", total."points", total."submittedAt",
    (SELECT sum("points") FROM "Problem" WHERE "assignmentId" = c."assignmentId") AS "maximum"
  FROM (
    SELECT * FROM "LtiScore"
    WHERE "platformId" = $1 AND "dueAt" <= now() AND coalesce("postedAt" <= now() - interval '1.001 s', true)
    ORDER BY "dueAt" LIMIT 1) s
  JOIN "LtiColumn" c ON c."id" = s."columnId"
  JOIN "Assignment" a ON a."id" = c."assignmentId"
  JOIN "LtiUser" u USING ("memberId")
  LEFT JOIN LATERAL (
    SELECT * FROM "AssignmentScore" WHERE "assignmentId" = c."assignmentId" AND "memberId" = s."memberId" OFFSET 0) total ON true`,
};

/** A score's row with the total as it stands now. */
export interface OwedScore extends Prisma.LtiScoreModel, Omit<Prisma.LtiColumnModel, 'id'> {
  stamp: Date;
  userId: string;
  courseId: string;
  feedback: string;
  /** Null for practice. */
  points: number | null;
  maximum: number;
  submittedAt: Date;
}

type Settlement = Pick<OwedScore, 'state' | 'dueAt' | 'failure'> & { tries?: number };

/** The record of what each LMS is owed. */
@Injectable()
export class OwedScores {
  constructor(private readonly database: Database) {}

  async anyChanges(): Promise<boolean> {
    return (await this.database.query('SELECT 1 FROM "LtiScoreChange" LIMIT 1')).length > 0;
  }

  /** Returns whether more changes may wait. One worker gathers at a time. */
  gather(): Promise<boolean> {
    return this.database.transaction(async (client) => {
      const lock = await client.query(`SELECT pg_try_advisory_xact_lock(hashtext('lti-gather')) AS "held"`);
      return lock.rows[0].held && (await client.query(GATHER)).rows[0].taken === CHANGES_AT_ONCE;
    });
  }

  async next(platformId: string): Promise<OwedScore | undefined> {
    return (await this.database.prepared<OwedScore>(NEXT, [platformId]))[0];
  }

  /** Records a post before it goes: if its answer is lost, what the LMS holds is unknown. */
  async posting({ columnId, memberId, stamp }: OwedScore): Promise<void> {
    await this.database.query(
      'UPDATE "LtiScore" SET "postedAt" = $3, "sentPoints" = NULL WHERE "columnId" = $1 AND "memberId" = $2',
      [columnId, memberId, stamp],
    );
  }

  /** The next stamp counts from now: Moodle dates a grade by when it stored it, and not by its stamp. */
  async posted({ columnId, memberId, stamp, points, maximum, submittedAt }: OwedScore): Promise<void> {
    await this.database.query(
      `UPDATE "LtiScore" SET "postedAt" = now(), "sentAt" = now(), "sentPoints" = $4, "sentMaximum" = $5, "sentSubmittedAt" = $6
       WHERE "columnId" = $1 AND "memberId" = $2 AND "postedAt" = $3`,
      [columnId, memberId, stamp, points, maximum, submittedAt],
    );
  }

  /** Does nothing if the total has moved again since it was read: it is then still owed. */
  async settle(score: OwedScore, { state, dueAt, failure, tries = 0 }: Settlement): Promise<void> {
    await this.database.query(
      `UPDATE "LtiScore" SET "state" = $4, "dueAt" = $5, "failure" = $6, "tries" = $7, "newWork" = "newWork" AND $4 <> 'sent'
       WHERE "columnId" = $1 AND "memberId" = $2 AND "version" = $3`,
      [score.columnId, score.memberId, score.version, state, dueAt, failure, tries],
    );
  }

  async forget({ columnId, memberId, version }: OwedScore): Promise<void> {
    await this.database.ltiScore.deleteMany({ where: { columnId, memberId, version } });
  }
}
