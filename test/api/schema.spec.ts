import { readdirSync, readFileSync } from 'node:fs';
import { migrate } from '#database';
import { createDatabase, sql } from '../support/database.js';

const COLUMN_TYPES = {
  String: ['text', 'uuid'],
  Int: ['int4'],
  BigInt: ['int8'],
  Float: ['float8'],
  Boolean: ['bool'],
  DateTime: ['timestamptz'],
  Json: ['json', 'jsonb'],
  Bytes: ['bytea'],
};

test("the migrations make exactly the tables and columns of Prisma's schema", async () => {
  const schema = readdirSync('prisma')
    .filter((name) => name.endsWith('.prisma'))
    .map((name) => readFileSync(`prisma/${name}`, 'utf8'))
    .join('\n');
  const models = [...schema.matchAll(/^model (\w+) \{(.*?)^\}/gms)];
  const declared = models.flatMap(([, model, body]) =>
    [...body.matchAll(/^ {2}(\w+) +(\w+)(\?|\[\])?/gm)]
      .filter(([, , type]) => !models.some(([, name]) => name === type))
      .map(([, field, type, mark]) => `${model}.${field} ${type}${mark ?? ''}`),
  );

  const database = await createDatabase();
  await migrate(database.url);
  const columns = await sql(
    database.url,
    `SELECT table_name, column_name, udt_name, is_nullable FROM information_schema.columns
     JOIN information_schema.tables USING (table_schema, table_name)
     WHERE table_schema = 'public' AND table_type = 'BASE TABLE' AND table_name ~ '^[A-Z]'`,
  );
  await database.stop();
  const made = columns.map(({ table_name, column_name, udt_name, is_nullable }) => {
    const element = udt_name.replace(/^_/, '');
    const type = Object.keys(COLUMN_TYPES).find((name) => COLUMN_TYPES[name].includes(element)) ?? element;
    return `${table_name}.${column_name} ${type}${element !== udt_name ? '[]' : is_nullable === 'YES' ? '?' : ''}`;
  });
  expect(made.sort()).toEqual(declared.sort());
});
