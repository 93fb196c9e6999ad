import { join } from 'node:path';
import { httpUrl, packageRoot } from '#config';
import { issueAdminToken } from '../../apps/cli/src/data/admin-token.js';
import { startApp, type App, type Child } from '../../apps/cli/src/processes/child.js';
import { connectTo, createDatabase, sql } from './database.js';
import { freePort } from './ports.js';
import { Client } from './service-client.js';

export { Client, eventually, type Reply } from './service-client.js';

export interface ServiceOptions {
  /** Whether to start a worker as well; it is started unless this is false. */
  worker?: boolean;
  env?: Record<string, string>;
  /** A database to use and to leave behind, in place of a fresh one. */
  databaseUrl?: string;
}

export type Service = Awaited<ReturnType<typeof startService>>;
export type SharedService = Awaited<ReturnType<typeof joinService>>;

const OUR_SETTING =
  /^(DATABASE_|REDIS_URL|HOST$|PORT$|WORKER_PORT|PUBLIC_URL|TRUST_PROXY|LOG_LEVEL|METRICS_|RATE_|LTI_|npm_)/;

const SHORT_LIVED = `--require ${JSON.stringify(join(packageRoot, 'test/support/short-lived.cjs'))}`;

/** The environment without whatever the developer has set for a geograde of their own. */
export function cleanEnvironment(): NodeJS.ProcessEnv {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !OUR_SETTING.test(name)));
  // Benchmarks come here too, and must measure what runs in production.
  return env.JEST_WORKER_ID ? { ...env, NODE_OPTIONS: `${env.NODE_OPTIONS ?? ''} ${SHORT_LIVED}` } : env;
}

const clientsOf = (url: string, adminToken: string) => ({
  url,
  adminToken,
  admin: new Client(url, adminToken),
  as: (token?: string) => new Client(url, token),
});

/**
 * The service that runs all through a test run, for specs that keep to courses of their own. Other specs use it at the
 * same time: one that stops a process, changes a setting or reads a whole table needs `startService`.
 */
export async function joinService() {
  const { url, adminToken, databaseUrl } = JSON.parse(process.env.TEST_SERVICE!);
  const { sql, stop } = connectTo(databaseUrl);
  return { ...clientsOf(url, adminToken), databaseUrl: databaseUrl as string, sql, stop };
}

/** Starts the built API and worker as child processes, on a free port and a fresh database. */
export async function startService(options: ServiceOptions = {}) {
  const database = options.databaseUrl ? undefined : await createDatabase();
  const databaseUrl = options.databaseUrl ?? database!.url;
  const port = await freePort();
  const url = httpUrl('127.0.0.1', port);
  const env = {
    ...cleanEnvironment(),
    DATABASE_URL: databaseUrl,
    PORT: String(port),
    ...options.env,
  };
  const children: Partial<Record<App, Child>> = {};
  let logs = '';

  function record(text: string): void {
    logs = logs.length > 20_000_000 ? text : logs + text;
    for (const line of text.match(/^\{"level":"(error|fatal)".*\n/gm) ?? []) process.stderr.write(line);
  }

  async function start(app: App): Promise<void> {
    children[app] ??= await startApp(app, env, record).catch((error: Error) => {
      throw new Error(`${error.message}\n${logs.slice(-4000)}`);
    });
  }

  async function stop(app: App, signal?: NodeJS.Signals): Promise<void> {
    const child = children[app];
    delete children[app];
    if (child && signal) process.kill(child.pid, signal);
    await (signal ? child?.ended : child?.stop());
  }

  await Promise.all([start('api'), options.worker === false || start('worker')]);

  return {
    ...clientsOf(url, await issueAdminToken(databaseUrl)),
    databaseUrl,
    sql: <Row = any>(text: string, values?: unknown[]) =>
      database?.sql<Row>(text, values) ?? sql<Row>(databaseUrl, text, values),
    /** All that the API and the worker have written so far. */
    logs: () => logs,
    pid: (app: App) => children[app]!.pid,
    startApi: () => start('api'),
    stopApi: (signal?: NodeJS.Signals) => stop('api', signal),
    startWorker: () => start('worker'),
    stopWorker: (signal?: NodeJS.Signals) => stop('worker', signal),
    async stop() {
      await Promise.all([stop('api'), stop('worker')]);
      await database?.stop();
    },
  };
}
