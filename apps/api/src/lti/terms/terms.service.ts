import { Injectable } from '@nestjs/common';
import { Config } from '#config';
import type { CourseLms, EnteredTerm, NewTerm } from '#contracts';
import { changeAs, recordHistory } from '#coursework';
import { Database, type Member } from '#database';
import { enrol, type LmsContext } from '#lti';
import { actorOf, type CourseCaller } from '../../platform/access/caller.js';
import { issueTokenFor } from '../../platform/access/issue-token.js';
import { notFound, Refusal } from '../../platform/http/refusal.js';
import { makeNextTerm } from './next-term.js';

const ENDED = 'This term has ended, and the LMS now leads to a later one.';

const TERMS = `
  SELECT c."id", c."title", x."endedAt" FROM "LtiContext" x JOIN "Course" c ON c."id" = x."courseId"
  WHERE x."platformId" = $1 AND x."contextId" = $2 ORDER BY x."term" DESC`;

const RECONSIDER_ZEROS = `
  INSERT INTO "LtiScoreChange" ("assignmentId")
  SELECT "id" FROM "Assignment" a JOIN "LtiAssignment" ON "assignmentId" = a."id" AND "zeroMissing" WHERE "courseId" = $1`;

/** An LMS may use one course term after term. Each term is a course of its own here. */
@Injectable()
export class TermsService {
  constructor(
    private readonly database: Database,
    private readonly config: Config,
  ) {}

  async all({ platformId, contextId }: LmsContext): Promise<CourseLms['terms']> {
    type Row = { id: string; title: string; endedAt: Date | null };
    const terms = await this.database.query<Row>(TERMS, [platformId, contextId]);
    return terms.map((term) => ({ ...term, endedAt: term.endedAt?.toISOString() ?? null }));
  }

  /** Refuses a course to which no LMS leads. */
  async current(courseId: string): Promise<LmsContext> {
    const context = await this.database.ltiContext.findUnique({ where: { courseId } });
    if (!context) throw new Refusal(409, 'This course did not come from an LMS.');
    if (context.endedAt) throw new Refusal(409, ENDED);
    return context;
  }

  async start(caller: CourseCaller, { endedTitle, shiftDays }: NewTerm): Promise<EnteredTerm> {
    const ended = await this.current(caller.courseId);
    const { courseId } = ended;
    const by = { ...actorOf(caller), via: 'a new term' };
    const nextId = await changeAs(this.database, by, async (transaction) => {
      const { count } = await transaction.ltiContext.updateMany({
        where: { courseId, endedAt: null },
        data: { endedAt: new Date(), rosterUrl: null, rosterDueAt: null, columnsDueAt: null },
      });
      if (count === 0) throw new Refusal(409, ENDED);
      const id = await makeNextTerm(transaction, ended, shiftDays);
      await transaction.course.update({ where: { id: courseId }, data: { title: endedTitle } });
      // Work sent from a page that is still open would reach no gradebook.
      await transaction.token.updateMany({
        where: { kind: 'session', revokedAt: null, member: { courseId, role: 'student' } },
        data: { revokedAt: new Date() },
      });
      await recordHistory(transaction, by, {
        courseId,
        kind: 'lms',
        note: 'The term ended, and the LMS left this course',
      });
      return id;
    });
    return this.enter(caller, nextId);
  }

  /** The instructor says that the signs of a reset mislead. */
  async carryOn(courseId: string): Promise<void> {
    await this.current(courseId);
    await this.database.ltiContext.update({
      where: { courseId },
      data: { restarted: false, sameTermAt: new Date() },
    });
    await this.database.query(RECONSIDER_ZEROS, [courseId]);
  }

  /** A launch's session opens one course alone, so another term gets its own, which ends when the caller's does. */
  async enter(caller: CourseCaller, termId: string): Promise<EnteredTerm> {
    const from = await this.database.ltiContext.findUnique({ where: { courseId: caller.courseId } });
    if (!from) throw notFound('term');
    const { platformId, contextId } = from;
    const to = await this.database.ltiContext.findFirst({
      where: { courseId: termId, platformId, contextId },
    });
    if (!to) throw notFound('term');
    const link = `${this.config.publicUrl}/staff/courses/${termId}/${to.endedAt ? 'gradebook' : 'assignments'}`;
    // Only the LMS can say that two members are one person: an instructor can give anyone any email.
    const user =
      caller.admin || caller.accountId
        ? null
        : await this.database.ltiUser.findUnique({ where: { memberId: caller.memberId! } });
    if (!user) return { courseId: termId, link };
    const member = await this.counterpart({ userId: user.userId, name: caller.name }, from, to);
    if (!member?.active || member.role === 'student')
      throw new Refusal(403, 'You do not teach in that term.');
    const { expiresAt } = await this.database.token.findUniqueOrThrow({ where: { id: caller.tokenId } });
    const grant = { kind: 'session', memberId: member.id, expiresAt: expiresAt ?? undefined } as const;
    const { token } = await this.database.$transaction((transaction) =>
      issueTokenFor(transaction, caller, grant),
    );
    return { courseId: termId, link: `${link}#token=${token}` };
  }

  /** Whoever teaches the course now may read its earlier terms. Having taught an earlier one opens nothing. */
  private async counterpart(
    { userId, name }: { userId: string; name: string },
    from: LmsContext,
    { courseId }: LmsContext,
  ): Promise<Member | null> {
    const { member, ltiUser } = this.database;
    const there = await ltiUser.findUnique({ where: { courseId_userId: { courseId, userId } } });
    if (there) return member.findUnique({ where: { id: there.memberId } });
    if (from.endedAt) return null;
    return enrol(this.database, courseId, { userId, name, role: 'instructor', testUser: false }, 'launch');
  }
}
