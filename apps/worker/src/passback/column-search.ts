import { Injectable } from '@nestjs/common';
import { Database, type Assignment } from '#database';
import { listColumns, PlatformAccess, tieColumn } from '#lti';
import type { Column, LineItem, Platform, PlatformFailure } from '#lti';
import { READ_AGAIN_MS } from './back-off.js';
import { asPlatformFailure } from './own-faults.js';

/** An activity that is not saved within a day is left to its first launch, or to the next comparison. */
const GIVE_UP_MS = 24 * 3600_000;
const SHORTEST_WAIT_MS = 1000;

type Sought = Assignment & { soughtSince: Date };

const SOUGHT = `
  SELECT a.*, "soughtSince" FROM "Assignment" a JOIN "LtiAssignment" ON "assignmentId" = a."id"
  JOIN "LtiContext" x USING ("courseId") WHERE a."courseId" = $1 AND "soughtSince" IS NOT NULL AND x."endedAt" IS NULL`;
const COLUMNS = `SELECT c.* FROM "LtiColumn" c JOIN "Assignment" a ON a."id" = c."assignmentId" WHERE a."courseId" = $1`;

/** The LMS makes a picked assignment's column when its form is saved, and does not say when. So we look. */
@Injectable()
export class ColumnSearch {
  constructor(
    private readonly database: Database,
    private readonly access: PlatformAccess,
  ) {}

  /** Searches one course, if any is due. A failure that concerns the whole platform is thrown. */
  async searchNext(platform: Platform): Promise<void> {
    const context = await this.database.ltiContext.findFirst({
      where: { platformId: platform.id, columnsDueAt: { lte: new Date() } },
      orderBy: { columnsDueAt: 'asc' },
    });
    if (!context) return;
    const { courseId, columnsDueAt } = context;
    const sought = (): Promise<Sought[]> => this.database.query(SOUGHT, [courseId]);
    let failure: PlatformFailure | undefined;
    try {
      // In this order, since an assignment may be deleted, or its term ended, while the LMS answers.
      const items = await listColumns(this.access, platform, context);
      for (const assignment of await sought()) await this.take(assignment, items);
    } catch (error) {
      failure = asPlatformFailure(error);
    }
    const age = Math.min(...(await sought()).map(({ soughtSince }) => Date.now() - +soughtSince));
    const wait = Math.max(age / 4, failure?.kind === 'unavailable' ? READ_AGAIN_MS : SHORTEST_WAIT_MS);
    const goesOn = age < GIVE_UP_MS && context.lineItemsUrl && failure?.kind !== 'refused';
    await this.database.ltiContext.updateMany({
      where: { courseId, columnsDueAt },
      data: { columnsDueAt: goesOn ? new Date(Date.now() + wait) : null },
    });
    if (failure?.kind === 'unavailable') throw failure;
  }

  /** Ties the columns that name the assignment, and ends its search if there are any. */
  private async take(assignment: Sought, items: LineItem[]): Promise<void> {
    const { id: assignmentId, courseId, soughtSince } = assignment;
    const columns = await this.database.query<Column>(COLUMNS, [courseId]);
    let found = false;
    for (const { id: url, label, resourceLinkId } of items.filter(
      (item) => item.resourceId === assignmentId,
    )) {
      const known = columns.find((column) => column.url === url);
      // An LMS may go on naming a column's first assignment, so only a name that has changed overrules a launch.
      if (known && known.assignmentId !== assignmentId && (known.resourceId ?? assignmentId) === assignmentId)
        continue;
      const activity = { id: resourceLinkId ?? known?.linkId ?? url, title: label, columnUrl: url };
      await tieColumn(this.database, courseId, activity, assignment);
      await this.database.ltiColumn.updateMany({
        where: { assignmentId, url },
        data: { resourceId: assignmentId, checkDueAt: new Date() },
      });
      found = true;
    }
    if (found)
      await this.database.ltiAssignment.updateMany({
        where: { assignmentId, soughtSince },
        data: { soughtSince: null },
      });
  }
}
