import { spawnSync } from 'node:child_process';
import { randomBytes, randomUUID } from 'node:crypto';
import { chownSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SetupError } from '#config';
import { claimFolder, pathFor } from './account.js';
import { postgresPrograms, programEnvironment } from './programs.js';

export const DATABASE_USER = 'geograde';

const INITDB_FLAGS = [
  `--username=${DATABASE_USER}`,
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  // PostgreSQL's own locale knows Unicode's capitals, and no system upgrade can change its order.
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
];

/**
 * Makes a new cluster with a random password, and gives the folder of the programs that made it. An interrupted start
 * leaves only a draft, never half a cluster.
 */
export function createCluster(folder: string, passwordFile: string): string {
  const draft = `${folder}.new`;
  rmSync(draft, { recursive: true, force: true });
  const account = claimFolder(draft);
  const programs = postgresPrograms(account);
  const initdb = join(programs, 'initdb');

  const password = `${randomBytes(24).toString('hex')}\n`;
  writeFileSync(passwordFile, password, { mode: 0o600, flush: true });
  const borrowed = account.uid !== undefined;
  // A borrowed account cannot read the data folder, nor perhaps root's own TMPDIR.
  const handOver = join(borrowed ? '/tmp' : tmpdir(), `geograde-${randomUUID()}`);
  writeFileSync(handOver, password, { mode: 0o600, flag: 'wx' });
  try {
    if (borrowed) chownSync(handOver, account.uid ?? -1, account.gid ?? -1);
    const flags = [...INITDB_FLAGS, `--pwfile=${handOver}`, '-D', pathFor(account, draft)];
    const result = spawnSync(initdb, flags, { ...account, cwd: draft, env: programEnvironment() });
    if (result.status !== 0) {
      const reason = /(?:error|FATAL): +(.*)/.exec(String(result.stderr))?.[1] ?? result.error?.message;
      throw new SetupError(`The database could not be created in ${folder} (${reason ?? result.signal}).`);
    }
  } finally {
    rmSync(handOver, { force: true });
  }
  renameSync(draft, folder);
  return programs;
}
