import { Injectable } from '@nestjs/common';
import type { Receipt, SubmitBody } from '#contracts';
import { awaitsStart, feedbackHeldUntil, gradeVariant, hasStaffMark, Ledger, standingOf } from '#coursework';
import type { Answers, FullAttempt, Standing, VariantRecord } from '#coursework';
import { Database } from '#database';
import type { Grade } from '#grading';
import { Queues } from '#queues';
import { logger } from '#telemetry';
import { variantOfSubmission } from '../../marking/overrides/graded-attempt.js';
import type { CourseCaller } from '../../platform/access/caller.js';
import { newId } from '../../platform/http/ids.js';
import { badField, notFound } from '../../platform/http/refusal.js';
import { askIfItCouldLower, checkAccepted } from './acceptance.js';
import { progressView, submissionView } from './submission-view.js';
import { checkReadable, typedAnswers } from './typed-answers.js';

const LONGEST_KEY = 255;

/** Null leaves the submission to the worker. A fault in the grader must never cost a student their work. */
function gradeNow(record: VariantRecord, answers: Answers): Grade | null {
  // Only the worker reads the earlier events, which hold the marks that staff have given.
  if (!record.reference || hasStaffMark(record)) return null;
  try {
    return gradeVariant(record, answers, record.reference);
  } catch (error) {
    logger.error({ variantId: record.id, err: error }, 'cannot grade a submission');
    return null;
  }
}

function receipt(
  record: VariantRecord,
  attempt: FullAttempt,
  standing: Standing,
  { role, receivedAt }: CourseCaller,
): Receipt {
  const heldUntil = role === 'student' ? feedbackHeldUntil(record.terms, receivedAt) : null;
  return {
    ...submissionView(record, attempt, heldUntil),
    progress: progressView(record, standing, receivedAt, heldUntil),
  };
}

@Injectable()
export class SubmissionsService {
  constructor(
    private readonly database: Database,
    private readonly ledger: Ledger,
    private readonly queues: Queues,
  ) {}

  /** Stores a submission, with its grade if the reference is ready. A repeated key gives the first one again. */
  async submit(
    variantId: string,
    body: SubmitBody,
    key: string | undefined,
    caller: CourseCaller,
  ): Promise<Receipt> {
    if (key && key.length > LONGEST_KEY)
      throw badField('Idempotency-Key', `is over ${LONGEST_KEY} characters long`);
    const { receivedAt } = caller;
    let stored: Receipt | undefined;
    let repeated: { id: string; answers: Answers } | undefined;

    await this.ledger.append(variantId, (record, entry) => {
      if (awaitsStart(record.terms)) return false;
      const answers = typedAnswers(body, record.ask);
      const earlier = key ? record.attempts.find((attempt) => attempt.idempotencyKey === key) : undefined;
      if (earlier) {
        repeated = { id: earlier.id, answers };
        return false;
      }
      checkAccepted(record, entry.standing, receivedAt);
      const grade = gradeNow(record, answers);
      checkReadable(record, answers, grade);
      if (body.ifLate === 'ask') askIfItCouldLower(record, entry.standing, receivedAt);
      const attempt = entry.addSubmission({
        id: newId(),
        answers,
        receivedAt,
        idempotencyKey: key || null,
      });
      if (grade) entry.addEvent(attempt, { kind: 'graded', ...grade });
      stored = receipt(record, attempt, entry.standing, caller);
    });

    if (repeated) return this.replay(repeated.id, repeated.answers, caller);
    if (!stored) throw notFound('variant');
    if (stored.status === 'pending') this.queues.nudge('marking');
    return stored;
  }

  async get(id: string, caller: CourseCaller): Promise<Receipt> {
    const [record] = await this.ledger.read([await variantOfSubmission(this.database, id)]);
    const attempt = record?.attempts.find((attempt) => attempt.id === id);
    if (!record || !attempt) throw notFound('submission');
    return receipt(record, attempt, standingOf(record.terms, record.attempts), caller);
  }

  private async replay(id: string, answers: Answers, caller: CourseCaller): Promise<Receipt> {
    const first = await this.get(id, caller);
    if (JSON.stringify(first.answers) !== JSON.stringify(answers)) {
      throw badField('Idempotency-Key', 'was already used with other answers; send a new key', 409);
    }
    return first;
  }
}
