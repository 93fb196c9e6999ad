import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { Cluster } from '../../apps/cli/src/postgres/cluster.js';
import { postgresPrograms } from '../../apps/cli/src/postgres/programs.js';
import { scratchFolder, sql } from '../support/database.js';
import { freePort } from '../support/ports.js';

const PATH = process.env.PATH;
let folder: string;

beforeEach(() => void (folder = scratchFolder()));
afterEach(() => {
  process.env.PATH = PATH;
  rmSync(folder, { recursive: true, force: true });
});

/** A folder of programs that only say their version, and note in `calls` that they were asked. */
function installation(name: string, version: string, { programs = ['postgres', 'initdb'], status = 0 } = {}) {
  const bin = join(folder, name);
  mkdirSync(bin);
  writeFileSync(join(bin, 'calls'), '');
  // Under root, PostgreSQL's programs are run by another account.
  chmodSync(folder, 0o755);
  chmodSync(join(bin, 'calls'), 0o666);
  for (const program of programs) {
    const script = `#!/bin/sh\necho '${program} (PostgreSQL) ${version}'\necho ${program} >> '${bin}/calls'\nexit ${status}\n`;
    writeFileSync(join(bin, program), script, { mode: 0o755 });
  }
  return bin;
}

test('takes the first whole, working PostgreSQL 18 on PATH', () => {
  const passedOver = [
    installation('older', '15.18 (Debian 15.18-0+deb12u1)'),
    installation('newer', '19.0'),
    installation('beta', '18beta1'),
    installation('half', '18.1', { programs: ['postgres'] }),
    installation('broken', '18.1', { status: 127 }),
  ];
  const right = installation('right', '18.1 (Debian 18.1-1.pgdg12+2)');
  process.env.PATH = [...passedOver, right, installation('later', '18.2')].join(delimiter);
  expect(postgresPrograms({})).toBe(right);
});

// Under `.ci/run` the two PATHs lead to different builds: a distribution's, and the one from npm.
const withoutPostgres = PATH.split(delimiter)
  .filter((bin) => !existsSync(join(bin, 'postgres')))
  .join(delimiter);

test.each([
  ['installed', withoutPostgres, PATH],
  ['removed', PATH, withoutPostgres],
])(
  'keeps the data when a PostgreSQL is %s, and looks for one once at each start',
  async (_, before, after) => {
    const cluster = new Cluster(folder);
    const older = installation('older', '15.18');
    async function query(path: string, text: string) {
      process.env.PATH = `${older}${delimiter}${path}`;
      const port = await freePort();
      const server = await cluster.start(port);
      try {
        return await sql(cluster.url(port), text);
      } finally {
        await server.stop();
      }
    }
    await query(before, `CREATE TABLE walls AS SELECT 'écran' AS name`);
    expect(await query(after, 'SELECT upper(name) AS name FROM walls')).toEqual([{ name: 'ÉCRAN' }]);
    expect(readFileSync(join(older, 'calls'), 'utf8')).toBe('postgres\npostgres\n');
  },
);
