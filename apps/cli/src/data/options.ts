import { resolve } from 'node:path';
import type { Command } from 'commander';

export interface DataOptions {
  data?: string;
  demo?: boolean;
}

/** Adds the options by which a command finds the stored data. DATABASE_URL, where set, wins over them. */
export function withDataOptions(command: Command): Command {
  return command
    .option('--data <dir>', 'the data folder (default: .geograde); not used if DATABASE_URL is set')
    .option('--demo', "use the demo's data folder, .geograde-demo");
}

export function dataFolder({ data, demo }: DataOptions): string {
  return resolve(data || (demo ? '.geograde-demo' : '.geograde'));
}
