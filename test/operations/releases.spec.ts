import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageVersion } from '#config';
import { inParallel } from '../support/cohort.js';
import { createDatabase } from '../support/database.js';
import { RELEASES, rowCounts } from '../support/release-data.js';
import { runCommand } from '../support/service-command.js';
import { startService } from '../support/service.js';

// A release's files are never rewritten: if this fails, the change would have hurt someone's data.

const versions = readdirSync(RELEASES).flatMap((name) => /^(.*)\.backup$/.exec(name)?.[1] ?? []);
const shownBy = (version) => JSON.parse(readFileSync(join(RELEASES, `${version}.json`), 'utf8'));

test('this version has stored its data, with rows in every table (node scripts/release-data.js)', () => {
  expect(versions).toContain(packageVersion);
  expect(Object.entries(shownBy(packageVersion).rows).filter(([, count]) => count === 0)).toEqual([]);
});

test.each(versions)('opens the data of %s whole', async (version) => {
  const { rows, replies } = shownBy(version);
  const database = await createDatabase();
  const env = { DATABASE_URL: database.url };
  const restored = await runCommand(['restore', join(RELEASES, `${version}.backup`)], { env });
  expect(restored).toMatchObject({ status: 0, stderr: '' });
  expect(await rowCounts(database.url)).toMatchObject(rows);

  const service = await startService({ databaseUrl: database.url, worker: false });
  try {
    for (const [path, reply] of Object.entries<object>(replies)) {
      expect(await service.admin.get(path)).toMatchObject(reply);
    }
    const variants = await service.sql('SELECT "id" FROM "Variant"');
    await inParallel(variants, 4, ({ id }) => service.admin.get(`/variants/${id}`));
  } finally {
    await service.stop();
    await database.stop();
  }
});
