import { createHash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import type { AssignmentView, RecurringSlip, SlipListing } from '#contracts';
import type { Author } from '#coursework';
import { Database } from '#database';
import type { SlipFound } from '#grading';
import type { Template } from '#problems';
import { inClass, type SeenStudents } from '../../platform/access/section-limit.js';
import { AssignmentsService } from '../../teaching/assignments/assignments.service.js';
import { labelledProblems } from '../../marking/grading-log/step-labels.js';
import { badField } from '../../platform/http/refusal.js';

const LEAST_STUDENTS = 2;
const MOST_SLIPS = 100;
const EXAMPLES = 5;

/** The standings say whose work to read, so that a class without slips costs one look at an index. */
const SLIPS = `
  WITH made AS (
    SELECT DISTINCT ON (s."problemId", "key", s."memberId") s."problemId", "key", "slip", step->>'feedback' AS "feedback", step->>'id' AS "marked",
      json_build_object('id', s."memberId", 'name', m."name", 'variantId', s."variantId", 'submissionId', b."id") AS "example", m."name"
    FROM "Standing" s
    JOIN (SELECT "id", "name" FROM "Member" WHERE ${inClass('$2')}) m ON m."id" = s."memberId"
    JOIN "Submission" b ON b."variantId" = s."variantId",
    LATERAL (SELECT "steps" FROM "GradingEvent" WHERE "submissionId" = b."id" AND "steps" IS NOT NULL ORDER BY "id" DESC LIMIT 1) e,
    json_array_elements(e."steps") step,
    LATERAL (SELECT step->'explanation'->'slip' AS "slip", step->'explanation'->'slip'->>'key' AS "key") found
    WHERE s."assignmentId" = $1 AND array_to_string(s."mistakes", ' ') LIKE '%slip:%'
      AND step->>'verdict' = 'incorrect' AND "key" IS NOT NULL AND ($3::text IS NULL OR "key" = $3)
    ORDER BY s."problemId", "key", s."memberId", b."attempt")
  SELECT "problemId", count(*)::int AS "students", (array_agg("slip" ORDER BY "name"))[1] AS "slip",
    (array_agg("feedback" ORDER BY "name"))[1] AS "feedback", min("marked") AS "marked",
    to_json((array_agg("example" ORDER BY "name"))[:${EXAMPLES}]) AS "examples"
  FROM made GROUP BY "problemId", "key" ORDER BY "students" DESC, "problemId", "key" LIMIT ${MOST_SLIPS}`;

type Row = Pick<RecurringSlip, 'problemId' | 'students' | 'feedback' | 'examples'> & {
  slip: SlipFound;
  /** The step that lost the marks. It stands for the slip's own where that was not asked. */
  marked: string;
};

/** The same slip always gets the same id, so listing it again only rewords it. */
const mistakeIdOf = (problemId: string, key: string): string =>
  `listed-${createHash('sha256').update(`${problemId} ${key}`).digest('hex').slice(0, 10)}`;

@Injectable()
export class RecurringSlipsService {
  constructor(
    private readonly database: Database,
    private readonly assignments: AssignmentsService,
  ) {}

  async of(assignmentId: string, seen: SeenStudents): Promise<RecurringSlip[]> {
    const found = await this.database.query<Row>(SLIPS, [assignmentId, seen, null]);
    const rows = found.filter(({ students }) => students >= LEAST_STUDENTS);
    if (rows.length === 0) return [];
    const labelled = await labelledProblems(this.database, 'id', assignmentId);
    const problems = await this.database.problem.findMany({ where: { assignmentId } });
    return rows.map(({ slip: { key, step, title, formula }, marked, ...row }) => {
      const problem = labelled.find(({ id }) => id === row.problemId)!;
      const { mistakes = [] } = problems.find(({ id }) => id === row.problemId)!
        .definition as unknown as Template;
      return {
        ...row,
        key,
        title,
        problem: problem.title,
        step: problem.labels.get(step) ?? problem.labels.get(marked) ?? step,
        formula: formula ?? null,
        listedAs: mistakes.find(({ id }) => id === mistakeIdOf(row.problemId, key))?.title ?? null,
      };
    });
  }

  /** An edit of the problem like any other: it is checked, recorded, and reaches issued variants by a regrade. */
  async list(
    assignmentId: string,
    { problemId, key, title, feedback }: SlipListing,
    by: Author,
  ): Promise<AssignmentView> {
    const rows = await this.database.query<Row>(SLIPS, [assignmentId, null, key]);
    const slip = rows.find((row) => row.problemId === problemId)?.slip;
    if (!slip) throw badField('key', 'is no slip that a student has made in this problem');
    if (slip.formula === undefined)
      throw badField('key', 'is a slip in copying or rounding, which no formula describes');
    const id = mistakeIdOf(problemId, key);
    const listed = [
      { step: slip.step, id, title, feedback, formula: slip.formula },
      ...(slip.also ?? []).map((also) => ({ ...also, id })),
    ];
    const stored = await this.database.problem.findMany({
      where: { assignmentId },
      orderBy: { position: 'asc' },
    });
    const problems = stored.map((problem) => {
      if (problem.id !== problemId) return { id: problem.id };
      const definition = problem.definition as unknown as Template;
      const others = (definition.mistakes ?? []).filter((mistake) => mistake.id !== id);
      return { id: problem.id, definition: { ...definition, mistakes: [...others, ...listed] } };
    });
    return this.assignments.change(assignmentId, { problems }, by);
  }
}
