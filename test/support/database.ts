import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';
import { withConnection } from '#database/migrate';
import { prepareSession } from '#database/session';
import { Cluster } from '../../apps/cli/src/postgres/cluster.js';
import { freePort } from './ports.js';

export interface TestDatabase {
  url: string;
  stop(): Promise<void>;
}

/** Tests that crash a database start their own, so the shared one can do without waiting for the disk. */
const FOR_SPEED = { fsync: 'off', shared_buffers: '64MB', max_connections: '300' };

export function scratchFolder(): string {
  return mkdtempSync(join(tmpdir(), 'geograde-test-'));
}

/** An embedded PostgreSQL in a folder of its own, which `stop` removes. */
export async function startTestServer(settings: Record<string, string> = FOR_SPEED): Promise<TestDatabase> {
  const folder = scratchFolder();
  const cluster = new Cluster(folder);
  const port = await freePort();
  const server = await cluster.start(port, { settings });
  return {
    url: cluster.url(port),
    async stop() {
      await server.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}

export async function sql<Row = any>(url: string, text: string, values: unknown[] = []): Promise<Row[]> {
  return (await withConnection(url, (client) => client.query(text, values))).rows;
}

/** Tests poll, and a new connection costs far more than a query. */
export function connectTo(url: string) {
  const pool = new pg.Pool({ connectionString: url, onConnect: (client) => prepareSession(client) });
  pool.on('error', () => {});
  return {
    url,
    sql: async <Row = any>(text: string, values?: unknown[]): Promise<Row[]> =>
      (await pool.query(text, values)).rows,
    stop: () => pool.end(),
  };
}

/** An empty database on the test run's server. Outside Jest there is none, so it gets a server of its own. */
export async function createDatabase(serverUrl = process.env.TEST_DATABASE_URL) {
  const server = serverUrl ? { url: serverUrl, stop() {} } : await startTestServer();
  const name = `test_${randomBytes(6).toString('hex')}`;
  await sql(server.url, `CREATE DATABASE ${name}`);
  const url = new URL(`/${name}`, server.url).href;
  const connections = connectTo(url);
  return {
    ...connections,
    async stop() {
      await connections.stop();
      await sql(server.url, `DROP DATABASE ${name} WITH (FORCE)`);
      await server.stop();
    },
  };
}
