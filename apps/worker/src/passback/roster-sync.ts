import { Injectable } from '@nestjs/common';
import { actAs } from '#coursework';
import { Database, type Prisma } from '#database';
import { enrolAll, LMS_AUTHORS, PlatformAccess, PlatformFailure, readRoster } from '#lti';
import type { LmsContext, Platform, RosterEntry } from '#lti';
import { READ_AGAIN_MS } from './back-off.js';
import { asPlatformFailure } from './own-faults.js';
import { PlatformLeases } from './platform-leases.js';

/**
 * Those who left lose access and keep their work. Moodle lists active enrolments only, so a student who is
 * not listed has left. Staff and test students often are not enrolled at all, and go only if the LMS says so.
 * An observer or a designer is no student. Whoever launched while the roster was being read is newer than it.
 */
const MARK_LEAVERS = `
  WITH leavers AS (
    UPDATE "LtiUser" u SET "left" = true FROM "Member" m
    WHERE u."courseId" = $1 AND m."id" = u."memberId" AND m."active" AND u."seenAt" < $2 AND (
      u."userId" = ANY($5) AND m."role" = 'student'
      OR u."userId" <> ALL($3) AND (u."userId" = ANY($4) OR (u."role" = 'student' AND NOT m."testUser")))
    RETURNING u."memberId")
  UPDATE "Member" SET "active" = false WHERE "id" IN (SELECT "memberId" FROM leavers)`;

const NOTE_ROLES = `
  UPDATE "LtiUser" u SET "listedAs" = listed."role" FROM unnest($2::text[], $3::"Role"[]) listed ("userId", "role")
  WHERE u."courseId" = $1 AND u."userId" = listed."userId" AND u."listedAs" IS DISTINCT FROM listed."role"`;

@Injectable()
export class RosterSync {
  constructor(
    private readonly database: Database,
    private readonly access: PlatformAccess,
    private readonly leases: PlatformLeases,
  ) {}

  /** Reads one roster, if any is owed. A failure that concerns the whole platform is thrown. */
  async syncNext(platform: Platform): Promise<void> {
    const context = await this.database.ltiContext.findFirst({
      where: { platformId: platform.id, rosterDueAt: { lte: new Date() } },
      orderBy: { rosterDueAt: 'asc' },
    });
    if (context) await this.sync(platform, context);
  }

  async sync(platform: Platform, context: LmsContext): Promise<void> {
    const startedAt = new Date();
    try {
      const roster = await readRoster(this.access, platform, context.rosterUrl!);
      await this.apply(context.courseId, await this.withSections(roster, platform, context), startedAt);
      await this.settle(context, { rosterDueAt: null, rosterFailure: null, rosterSyncedAt: new Date() });
    } catch (error) {
      const failure = asPlatformFailure(error);
      const rosterDueAt = failure.kind === 'refused' ? null : new Date(Date.now() + READ_AGAIN_MS);
      await this.settle(context, { rosterDueAt, rosterFailure: failure.message });
      if (rosterDueAt) throw failure;
    }
    await this.leases.recover(platform);
  }

  /**
   * Canvas names sections only in the roster of one of our links. That may list only the students whom the link is
   * for, so it cannot say who has left; and the link may be gone, in which case launches tell us in time.
   */
  private async withSections(
    roster: RosterEntry[],
    platform: Platform,
    { courseId, rosterUrl }: LmsContext,
  ): Promise<RosterEntry[]> {
    if (!(await this.database.ltiUser.findFirst({ where: { courseId, sections: { isEmpty: false } } })))
      return roster;
    const link = await this.database.ltiLink.findFirst({
      where: { courseId },
      orderBy: { assignmentId: { sort: 'asc', nulls: 'first' } },
    });
    if (!link) return roster;
    const url = new URL(rosterUrl!);
    url.searchParams.set('rlid', link.linkId);
    const entries = await readRoster(this.access, platform, url.href).catch((error: unknown) => {
      if (error instanceof PlatformFailure) return [];
      throw error;
    });
    const told = new Map(
      entries.map(({ userId, sections, sectionsOnly }) => [userId, { sections, sectionsOnly }]),
    );
    return roster.map((entry) => ({ ...entry, ...told.get(entry.userId) }));
  }

  private async apply(courseId: string, roster: RosterEntry[], startedAt: Date): Promise<void> {
    // Those with no role that we know become members only if they launch.
    await enrolAll(
      this.database,
      courseId,
      roster.filter((entry) => entry.active && entry.role),
    );
    const ids = (active: boolean): string[] =>
      roster.filter((entry) => entry.active === active).map((entry) => entry.userId);
    const onlookers = roster.filter((entry) => entry.onlooker).map((entry) => entry.userId);
    await this.database.query(NOTE_ROLES, [
      courseId,
      roster.map((entry) => entry.userId),
      roster.map((entry) => entry.role),
    ]);
    await this.database.transaction(async (client) => {
      await actAs(client, LMS_AUTHORS.roster);
      await client.query(MARK_LEAVERS, [courseId, startedAt, ids(true), ids(false), onlookers]);
    });
  }

  /** A reading that was asked for in the meantime stays owed. */
  private async settle(
    { courseId, rosterDueAt }: LmsContext,
    data: Prisma.LtiContextUpdateManyMutationInput,
  ): Promise<void> {
    await this.database.ltiContext.updateMany({ where: { courseId, rosterDueAt }, data });
  }
}
