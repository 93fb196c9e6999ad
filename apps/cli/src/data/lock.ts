import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { liveProcess } from '../processes/identity.js';

const lockName = (pid: number): string => `${pid}-${liveProcess(pid)?.birth.replace(/\W/g, '')}.lock`;

/**
 * Takes the data folder for this process until it ends, or gives the id of the process that has it.
 * Each contender leaves its own mark and then looks for others, so two can never both win,
 * and the mark of a process that was killed is recognised and removed.
 */
export function lockFolder(folder: string): { heldBy: number | undefined } {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  const ours = lockName(process.pid);
  const release = (): void => rmSync(join(folder, ours), { force: true });
  writeFileSync(join(folder, ours), '');
  for (const name of readdirSync(folder)) {
    if (name === ours || !/^\d+-\w+\.lock$/.test(name)) continue;
    const pid = parseInt(name);
    if (liveProcess(pid) && name === lockName(pid)) {
      release();
      return { heldBy: pid };
    }
    rmSync(join(folder, name), { force: true });
  }
  process.once('exit', release);
  return { heldBy: undefined };
}
