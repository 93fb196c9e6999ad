import { statSync } from 'node:fs';
import { join } from 'node:path';
import type { Command } from 'commander';
import { withDataOptions, type DataOptions } from './options.js';
import { inWords } from '../backup/contents.js';

/** A folder stands for a file in it that is named for the present time. */
function backupFile(path: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
  return join(path, `geograde-${new Date().toISOString().slice(0, 19).replaceAll(':', '')}Z.backup`);
}

const JSON_OPTION = ['--json', 'print the result as one JSON object'] as const;

export function addDataCommands(program: Command): void {
  withDataOptions(program.command('backup'))
    .description('write all the data, with its keys and secrets, to one file; safe while serving')
    .argument('[file]', 'the file to write, or a folder to put it in', '.')
    .option(...JSON_OPTION)
    .action(async (path: string, options: DataOptions & { json?: boolean }) => {
      const { withData } = await import('./open-data.js');
      const { backUp } = await import('../backup/backup.js');
      const file = backupFile(path);
      const contents = await withData(options, (databaseUrl) => backUp(databaseUrl, file));
      const sentence = `Wrote ${inWords(contents)} to ${file}. It holds secrets and students' work: keep it private.`;
      console.log(options.json ? JSON.stringify({ file, ...contents }) : sentence);
    });

  withDataOptions(program.command('restore'))
    .description('load a backup into a data folder or DATABASE_URL that is not being served')
    .argument('<file>', 'a file that "geograde backup" wrote, in this version or an earlier one')
    .option('--replace', 'discard the courses that are already there')
    .option(...JSON_OPTION)
    .action(async (file: string, options: DataOptions & { replace?: boolean; json?: boolean }) => {
      const { withData } = await import('./open-data.js');
      const { checkBackup, restore } = await import('../backup/restore.js');
      const backup = await checkBackup(file);
      const contents = await withData({ ...options, create: true }, (databaseUrl) =>
        restore(databaseUrl, backup, options.replace ?? false),
      );
      const { createdAt } = backup.header;
      const sentence = `Restored ${inWords(contents)}, as they were at ${createdAt}.`;
      console.log(options.json ? JSON.stringify({ createdAt, ...contents }) : sentence);
    });

  withDataOptions(program.command('admin-token'))
    .description("print a new administrator's API token")
    .action(async (options: DataOptions) => {
      const { withData } = await import('./open-data.js');
      const { issueAdminToken } = await import('./admin-token.js');
      const { migrate } = await import('#database/migrate');
      console.log(await withData(options, (url) => migrate(url).then(() => issueAdminToken(url))));
    });
}
