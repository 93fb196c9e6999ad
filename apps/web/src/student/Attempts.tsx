import type { ReactElement } from 'react';
import type { StudentAssignment, SubmissionView, VariantView } from '#contracts';
import { inlineHtml } from '#figures/markup';
import { percentText } from '../problem/numbers.js';
import { StepFeedback } from '../problem/StepFeedback.js';
import { timeText } from './terms.js';

function scoreText({ creditedScore, feedbackAt }: SubmissionView): string {
  if (creditedScore !== undefined) return percentText(creditedScore);
  return feedbackAt ? 'Received' : 'Being marked';
}

/** Every attempt at a variant, newest first, each with its answers as typed and its feedback. */
export function Attempts({
  variant,
  assignment,
}: {
  variant: VariantView;
  assignment: StudentAssignment;
}): ReactElement {
  return (
    <section className="card attempts">
      <h2>Your attempts</h2>
      {[...variant.submissions].reverse().map((submission) => (
        <details key={submission.id}>
          <summary>
            <strong>Attempt {submission.attempt}</strong>{' '}
            <span className="muted">{timeText(submission.receivedAt)}</span>{' '}
            {submission.late && <span className="badge">Late</span>}{' '}
            {submission.scoreOverridden && <span className="badge">Score set by staff</span>}{' '}
            {submission.id === variant.countedSubmissionId && !assignment.practice && (
              <span className="badge">Counts</span>
            )}{' '}
            <span className="attempt-score">{scoreText(submission)}</span>
          </summary>
          <ol>
            {variant.steps.map((step) => {
              const mark = submission.steps?.find(({ id }) => id === step.id);
              const typed = submission.answers[step.id];
              return (
                <li key={step.id}>
                  <span dangerouslySetInnerHTML={{ __html: inlineHtml(step.label) }} />
                  {step.unit && ` (${step.unit})`}:{' '}
                  <strong>{step.choices?.find(({ id }) => id === typed)?.label ?? (typed || '–')}</strong>
                  {mark && <StepFeedback mark={mark} />}
                </li>
              );
            })}
          </ol>
        </details>
      ))}
    </section>
  );
}
