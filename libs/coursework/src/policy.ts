export const FEEDBACK_TIMES = ['immediate', 'after-due', 'after-close'] as const;
export const SOLUTION_TIMES = ['after-close', 'after-finishing', 'never'] as const;

/** With no limit set, a variant still takes no more attempts than this. */
export const MOST_ATTEMPTS = 200;

/** An assignment's rules, as its instructor set them. */
export interface Policy {
  /** Ungraded, with endless new variants. */
  practice: boolean;
  opensAt: Date | null;
  dueAt: Date | null;
  /** Null means the due time: no late work. */
  closesAt: Date | null;
  /** The share of its score that a late attempt keeps. */
  lateCredit: number;
  /** For each problem; null means unlimited. */
  attempts: number | null;
  counting: 'best' | 'last';
  feedback: (typeof FEEDBACK_TIMES)[number];
  solutions: (typeof SOLUTION_TIMES)[number];
}

/** What was granted to one student. */
export interface Allowance {
  dueAt: Date | null;
  closesAt: Date | null;
  lmsDueAt: Date | null;
  extraAttempts: number;
}

/** The policy as it holds for one student. Here `closesAt` is null only if the assignment never closes. */
export type Terms = Policy;

export type Phase = 'not-open' | 'open' | 'late' | 'closed';

type StoredPolicy = Omit<Policy, 'feedback' | 'solutions'> & { feedback: string; solutions: string };

/** A student's own due time replaces the class's, and the assignment never closes on them before it. */
export function termsFor(policy: StoredPolicy, allowance?: Allowance | null): Terms {
  const dueAt = allowance?.dueAt ?? allowance?.lmsDueAt ?? policy.dueAt;
  const closesAt = allowance?.closesAt ?? policy.closesAt ?? dueAt;
  return {
    practice: policy.practice,
    opensAt: policy.opensAt,
    dueAt,
    closesAt: closesAt && dueAt && dueAt > closesAt ? dueAt : closesAt,
    lateCredit: policy.lateCredit,
    attempts: policy.attempts === null ? null : policy.attempts + (allowance?.extraAttempts ?? 0),
    counting: policy.counting,
    feedback: policy.feedback as Policy['feedback'],
    solutions: policy.solutions as Policy['solutions'],
  };
}

/** Each boundary favours the student: the very instant of opening is open, and of the deadline, on time. */
export function phaseAt(terms: Terms, time: Date): Phase {
  if (terms.opensAt && time < terms.opensAt) return 'not-open';
  if (terms.closesAt && time > terms.closesAt) return 'closed';
  return isLate(terms, time) ? 'late' : 'open';
}

export function isLate(terms: Terms, receivedAt: Date): boolean {
  return terms.dueAt !== null && receivedAt > terms.dueAt;
}

/** Null when there is no limit. */
export function attemptsLeft(terms: Terms, used: number): number | null {
  return terms.attempts === null ? null : Math.max(0, terms.attempts - used);
}

/** The time until which marks are withheld, or null if they are not. With no such date to wait for, they show. */
export function feedbackHeldUntil(terms: Terms, now: Date): Date | null {
  if (terms.feedback === 'immediate') return null;
  const until = terms.feedback === 'after-due' ? (terms.dueAt ?? terms.closesAt) : terms.closesAt;
  return until && now <= until ? until : null;
}

/**
 * Whether a student may see a variant's solution. In graded work that is never while an attempt could
 * still raise the score, and never before the marks.
 */
export function solutionsOpen(
  terms: Terms,
  work: { attempts: number; score: number | null },
  now: Date,
): boolean {
  if (terms.solutions === 'never' || feedbackHeldUntil(terms, now)) return false;
  if (phaseAt(terms, now) === 'closed') return true;
  if (terms.practice) return work.attempts > 0;
  return (
    terms.solutions === 'after-finishing' && (work.score === 1 || attemptsLeft(terms, work.attempts) === 0)
  );
}
