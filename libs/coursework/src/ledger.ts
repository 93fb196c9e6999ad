import { Injectable } from '@nestjs/common';
import type { ClientBase } from 'pg';
import { Batcher, Database, type Prisma } from '#database';
import { Queues } from '#queues';
import { EntryBatch } from './entry-batch.js';
import { changeAs } from './history.js';
import { LedgerEntry } from './ledger-entry.js';
import { noticingReopened, type Reopened, type TermsChange } from './reopening.js';
import { rowsOf } from './transaction.js';
import { readFullRecords, readRecords, type FullRecord, type VariantRecord } from './variant-record.js';

/** Adds to `entry`, or returns false to leave the variant alone. It is called again if another writer won. */
export type Decision<R> = (record: R, entry: LedgerEntry) => false | void;

/** Up to this many variants are scored anew before a change of policy is answered; the worker does the rest. */
const RESCORED_AT_ONCE = 1000;

const IN_SCOPE = `"assignmentId" = $1::uuid AND ($2::uuid IS NULL OR "memberId" = $2)`;
const CHECK_CLOCKS = `UPDATE "Sitting" SET "checkAt" = "startedAt" WHERE ${IN_SCOPE}`;
const OWE_SCORES = `
  UPDATE "Standing" SET "revision" = "revision" + 1, "owed" = "owed" OR "attempts" > 0
  WHERE "variantId" IN (SELECT "variantId" FROM "Standing" WHERE ${IN_SCOPE} ORDER BY "variantId" FOR NO KEY UPDATE)
  RETURNING "variantId", "attempts"`;

/**
 * The only writer of submissions, grading events and scores. Each change is read, decide, write, with no lock
 * held in between: the write names the revision that it read, and a loser reads and decides again.
 */
@Injectable()
export class Ledger {
  private readonly reads = new Batcher(async (ids: string[]) => {
    const records = new Map<string, VariantRecord>();
    for (const record of await readRecords(this.database, ids)) records.set(record.id, record);
    return ids.map((id) => records.get(id));
  });
  private readonly writes = new Batcher(async (entries: LedgerEntry[]) => {
    const batch = new EntryBatch();
    const added = entries.map((entry) => batch.add(entry));
    const taken = await batch.store(this.database, { skipLocked: true });
    return entries.map((entry, index) => added[index]! && taken.has(entry.record.id));
  });

  constructor(
    private readonly database: Database,
    private readonly queues: Queues,
  ) {}

  /** Variants with all their attempts and events, in no set order. */
  async read(variantIds: string[]): Promise<FullRecord[]> {
    return [...(await readFullRecords(this.database, variantIds))];
  }

  /**
   * Changes a variant without reading its earlier answers and events: enough for a new submission. The first try
   * shares its read and its write with other students', and so waits for no lock; a second goes alone.
   */
  async append(variantId: string, decide: Decision<VariantRecord>): Promise<void> {
    const record = await this.reads.add(variantId);
    if (!record) return;
    const entry = new LedgerEntry(record);
    if (decide(record, entry) === false || (await this.writes.add(entry))) return;
    await this.changeBriefly([variantId], decide);
  }

  /** Changes variants with their whole history at hand. Pass `client` to be part of its transaction. */
  amend(variantIds: string[], decide: Decision<FullRecord>, client?: ClientBase): Promise<void> {
    return this.change(variantIds, (ids) => readFullRecords(this.database, ids, client), decide, client);
  }

  /**
   * Runs `change`, which alters the terms of an assignment or of one student in it, and brings the scores and exam
   * clocks into line. That they are owed is stored in the same transaction, so a crash cannot leave one out of date.
   * Gives the students for whom it reopens a problem whose solution they have seen.
   */
  async changeTerms(
    terms: TermsChange,
    change: (transaction: Prisma.TransactionClient) => Promise<unknown>,
  ): Promise<Reopened[]> {
    const scope = [terms.assignmentId, terms.memberId ?? null];
    const { reopened, touched } = await changeAs(this.database, terms.by, async (transaction) => {
      const reopened = await noticingReopened(transaction, terms, () => change(transaction));
      await rowsOf(transaction, CHECK_CLOCKS, scope);
      const touched = await rowsOf<{ variantId: string; attempts: number }>(transaction, OWE_SCORES, scope);
      return { reopened, touched };
    });
    const attempted = touched.filter((row) => row.attempts > 0).map((row) => row.variantId);
    if (attempted.length > RESCORED_AT_ONCE) this.queues.nudge('marking');
    await this.changeBriefly(attempted.slice(0, RESCORED_AT_ONCE), () => {});
    return reopened;
  }

  private changeBriefly(variantIds: string[], decide: Decision<VariantRecord>): Promise<void> {
    return this.change(variantIds, (ids) => readRecords(this.database, ids), decide);
  }

  private async change<R extends VariantRecord>(
    variantIds: string[],
    read: (ids: string[]) => Promise<Iterable<R>>,
    decide: Decision<R>,
    client?: ClientBase,
  ): Promise<void> {
    // Every round is won by some writer, so the loop ends.
    for (let ids = variantIds; ids.length > 0;) {
      const batch = new EntryBatch();
      for (const record of await read(ids)) {
        const entry = new LedgerEntry(record);
        if (decide(record, entry) !== false) batch.add(entry);
      }
      const taken = await batch.store(this.database, { client });
      ids = batch.variantIds.filter((id) => !taken.has(id));
    }
  }
}
