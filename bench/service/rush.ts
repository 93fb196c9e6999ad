import { setTimeout as sleep } from 'node:timers/promises';
import seedrandom from 'seedrandom';
import { Client as Connection, request, type Dispatcher } from 'undici';
import type { OpenedAssignment } from '#contracts';
import { assign, enrolCohort } from '../../test/support/cohort.js';
import { sql } from '../../test/support/database.js';
import { headersOf, nothingOwed, pidsOf, submissionsFor, withServe } from './load.js';
import { studentAssets, symbolFonts } from './page.js';
import { report, reportWaits, whole } from './report.js';
import { cpuMeter, memoryMb, stealMeter } from './usage.js';

const STUDENTS = 2000;
const OPENING_MS = 30_000;
const SUBMITTING_MS = 60_000;
/** The last submission leaves this long before the deadline. */
const MARGIN_MS = 500;
/** A draft is saved this long before its submission. */
const DRAFT_MS = 2000;

const KINDS = [
  'Loading the page and its script',
  'Opening four problems',
  'Loading the fonts',
  'Saving a draft',
  'Submitting',
] as const;

/** Students who act at set times, however slowly the service answers. */
class Rush {
  readonly waits = new Map(KINDS.map((kind) => [kind, [] as number[]]));
  readonly errors: string[] = [];
  private readonly random = seedrandom('rush');
  private readonly files = ['/student', ...studentAssets()];
  private readonly fonts = symbolFonts();

  constructor(
    private readonly url: string,
    private readonly assignmentId: string,
    private readonly times: { start: number; submitFrom: number; deadline: number },
  ) {}

  async attend(token: string, turn: number): Promise<void> {
    const { start, submitFrom, deadline } = this.times;
    const openAt = this.between(start, submitFrom);
    const submitTimes = [0, 1, 2, 3].map(() => this.between(submitFrom, deadline - MARGIN_MS));
    const connection = new Connection(this.url);
    const send = async (method: Dispatcher.HttpMethod, path: string, body?: string): Promise<ArrayBuffer> => {
      const headers = { ...headersOf(token), 'accept-encoding': 'gzip' };
      const reply = await connection.request({ method, path, body, headers });
      if (reply.statusCode >= 300)
        throw new Error(`${path} gave ${reply.statusCode}: ${await reply.body.text()}`);
      return reply.body.arrayBuffer();
    };
    try {
      await this.at(openAt, KINDS[0], () => Promise.all(this.files.map((path) => send('GET', path))));
      const path = `/api/v1/assignments/${this.assignmentId}/variants?figures=false&figureOf=1`;
      const opened = await this.at(Date.now(), KINDS[1], () => send('POST', path));
      await this.at(Date.now(), KINDS[2], () => Promise.all(this.fonts.map((font) => send('GET', font))));
      // A student's arithmetic is not the server's, and would take a core from it while the class is opening.
      await sleep(Math.max(0, Math.min(...submitTimes) - DRAFT_MS - Date.now()));
      const posts = submissionsFor(
        token,
        JSON.parse(Buffer.from(opened).toString()) as OpenedAssignment,
        turn,
      );
      await Promise.all(
        posts.map(async ({ path, body }, index) => {
          const submitAt = submitTimes[index]!;
          const draft = path.replace(/submissions$/, 'draft');
          await this.at(Math.max(Date.now(), submitAt - DRAFT_MS), KINDS[3], () => send('PUT', draft, body));
          await this.at(submitAt, KINDS[4], () => send('POST', path, body));
        }),
      );
    } catch (error) {
      this.errors.push((error as Error).message);
    }
    await connection.close();
  }

  private between(from: number, to: number): number {
    return from + this.random() * (to - from);
  }

  /** The wait is counted from when the request was due, so that falling behind cannot hide it. */
  private async at<T>(due: number, kind: (typeof KINDS)[number], send: () => Promise<T>): Promise<T> {
    if (due > Date.now()) await sleep(due - Date.now());
    const reply = await send();
    this.waits.get(kind)!.push(Math.max(0, Date.now() - due));
    return reply;
  }
}

export function run(scale: number): Promise<void> {
  const students = Math.round(STUDENTS * scale);
  // A smaller rush is shorter and as dense; a larger one is as long and denser.
  const [opening, submitting] = [OPENING_MS * Math.min(1, scale), SUBMITTING_MS * Math.min(1, scale)];
  console.log(
    `The rush: ${whole(students)} students open four problems in ${opening / 1000} s, and submit all in the last ${submitting / 1000} s`,
  );
  return withServe(async (serving) => {
    const { courseId, tokens } = await enrolCohort(serving.admin, students);
    // The load's own HTTP client compiles itself at its first request, which is no wait for the service.
    await (await request(`${serving.url}/health/live`)).body.dump();
    const start = Date.now() + 2000;
    const times = { start, submitFrom: start + opening, deadline: start + opening + submitting };
    const assignmentId = await assign(serving.admin, courseId, {
      dueAt: new Date(times.deadline).toISOString(),
    });

    const pids = pidsOf(serving);
    const used = cpuMeter(pids);
    const stolen = stealMeter();
    const rush = new Rush(serving.url, assignmentId, times);
    await Promise.all(tokens.map((token, turn) => rush.attend(token, turn)));
    await nothingOwed(serving);
    const lag = Math.max(0, Date.now() - times.deadline) / 1000;
    const [{ graded }] = await sql(
      serving.databaseUrl(),
      'SELECT count(*)::int AS graded FROM "Standing" WHERE "score" IS NOT NULL AND NOT "late"',
    );

    report('Errors', whole(rush.errors.length), 'none', rush.errors.length === 0);
    if (rush.errors[0]) console.log(`    The first: ${rush.errors[0]}`);
    for (const [kind, waits] of rush.waits) reportWaits(kind, waits);
    report(
      'Graded and on time',
      `${whole(graded)} of ${whole(4 * students)}`,
      'all',
      graded === 4 * students,
    );
    report('Last grade in, after the deadline', `${lag.toFixed(1)} s`, 'within 10 s', lag <= 10);
    const [api, worker] = [memoryMb(pids.API, 'VmHWM'), memoryMb(pids.worker, 'VmHWM')];
    report(
      'Peak memory, API + worker',
      `${whole(api)} + ${whole(worker)} MB`,
      'under 700 MB',
      api + worker < 700,
    );
    for (const [name, ms] of Object.entries(used())) {
      report(`CPU for each student, ${name}`, `${(ms / students).toFixed(1)} ms`);
    }
    report("CPU kept back by this machine's host", `${(100 * stolen()).toFixed(1)}%`);
  });
}
