import { Injectable } from '@nestjs/common';
import { SCORE_BANDS, type Analytics, type BarQuery, type BarStudent, type Page } from '#contracts';
import { Database } from '#database';
import { mistakeNamed } from '#problems';
import { inClass, type SeenStudents } from '../../platform/access/section-limit.js';
import { labelledProblems } from '../../marking/grading-log/step-labels.js';
import { pageArguments, toPage } from '../../platform/http/paging.js';
import { Refusal } from '../../platform/http/refusal.js';
import { BAND_SLACK, distribution, emptyTally, tallies } from './class-statistics.js';
import type { MarksCount, ShareCount } from './class-statistics.js';

const HEADCOUNT = `
  SELECT count(*) FILTER (WHERE ${inClass('$2')})::int AS "students",
    coalesce(array_agg("id") FILTER (WHERE NOT (${inClass('$2')})), '{}') AS "others"
  FROM "Member" WHERE "courseId" = $1`;

// In these, $1 is the assignment, and $2 the members who do not count.
const OF_CLASS = `"assignmentId" = $1 AND "memberId" <> ALL($2::uuid[])`;
const SHARE = `"points" / (SELECT sum("points") FROM "Problem" WHERE "assignmentId" = $1)`;

const SHARES = `
  SELECT ${SHARE} AS "share", count(*)::int FROM "AssignmentScore"
  WHERE ${OF_CLASS} AND "points" IS NOT NULL GROUP BY "points"`;

const GRADED = `
  SELECT count(DISTINCT "memberId")::int FROM "Standing" WHERE ${OF_CLASS} AND "score" IS NOT NULL`;

const MARKS = `
  SELECT "problemId", "marks" IS NULL AS "first", to_json(coalesce("marks", "firstMarks")) AS "marks", count(*)::int
  FROM "CountedStanding" WHERE ${OF_CLASS} AND "score" IS NOT NULL
  GROUP BY GROUPING SETS (("problemId", "marks"), ("problemId", "firstMarks"))`;

const MISTAKE_COUNTS = `
  SELECT "id", count(*)::int AS "students"
  FROM (SELECT DISTINCT "memberId", unnest("mistakes") AS "id" FROM "Standing" WHERE ${OF_CLASS} AND "mistakes" <> '{}') made
  GROUP BY "id" ORDER BY "students" DESC, "id"`;

/** A query for the students behind one bar, and its values from $5 on. */
function barOf({ band, mistake, step, problem, attempt }: BarQuery): [text: string, values: unknown[]] {
  if ([band, mistake, step].filter((bar) => bar !== undefined).length !== 1)
    throw new Refusal(400, 'Name one bar, by `band`, `mistake` or `step`.');
  if (band !== undefined) {
    return [
      `SELECT "memberId", NULL AS "variantId" FROM "AssignmentScore" WHERE "assignmentId" = $1 AND "points" IS NOT NULL
         AND least(${SCORE_BANDS - 1}, floor(${SHARE} * ${SCORE_BANDS} + ${BAND_SLACK})) = $5`,
      [band],
    ];
  }
  const column = mistake ? 'mistakes' : attempt === 'first' ? 'firstMarks' : 'marks';
  return [
    `SELECT DISTINCT ON ("memberId") "memberId", "variantId" FROM "${mistake ? 'Standing' : 'CountedStanding'}"
     WHERE "assignmentId" = $1 AND "${column}" && $5::text[] AND ($6::uuid IS NULL OR "problemId" = $6)
     ORDER BY "memberId", "variantId"`,
    [
      mistake ? [mistake] : ['incorrect', 'unreadable', 'blank'].map((verdict) => `${step}:${verdict}`),
      problem,
    ],
  ];
}

/** Statistics of one assignment, from each variant's standing alone: no submission is read. */
@Injectable()
export class AnalyticsService {
  constructor(private readonly database: Database) {}

  async of(assignmentId: string, courseId: string, seen: SeenStudents): Promise<Analytics> {
    const [headcount] = await this.database.query<{ students: number; others: string[] }>(HEADCOUNT, [
      courseId,
      seen,
    ]);
    const rows = <Row extends object>(text: string): Promise<Row[]> =>
      this.database.query(text, [assignmentId, headcount!.others]);
    const [marks, shares, mistakes, problems] = await Promise.all([
      rows<MarksCount & { problemId: string; first: boolean }>(MARKS),
      rows<ShareCount>(SHARES),
      rows<{ id: string; students: number }>(MISTAKE_COUNTS),
      labelledProblems(this.database, 'id', assignmentId),
    ]);
    // Practice has no shares to count its students by.
    const graded = shares.length > 0 ? shares : await rows<{ count: number }>(GRADED);
    return {
      students: headcount!.students,
      graded: graded.reduce((sum, { count }) => sum + count, 0),
      scores: distribution(shares),
      problems: problems.map(({ id, title, labels }) => {
        const own = marks.filter((group) => group.problemId === id);
        const first = tallies(own.filter((group) => group.first));
        const counted = tallies(own.filter((group) => !group.first));
        const steps = [...new Set([...labels.keys(), ...counted.keys()])].map((step) => ({
          id: step,
          label: labels.get(step) ?? step,
          first: first.get(step) ?? emptyTally(),
          counted: counted.get(step) ?? emptyTally(),
        }));
        return { id, title, steps };
      }),
      mistakes: mistakes.map(({ id, students }) => ({
        id,
        title: mistakeNamed(id, ...problems.map((problem) => problem.mistakes)).title,
        students,
      })),
    };
  }

  async students(
    assignmentId: string,
    courseId: string,
    query: BarQuery,
    seen: SeenStudents,
  ): Promise<Page<BarStudent>> {
    const [bar, values] = barOf(query);
    const { take, cursor } = pageArguments(query);
    // Ordering by an expression keeps the planner from walking the class by name, and searching the bar for each.
    const students = await this.database.query<BarStudent>(
      `WITH bar AS MATERIALIZED (${bar})
       SELECT "id", "name", "variantId" FROM bar JOIN "Member" ON "id" = "memberId"
       WHERE "courseId" = $2 AND ${inClass(`$${5 + values.length}`)}
         AND ($3::uuid IS NULL OR ("name", "id") > (SELECT "name", "id" FROM "Member" WHERE "id" = $3))
       ORDER BY "name" || '', "id" LIMIT $4`,
      [assignmentId, courseId, cursor?.id, take, ...values, seen],
    );
    return toPage(students, query);
  }
}
