import { Injectable } from '@nestjs/common';
import type { AddedTime, Sittings, SittingView, StudentAssignment } from '#contracts';
import { Ledger, MINUTE_MS, phaseAt, readTerms, TERMS_COLUMNS, termsJoins, termsOf } from '#coursework';
import type { TermsRow } from '#coursework';
import { Database } from '#database';
import { actorOf, type CourseCaller, type MemberCaller } from '../../platform/access/caller.js';
import { isSeen, type SeenStudents } from '../../platform/access/section-limit.js';
import { notFound, Refusal } from '../../platform/http/refusal.js';
import { studentAssignment, StudentAssignments } from '../variants/student-assignments.js';

const SITTINGS = `
  SELECT m."id" AS "memberId", m."name", coalesce(work."submitted", 0) AS "submitted", work."savedAt", ${TERMS_COLUMNS}
  FROM "Assignment" a
  JOIN "Member" m ON m."courseId" = a."courseId" AND m."role" = 'student' AND m."active"
  ${termsJoins('m."id"')}
  LEFT JOIN (
    SELECT "memberId", count(DISTINCT "problemId") FILTER (WHERE "attempts" > 0)::int AS "submitted", max("savedAt") AS "savedAt"
    FROM "Standing" LEFT JOIN "Draft" USING ("variantId") WHERE "assignmentId" = $1 GROUP BY "memberId") work
    ON work."memberId" = m."id"
  WHERE a."id" = $1 AND ($2::uuid[] IS NULL OR m."id" = ANY ($2)) ORDER BY m."name", m."id"`;

type Row = TermsRow & Pick<SittingView, 'memberId' | 'name' | 'submitted'> & { savedAt: Date | null };

function sittingView(row: Row, now: Date): SittingView {
  const terms = termsOf(row);
  const { startedAt, endsAt, handedIn } = terms.exam ?? {};
  const going = phaseAt(terms, now) === 'closed' ? 'time-up' : 'working';
  return {
    memberId: row.memberId,
    name: row.name,
    state: !startedAt ? 'not-started' : handedIn ? 'handed-in' : going,
    startedAt: startedAt?.toISOString() ?? null,
    endsAt: endsAt?.toISOString() ?? null,
    timeLimit: terms.timeLimit,
    submitted: row.submitted,
    savedAt: row.savedAt?.toISOString() ?? null,
  };
}

@Injectable()
export class ExamsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly assignments: StudentAssignments,
  ) {}

  async terms(id: string, { memberId, receivedAt }: MemberCaller): Promise<StudentAssignment> {
    return studentAssignment(await this.assignments.one(id, memberId), receivedAt);
  }

  /** Handing in twice, or after the time is up, changes nothing. */
  async handIn(assignmentId: string, caller: MemberCaller): Promise<StudentAssignment> {
    const { memberId, receivedAt } = caller;
    const endsAt = termsOf(await this.assignments.one(assignmentId, memberId)).exam?.endsAt;
    if (!endsAt) throw new Refusal(409, 'Only a timed exam that you have started can be handed in.');
    if (receivedAt < endsAt) {
      await this.database.sitting.updateMany({
        where: { assignmentId, memberId, handedInAt: null },
        data: { handedInAt: receivedAt, checkAt: receivedAt },
      });
    }
    return studentAssignment(await this.assignments.one(assignmentId, memberId), new Date(+receivedAt + 1));
  }

  async sittings(id: string, { receivedAt }: CourseCaller, seen: SeenStudents): Promise<Sittings> {
    const rows = await this.database.query<Row>(SITTINGS, [id, seen]);
    return {
      items: rows.map((row) => sittingView(row, receivedAt)),
      now: new Date().toISOString(),
      next: null,
    };
  }

  /** Time for everyone does not bring back those who have handed in; time for one student does. */
  async addTime(
    assignmentId: string,
    { minutes, memberId, reason }: AddedTime,
    caller: CourseCaller,
    seen: SeenStudents,
  ): Promise<void> {
    if (seen && !memberId)
      throw new Refusal(
        403,
        'Time for everyone would reach other sections. Add it to one student at a time.',
      );
    const student = { id: memberId, courseId: caller.courseId, role: 'student' } as const;
    if (memberId && !(isSeen(seen, memberId) && (await this.database.member.count({ where: student }))))
      throw notFound('student');
    const where = { id: assignmentId };
    const { timeLimit } = await this.database.assignment.findUniqueOrThrow({ where });
    if (timeLimit === null)
      throw new Refusal(409, 'This assignment has no time limit. Grant an extension instead.');

    const by = { ...actorOf(caller), reason };
    await this.ledger.changeTerms({ assignmentId, memberId, by }, async (transaction) => {
      if (!memberId)
        return transaction.assignment.update({ where, data: { addedTime: { increment: minutes } } });
      const key = { assignmentId, memberId };
      await transaction.sitting.updateMany({ where: key, data: { handedInAt: null } });
      const endsAt = (await readTerms(transaction, assignmentId, [memberId])).get(memberId)!.exam?.endsAt;
      const over = Math.max(0, +caller.receivedAt - +(endsAt ?? Infinity));
      const extraTime = minutes + Math.ceil((100 * over) / MINUTE_MS) / 100;
      return transaction.extension.upsert({
        where: { assignmentId_memberId: key },
        create: { ...key, extraTime },
        update: { extraTime: { increment: extraTime } },
      });
    });
  }
}
