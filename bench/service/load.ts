import { randomUUID } from 'node:crypto';
import { rmSync } from 'node:fs';
import { Pool } from 'undici';
import type { OpenedAssignment } from '#contracts';
import { inParallel, typedAnswers } from '../../test/support/cohort.js';
import { scratchFolder, sql } from '../../test/support/database.js';
import { startServe, type Serving } from '../../test/support/service-command.js';
import { Client, eventually } from '../../test/support/service.js';

export const CONNECTIONS = 32;

/** Runs `work` against `geograde serve`, with its default settings, on a new data folder. */
export async function withServe(work: (serving: Serving) => Promise<void>): Promise<void> {
  const folder = scratchFolder();
  const serving = await startServe(folder);
  const tidyUp = async (): Promise<void> => {
    await serving.stop();
    rmSync(folder, { recursive: true, force: true });
  };
  // It is in a process group of its own, which Ctrl-C does not reach.
  const interrupted = (): void => void tidyUp().then(() => process.exit(130));
  process.on('SIGINT', interrupted).on('SIGTERM', interrupted);
  try {
    await work(serving);
  } finally {
    await tidyUp();
    process.off('SIGINT', interrupted).off('SIGTERM', interrupted);
  }
}

export function pidsOf({ pidOf }: Serving): Record<'API' | 'worker' | 'database', number> {
  return { API: pidOf('api'), worker: pidOf('worker'), database: pidOf('database') };
}

export async function nothingOwed(serving: Serving): Promise<void> {
  const owed = (): Promise<unknown[]> =>
    sql(serving.databaseUrl(), 'SELECT FROM "Standing" WHERE "owed" LIMIT 1');
  await eventually(async () => (await owed()).length === 0, 300_000);
}

/** A submission that is ready to send, so that making it takes no CPU from the service. */
export interface Post {
  token: string;
  path: string;
  body: string;
}

/** One submission for each of a student's problems. Every other one has a slip, which costs more to mark. */
export function submissionsFor(token: string, { items }: OpenedAssignment, turn: number): Post[] {
  return items.map((variant, index) => {
    const count = turn + index;
    const answers = typedAnswers(variant, count % 2 === 0 ? undefined : count >> 1);
    return { token, path: `/api/v1/variants/${variant.id}/submissions`, body: JSON.stringify({ answers }) };
  });
}

/** Every student opens the assignment, and the worker catches up. */
export async function openForAll(
  serving: Serving,
  tokens: string[],
  assignmentId: string,
): Promise<OpenedAssignment[]> {
  const opened = await inParallel(tokens, 8, (token) =>
    new Client(serving.url, token).post<OpenedAssignment>(`/assignments/${assignmentId}/variants`),
  );
  await nothingOwed(serving);
  return opened;
}

export function headersOf(token: string): Record<string, string> {
  return {
    authorization: `Bearer ${token}`,
    'content-type': 'application/json',
    'idempotency-key': randomUUID(),
  };
}

/** Sends one, and fails unless it was stored and graded at once. */
export async function submit(pool: Pool, { token, path, body }: Post): Promise<void> {
  const reply = await pool.request({ method: 'POST', path, body, headers: headersOf(token) });
  if (reply.statusCode !== 201)
    throw new Error(`${path} gave ${reply.statusCode}: ${await reply.body.text()}`);
  await reply.body.dump();
}

/** Keeps every connection busy for some seconds, and gives the number of replies and their rate a second. */
export async function saturate(
  url: string,
  next: () => Post,
  seconds: number,
): Promise<{ count: number; rate: number }> {
  const pool = new Pool(url, { connections: CONNECTIONS });
  const started = performance.now();
  let count = 0;
  async function lane(): Promise<void> {
    for (; performance.now() - started < seconds * 1000; count++) await submit(pool, next());
  }
  await Promise.all(Array.from({ length: CONNECTIONS }, lane));
  const rate = count / ((performance.now() - started) / 1000);
  await pool.close();
  return { count, rate };
}

/** Goes round `items` for ever. */
export function inTurn<T>(items: T[]): () => T {
  let turn = 0;
  return () => items[turn++ % items.length]!;
}
