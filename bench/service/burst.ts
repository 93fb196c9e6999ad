import { setTimeout as sleep } from 'node:timers/promises';
import { Client as Connection, type Dispatcher } from 'undici';
import { assign, enrolCohort, FOUR_PROBLEMS } from '../../test/support/cohort.js';
import { sql } from '../../test/support/database.js';
import type { Serving } from '../../test/support/service-command.js';
import { eventually } from '../../test/support/service.js';
import { pidsOf, withServe } from './load.js';
import { millisecondsOf, report, reportWaits, whole } from './report.js';
import { cpuMeter, stealMeter } from './usage.js';

const STUDENTS = 2000;
const BURST_MS = 5000;

/** Each student sends one request, on a new connection, at an even pace however slowly the service answers. */
async function burst(
  serving: Serving,
  tokens: string[],
  ms: number,
  name: string,
  request: Dispatcher.RequestOptions,
): Promise<void> {
  const used = cpuMeter(pidsOf(serving));
  const start = Date.now() + 200;
  let errors = 0;
  const waits = await Promise.all(
    tokens.map(async (token, turn) => {
      const due = start + (turn * ms) / tokens.length;
      await sleep(due - Date.now());
      const connection = new Connection(serving.url);
      const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
      const reply = await connection.request({ ...request, headers });
      await reply.body.arrayBuffer();
      const wait = Date.now() - due;
      if (reply.statusCode !== 200) errors++;
      await connection.close();
      return wait;
    }),
  );
  const { API, database, worker } = used();
  const each = (cpu: number): string => (cpu / tokens.length).toFixed(2);
  reportWaits(name, waits);
  report('  CPU for each, API + database + worker', `${each(API)} + ${each(database)} + ${each(worker)} ms`);
  if (errors > 0) report('  Errors', whole(errors), 'none', false);
}

export function run(scale: number): Promise<void> {
  const students = Math.round(STUDENTS * scale);
  const ms = BURST_MS * Math.min(1, scale);
  console.log(
    `The burst: ${whole(students)} students start a timed exam of four problems within ${ms / 1000} s`,
  );
  return withServe(async (serving) => {
    const { courseId, tokens } = await enrolCohort(serving.admin, students);
    const count = async (table: string): Promise<number> =>
      (await sql(serving.databaseUrl(), `SELECT count(*)::int FROM "${table}"`))[0].count;
    const variants = FOUR_PROBLEMS.length * students;
    const id = await assign(serving.admin, courseId, { timeLimit: 60, accessCode: 'clay' });
    const preparing = await millisecondsOf(() =>
      eventually(async () => (await count('ReadyVariant')) === variants, 600_000),
    );
    report('Making the variants ready beforehand', `${(preparing / 1000).toFixed(1)} s`);

    const stolen = stealMeter();
    await burst(serving, tokens, ms, 'GET /me, for comparison', { method: 'GET', path: '/api/v1/me' });
    const start = {
      method: 'POST',
      path: `/api/v1/assignments/${id}/variants`,
      body: '{"accessCode":"clay"}',
    } as const;
    await burst(serving, tokens, ms, 'Starting, with all four figures', start);
    const issued = await count('Variant');
    report('Variants issued', `${whole(issued)} of ${whole(variants)}`, 'all', issued === variants);
    report("CPU kept back by this machine's host", `${(100 * stolen()).toFixed(1)}%`);
  });
}
