import { definitionsOf, type RevisionOfProblem } from '#coursework';
import type { Database } from '#database';
import type { Mistake } from '#grading';
import { askedSteps, listedMistakes, type DrawnValues } from '#problems';
import { staffStepsOf } from '#problems/templates/staff-steps';

/** Walls of one problem differ in their steps, as with two or three layers; this many show all the usual ones. */
const SAMPLE = 40;

export interface LabelledProblem {
  id: string;
  assignmentId: string;
  title: string;
  /** Step id to label, in the order of the work. */
  labels: Map<string, string>;
  /** Those that its author listed. */
  mistakes: Record<string, Mistake>;
}

type Row = Omit<LabelledProblem, 'labels' | 'mistakes'> & {
  variants: (DrawnValues & RevisionOfProblem & { ask: string[]; terms: { practice: boolean } })[] | null;
};

/** The problems of a course or of one assignment, in order, each with the steps that its students were asked. */
export async function labelledProblems(
  database: Database,
  key: 'courseId' | 'id',
  id: string,
): Promise<LabelledProblem[]> {
  const rows = await database.query<Row>(
    `SELECT p."id", p."assignmentId", p."definition"->>'title' AS "title", (
       SELECT json_agg(v) FROM (
         SELECT DISTINCT ON ("problemRevision", "ask") * FROM (
           SELECT "problemId", "problemRevision", "wall", "givens", "ask",
             json_build_object('practice', a."practice") AS "terms"
           FROM "Variant" WHERE "problemId" = p."id" ORDER BY "memberId" LIMIT ${SAMPLE}) sample
         ORDER BY "problemRevision", "ask") v) AS "variants"
     FROM "Assignment" a JOIN "Problem" p ON p."assignmentId" = a."id"
     WHERE a."${key}" = $1 ORDER BY a."createdAt", a."id", p."position"`,
    [id],
  );
  const all = rows.flatMap(({ variants }) => variants ?? []);
  const definitions = await definitionsOf(database, all);
  const posed = all.flatMap((variant, at) =>
    definitions[at] ? { ...variant, definition: definitions[at] } : [],
  );
  return rows.map(({ variants: _, ...problem }) => {
    const own = posed
      .filter(({ problemId }) => problemId === problem.id)
      .sort((a, b) => b.ask.length - a.ask.length);
    const steps = [
      ...own.flatMap((variant) => askedSteps(variant, variant.ask)),
      ...own.flatMap(staffStepsOf),
    ];
    return {
      ...problem,
      labels: new Map(steps.map(({ id, label }) => [id, label])),
      mistakes: Object.fromEntries(
        own.flatMap(({ definition }) => Object.entries(listedMistakes(definition))),
      ),
    };
  });
}
