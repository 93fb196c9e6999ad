import { Injectable } from '@nestjs/common';
import type { AnswersBody, DryRun, ReviewedVariant, StudentWork } from '#contracts';
import {
  feedbackHeldUntil,
  gradeVariant,
  isUnsent,
  Ledger,
  type FullRecord,
  type SavedDraft,
} from '#coursework';
import { Database } from '#database';
import { appealsOfVariant } from '../appeals/appeal-view.js';
import { entriesOfVariant } from '../grading-log/log-entries.js';
import type { CourseCaller } from '../../platform/access/caller.js';
import { typedAnswers } from '../../student-work/submissions/typed-answers.js';
import { variantView } from '../../student-work/variants/variant-view.js';
import { visibleVariant } from '../../student-work/variants/visible-variant.js';

/** Of each practice problem, only the newest few variants are listed. */
const WORK_OF_STUDENT = `
  SELECT s."variantId" AS "id", json_build_object('id', a."id", 'title', a."title") AS "assignment", a."practice",
    r."definition"->>'title' AS "title", p."points", s."attempts", s."score", s."late",
    s."pendingSince" IS NOT NULL AS "pending",
    CASE WHEN s."reissued" THEN json_build_object('serial', v."serial",
      'counts', EXISTS (SELECT FROM "CountedStanding" WHERE "variantId" = v."id")) END AS "reissued"
  FROM (
    SELECT "id", "serial", "problemRevision", row_number() OVER (PARTITION BY "problemId" ORDER BY "serial" DESC) AS "age"
    FROM "Variant" WHERE "memberId" = $1) v
  JOIN "Standing" s ON s."variantId" = v."id"
  JOIN "Problem" p ON p."id" = s."problemId"
  JOIN "ProblemRevision" r ON r."problemId" = p."id" AND r."revision" = v."problemRevision"
  JOIN "Assignment" a ON a."id" = s."assignmentId"
  WHERE v."age" <= 5 OR NOT a."practice"
  ORDER BY a."practice", a."dueAt", a."createdAt", a."id", p."position", v."age"`;

/** One student's work as staff see it. Nothing here writes. */
@Injectable()
export class WorkReviewService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
  ) {}

  async work(memberId: string): Promise<StudentWork> {
    const select = { id: true, name: true, email: true, active: true };
    return {
      student: await this.database.member.findUniqueOrThrow({ where: { id: memberId }, select }),
      variants: await this.database.query(WORK_OF_STUDENT, [memberId]),
    };
  }

  async variant(id: string, caller: CourseCaller): Promise<ReviewedVariant> {
    const record = await visibleVariant(this.ledger, id, caller);
    const { terms, memberId, assignmentId, reference } = record;
    const [student, assignment, events, appeals] = await Promise.all([
      this.database.member.findUniqueOrThrow({ where: { id: memberId }, select: { id: true, name: true } }),
      this.database.assignment.findUniqueOrThrow({
        where: { id: assignmentId },
        select: { id: true, title: true },
      }),
      entriesOfVariant(this.database, id),
      appealsOfVariant(this.database, id),
    ]);
    return {
      ...variantView(record, caller.receivedAt, true),
      student,
      assignment,
      dueAt: terms.dueAt?.toISOString() ?? null,
      lateAfter: terms.lateAfter?.toISOString() ?? null,
      solutionSeenAt: record.solutionSeenAt?.toISOString() ?? null,
      lateCredit: terms.lateCredit,
      feedbackAt: feedbackHeldUntil(terms, caller.receivedAt)?.toISOString() ?? null,
      reference,
      events,
      appeals,
      draft: await this.unsentDraft(record),
    };
  }

  async dryRun(id: string, body: AnswersBody, caller: CourseCaller): Promise<DryRun> {
    const record = await visibleVariant(this.ledger, id, caller);
    const { score, steps } = gradeVariant(record, typedAnswers(body, record.ask), record.reference);
    return { score, steps };
  }

  private async unsentDraft(record: FullRecord): Promise<ReviewedVariant['draft']> {
    const draft = (await this.database.draft.findUnique({
      where: { variantId: record.id },
    })) as SavedDraft | null;
    return draft && isUnsent(record, draft)
      ? { answers: draft.answers, savedAt: draft.savedAt.toISOString() }
      : null;
  }
}
