import { Injectable } from '@nestjs/common';
import type { CourseLms, Page, PassbackQuery, PassbackView, Resend, Resent } from '#contracts';
import { Database } from '#database';
import { Queues } from '#queues';
import { pageArguments, toPage } from '../../http/paging.js';
import { notFound, Refusal } from '../../http/refusal.js';
import { passbackView, type PassbackRow } from './passback-view.js';

/** Each student with a grade for column `c`. A change that no worker has yet seen is waiting too. */
const STATES = `
  SELECT m."id", m."name", m."active", s."failure", s."dueAt", s."sentAt",
    CASE WHEN s."state" IS NULL OR m."id" IN (SELECT "memberId" FROM "LtiScoreChange" WHERE "assignmentId" = c."assignmentId")
      OR EXISTS (SELECT FROM "LtiScoreChange" WHERE "assignmentId" = c."assignmentId" AND "memberId" IS NULL)
      THEN 'waiting' ELSE s."state" END AS "state"
  FROM (SELECT DISTINCT "memberId" FROM "Standing" WHERE "assignmentId" = c."assignmentId" AND "score" IS NOT NULL) graded
  JOIN "LtiUser" USING ("memberId")
  JOIN "Member" m ON m."id" = graded."memberId" AND m."role" = 'student'
  LEFT JOIN "LtiScore" s ON s."columnId" = c."id" AND s."memberId" = m."id"`;

const COLUMNS = `
  SELECT c."id", c."assignmentId", a."title" AS "assignment", c."label", (
    SELECT json_build_object(
      'failed', count(*) FILTER (WHERE "state" = 'failed'), 'waiting', count(*) FILTER (WHERE "state" = 'waiting'),
      'held', count(*) FILTER (WHERE "state" = 'held'), 'sent', count(*) FILTER (WHERE "state" = 'sent'))
    FROM (${STATES}) states) AS "counts"
  FROM "LtiColumn" c JOIN "Assignment" a ON a."id" = c."assignmentId" AND NOT a."practice"
  WHERE a."courseId" = $1 ORDER BY a."createdAt", c."label", c."id"`;

const GRADES = `
  SELECT page.*,
    (SELECT "points" FROM "AssignmentScore" WHERE "assignmentId" = c."assignmentId" AND "memberId" = page."id"),
    (SELECT sum("points") FROM "Problem" WHERE "assignmentId" = c."assignmentId") AS "maxPoints",
    (SELECT "lmsDueAt" FROM "Extension" WHERE "assignmentId" = c."assignmentId" AND "memberId" = page."id")
  FROM "LtiColumn" c, LATERAL (
    SELECT * FROM (${STATES}) states
    WHERE "state" = coalesce($2, "state") AND strpos(lower("name"), lower($3)) > 0
      AND ($4::uuid IS NULL OR ("name", "id") > (SELECT "name", "id" FROM "Member" WHERE "id" = $4))
    ORDER BY "name", "id" LIMIT $5) page
  WHERE c."id" = $1 ORDER BY page."name", page."id"`;

/** What staff see of a course's traffic with its LMS, and what they can ask the worker to do again. */
@Injectable()
export class PassbackService {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
  ) {}

  async overview(courseId: string): Promise<CourseLms> {
    const context = await this.database.ltiContext.findUnique({ where: { courseId } });
    if (!context) return { platform: null, roster: null, columns: [] };
    const platform = await this.database.ltiPlatform.findUniqueOrThrow({
      where: { id: context.platformId },
      select: { name: true, product: true, enabled: true, failure: true },
    });
    const roster = {
      reading: context.rosterDueAt !== null,
      syncedAt: context.rosterSyncedAt?.toISOString() ?? null,
      failure: context.rosterFailure,
    };
    const columns = await this.database.query<CourseLms['columns'][number]>(COLUMNS, [courseId]);
    return { platform, roster: context.rosterUrl ? roster : null, columns };
  }

  async grades(courseId: string, columnId: string, query: PassbackQuery): Promise<Page<PassbackView>> {
    const { product } = await this.platformOf(courseId, columnId);
    const { cursor, take } = pageArguments(query);
    const rows = await this.database.query<PassbackRow>(GRADES, [
      columnId,
      query.state,
      query.search ?? '',
      cursor?.id,
      take,
    ]);
    return toPage(
      rows.map((row) => passbackView(row, product)),
      query,
    );
  }

  async resend(courseId: string, columnId: string, { memberId, onlyFailed }: Resend): Promise<Resent> {
    await this.platformOf(courseId, columnId);
    const { count } = await this.database.ltiScore.updateMany({
      where: { columnId, memberId, state: onlyFailed ? 'failed' : undefined },
      data: {
        state: 'waiting',
        dueAt: new Date(),
        version: { increment: 1 },
        sentPoints: null,
        tries: 0,
        failure: null,
      },
    });
    this.queues.nudge('passback');
    return { queued: count };
  }

  async forgetColumn(courseId: string, columnId: string): Promise<void> {
    await this.platformOf(courseId, columnId);
    await this.database.ltiColumn.deleteMany({ where: { id: columnId } });
  }

  async syncRoster(courseId: string): Promise<CourseLms> {
    const { count } = await this.database.ltiContext.updateMany({
      where: { courseId, rosterUrl: { not: null } },
      data: { rosterDueAt: new Date(), rosterFailure: null },
    });
    if (count === 0) throw new Refusal(409, 'No LMS shares a roster with this course.');
    this.queues.nudge('passback');
    return this.overview(courseId);
  }

  /** Also makes sure that the column is this course's. */
  private async platformOf(courseId: string, columnId: string): Promise<{ product: string }> {
    const [platform] = await this.database.query<{ product: string }>(
      `SELECT p."product" FROM "LtiColumn" c JOIN "Assignment" a ON a."id" = c."assignmentId"
       JOIN "LtiContext" x USING ("courseId") JOIN "LtiPlatform" p ON p."id" = x."platformId"
       WHERE c."id" = $1 AND a."courseId" = $2`,
      [columnId, courseId],
    );
    if (!platform) throw notFound('column');
    return platform;
  }
}
