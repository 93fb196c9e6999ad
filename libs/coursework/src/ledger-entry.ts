import { resultOf, type GradingEvent } from './events.js';
import { outcomeOf, standingOf, type Attempt, type Standing } from './standing.js';
import type { FullAttempt, Reference, VariantRecord } from './variant-record.js';

/** Everything that one decision adds to one variant. It is stored whole or not at all. */
export class LedgerEntry {
  private readonly attempts: Attempt[];
  private readonly submissions: object[] = [];
  private readonly events: Record<string, unknown>[] = [];
  private reference: Reference | null = null;

  constructor(readonly record: VariantRecord) {
    this.attempts = [...record.attempts];
  }

  /** The variant's standing once this entry is stored. */
  get standing(): Standing {
    return standingOf(this.record.terms, this.attempts);
  }

  setReference(reference: Reference): void {
    this.reference = reference;
  }

  addSubmission(sent: Pick<FullAttempt, 'id' | 'answers' | 'receivedAt' | 'idempotencyKey'>): FullAttempt {
    const attempt: FullAttempt = { ...sent, number: this.attempts.length + 1, outcome: null, events: [] };
    this.attempts.push(attempt);
    this.submissions.push({ ...sent, attempt: attempt.number });
    return attempt;
  }

  /** Appends an event to one of this variant's attempts, and brings that attempt up to date. `at` is now by default. */
  addEvent(attempt: FullAttempt, event: GradingEvent, at?: Date): void {
    const result = resultOf([...attempt.events, event]);
    if (!result) throw new Error('An override needs a graded submission.');
    const { score: after, ...state } = outcomeOf(result);
    this.events.push({
      ...event,
      ...state,
      submissionId: attempt.id,
      at,
      share: 'score' in event ? event.score : event.share,
      actorId: 'actor' in event ? event.actor.id : null,
      actorName: 'actor' in event ? event.actor.name : null,
      before: attempt.outcome?.score ?? null,
      after,
    });
    attempt.events.push(event);
    attempt.outcome = { score: after, ...state };
  }

  /** Each event's steps are moved to `lines`, and the event says which line, from 1, holds them. */
  toRow(lines: string[]): object {
    const { id: variantId, revision } = this.record;
    const { standing, reference, submissions } = this;
    const events = this.events.map(({ steps, ...event }) => ({
      ...event,
      line: steps && lines.push(JSON.stringify(steps)),
    }));
    const owed = standing.pendingSince !== null || (reference ?? this.record.reference) === null;
    return { ...standing, variantId, revision, owed, reference, submissions, events };
  }
}
