import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, readSettings, SetupError } from '#config';
import { Cluster } from '../postgres/cluster.js';
import { lockFolder } from './lock.js';
import { dataFolder, type DataOptions } from './options.js';

const WAIT_FOR_SERVE_MS = 30_000;

/**
 * Runs `work` on the stored data: on DATABASE_URL if that is set, else on the data folder's database,
 * which is started for the purpose unless `serve` has it running. It migrates nothing.
 */
export async function withData<T>(
  options: DataOptions & { create?: boolean },
  work: (databaseUrl: string) => Promise<T>,
): Promise<T> {
  const { databaseUrl } = readSettings();
  if (databaseUrl) return work(databaseUrl);

  const folder = dataFolder(options);
  const cluster = new Cluster(folder);
  if (!cluster.exists() && !options.create) {
    throw new SetupError(
      `There is no data in ${folder}: name the folder with --data or --demo, or set DATABASE_URL.`,
    );
  }
  for (let waited = 0; lockFolder(folder).heldBy; waited += 100) {
    const running = cluster.running();
    if (running?.ready) return work(cluster.url(running.port));
    if (waited > WAIT_FOR_SERVE_MS)
      throw new SetupError(`${folder} is in use, but its database is not running.`);
    await sleep(100);
  }
  const port = await freePort();
  const server = await cluster.start(port);
  try {
    return await work(cluster.url(port));
  } finally {
    await server.stop();
  }
}
