import { withConnection } from '#database/migrate';
import type { IssuedToken } from '#contracts';
import { apiAs } from './api.js';

export interface DemoTarget {
  url: string;
  adminToken: string;
  databaseUrl: string;
}

/** The members whom a visitor can be, by the label of their link. */
export type DemoCast = Record<'Instructor' | 'Teaching assistant' | 'Student', string>;

const SETTING = 'demo';

async function castOf(target: DemoTarget): Promise<DemoCast> {
  const { rows } = await withConnection(target.databaseUrl, (client) =>
    client.query<{ value: string }>(`SELECT "value" FROM "Setting" WHERE "key" = $1`, [SETTING]),
  );
  if (rows[0]) return JSON.parse(rows[0].value) as DemoCast;

  // Only the first start needs the grader, and the time that it takes to load.
  const { buildDemo } = await import('./build-demo.js');
  const cast = await buildDemo(target);
  await withConnection(target.databaseUrl, (client) =>
    client.query(`INSERT INTO "Setting" VALUES ($1, $2)`, [SETTING, JSON.stringify(cast)]),
  );
  return cast;
}

/** Makes the demo course unless it is there, and returns new links into it. Earlier links go on working. */
export async function seedDemo(target: DemoTarget): Promise<{ label: string; url: string }[]> {
  const admin = apiAs(target.url, target.adminToken);
  const links = [];
  for (const [label, memberId] of Object.entries(await castOf(target))) {
    // A visitor may have erased that member.
    const issued = await admin<IssuedToken>('POST', `/members/${memberId}/tokens`).catch((error: Error) => {
      if (error.cause !== 404) throw error;
    });
    if (issued) links.push({ label, url: issued.link });
  }
  return links;
}
