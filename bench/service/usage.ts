import { readFileSync } from 'node:fs';

const TICK_MS = 10;

/** CPU time of a process and its children, living and ended, in milliseconds. */
export function cpuMs(pid: number): number {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').replace(/.*\) /s, '').split(' ');
    const own = fields.slice(11, 15).reduce((sum, ticks) => sum + Number(ticks) * TICK_MS, 0);
    const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
    return children.reduce((sum: number, child) => sum + cpuMs(Number(child)), own);
  } catch (error) {
    // A connection's process may end between the listing and the reading.
    if (['ENOENT', 'ESRCH'].includes((error as NodeJS.ErrnoException).code ?? '')) return 0;
    throw error;
  }
}

/** Starts counting the CPU time of some processes; the function that it gives tells how much each has used. */
export function cpuMeter<Name extends string>(pids: Record<Name, number>): () => Record<Name, number> {
  const started = Object.entries<number>(pids).map(([name, pid]) => ({ name, pid, ms: cpuMs(pid) }));
  return () =>
    Object.fromEntries(started.map(({ name, pid, ms }) => [name, cpuMs(pid) - ms])) as Record<Name, number>;
}

/** Starts counting; the function that it gives tells the share of this machine's CPU time that its host kept back. */
export function stealMeter(): () => number {
  const ticks = (): number[] => readFileSync('/proc/stat', 'utf8').split(/\s+/, 9).slice(1).map(Number);
  const started = ticks();
  return () => {
    const passed = ticks().map((count, field) => count - started[field]!);
    return passed.at(-1)! / passed.reduce((sum, count) => sum + count);
  };
}

/** Resident memory in megabytes: now (VmRSS), or the most since the process began (VmHWM). */
export function memoryMb(pid: number, field: 'VmRSS' | 'VmHWM'): number {
  const kibibytes = new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1];
  return (Number(kibibytes) * 1024) / 1e6;
}
