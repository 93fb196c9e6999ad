import { randomUUID } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AnswersBody, SubmissionView } from '#contracts';
import { attemptsLeft, feedbackHeldUntil, gradeVariant, Ledger, MOST_ATTEMPTS, phaseAt } from '#coursework';
import type { Answers, VariantRecord } from '#coursework';
import { Database } from '#database';
import type { Grade } from '#grading';
import { Queues } from '#queues';
import { logger } from '#telemetry';
import type { CourseCaller } from '../access/caller.js';
import { badField, notFound, Refusal } from '../http/refusal.js';
import { submissionView } from './submission-view.js';
import { checkReadable, typedAnswers } from './typed-answers.js';

const LONGEST_KEY = 255;

function checkAccepted({ published, terms, attempts }: VariantRecord, receivedAt: Date): void {
  const phase = phaseAt(terms, receivedAt);
  if (!published || phase === 'not-open') throw new Refusal(409, 'This assignment is not open.');
  if (phase === 'closed') throw new Refusal(409, 'This assignment has closed, and takes no more answers.');
  if (attemptsLeft(terms, attempts.length) === 0)
    throw new Refusal(409, 'You have used all your attempts at this problem.');
  if (terms.attempts === null && attempts.length >= MOST_ATTEMPTS) {
    throw new Refusal(409, `One problem takes at most ${MOST_ATTEMPTS} attempts.`);
  }
}

/** Null leaves the submission to the worker. A fault in the grader must never cost a student their work. */
function gradeNow(record: VariantRecord, answers: Answers): Grade | null {
  if (!record.reference) return null;
  try {
    return gradeVariant(record, answers, record.reference);
  } catch (error) {
    logger.error({ variantId: record.id, err: error }, 'cannot grade a submission');
    return null;
  }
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
    body: AnswersBody,
    key: string | undefined,
    caller: CourseCaller,
  ): Promise<SubmissionView> {
    if (key && key.length > LONGEST_KEY)
      throw badField('Idempotency-Key', `is over ${LONGEST_KEY} characters long`);
    const { receivedAt } = caller;
    let stored: SubmissionView | undefined;
    let repeated: { id: string; answers: Answers } | undefined;

    await this.ledger.append(variantId, (record, entry) => {
      const answers = typedAnswers(body, record.ask);
      const earlier = key ? record.attempts.find((attempt) => attempt.idempotencyKey === key) : undefined;
      if (earlier) {
        repeated = { id: earlier.id, answers };
        return false;
      }
      checkAccepted(record, receivedAt);
      const grade = gradeNow(record, answers);
      checkReadable(record, answers, grade);
      const attempt = entry.addSubmission({
        id: randomUUID(),
        answers,
        receivedAt,
        idempotencyKey: key || null,
      });
      if (grade) entry.addEvent(attempt, { kind: 'graded', ...grade });
      stored = submissionView(record, attempt, feedbackHeldUntil(record.terms, receivedAt));
    });

    if (repeated) return this.replay(repeated.id, repeated.answers, caller);
    if (!stored) throw notFound('variant');
    if (stored.status === 'pending') this.queues.nudge('marking');
    return stored;
  }

  async get(id: string, { role, receivedAt }: CourseCaller): Promise<SubmissionView> {
    const submission = await this.database.submission.findUnique({
      where: { id },
      select: { variantId: true },
    });
    const [record] = submission ? await this.ledger.read([submission.variantId]) : [];
    const attempt = record?.attempts.find((attempt) => attempt.id === id);
    if (!record || !attempt) throw notFound('submission');
    return submissionView(
      record,
      attempt,
      role === 'student' ? feedbackHeldUntil(record.terms, receivedAt) : null,
    );
  }

  private async replay(id: string, answers: Answers, caller: CourseCaller): Promise<SubmissionView> {
    const first = await this.get(id, caller);
    if (JSON.stringify(first.answers) !== JSON.stringify(answers)) {
      throw badField('Idempotency-Key', 'was already used with other answers; send a new key', 409);
    }
    return first;
  }
}
