import { Injectable } from '@nestjs/common';
import type { Page, StuckWork } from '#contracts';
import { Database } from '#database';
import { Queues } from '#queues';

const MOST_SHOWN = 100;

/** Variants that the worker has tried and failed to mark. It goes on trying, ever less often. */
@Injectable()
export class StuckWorkService {
  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
  ) {}

  async list(courseId: string): Promise<Page<StuckWork>> {
    const items = await this.database.query<StuckWork>(
      `SELECT s."variantId", m."name" AS "student", a."title" AS "assignment", s."pendingSince", s."tries",
         coalesce(s."failure", 'The worker stopped while it was marking this.') AS "failure"
       FROM "Standing" s JOIN "Member" m ON m."id" = s."memberId" JOIN "Assignment" a ON a."id" = s."assignmentId"
       WHERE s."owed" AND s."courseId" = $1 AND (s."failure" IS NOT NULL OR s."tries" > 3)
       ORDER BY s."pendingSince", s."variantId" LIMIT ${MOST_SHOWN}`,
      [courseId],
    );
    return { items, next: null };
  }

  async retry(courseId: string): Promise<void> {
    await this.database.standing.updateMany({ where: { courseId, owed: true }, data: { retryAt: null } });
    this.queues.nudge('marking');
  }
}
