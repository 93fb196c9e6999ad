import { join } from 'node:path';
import { packageRoot } from '#config';
import { withConnection } from '#database/migrate';
import { listTables } from '../../apps/cli/src/backup/catalogue.js';
import { sql } from './database.js';
import type { Client } from './service.js';

/** For each released version: VERSION.backup, which that version wrote, and VERSION.json, what it showed. */
export const RELEASES = join(packageRoot, 'test/fixtures/releases');

const SAMPLE = 25;

export async function rowCounts(databaseUrl: string): Promise<Record<string, number>> {
  const counts: Record<string, number> = {};
  for (const { name } of await withConnection(databaseUrl, listTables)) {
    counts[name] = (await sql(databaseUrl, `SELECT count(*)::int AS rows FROM "${name}"`))[0].rows;
  }
  return counts;
}

const pick = (from: Record<string, unknown>, ...keys: string[]): object =>
  Object.fromEntries(keys.map((key) => [key, from[key]]));

/**
 * What must never change, by the path that gives it: every score, what each LMS has and is owed, and a sample of
 * problems and submissions.
 */
export async function lastingReplies(admin: Client, databaseUrl: string): Promise<Record<string, object>> {
  const replies: Record<string, object> = {};
  async function keep(path: string, part: (body: any) => object): Promise<void> {
    replies[path] = part(await admin.get(path));
  }
  for (const { id } of await sql(databaseUrl, 'SELECT "id" FROM "Course"')) {
    await keep(`/courses/${id}/gradebook?limit=100`, ({ items }) => ({
      items: items.map((row: any) => pick(row, 'name', 'scores', 'total')),
    }));
  }
  await keep('/lms/platforms', ({ items }) => ({ items }));
  await keep('/lms/tool', (tool) => pick(tool, 'keys'));
  for (const { courseId } of await sql(databaseUrl, 'SELECT "courseId" FROM "LtiContext"')) {
    const path = `/courses/${courseId}/lms`;
    const lms = await admin.get(path);
    const columns = lms.columns.map((column: any) =>
      pick(column, 'id', 'assignmentId', 'label', 'lmsMaximum'),
    );
    replies[path] = { ...pick(lms, 'assignments', 'terms'), columns };
    for (const { id } of columns) {
      await keep(`${path}/columns/${id}/grades`, ({ items }) => ({
        items: items.map((grade: any) => pick(grade, 'name', 'state', 'points', 'sentAt')),
      }));
    }
  }
  const sample = await sql(
    databaseUrl,
    `SELECT b."id", b."variantId" FROM "Submission" b JOIN "GradingEvent" e ON e."submissionId" = b."id"
     GROUP BY b."id" ORDER BY bool_or(e."kind" LIKE '%override') DESC, b."id" LIMIT ${SAMPLE}`,
  );
  for (const { id, variantId } of sample) {
    await keep(`/variants/${variantId}`, (variant) => pick(variant, 'wall', 'statement', 'score'));
    await keep(`/submissions/${id}`, (submission) => ({
      ...pick(submission, 'answers', 'receivedAt', 'late', 'score', 'creditedScore'),
      steps: submission.steps.map((step: any) => pick(step, 'id', 'verdict', 'points')),
    }));
  }
  return replies;
}
