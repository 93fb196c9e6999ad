import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from '#config';
import { withConnection } from '#database/migrate';
import { Cluster } from '../../apps/cli/src/postgres/cluster.js';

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

/** An empty database on the test run's server. Outside Jest there is none, so it gets a server of its own. */
export async function createDatabase(server = process.env.TEST_DATABASE_URL): Promise<TestDatabase> {
  if (!server) return startTestServer();
  const name = `test_${randomBytes(6).toString('hex')}`;
  await sql(server, `CREATE DATABASE ${name}`);
  return {
    url: new URL(`/${name}`, server).href,
    stop: async () => void (await sql(server, `DROP DATABASE ${name} WITH (FORCE)`)),
  };
}
