import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { SetupError } from '#config';
import { follow, type Child } from '../processes/child.js';
import { liveProcess } from '../processes/identity.js';
import { claimFolder, pathFor, type Account } from './account.js';
import { createCluster, DATABASE_USER } from './create-cluster.js';
import { pingServer } from './ping.js';
import { MAJOR_VERSION, postgresPrograms, programEnvironment } from './programs.js';

const STOP_MS = 60_000;

const SETTINGS = {
  listen_addresses: '127.0.0.1',
  unix_socket_directories: '',
  timezone: 'UTC',
  shared_buffers: '256MB',
  random_page_cost: '1.1',
  jit: 'off',
  // Containers give /dev/shm only 64 MB, and on a small machine parallel queries take cores from students.
  max_parallel_workers_per_gather: '0',
  // Statements and row details would put students' answers in the log.
  log_min_error_statement: 'panic',
  log_error_verbosity: 'terse',
  log_checkpoints: 'off',
  log_line_prefix: '',
};

export interface ClusterOptions {
  settings?: Record<string, string>;
  onLog?: (line: string) => void;
}

/** The embedded PostgreSQL of one data folder: its files in `postgres/`, and its password beside them. */
export class Cluster {
  private readonly folder: string;
  private readonly passwordFile: string;
  private readonly pidFile: string;

  constructor(dataFolder: string) {
    this.folder = join(dataFolder, 'postgres');
    this.passwordFile = join(dataFolder, 'postgres-password');
    this.pidFile = join(this.folder, 'postmaster.pid');
  }

  exists(): boolean {
    return fs.existsSync(this.folder);
  }

  url(port: number): string {
    if (!fs.existsSync(this.passwordFile)) {
      throw new SetupError(`${this.passwordFile} is missing: put it back from a copy of the data folder.`);
    }
    const password = fs.readFileSync(this.passwordFile, 'utf8').trim();
    return `postgres://${DATABASE_USER}:${password}@127.0.0.1:${port}/postgres`;
  }

  /** The server that is running on these files, whoever started it. */
  running(): { pid: number; port: number; ready: boolean } | undefined {
    try {
      const lines = fs.readFileSync(this.pidFile, 'utf8').split('\n');
      const pid = Number(lines[0]);
      if (liveProcess(pid)?.name !== 'postgres' || !this.isHomeOf(pid)) return undefined;
      return { pid, port: Number(lines[3]), ready: lines[7]?.trim() === 'ready' };
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** Starts the server, making its files first if need be. The caller must hold the data folder's lock. */
  async start(port: number, { settings, onLog }: ClusterOptions = {}): Promise<Child> {
    const madeBy = this.exists() ? undefined : createCluster(this.folder, this.passwordFile);
    this.checkVersion();
    const account = claimFolder(this.folder);
    const programs = madeBy ?? postgresPrograms(account);
    await this.clearPredecessor(programs);
    // The connections of a killed server hold its shared memory for a moment, and a new one will not start.
    for (let triesLeft = 100; ; triesLeft--) {
      try {
        return await this.launch(programs, account, { ...SETTINGS, ...settings, port: String(port) }, onLog);
      } catch (error) {
        if (triesLeft === 0 || !(error as Error).message.includes('pre-existing shared memory')) throw error;
        await sleep(200);
      }
    }
  }

  private checkVersion(): void {
    const file = join(this.folder, 'PG_VERSION');
    // Without this file the folder is no database at all, which the server says itself.
    const found = fs.existsSync(file) ? fs.readFileSync(file, 'utf8').trim() : MAJOR_VERSION;
    if (found === MAJOR_VERSION) return;
    throw new SetupError(
      `The database in ${this.folder} is PostgreSQL ${found}'s, and was left untouched: this geograde embeds PostgreSQL ${MAJOR_VERSION}. ` +
        `To bring it across, run "geograde backup FILE" with the geograde that wrote it, or with DATABASE_URL naming a PostgreSQL ${found} started on that folder; ` +
        'then run "geograde restore FILE --data NEW-FOLDER" with this one.',
    );
  }

  /** A copied data folder carries the pid file of a server that is at work on the original. */
  private isHomeOf(pid: number): boolean {
    try {
      return fs.statSync(`/proc/${pid}/cwd`).ino === fs.statSync(this.folder).ino;
    } catch {
      const [, folder = ''] = fs.readFileSync(this.pidFile, 'utf8').split('\n');
      return folder === this.folder;
    }
  }

  /** A server left by a killed `serve` is shut down cleanly, so that ours is a child that we can watch. */
  private async clearPredecessor(programs: string): Promise<void> {
    const pid = this.running()?.pid;
    if (pid) askToEnd(programs, pid);
    for (let waited = 0; pid && liveProcess(pid); waited += 50) {
      if (waited > STOP_MS) throw new SetupError(`An earlier database (process ${pid}) does not stop.`);
      await sleep(50);
    }
    fs.rmSync(this.pidFile, { force: true });
  }

  private async launch(
    programs: string,
    account: Account,
    settings: Record<string, string>,
    onLog?: (line: string) => void,
  ): Promise<Child> {
    const flags = Object.entries(settings).flatMap(([name, value]) => ['-c', `${name}=${value}`]);
    const server = spawn(join(programs, 'postgres'), ['-D', pathFor(account, this.folder), ...flags], {
      ...account,
      cwd: this.folder,
      env: programEnvironment(),
      stdio: ['ignore', 'ignore', 'pipe'],
      // Out of reach of Ctrl-C, so that the API and the worker can finish their work first.
      detached: true,
      windowsHide: true,
    });
    const child = follow(
      server,
      () => askToEnd(programs, child.pid),
      STOP_MS,
      (onAnswer) => pingServer(Number(settings.port), onAnswer),
    );
    endWithThisProcess(child);
    let complaint: string | undefined;
    const log = createInterface({ input: server.stderr });
    const logEnded = once(log, 'close');
    const ready = new Promise<void>((resolve) => {
      log.on('line', (line) => {
        complaint = /^(?:FATAL|PANIC): +(.*)/.exec(line)?.[1] ?? complaint;
        if (line.includes('ready to accept connections')) resolve();
        onLog?.(line);
      });
    });
    const failure = await Promise.race([ready, child.ended]);
    if (!failure) return child;
    await logEnded;
    throw new SetupError(`The database in ${this.folder} could not start (${complaint ?? failure}).`);
  }
}

/** SIGINT is PostgreSQL's "fast" shutdown; on Windows only pg_ctl can deliver it. */
function askToEnd(programs: string, pid: number): void {
  if (!liveProcess(pid)) return;
  if (process.platform === 'win32') spawnSync(join(programs, 'pg_ctl'), ['kill', 'INT', String(pid)]);
  else process.kill(pid, 'SIGINT');
}

/** Stops the server even if we are killed outright: a shell waits for our end of a pipe to close. */
function endWithThisProcess({ pid, ended }: Child): void {
  if (process.platform === 'win32' || pid === 0) return;
  const watcher = spawn('/bin/sh', ['-c', `read _; kill -INT ${pid}`], {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
  });
  void ended.then(() => watcher.kill('SIGKILL'));
}
