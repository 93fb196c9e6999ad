import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { SetupError } from '#config';
import { appliedMigrations, applyMigrations, checkHistory, knownMigrations } from '#database/migrate';
import { withConnection, type Migration } from '#database/migrate';
import { ArchiveReader, type Header } from './archive.js';
import { COPY_SETTINGS, copyTarget, listForeignKeys, listObjects, listTables } from './catalogue.js';
import { countContents, inWords, type Contents } from './contents.js';

/** A backup that is whole, and that this version can read. */
export interface CheckedBackup {
  file: string;
  header: Header;
}

async function skip(rows: AsyncIterator<string>): Promise<void> {
  while (!(await rows.next()).done);
}

/** Reads the file through, before any database is made or touched. */
export async function checkBackup(file: string): Promise<CheckedBackup> {
  const archive = new ArchiveReader(file);
  const header = await archive.header();
  checkHistory(header.migrations, knownMigrations());
  for (let left = header.tables.length; left > 0; left--) await skip(archive.rows());
  await archive.verify();
  return { file, header };
}

/** A running process would go on using the secret and the keys of the data that is replaced. */
async function checkNotServing(client: pg.Client): Promise<void> {
  const { rowCount } = await client.query(
    `SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name LIKE 'geograde %'`,
  );
  if (rowCount) throw new SetupError('geograde is running on this database: stop it before you restore.');
}

/** Drops what our migrations made, and leaves whatever else shares the database. */
async function clear(client: pg.Client, known: Migration[], replace: boolean): Promise<void> {
  const applied = await appliedMigrations(client);
  if (applied.length === 0) return;
  checkHistory(applied, known);
  const present = await countContents(client);
  if (present.courses > 0 && !replace) {
    throw new SetupError(`This database already holds ${inWords(present)}: add --replace to discard them.`);
  }
  const named = known.flatMap(({ sql }) => [
    ...sql.matchAll(/\b(?:TABLE|VIEW|SEQUENCE|TYPE|FUNCTION|RENAME TO) (?:IF NOT EXISTS )?"?(\w+)/g),
  ]);
  const ours = new Set(['_migrations', ...named.map(([, name]) => name)]);
  for (const { name, drop } of await listObjects(client)) if (ours.has(name)) await client.query(drop);
}

/** Loads the rows with triggers off and foreign keys checked afterwards, so the order of tables is free. */
async function load(client: pg.Client, { file, header }: CheckedBackup, ours: Set<string>): Promise<void> {
  const foreignKeys = await listForeignKeys(client);
  for (const { drop } of foreignKeys) await client.query(drop);
  const archive = new ArchiveReader(file);
  await archive.header();
  for (const table of header.tables) {
    if (!ours.has(table.name)) {
      console.error(`Left out the table "${table.name}", which is not one of geograde's.`);
      await skip(archive.rows());
      continue;
    }
    const name = pg.escapeIdentifier(table.name);
    await client.query(`TRUNCATE ${name}; ALTER TABLE ${name} DISABLE TRIGGER USER`);
    await pipeline(archive.rows(), client.query(copyFrom(`COPY ${copyTarget(table)} FROM STDIN`)));
    await client.query(`ALTER TABLE ${name} ENABLE TRIGGER USER; ANALYZE ${name}`);
  }
  await archive.verify();
  for (const { add } of foreignKeys) await client.query(add);
  for (const { name, value } of header.sequences) {
    await client.query('SELECT setval(to_regclass(quote_ident($1)), $2)', [name, value]);
  }
}

/** Makes the tables as the backup's version had them, fills them, and migrates: all of it or none. */
export function restore(databaseUrl: string, backup: CheckedBackup, replace: boolean): Promise<Contents> {
  const known = knownMigrations();
  const itsOwn = known.filter(({ name }) => backup.header.migrations.some((step) => step.name === name));
  return withConnection(databaseUrl, async (client) => {
    const tableNames = async (): Promise<string[]> => (await listTables(client)).map(({ name }) => name);
    await checkNotServing(client);
    await client.query(`BEGIN; ${COPY_SETTINGS}`);
    await clear(client, known, replace);
    const others = await tableNames();
    await applyMigrations(client, itsOwn);
    await load(client, backup, new Set((await tableNames()).filter((name) => !others.includes(name))));
    await applyMigrations(client, known);
    const contents = await countContents(client);
    await client.query('COMMIT');
    return contents;
  });
}
