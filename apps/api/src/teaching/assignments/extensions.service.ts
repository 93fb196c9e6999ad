import { Injectable } from '@nestjs/common';
import type { ExtensionInput, ExtensionView, GrantedExtension, Page } from '#contracts';
import { Ledger, type Author } from '#coursework';
import { Database, type Extension } from '#database';
import type { SeenStudents } from '../../platform/access/section-limit.js';
import { notFound } from '../../platform/http/refusal.js';
import { checkOrder, datesView, ownDates } from './course-time.js';

function extensionView(extension: Omit<Extension, 'lmsDueAt'>, name: string): ExtensionView {
  const { memberId, extraAttempts, extraTime } = extension;
  return { memberId, name, ...datesView(extension), extraAttempts, extraTime };
}

@Injectable()
export class ExtensionsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
  ) {}

  async list(assignmentId: string, seen: SeenStudents): Promise<Page<ExtensionView>> {
    const extensions = await this.database.extension.findMany({
      where: {
        assignmentId,
        memberId: { in: seen },
        NOT: { opensAt: null, dueAt: null, closesAt: null, extraAttempts: 0, extraTime: 0 },
      },
      include: { member: { select: { name: true } } },
      orderBy: { member: { name: 'asc' } },
    });
    return {
      items: extensions.map((extension) => extensionView(extension, extension.member.name)),
      next: null,
    };
  }

  /** Replaces what a student was granted, and scores their work anew. */
  async set(
    assignmentId: string,
    memberId: string,
    input: ExtensionInput,
    by: Author,
  ): Promise<GrantedExtension> {
    const { course, opensAt, dueAt, closesAt } = await this.database.assignment.findUniqueOrThrow({
      where: { id: assignmentId },
      include: { course: { include: { members: { where: { id: memberId, role: 'student' } } } } },
    });
    const [student] = course.members;
    if (!student) throw notFound('student');
    const { extraAttempts, extraTime, newNumbers } = input;
    const granted = { ...ownDates(input, course.timeZone), extraAttempts, extraTime };
    checkOrder({
      opensAt: granted.opensAt ?? opensAt,
      dueAt: granted.dueAt ?? dueAt,
      closesAt: granted.closesAt,
    });
    if (!granted.dueAt && !granted.closesAt) checkOrder({ opensAt: granted.opensAt, closesAt });
    const key = { assignmentId, memberId };
    const reopened = await this.ledger.changeTerms({ ...key, by, newNumbers }, (transaction) =>
      transaction.extension.upsert({
        where: { assignmentId_memberId: key },
        create: { ...key, ...granted },
        update: granted,
      }),
    );
    return { ...extensionView({ ...key, ...granted }, student.name), reopened };
  }
}
