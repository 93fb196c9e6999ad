import { createHash } from 'node:crypto';
import type pg from 'pg';
import { Pool } from 'undici';
import { withConnection } from '#database/migrate';
import { listTables } from '../../apps/cli/src/backup/catalogue.js';
import { assign, enrolCohort, FOUR_PROBLEMS, inParallel } from '../../test/support/cohort.js';
import { sql } from '../../test/support/database.js';
import type { Serving } from '../../test/support/service-command.js';
import { openForAll, submissionsFor, submit, type Post } from './load.js';

/** Ten assignments of two problems, with two or three attempts at each: 50 submissions a student. */
const ASSIGNMENTS = 10;
export const ORIGINALS = 100;

// Each copy's ids and token are made from the original's and the copy's number, here and in `copyOf`.
const copied = (column: string): string => `md5("${column}"::text || copy)::uuid`;
const IDS = {
  memberId: copied('memberId'),
  variantId: copied('variantId'),
  submissionId: copied('submissionId'),
};
const CHANGES: Record<string, Record<string, string>> = {
  Member: { id: copied('id'), name: `"name" || '.' || copy`, email: `copy || '.' || "email"` },
  Token: { ...IDS, id: copied('id'), hash: `encode(sha256((${IDS.memberId})::text::bytea), 'hex')` },
  Variant: { ...IDS, id: copied('id') },
  Standing: IDS,
  Submission: { ...IDS, id: copied('id') },
  GradingEvent: { ...IDS, id: `nextval('"GradingEvent_id_seq"')` },
};

function copyOf(id: string, copy: number): string {
  const hex = createHash('md5').update(`${id}${copy}`).digest('hex');
  return hex.replace(/(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
}

/** One course, whose first hundred students work through the API. The rest are copies of their rows. */
export class LargeCourse {
  courseId = '';
  readonly assignmentIds: string[] = [];
  private readonly posts: (Post & { variantId: string; memberId: string })[] = [];
  private copies = 0;

  constructor(private readonly serving: Serving) {}

  async begin(): Promise<this> {
    const { serving } = this;
    const { courseId, tokens } = await enrolCohort(serving.admin, ORIGINALS);
    this.courseId = courseId;
    const pool = new Pool(serving.url);
    const posts: Post[] = [];
    for (let week = 0; week < ASSIGNMENTS; week++) {
      const problems = [week, week + 1].map((index) => ({ template: FOUR_PROBLEMS[index % 4] }));
      const id = await assign(serving.admin, courseId, { title: `Week ${week + 1}`, problems });
      this.assignmentIds.push(id);
      await inParallel(await openForAll(serving, tokens, id), 8, async (work, index) => {
        const attempts = [0, 1, 2].flatMap((attempt) =>
          submissionsFor(tokens[index]!, work, index + 7 * attempt),
        );
        for (const post of attempts.slice(0, 5)) await submit(pool, post);
        posts.push(...attempts.slice(0, 2));
      });
    }
    await pool.close();

    const owners = await sql(serving.databaseUrl(), 'SELECT "id", "memberId" FROM "Variant"');
    const ownerOf = new Map<string, string>(owners.map(({ id, memberId }) => [id, memberId]));
    for (const post of posts) {
      const variantId = post.path.split('/')[4]!;
      this.posts.push({ ...post, variantId, memberId: ownerOf.get(variantId)! });
    }
    await this.run(async (client) => {
      await client.query('CREATE SCHEMA originals');
      for (const name of Object.keys(CHANGES))
        await client.query(`CREATE TABLE originals."${name}" AS TABLE "${name}"`);
      await client.query('DELETE FROM originals."Token" WHERE "memberId" IS NULL');
    });
    return this;
  }

  /** Adds copies up to so many students, and leaves the database as autovacuum and a checkpoint would in time. */
  async growTo(students: number): Promise<void> {
    const [from, to] = [this.copies + 1, Math.round(students / ORIGINALS) - 1];
    const tables = await this.run(listTables);
    const indexes = await sql(
      this.serving.databaseUrl(),
      `SELECT indexrelid::regclass::text AS name, pg_get_indexdef(indexrelid) AS definition FROM pg_index
       WHERE indrelid = '"GradingEvent"'::regclass AND NOT indisunique`,
    );
    for (const { name } of indexes) await this.run((client) => client.query(`DROP INDEX ${name}`));
    await inParallel(Object.entries(CHANGES).reverse(), 2, ([name, changes]) => {
      const columns = tables.find((table) => table.name === name)!.columns;
      const values = columns.map((column) => changes[column] ?? `"${column}"`);
      // With the copies innermost, one student's rows lie scattered, as they do after a real term.
      return this.run((client) =>
        client.query(`SET session_replication_role = replica; INSERT INTO "${name}"
          SELECT ${values.join(', ')} FROM (SELECT *, generate_series(${from}, ${to}) AS copy FROM originals."${name}") copies`),
      );
    });
    await inParallel(indexes, 2, ({ definition }) =>
      this.run((client) => client.query(`SET maintenance_work_mem = '512MB'; ${definition}`)),
    );
    await inParallel(Object.keys(CHANGES).reverse(), 2, (name) =>
      this.run((client) => client.query(`VACUUM ANALYZE "${name}"`)),
    );
    await this.run((client) => client.query('CHECKPOINT'));
    this.copies = to;
  }

  /** A further attempt by any of the copied students, at any of their problems. */
  anyPost(random: () => number): Post {
    const { path, body, variantId, memberId } = this.posts[Math.floor(random() * this.posts.length)]!;
    const copy = 1 + Math.floor(random() * this.copies);
    return { token: copyOf(memberId, copy), path: path.replace(variantId, copyOf(variantId, copy)), body };
  }

  private run<T>(work: (client: pg.Client) => Promise<T>): Promise<T> {
    return withConnection(this.serving.databaseUrl(), work);
  }
}
