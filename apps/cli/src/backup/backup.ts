import { createWriteStream } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { createGzip } from 'node:zlib';
import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { packageVersion, SetupError } from '#config';
import { appliedMigrations, withConnection } from '#database/migrate';
import { END_OF_TABLE, FORMAT, type Header } from './archive.js';
import { COPY_SETTINGS, copyTarget, listSequences, listTables } from './catalogue.js';
import { countContents, type Contents } from './contents.js';

async function* archiveText(client: pg.Client, header: Header): AsyncGenerator<string | Buffer> {
  yield `${JSON.stringify(header)}\n`;
  for (const table of header.tables) {
    yield* client.query(copyTo(`COPY ${copyTarget(table)} TO STDOUT`));
    yield END_OF_TABLE;
  }
}

/** Writes all the data as it stood at one instant, while others go on changing it. `file` appears only when whole. */
export function backUp(databaseUrl: string, file: string): Promise<Contents> {
  return withConnection(databaseUrl, async (client) => {
    await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; ${COPY_SETTINGS}`);
    const migrations = await appliedMigrations(client);
    if (migrations.length === 0) throw new SetupError('This database holds no geograde data to back up.');
    const header: Header = {
      format: FORMAT,
      version: packageVersion,
      createdAt: new Date().toISOString(),
      migrations,
      tables: await listTables(client),
      sequences: await listSequences(client),
    };
    const contents = await countContents(client);

    const draft = `${file}.${process.pid}.partial`;
    try {
      const output = createWriteStream(draft, { mode: 0o600, flush: true });
      await pipeline(archiveText(client, header), createGzip({ level: 3 }), output);
      await rename(draft, file);
    } catch (error) {
      await rm(draft, { force: true });
      throw new SetupError(`No backup was written (${(error as Error).message.replace(draft, file)}).`);
    }
    return contents;
  });
}
