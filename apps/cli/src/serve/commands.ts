import { pathToFileURL } from 'node:url';
import type { Command } from 'commander';
import { readSettings, SetupError } from '#config';
import type { DataOptions } from '../data/options.js';
import { entryOf, type App } from '../processes/child.js';

interface ListenOptions {
  port?: string;
  host?: string;
}

/** An option stands for a setting of the environment, where the processes that we start will find it. */
function override(option: string, setting: string, value: string | undefined): void {
  if (value === undefined) return;
  try {
    readSettings({ [setting]: value });
  } catch (error) {
    throw new SetupError((error as Error).message.replace(setting, option));
  }
  process.env[setting] = value;
}

function listenAs({ port, host }: ListenOptions, portSetting = 'PORT'): void {
  override('--port', portSetting, port);
  override('--host', 'HOST', host);
}

/** Runs the API or the worker in this very process, so that a signal or a container's PID 1 reaches it. */
async function become(app: App): Promise<void> {
  await import(pathToFileURL(entryOf(app)).href);
}

const PORT = ['--port <number>', 'the port to listen on (default: PORT, or 3000)'] as const;
const HOST = ['--host <address>', 'the address to listen on (default: HOST, or 127.0.0.1)'] as const;

export function addServeCommands(program: Command): void {
  program
    .command('serve')
    .description('run everything: a database, the API with its pages, and a worker')
    .option(...PORT)
    .option(...HOST)
    .option('--data <dir>', 'the data folder (default: .geograde, or .geograde-demo with --demo)')
    .option('--demo', 'add a demo course, and print links into it')
    .action(async (options: ListenOptions & DataOptions) => {
      listenAs(options);
      const { serve } = await import('./serve.js');
      await serve(options);
      // A demo that was being filled in may still be waiting for the API that has just stopped.
      process.exit();
    });

  program
    .command('api')
    .description('run one API process, on DATABASE_URL')
    .option(...PORT)
    .option(...HOST)
    .action((options: ListenOptions) => {
      listenAs(options);
      return become('api');
    });

  program
    .command('worker')
    .description('run one worker process, on DATABASE_URL')
    .option('--port <number>', 'a port for health checks and metrics (default: WORKER_PORT, or none)')
    .option(...HOST)
    .action((options: ListenOptions) => {
      listenAs(options, 'WORKER_PORT');
      return become('worker');
    });
}
