import type { Database } from '#database';
import type { Wall } from '#geotech';
import { askedSteps } from '#problems';

/** Walls of one problem differ in their steps, as with two or three layers; this many show all the usual ones. */
const SAMPLE = 40;

export interface LabelledProblem {
  id: string;
  assignmentId: string;
  title: string;
  /** Step id to label, in the order of the work. */
  labels: Map<string, string>;
}

type Row = Omit<LabelledProblem, 'labels'> & { variants: { wall: Wall; ask: string[] }[] | null };

/** A label that names one wall's depth or angle keeps only the words that the other walls' labels start with. */
function sharedLabel(one: string, other: string): string {
  if (one === other) return one;
  const withoutNumbers = (label: string): string => label.replace(/\s*\([^)]*\d[^)]*\)/g, '');
  return withoutNumbers(one) === withoutNumbers(other) ? withoutNumbers(one) : one;
}

/** The problems of a course or of one assignment, in order, each with the steps that its students were asked. */
export async function labelledProblems(
  database: Database,
  key: 'courseId' | 'id',
  id: string,
): Promise<LabelledProblem[]> {
  const rows = await database.query<Row>(
    `SELECT p."id", p."assignmentId", p."definition"->>'title' AS "title", (
       SELECT json_agg(v) FROM (
         (SELECT DISTINCT ON ("ask") * FROM sample ORDER BY "ask")
         UNION ALL (SELECT * FROM sample LIMIT 3)) v) AS "variants"
     FROM "Assignment" a JOIN "Problem" p ON p."assignmentId" = a."id"
     WHERE a."${key}" = $1 ORDER BY a."createdAt", a."id", p."position"`.replaceAll(
      'FROM sample',
      `FROM (SELECT "wall", "ask" FROM "Variant" WHERE "problemId" = p."id" ORDER BY "memberId" LIMIT ${SAMPLE}) sample`,
    ),
    [id],
  );
  return rows.map(({ variants, ...problem }) => {
    const labels = new Map<string, string>();
    for (const { wall, ask } of (variants ?? []).sort((a, b) => b.ask.length - a.ask.length)) {
      for (const { id, label } of askedSteps(wall, ask))
        labels.set(id, sharedLabel(labels.get(id) ?? label, label));
    }
    return { ...problem, labels };
  });
}
