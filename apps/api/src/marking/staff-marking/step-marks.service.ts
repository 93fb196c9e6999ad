import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AttachmentView, StepMarkInput, WorkToMark } from '#contracts';
import {
  addDraft,
  gradeVariant,
  Ledger,
  newestStaffMark,
  phaseAt,
  recordHistory,
  resultOf,
} from '#coursework';
import type { FullAttempt, FullRecord, LedgerEntry, SavedDraft } from '#coursework';
import { Database } from '#database';
import { posedFigure, solutionFigures } from '#figures';
import { rounded, withUnit } from '#figures/quantity';
import { askedSteps, referenceAnswers } from '#problems';
import { staffStepsOf } from '#problems/templates/staff-steps';
import { actorOf, type CourseCaller } from '../../platform/access/caller.js';
import { AttachmentsService } from '../../student-work/attachments/attachments.service.js';
import { pointsOfStep } from '../../student-work/variants/problem-sheet.js';
import { visibleVariant } from '../../student-work/variants/visible-variant.js';
import { notFound, Refusal } from '../../platform/http/refusal.js';
import { gradedAttempt } from '../overrides/graded-attempt.js';

function newestMark(record: FullRecord, stepId: string): WorkToMark['steps'][number]['mark'] {
  const mark = newestStaffMark(record, stepId);
  return mark ? { share: mark.share, comment: mark.reason, by: mark.actor.name } : null;
}

/** Changes with anything that a marker should look at again. */
function versionOf(record: FullRecord, files: AttachmentView[]): string {
  const marks = staffStepsOf(record).map(({ id }) => newestMark(record, id));
  const parts = [record.attempts.length, marks, files.map(({ id }) => id)];
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64url').slice(0, 16);
}

function answersBeside(record: FullRecord): WorkToMark['answers'] {
  const reference = record.reference ?? referenceAnswers(record);
  const typed = record.attempts.at(-1)?.answers ?? {};
  return askedSteps(record, record.ask).map(({ id, label, unit, choices }) => ({
    label,
    typed: choices?.find((choice) => choice.id === typed[id])?.label ?? typed[id] ?? '',
    right: choices?.[reference[id]!]?.label ?? withUnit(rounded(reference[id]!), unit),
  }));
}

/** Work whose student attached a file and never pressed Submit becomes an attempt, with what they had typed in time. */
function handIn(
  record: FullRecord,
  entry: LedgerEntry,
  attachedAt: Date,
  draft: SavedDraft | null,
): FullAttempt {
  const inTime = draft && phaseAt(record.terms, draft.savedAt) !== 'closed' ? draft : null;
  const answers = inTime?.answers ?? {};
  const savedAt = new Date(Math.max(+attachedAt, +(inTime?.savedAt ?? 0)));
  const attempt = addDraft(entry, { answers, savedAt });
  entry.addEvent(attempt, { kind: 'graded', ...gradeVariant(record, answers, record.reference) });
  return attempt;
}

/** The steps that no formula can mark, such as a drawing. */
@Injectable()
export class StepMarksService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly attachments: AttachmentsService,
  ) {}

  async work(variantId: string, caller: CourseCaller): Promise<WorkToMark> {
    const [record, attachments] = await this.withFiles(variantId, caller);
    const posed = posedFigure(record);
    return {
      version: versionOf(record, attachments),
      statement: record.statement,
      figures: [...(record.wall ? solutionFigures(record.wall) : []), ...(posed ? [posed] : [])],
      answers: answersBeside(record),
      attachments,
      submitted: record.attempts.length > 0,
      steps: staffStepsOf(record).map(({ id, guide = '' }) => ({
        id,
        guide,
        points: pointsOfStep(record, id),
        mark: newestMark(record, id),
      })),
    };
  }

  /** The files belong to every attempt, so the mark goes to each that has been made; whichever counts then has it. */
  async mark(
    variantId: string,
    stepId: string,
    { share, comment, seen }: StepMarkInput,
    caller: CourseCaller,
  ): Promise<void> {
    const now = caller.receivedAt;
    const [{ courseId, assignmentId, memberId, definition }, files] = await this.withFiles(variantId, caller);
    const draft = (await this.database.draft.findUnique({ where: { variantId } })) as SavedDraft | null;
    const actor = actorOf(caller);
    await this.database.transaction(async (client) => {
      let handedIn = false;
      const decide = (record: FullRecord, entry: LedgerEntry): void => {
        if (!staffStepsOf(record).some(({ id }) => id === stepId)) throw notFound('step that staff mark');
        if (seen !== undefined && seen !== versionOf(record, files))
          throw new Refusal(
            409,
            'This work has changed, or someone else has marked it, since you opened it. Look again.',
          );
        handedIn = record.attempts.length === 0;
        if (handedIn && (files.length === 0 || phaseAt(record.terms, now) !== 'closed'))
          throw new Refusal(409, 'This student has not submitted the problem.');
        const attempts = handedIn
          ? [handIn(record, entry, new Date(files[0]!.createdAt), draft)]
          : record.attempts.map(({ id }) => gradedAttempt(record, id).attempt);
        for (const attempt of attempts) {
          if (resultOf(attempt.events)!.steps.some(({ id }) => id === stepId))
            entry.addEvent(
              attempt,
              { kind: 'step-mark', stepId, share, actor, reason: comment, at: now.toISOString() },
              now,
            );
        }
      };
      await this.ledger.amend([variantId], decide, client);
      if (!handedIn) return;
      const note = `The saved work on “${definition.title}” was submitted for the student, to mark its file`;
      await recordHistory(client, actor, { courseId, assignmentId, memberId, kind: 'draft', note });
    });
  }

  private async withFiles(variantId: string, caller: CourseCaller): Promise<[FullRecord, AttachmentView[]]> {
    const record = await visibleVariant(this.ledger, variantId, caller);
    const files = await this.attachments.of(record, caller.receivedAt);
    return [record, files.filter(({ appealId }) => appealId === null)];
  }
}
