import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

export interface LiveProcess {
  name: string;
  /** Differs between two processes that were given the same id, as happens after a reboot or in a container. */
  birth: string;
}

function fromProc(pid: number): LiveProcess | undefined {
  const [, name = '', rest = ''] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
  const fields = rest.split(' ');
  return fields[0] === 'Z' ? undefined : { name, birth: fields[19] ?? '' };
}

function fromPs(pid: number): LiveProcess | undefined {
  const { stdout } = spawnSync('ps', ['-o', 'state=,lstart=,ucomm=', '-p', String(pid)], {
    encoding: 'utf8',
    env: { ...process.env, LC_ALL: 'C', TZ: 'UTC' },
  });
  const [, state, birth = '', name = ''] = /^(\S+)\s+(.* \d{4})\s+(.*)$/.exec(stdout.trim()) ?? [];
  return !state || state.startsWith('Z') ? undefined : { name, birth };
}

function fromTasklist(pid: number): LiveProcess | undefined {
  const { stdout } = spawnSync('tasklist', ['/fi', `PID eq ${pid}`, '/fo', 'csv', '/nh'], {
    encoding: 'utf8',
  });
  const name = /^"(.*?)\.exe"/.exec(stdout)?.[1];
  return name ? { name, birth: name } : undefined;
}

/** The process with this id, unless there is none or it has died and only waits to be collected. */
export function liveProcess(pid: number): LiveProcess | undefined {
  try {
    if (process.platform === 'linux') return fromProc(pid);
    return process.platform === 'win32' ? fromTasklist(pid) : fromPs(pid);
  } catch {
    return undefined;
  }
}
