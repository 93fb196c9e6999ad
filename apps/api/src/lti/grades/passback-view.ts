import type { PassbackState, PassbackView } from '#contracts';

export interface PassbackRow extends Pick<PassbackView, 'id' | 'name' | 'active' | 'points' | 'maxPoints'> {
  state: PassbackState;
  failure: string | null;
  dueAt: Date | null;
  sentAt: Date | null;
  /** The LMS's own deadline for this student, if it sent one. */
  lmsDueAt: Date | null;
}

/** Open edX answers "stored" to these, and then keeps them out of its gradebook. */
function openEdxCaveat({ points, sentAt, lmsDueAt }: PassbackRow): string | null {
  if (points === 0) return 'Open edX accepts a zero but does not show it, and keeps any earlier grade.';
  return sentAt && lmsDueAt && sentAt > lmsDueAt
    ? 'Sent after the due date: Open edX shows it only if the activity accepts grades past the deadline.'
    : null;
}

function reasonFor(row: PassbackRow, product: string): string | null {
  if (row.state === 'held') return 'The assignment still withholds marks, and the LMS would show this one.';
  if (row.state === 'sent') return product === 'openedx' ? openEdxCaveat(row) : null;
  return row.failure;
}

export function passbackView(row: PassbackRow, product: string): PassbackView {
  const { id, name, active, state, points, maxPoints, sentAt, dueAt } = row;
  return {
    id,
    name,
    active,
    state,
    points,
    maxPoints,
    sentAt: sentAt?.toISOString() ?? null,
    nextTryAt: dueAt?.toISOString() ?? null,
    reason: reasonFor(row, product),
  };
}
