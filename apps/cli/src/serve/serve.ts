import { join } from 'node:path';
import { checkPortIsFree, freePort, httpUrl, readSettings, SetupError, type Settings } from '#config';
import { migrate } from '#database/migrate';
import { setupLink } from '../accounts/index.js';
import { keepAdminToken } from '../data/admin-token.js';
import { lockFolder } from '../data/lock.js';
import { dataFolder, type DataOptions } from '../data/options.js';
import { seedDemo } from '../demo/index.js';
import { Cluster } from '../postgres/cluster.js';
import { giveWay, startApp, type App, type Child } from '../processes/child.js';
import { Supervisor } from './supervisor.js';
import { welcome, type Link } from './welcome.js';

/** In the same form as the API's and the worker's lines, with which it shares standard output. */
function warn(service: string, msg: string): void {
  console.log(JSON.stringify({ level: 'warn', time: new Date().toISOString(), service, msg }));
}

/** The database, the API and the worker of one data folder. */
class Installation {
  private readonly folder: string;
  private readonly apps: Supervisor[] = [];
  private readonly databases: Supervisor[] = [];
  private stopping = false;

  constructor(
    private readonly options: DataOptions,
    private readonly settings: Settings,
  ) {
    this.folder = dataFolder(options);
  }

  async start(): Promise<void> {
    const { host, port, publicUrl } = this.settings;
    await checkPortIsFree(host, port);
    const { heldBy } = lockFolder(this.folder);
    if (heldBy) {
      throw new SetupError(
        `geograde is already using ${this.folder} (process ${heldBy}): stop it, or choose another --data.`,
      );
    }
    if (process.stderr.isTTY) console.error('Starting geograde…');
    const databaseUrl = this.settings.databaseUrl ?? (await this.startDatabase());
    await migrate(databaseUrl);
    const tokenFile = join(this.folder, 'admin-token');
    const adminToken = await keepAdminToken(databaseUrl, tokenFile);
    await Promise.all([this.startApp('api', databaseUrl), this.startApp('worker', databaseUrl)]);

    const links: Link[] = [];
    if (this.options.demo) {
      console.log('Preparing the demo course…');
      links.push(...(await seedDemo({ url: httpUrl(host, port), adminToken, databaseUrl })));
    }
    const setUp = await setupLink(databaseUrl, publicUrl);
    if (setUp) links.push({ label: 'Set up your account', url: setUp });
    const data = this.settings.databaseUrl ? 'the database at DATABASE_URL' : this.folder;
    console.log(welcome({ publicUrl, links, data, tokenFile }));
  }

  /** The database goes last, so that the others can finish what they have in hand. */
  async stop(): Promise<void> {
    this.stopping = true;
    await Promise.all(this.apps.map((app) => app.stop()));
    await Promise.all(this.databases.map((database) => database.stop()));
  }

  private async startDatabase(): Promise<string> {
    const cluster = new Cluster(this.folder);
    const port = await freePort();
    const onLog = (line: string): void => {
      const trouble =
        /^(PANIC|FATAL|WARNING):|terminated by/.test(line) && !/administrator command/.test(line);
      if (trouble && !this.stopping) warn('database', line);
    };
    await this.supervise(this.databases, 'database', () => cluster.start(port, { onLog }));
    return cluster.url(port);
  }

  private startApp(app: App, databaseUrl: string): Promise<void> {
    // In the demo or at a terminal, a line for each request would scroll the links away.
    const logLevel = process.env.LOG_LEVEL || (this.options.demo || process.stdout.isTTY ? 'warn' : 'info');
    const env = { ...process.env, DATABASE_URL: databaseUrl, LOG_LEVEL: logLevel };
    return this.supervise(this.apps, app, async () => {
      const child = await startApp(app, env);
      if (app === 'worker') giveWay(child);
      return child;
    });
  }

  private supervise(group: Supervisor[], name: string, launch: () => Promise<Child>): Promise<void> {
    if (this.stopping) throw new SetupError('Stopped while starting.');
    const supervisor = new Supervisor(name, launch, (message) => warn('serve', message));
    group.push(supervisor);
    return supervisor.start();
  }
}

function stopRequest(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => resolve());
    // npm passes a signal only to the shell that it put between itself and us, which dies alone.
    if (['start', 'npx'].includes(process.env.npm_lifecycle_event ?? '')) {
      const parent = process.ppid;
      setInterval(() => process.ppid !== parent && resolve(), 250).unref();
    }
  });
}

/** Runs the whole service until a signal stops it. */
export async function serve(options: DataOptions): Promise<void> {
  const installation = new Installation(options, readSettings());
  // A closed terminal or a full disk under the log must not end the service.
  process.stdout.on('error', () => {});
  const stopped = stopRequest();
  try {
    await Promise.race([installation.start().then(() => stopped), stopped]);
  } finally {
    await installation.stop();
  }
}
