import { Injectable } from '@nestjs/common';
import type { EnteredMark, EnteredMarkInput, Page, SubmissionView } from '#contracts';
import { isFromDraft, Ledger, recordHistory, rowsOf, submitDraft } from '#coursework';
import type { Happening, SavedDraft } from '#coursework';
import { Database } from '#database';
import { Queues } from '#queues';
import { actorOf, type CourseCaller } from '../../platform/access/caller.js';
import { badField, notFound, Refusal } from '../../platform/http/refusal.js';
import { submissionView } from '../../student-work/submissions/submission-view.js';

const COLUMNS = `"assignmentId", "memberId", "points", "excused", "reason", "actorName" AS "by", "at"`;
const OF_STUDENT = `WHERE "assignmentId" = $1 AND "memberId" = $2`;
const LAST_ENTERED = `SELECT ${COLUMNS} FROM "EnteredMark" ${OF_STUDENT} ORDER BY "id" DESC LIMIT 1`;
const TOTAL = `SELECT "points" FROM "AssignmentScore" ${OF_STUDENT}`;
const ROUNDING = 1e-9;

type Row = Omit<EnteredMark, 'at'> & { at: Date };

const viewOf = (row: Row): EnteredMark => ({ ...row, at: row.at.toISOString() });
const spoken = (points: number): number => +points.toFixed(2);

function noteOn(title: string, { points, excused }: Row, most: number, before: number | null): string {
  const was = before === null ? '' : `, in place of ${spoken(before)}`;
  if (excused) return `Excused from “${title}”${was}`;
  if (points === null)
    return `The mark or excusal for “${title}” was taken back, so the student's own work counts`;
  return `A mark of ${spoken(points)} out of ${spoken(most)} was entered for “${title}”${was}`;
}

/** What staff do for a student who has submitted nothing, or whose total is not what they submitted. */
@Injectable()
export class EnteredMarksService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly queues: Queues,
  ) {}

  /** Those that stand, of one student. */
  async ofMember(memberId: string): Promise<Page<EnteredMark>> {
    const text = `SELECT ${COLUMNS} FROM "StandingMark" WHERE "memberId" = $1 ORDER BY "id"`;
    return { items: (await this.database.query<Row>(text, [memberId])).map(viewOf), next: null };
  }

  async enter(
    assignmentId: string,
    memberId: string,
    input: EnteredMarkInput,
    caller: CourseCaller,
  ): Promise<EnteredMark> {
    const { courseId } = caller;
    const { points = null, excused = false, reason } = input;
    if (input.points === undefined && input.excused === undefined)
      throw badField('points', 'is required, unless `excused` is given');
    if (excused && points !== null) throw badField('points', 'cannot go with `excused`');
    const { title, practice, problems } = await this.database.assignment.findUniqueOrThrow({
      where: { id: assignmentId },
      select: { title: true, practice: true, problems: { select: { points: true } } },
    });
    if (practice) throw new Refusal(409, 'Practice is not graded, so it takes no marks.');
    const most = problems.reduce((sum, problem) => sum + problem.points, 0);
    if (points !== null && points > most + ROUNDING)
      throw badField('points', `is more than the assignment's ${spoken(most)}`);

    return this.database.transaction(async (client) => {
      const key = [assignmentId, memberId];
      const student = await client.query(
        `SELECT FROM "Member" WHERE "id" = $1 AND "courseId" = $2 AND "role" = 'student' FOR NO KEY UPDATE`,
        [memberId, courseId],
      );
      if (!student.rowCount) throw notFound('student');
      const [last] = await rowsOf<Row>(client, LAST_ENTERED, key);
      if (last?.points === points && last.excused === excused && last.reason === reason) return viewOf(last);
      if (points === null && !excused && (last?.points ?? null) === null && !last?.excused)
        throw new Refusal(409, 'This student has no entered mark or excusal to take back.');
      const [score] = await rowsOf<Pick<Row, 'points'>>(client, TOTAL, key);
      const { rows } = await client.query<Row>(
        `INSERT INTO "EnteredMark" ("assignmentId", "memberId", "points", "excused", "reason", "actorName")
         VALUES ($1, $2, $3, $4, $5, $6) RETURNING ${COLUMNS}`,
        [...key, points, excused, reason, caller.name],
      );
      const note = noteOn(title, rows[0]!, most, score?.points ?? null);
      await recordHistory(
        client,
        { ...actorOf(caller), reason },
        { courseId, assignmentId, memberId, kind: 'mark', note },
      );
      return viewOf(rows[0]!);
    });
  }

  /** The attempt is dated when the draft was saved, so it is late only if the draft was. */
  async submitDraft(variantId: string, reason: string, caller: CourseCaller): Promise<SubmissionView> {
    const draft = (await this.database.draft.findUnique({ where: { variantId } })) as SavedDraft | null;
    if (!draft) throw new Refusal(409, 'This student has no saved draft of this problem.');
    await this.database.transaction(async (client) => {
      let happening: Happening | undefined;
      await this.ledger.amend(
        [variantId],
        (record, entry) => {
          if (!submitDraft(record, entry, draft)) {
            throw new Refusal(
              409,
              'The draft cannot be submitted: it is blank, says nothing newer than the last attempt, was saved after the solution was seen, or has no attempt left.',
            );
          }
          const { courseId, assignmentId, memberId, definition } = record;
          const note = `The saved draft of “${definition.title}” was submitted for the student`;
          happening = { courseId, assignmentId, memberId, kind: 'draft', note };
        },
        client,
      );
      if (!happening) throw notFound('variant');
      await recordHistory(client, { ...actorOf(caller), reason }, happening);
    });
    this.queues.nudge('marking');
    const [record] = await this.ledger.read([variantId]);
    return submissionView(record!, record!.attempts.findLast(isFromDraft)!, null);
  }
}
