import type { PlatformAccess } from './access.js';
import { PlatformFailure, quoteAnswer, succeeded, type Answer } from './failure.js';
import type { Platform } from './platform.js';
import { SCOPES } from './vocabulary.js';

const CANVAS_SUBMISSION = 'https://canvas.instructure.com/lti/submission';

export interface Score {
  userId: string;
  points: number;
  maximum: number;
  /** When the student sent the work that counts. */
  submittedAt: Date;
  /** False for a regrade, an override or a resend, which must not spend an attempt in Canvas. */
  newSubmission: boolean;
  stamp: Date;
}

/** The first whose pattern is in "status, status text and body" explains a refusal. */
const REFUSALS: [RegExp, string][] = [
  [
    /^4.*(allowed attempts|attempts? (limit|exceeded)|max.{0,12}attempts)/is,
    "The student has no attempts left in the LMS. Make the LMS's attempts unlimited, then resend.",
  ],
  [
    /^4.*(unpublished|not published)/is,
    'The assignment is not published in the LMS. Publish it, then resend.',
  ],
  [
    /^4.*(concluded|course has ended|grading period)/is,
    'The course or its grading period has ended in the LMS. Reopen it, then resend.',
  ],
  [
    /^4.*(not enrolled|user not found|not a student|incorrect score received)/is,
    'The LMS does not have this person as a student of the course. If they should be, enrol them, then resend.',
  ],
  [
    /^(404|410)/,
    'The grade column is gone from the LMS. Restore it and resend, or add the activity again and open it once.',
  ],
  [
    /^(401|403)/,
    "The LMS does not let geograde write this grade. Allow grades in the tool's settings, then resend.",
  ],
];

/** Moodle's column URL has a query, which must stay after the new end of the path. */
export function scoresUrl(columnUrl: string): string {
  const url = new URL(columnUrl);
  url.pathname = `${url.pathname.replace(/\/$/, '')}/scores`;
  return url.href;
}

export function scoreMessage(score: Score, product: string): object {
  return {
    userId: score.userId,
    scoreGiven: score.points,
    scoreMaximum: score.maximum,
    timestamp: score.stamp.toISOString(),
    activityProgress: 'Completed',
    // Any other state erases the grade that Moodle or Canvas already has.
    gradingProgress: 'FullyGraded',
    submission: { submittedAt: score.submittedAt.toISOString() },
    ...(product === 'canvas' && { [CANVAS_SUBMISSION]: { new_submission: score.newSubmission } }),
  };
}

export function scoreFailure(answer: Answer): PlatformFailure {
  const { status, statusText, text } = answer;
  const said = `${status} ${statusText} ${text.slice(0, 2000)}`;
  const reason = REFUSALS.find(([pattern]) => pattern.test(said))?.[1];
  // Moodle's 400 for someone who is not enrolled repeats our message, word "timestamp" and all.
  if (status === 409 || (status === 400 && !reason && /timestamp/i.test(text))) {
    return new PlatformFailure(
      'conflict',
      "The LMS has a grade with a later time on it; its clock may be ahead of this server's.",
    );
  }
  return new PlatformFailure('refused', reason ?? `The LMS refused the grade (${quoteAnswer(answer)}).`);
}

export async function postScore(
  access: PlatformAccess,
  platform: Platform,
  columnUrl: string,
  score: Score,
): Promise<void> {
  const answer = await access.call(platform, SCOPES.score, {
    url: scoresUrl(columnUrl),
    method: 'POST',
    headers: { 'content-type': 'application/vnd.ims.lis.v1.score+json', accept: '*/*' },
    body: JSON.stringify(scoreMessage(score, platform.product)),
  });
  if (!succeeded(answer)) throw scoreFailure(answer);
}
