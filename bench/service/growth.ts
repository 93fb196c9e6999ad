import { setTimeout as sleep } from 'node:timers/promises';
import seedrandom from 'seedrandom';
import { Pool, request } from 'undici';
import type { AssignmentView, RegradeView } from '#contracts';
import { sql } from '../../test/support/database.js';
import type { Serving } from '../../test/support/service-command.js';
import { LargeCourse, ORIGINALS } from './large-course.js';
import { pidsOf, saturate, submit, withServe, type Post } from './load.js';
import { median, millisecondsOf, percentile, report, whole } from './report.js';
import { cpuMeter, memoryMb } from './usage.js';

const STUDENTS = 20_000;
const PAGE_MS = 300;
/** Room for the garbage collector's swings; an export that was held whole would take far more. */
const FLAT_MB = 100;
const SUBMIT_EVERY_MS = 20;

async function reportSubmitting(serving: Serving, next: () => Post, seconds: number): Promise<number> {
  const [{ stored, bytes }] = await sql(
    serving.databaseUrl(),
    'SELECT count(*)::int AS stored, pg_database_size(current_database())::float AS bytes FROM "Submission"',
  );
  // A round to warm up, which is not counted.
  await saturate(serving.url, next, seconds);
  const used = cpuMeter(pidsOf(serving));
  const rounds = [];
  for (let round = 0; round < 3; round++) rounds.push(await saturate(serving.url, next, seconds));
  const [cpu, count] = [used(), rounds.reduce((sum, round) => sum + round.count, 0)];
  const rate = median(rounds.map((round) => round.rate));
  report(`Submitting, with ${whole(stored)} stored in ${whole(bytes / 1e6)} MB`, `${whole(rate)} a second`);
  report(
    '  CPU for each, API + database',
    `${(cpu.API / count).toFixed(2)} + ${(cpu.database / count).toFixed(2)} ms`,
  );
  return rate;
}

async function reportPages({ admin }: Serving, { courseId, assignmentIds }: LargeCourse): Promise<void> {
  const [log, gradebook] = [`/courses/${courseId}/grading-log`, `/courses/${courseId}/gradebook`];
  const [oldest] = assignmentIds;
  const { items, next } = await admin.get(log);
  const pages = {
    'Grading log': log,
    '  its next page': `${log}?cursor=${next}`,
    '  for one student': `${log}?student=${items[0].student.id}`,
    '  for the oldest assignment, where thrust is wrong': `${log}?assignment=${oldest}&step=thrust&verdict=incorrect`,
    '  with a filter that nothing matches': `${log}?kind=score-override`,
    Gradebook: gradebook,
    '  searched by name': `${gradebook}?search=student+77.1`,
    Analytics: `/assignments/${oldest}/analytics`,
    '  the students behind a bar': `/assignments/${oldest}/analytics/students?step=thrust`,
  };
  for (const [what, path] of Object.entries(pages)) {
    const times = [];
    for (let count = 0; count < 5; count++) times.push(await millisecondsOf(() => admin.get(path)));
    const measured = `${whole(median(times))} ms (first ${whole(times[0]!)})`;
    report(what, measured, `within ${PAGE_MS} ms`, median(times) <= PAGE_MS);
  }
}

async function reportExport(serving: Serving, path: string, name: string): Promise<void> {
  const pid = serving.pidOf('api');
  const before = memoryMb(pid, 'VmRSS');
  let [bytes, peak] = [0, before];
  const sampling = setInterval(() => (peak = Math.max(peak, memoryMb(pid, 'VmRSS'))), 50);
  const ms = await millisecondsOf(async () => {
    const headers = { authorization: `Bearer ${serving.admin.token}` };
    const { statusCode, body } = await request(`${serving.url}/api/v1${path}`, { headers });
    if (statusCode !== 200) throw new Error(`${path} gave ${statusCode}: ${await body.text()}`);
    for await (const chunk of body) bytes += chunk.length;
  });
  clearInterval(sampling);
  const what = `${name} as CSV, ${(bytes / 1e6).toFixed(1)} MB in ${(ms / 1000).toFixed(1)} s`;
  report(what, `API grows by ${whole(peak - before)} MB`, `under ${FLAT_MB} MB`, peak - before < FLAT_MB);
}

/** Every submission's marks change, which is the worst case, while students go on submitting. */
async function reportRegrade(serving: Serving, assignmentId: string, next: () => Post): Promise<void> {
  const { admin } = serving;
  const assignment = `/assignments/${assignmentId}`;
  const { problems } = await admin.get<AssignmentView>(assignment);
  await admin.patch(assignment, {
    problems: problems.map(({ id, definition }) => {
      const ask = definition.ask.map((rule) => (rule.step === 'thrust' ? { ...rule, points: 7 } : rule));
      return { id, definition: { ...definition, ask } };
    }),
  });

  const pool = new Pool(serving.url);
  const waits: Promise<number>[] = [];
  const students = setInterval(() => waits.push(millisecondsOf(() => submit(pool, next()))), SUBMIT_EVERY_MS);
  let regrade = await admin.post<RegradeView>(`${assignment}/regrades`, {});
  const path = `${assignment}/regrades/${regrade.id}`;
  const secondsUntil = async (status: RegradeView['status']): Promise<number> => {
    const started = performance.now();
    while ((regrade = await admin.get<RegradeView>(path)).status !== status) await sleep(250);
    return (performance.now() - started) / 1000;
  };
  const previewed = await secondsUntil('previewed');
  report(`Previewing a regrade of ${whole(regrade.total)}`, `${previewed.toFixed(1)} s`);
  await admin.post(`${path}/apply`, { reason: 'The thrust is worth more.' });
  const used = cpuMeter(pidsOf(serving));
  const applied = await secondsUntil('applied');
  clearInterval(students);
  report(
    `Applying it, with ${whole(regrade.changed)} changed`,
    `${applied.toFixed(1)} s`,
    'within 60 s',
    applied <= 60,
  );
  report('  both together', `${(previewed + applied).toFixed(1)} s`);
  const cpu = used();
  report(
    '  CPU for applying it, worker + database',
    `${whole(cpu.worker / 1000)} + ${whole(cpu.database / 1000)} s`,
  );
  const p99 = percentile(await Promise.all(waits), 0.99);
  report(
    `  p99 of ${1000 / SUBMIT_EVERY_MS} submissions a second meanwhile`,
    `${whole(p99)} ms`,
    'under 500 ms',
    p99 < 500,
  );
  await pool.close();
}

export function run(scale: number): Promise<void> {
  const students = Math.max(3 * ORIGINALS, STUDENTS * scale);
  const seconds = Math.max(1, 3 * scale);
  console.log(`Growth: one course of ${whole(students)} students; page times are the median of 5`);
  return withServe(async (serving) => {
    const course = await new LargeCourse(serving).begin();
    const random = seedrandom('growth');
    const next = (): Post => course.anyPost(random);
    const rates = [];
    for (const size of [Math.max(2 * ORIGINALS, students / 10), students]) {
      await course.growTo(size);
      rates.push(await reportSubmitting(serving, next, seconds));
    }
    const slowdown = rates[0]! / rates[1]!;
    report('  slower by', `${slowdown.toFixed(2)} times`, 'at most 1.5', slowdown <= 1.5);

    await reportPages(serving, course);
    await reportRegrade(serving, course.assignmentIds[1]!, next);
    await reportExport(serving, `/courses/${course.courseId}/gradebook.csv`, 'The gradebook');
    await reportExport(serving, `/courses/${course.courseId}/grading-log.csv`, 'The whole log');
  });
}
