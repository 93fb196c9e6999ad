import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { assign, enrolCohort, typedAnswers } from '../support/cohort.js';
import { sql } from '../support/database.js';
import { Client, eventually } from '../support/service.js';

const STUDENTS = 8;
const ASSIGNMENTS = 8;

/**
 * Simulated students who keep opening problems and submitting right answers. Like the page, they send a
 * request again, with the same Idempotency-Key, after no answer or a 503. Any other failure is recorded.
 */
export class BusyClass {
  readonly acknowledged = new Set<string>();
  readonly faults: string[] = [];
  retries = 0;
  private working = true;
  private students: Promise<void>[] = [];
  private turn = 0;
  private courseId = '';

  constructor(private readonly urls: string[]) {}

  async start(admin: Client): Promise<this> {
    const { courseId, tokens } = await enrolCohort(admin, STUDENTS);
    this.courseId = courseId;
    const assignments = [];
    for (let made = 0; made < ASSIGNMENTS; made++) assignments.push(await assign(admin, courseId));
    this.students = tokens.map((token) =>
      this.work(token, assignments).catch((error) => void this.faults.push(error.message)),
    );
    await this.progress();
    return this;
  }

  /** Waits until some more submissions have been acknowledged. */
  async progress(): Promise<void> {
    const goal = this.acknowledged.size + 3 * STUDENTS;
    await eventually(() => this.acknowledged.size >= goal || this.faults.length > 0);
    expect(this.faults).toEqual([]);
  }

  /** Waits until a student has met the outage. */
  async setback(): Promise<void> {
    const before = this.retries;
    await eventually(() => this.retries > before);
  }

  async stop(): Promise<void> {
    this.working = false;
    await Promise.race([Promise.all(this.students), sleep(30_000, undefined, { ref: false })]);
  }

  /** Stops, and checks that just the acknowledged submissions are stored, each with one grade of full marks. */
  async expectNothingLost(databaseUrl: string): Promise<void> {
    await this.stop();
    expect(this.faults).toEqual([]);
    await eventually(
      async () => (await sql(databaseUrl, 'SELECT FROM "Standing" WHERE "owed"')).length === 0,
    );
    const stored = await sql(
      databaseUrl,
      `SELECT b."id", count(e."id")::int AS grades, min(e."after") AS score
       FROM "Submission" b JOIN "Standing" s USING ("variantId")
       LEFT JOIN "GradingEvent" e ON e."submissionId" = b."id"
       WHERE s."courseId" = $1 GROUP BY b."id"`,
      [this.courseId],
    );
    expect(stored.map(({ id }) => id).sort()).toEqual([...this.acknowledged].sort());
    expect(stored.filter(({ grades, score }) => grades !== 1 || score !== 1)).toEqual([]);
    const [{ attempts }] = await sql(
      databaseUrl,
      'SELECT sum("attempts")::int AS attempts FROM "Standing" WHERE "courseId" = $1',
      [this.courseId],
    );
    expect(attempts).toBe(stored.length);
  }

  /** Submitting at once after opening outruns the worker, so some submissions are left for it to grade. */
  private async work(token: string, assignments: string[]): Promise<void> {
    for (let round = 0; this.working; round++) {
      const { items } = await this.post(token, `/assignments/${assignments[round % ASSIGNMENTS]}/variants`);
      for (const variant of items) {
        const { id } = await this.post(token, `/variants/${variant.id}/submissions`, {
          answers: typedAnswers(variant),
        });
        this.acknowledged.add(id);
        await sleep(100);
      }
    }
  }

  private async post(token: string, path: string, body?: object) {
    const headers = { 'idempotency-key': randomUUID() };
    for (const giveUpAt = Date.now() + 90_000; Date.now() < giveUpAt; this.retries++, await sleep(150)) {
      const client = new Client(this.urls[this.turn++ % this.urls.length], token);
      const reply = await client.request('POST', path, body, headers).catch(() => undefined);
      if (!reply || reply.status === 503) continue;
      if (reply.status < 300) return reply.body;
      throw new Error(`${path} gave ${reply.status}: ${JSON.stringify(reply.body)}`);
    }
    throw new Error(`${path} was never answered.`);
  }
}
