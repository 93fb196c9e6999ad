import type { Database, Prisma } from '#database';
import type { Actor } from './events.js';
import { rowsOf, type Transaction } from './transaction.js';

/** Who makes a change, by what route if not by hand ("a roster file", "the LMS"), and why if they said. */
export interface Author extends Actor {
  via?: string;
  reason?: string;
}

/** For what an LMS tells us with no member behind it. */
export const THE_LMS: Author = { id: null, name: 'The LMS' };

/** Something that happened and that no trigger sees. */
export interface Happening {
  courseId: string;
  kind: string;
  /** A sentence for staff. It names no student: `memberId` does, and lets their erasure remove the entry. */
  note: string;
  assignmentId?: string;
  memberId?: string;
}

function authorColumns({ id, name, via, reason }: Author): object {
  return { actorId: id, actorName: id ? null : name, via, reason };
}

/**
 * Signs the changes that this transaction makes from here on. The trigger `record_history` puts those to a course,
 * its members, assignments, problems and extensions in the course's history, signed or not.
 */
export async function actAs(transaction: Transaction, author: Author): Promise<void> {
  const signature = JSON.stringify(authorColumns(author));
  await rowsOf(transaction, `SELECT set_config('geograde.author', $1, true)`, [signature]);
}

/** Runs `work` in a transaction of its own, signed by `author`. */
export function changeAs<T>(
  database: Database,
  author: Author,
  work: (transaction: Prisma.TransactionClient) => Promise<T>,
): Promise<T> {
  return database.$transaction(
    async (transaction) => {
      await actAs(transaction, author);
      return work(transaction);
    },
    { timeout: 60_000, maxWait: 10_000 },
  );
}

export async function recordHistory(transaction: Transaction, by: Author, what: Happening): Promise<void> {
  const columns = `"courseId", "actorId", "actorName", "via", "reason", "kind", "assignmentId", "memberId", "note"`;
  await rowsOf(
    transaction,
    `INSERT INTO "HistoryEntry" (${columns}, "action")
     SELECT ${columns}, 'added' FROM json_populate_record(NULL::"HistoryEntry", $1::text::json)`,
    [JSON.stringify({ ...what, ...authorColumns(by) })],
  );
}
