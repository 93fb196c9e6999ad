import type pg from 'pg';

/** Enough for a person to recognise their data. */
export type Contents = Record<'courses' | 'members' | 'submissions', number>;

export async function countContents(client: pg.Client): Promise<Contents> {
  const { rows } = await client.query<Contents>(`
    SELECT (SELECT count(*) FROM "Course")::int AS courses, (SELECT count(*) FROM "Member")::int AS members,
           (SELECT count(*) FROM "Submission")::int AS submissions`);
  return rows[0]!;
}

/** For example "1 course, 43 members and 1,200 submissions". */
export function inWords(contents: Contents): string {
  const counts = Object.entries(contents).map(
    ([things, count]) => `${count.toLocaleString('en')} ${count === 1 ? things.slice(0, -1) : things}`,
  );
  return new Intl.ListFormat('en-GB').format(counts);
}
