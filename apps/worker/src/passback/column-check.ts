import { Injectable } from '@nestjs/common';
import { Database, type Statement } from '#database';
import { differenceOf, PlatformAccess, readResults } from '#lti';
import type { Column, Platform, PlatformFailure } from '#lti';
import { READ_AGAIN_MS } from './back-off.js';
import { ColumnPoints, type FittedColumn } from './column-points.js';
import { asPlatformFailure } from './own-faults.js';

const RETIRING_MS = 60_000;

const NEXT: Statement = {
  name: 'next-lms-column',
  text: `
    SELECT c.*, l."offeredMaximum", a."courseId",
      (SELECT sum("points") FROM "Problem" WHERE "assignmentId" = a."id") AS "maximum"
    FROM "LtiColumn" c JOIN "Assignment" a ON a."id" = c."assignmentId" JOIN "LtiContext" x USING ("courseId")
    LEFT JOIN "LtiAssignment" l USING ("assignmentId")
    WHERE x."platformId" = $1 AND c."checkDueAt" <= now() ORDER BY c."checkDueAt" LIMIT 1`,
};

/** Each student of the course whose cell can be judged: nothing is on its way to it. */
const SETTLED = `
  SELECT u."memberId", u."userId", s."difference", s."sentPoints" / s."sentMaximum" AS "sent", s."lmsPoints"
  FROM "Assignment" a JOIN "LtiUser" u USING ("courseId") JOIN "Member" m ON m."id" = u."memberId" AND m."role" = 'student'
  LEFT JOIN "LtiScore" s ON s."columnId" = $1 AND s."memberId" = u."memberId"
  WHERE a."id" = $2 AND s."difference" IS DISTINCT FROM 'unshown'
    AND (s."sentAt" IS NULL AND s."leftover" IS NOT true AND s."state" IS DISTINCT FROM 'held'
      OR s."sentPoints" IS NOT NULL OR s."difference" = 'locked')`;

const RECORD = `
  INSERT INTO "LtiScore" AS s ("columnId", "platformId", "state", "dueAt", "memberId", "difference", "lmsPoints")
  SELECT $1, $2, 'idle', NULL, * FROM unnest($3::uuid[], $4::text[], $5::float8[]) ORDER BY 5
  ON CONFLICT ("columnId", "memberId") DO UPDATE SET "difference" = excluded."difference", "lmsPoints" = excluded."lmsPoints",
    "dueAt" = CASE WHEN s."state" = 'idle' AND s."difference" = 'entered' THEN now() ELSE s."dueAt" END`;

type DueColumn = Column & Pick<FittedColumn, 'maximum' | 'offeredMaximum'> & { courseId: string };

interface Cell {
  memberId: string;
  userId: string;
  difference: string | null;
  sent: number | null;
  lmsPoints: number | null;
}

/** Reads a column back from the LMS: keeps its maximum in step, and notes each cell that differs from ours. */
@Injectable()
export class ColumnCheck {
  constructor(
    private readonly database: Database,
    private readonly access: PlatformAccess,
    private readonly points: ColumnPoints,
  ) {}

  /** Checks one column; false if none is due. A failure that concerns the whole platform is thrown. */
  async checkNext(platform: Platform): Promise<boolean> {
    const [column] = await this.database.prepared<DueColumn>(NEXT, [platform.id]);
    if (!column) return false;
    if (column.retired) return this.retire(column);
    const checkedAt = new Date();
    const failure = column.url === null ? null : await this.check(platform, { ...column, url: column.url });
    const passing = failure && failure.kind !== 'refused';
    await this.database.ltiColumn.updateMany({
      where: { id: column.id },
      data: { checkedAt, checkFailure: failure?.message ?? null },
    });
    await this.putOff(column, passing ? READ_AGAIN_MS : null);
    if (failure?.kind === 'unavailable') throw failure;
    return true;
  }

  /** A column that cannot be changed can still be compared. */
  private async check(platform: Platform, column: DueColumn & FittedColumn): Promise<PlatformFailure | null> {
    const context = await this.database.ltiContext.findUniqueOrThrow({
      where: { courseId: column.courseId },
    });
    let failure: PlatformFailure | null = null;
    try {
      if (context.lineItemsUrl) column.lmsMaximum = await this.points.fit(platform, context, column);
    } catch (error) {
      failure = asPlatformFailure(error);
    }
    if (!context.mayReadResults || failure?.kind === 'unavailable') return failure;
    return this.compare(platform, column).then(
      () => failure,
      (error: unknown) => failure ?? asPlatformFailure(error),
    );
  }

  private async compare(platform: Platform, column: FittedColumn): Promise<void> {
    const results = await readResults(this.access, platform, column.url, column.lmsMaximum);
    const cells = await this.database.query<Cell>(SETTLED, [column.id, column.assignmentId]);
    const changed = cells.flatMap((cell) => {
      const result = results.get(cell.userId);
      const difference = cell.difference === 'locked' ? 'locked' : differenceOf(cell.sent, result);
      const lmsPoints = difference && result ? (result.score / result.maximum) * column.maximum : null;
      return difference === cell.difference && lmsPoints === cell.lmsPoints
        ? []
        : { ...cell, difference, lmsPoints };
    });
    if (changed.length === 0) return;
    const lists = (['memberId', 'difference', 'lmsPoints'] as const).map((field) =>
      changed.map((cell) => cell[field]),
    );
    await this.database.query(RECORD, [column.id, platform.id, ...lists]);
  }

  private async retire(column: DueColumn): Promise<true> {
    const { id } = column;
    if (await this.database.ltiScore.count({ where: { columnId: id, dueAt: { not: null } } }))
      await this.putOff(column, RETIRING_MS);
    else await this.database.ltiColumn.deleteMany({ where: { id, retired: true } });
    return true;
  }

  /** A check that was asked for in the meantime stays owed. */
  private async putOff({ id, checkDueAt }: Column, milliseconds: number | null): Promise<void> {
    await this.database.ltiColumn.updateMany({
      where: { id, checkDueAt },
      data: { checkDueAt: milliseconds === null ? null : new Date(Date.now() + milliseconds) },
    });
  }
}
