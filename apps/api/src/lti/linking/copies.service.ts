import { Injectable } from '@nestjs/common';
import type { LmsImported, ShareCode } from '#contracts';
import { Database, isDuplicate } from '#database';
import type { LmsContext } from '#lti';
import { copyAssignment } from '../../course-copy/copy-assignment.js';
import { badField, Refusal } from '../../http/refusal.js';
import { Tickets } from './tickets.js';

const CODE_MS = 3600_000;

/**
 * What to copy for a link that names an assignment of another course: the version in the newest course of the
 * history, which holds its instructor's edits, or else the named one. Nothing is taken from another tenant.
 */
const SOURCE = `
  SELECT a."id" FROM "Assignment" a JOIN "LtiContext" x USING ("courseId")
  WHERE x."platformId" = $1 AND (a."id" = $2 OR (x."contextId" = ANY($3) AND EXISTS (
    SELECT FROM "LtiCopy" c WHERE c."courseId" = a."courseId" AND c."originId" = $2 AND c."assignmentId" = a."id")))
  ORDER BY array_position($3, x."contextId") LIMIT 1`;

/** Gives an LMS's course its own copies of assignments from elsewhere, with none of the students' work. */
@Injectable()
export class CopiesService {
  constructor(
    private readonly database: Database,
    private readonly tickets: Tickets,
  ) {}

  /** The assignment of this course that `originId` stands for, copied if need be. `history` is newest first. */
  async ownCopy(
    { courseId, platformId }: LmsContext,
    originId: string,
    history: string[],
  ): Promise<string | undefined> {
    if (await this.database.assignment.count({ where: { id: originId, courseId } })) return originId;
    const copied = await this.find(courseId, originId);
    if (copied) return copied;
    const [source] = await this.database.query<{ id: string }>(SOURCE, [platformId, originId, history]);
    return source && this.copy(courseId, originId, source.id);
  }

  /** Nothing links a launch to an account, so an instructor proves by this code that both courses are theirs. */
  async shareCode(courseId: string): Promise<ShareCode> {
    const expiresAt = new Date(Date.now() + CODE_MS);
    return {
      code: await this.tickets.write('share', { courseId }, expiresAt),
      expiresAt: expiresAt.toISOString(),
    };
  }

  /** Copies the shared course's assignments, as drafts, but for those that were copied before. */
  async import(courseId: string, code: string): Promise<LmsImported> {
    if (!(await this.database.ltiContext.count({ where: { courseId } }))) {
      throw new Refusal(409, 'This course did not come from an LMS. Enter the code in the one that did.');
    }
    const shared = await this.tickets.read<{ courseId: string }>('share', code);
    if (!shared) throw badField('code', 'is incomplete or over an hour old; make a new one');
    if (shared.courseId === courseId) throw badField('code', 'was made in this same course');
    const sources = await this.database.assignment.findMany({
      where: { courseId: shared.courseId },
      orderBy: { createdAt: 'asc' },
    });
    const assignmentIds: string[] = [];
    for (const { id } of sources) {
      if (!(await this.find(courseId, id))) assignmentIds.push(await this.copy(courseId, id, id, false));
    }
    return { assignmentIds };
  }

  private async find(courseId: string, originId: string): Promise<string | undefined> {
    return (await this.database.ltiCopy.findFirst({ where: { courseId, originId } }))?.assignmentId;
  }

  private async copy(
    courseId: string,
    originId: string,
    sourceId: string,
    published?: boolean,
  ): Promise<string> {
    const source = await this.database.assignment.findUniqueOrThrow({ where: { id: sourceId } });
    const deadline = source.dueAt ?? source.closesAt;
    // Last term's dates would close the copy, and open its solutions, before anyone had begun.
    const shiftDays = deadline && deadline < new Date() ? undefined : 0;
    const options = { shiftDays, published: published ?? source.published };
    try {
      return await this.database.$transaction(
        async (transaction) => {
          const id = await copyAssignment(transaction, sourceId, courseId, options);
          await transaction.ltiCopy.create({ data: { courseId, originId, assignmentId: id } });
          return id;
        },
        { maxWait: 10_000, timeout: 30_000 },
      );
    } catch (error) {
      // A whole class may launch a copied activity at once.
      if (!isDuplicate(error)) throw error;
      return (await this.find(courseId, originId))!;
    }
  }
}
