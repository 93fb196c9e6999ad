import { setImmediate as letOthersRun } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { Flag, Named, Page } from '#contracts';
import { definitionsOf, type RevisionOfProblem } from '#coursework';
import { Database } from '#database';
import type { StepGrade } from '#grading';
import { askedSteps } from '#problems';
import { isSeen, type SeenStudents } from '../../platform/access/section-limit.js';
import { ClassValues, couldBeCopied, type Evidence, type Work } from './copying-rule.js';

const READ_AT_ONCE = 200;

/** `state` changes with any grade or new variant, so that flags are worked out again only then. */
const PROBLEMS = `
  SELECT p."id", p."definition"->>'title' AS "title", (
    SELECT count(*) || ':' || sum("revision") FROM "Standing" WHERE "assignmentId" = $1 AND "problemId" = p."id") AS "state"
  FROM "Problem" p JOIN "Assignment" a ON a."id" = p."assignmentId" AND NOT a."practice"
  WHERE a."id" = $1 ORDER BY p."position"`;

/** Each attempt comes with the grader's newest marks: an override says nothing of where an answer came from. */
const VARIANTS = `
  SELECT v."id", json_build_object('id', m."id", 'name', m."name") AS "student", v."problemId", v."problemRevision", v."wall", v."givens", v."ask", v."reference", (
    SELECT coalesce(json_agg(json_build_object('id', b."id", 'number', b."attempt", 'receivedAt', b."receivedAt", 'steps', e."steps")), '[]')
    FROM "Submission" b, LATERAL (
      SELECT "steps" FROM "GradingEvent" WHERE "submissionId" = b."id" AND "steps" IS NOT NULL ORDER BY "id" DESC LIMIT 1) e
    WHERE b."variantId" = v."id") AS "attempts"
  FROM "Variant" v JOIN "Member" m ON m."id" = v."memberId" AND NOT m."testUser"
  JOIN "CountedStanding" counted ON counted."variantId" = v."id"
  WHERE v."problemId" = $1 AND ($2::uuid IS NULL OR v."memberId" > $2) AND v."reference" IS NOT NULL
  ORDER BY v."memberId" LIMIT ${READ_AT_ONCE}`;

interface StudentVariant extends Work, RevisionOfProblem {
  id: string;
  student: Named;
  ask: string[];
  attempts: { id: string; number: number; receivedAt: string; steps: StepGrade[] }[];
}

function matchesOf(variant: StudentVariant, { matches }: Evidence<StudentVariant>): Flag['matches'] {
  const asked = askedSteps(variant, variant.ask);
  return matches.map(({ step, value, source }) => {
    const { label, unit } = asked.find(({ id }) => id === step.id)!;
    const { typed, reference } = step.explanation;
    return { stepId: step.id, label, unit, typed, ownReference: reference, classmateValue: value, source };
  });
}

/** Flags are worked out when staff ask, and never stored: nothing follows from one by itself. */
@Injectable()
export class FlagsService {
  private readonly found = new LRUCache<string, Flag[], Flag['problem']>({
    max: 200,
    ttl: 10 * 60_000,
    fetchMethod: (_key, _stale, { context }) => this.ofProblem(context),
  });

  constructor(private readonly database: Database) {}

  async list(assignmentId: string, seen: SeenStudents): Promise<Page<Flag>> {
    const problems = await this.database.query<Flag['problem'] & { state: string }>(PROBLEMS, [assignmentId]);
    const items: Flag[] = [];
    for (const { state, ...problem } of problems)
      items.push(...(await this.found.forceFetch(`${problem.id} ${state}`, { context: problem })));
    // A flag shows the work of both students.
    const shown = items.filter(
      ({ student, classmate }) => isSeen(seen, student.id) && isSeen(seen, classmate.id),
    );
    return { items: shown.sort((a, b) => a.chance - b.chance), next: null };
  }

  private async ofProblem(problem: Flag['problem']): Promise<Flag[]> {
    const values = new ClassValues<StudentVariant>();
    const suspect: StudentVariant[] = [];
    let batch: StudentVariant[] = [];
    do {
      batch = await this.database.query(VARIANTS, [problem.id, batch.at(-1)?.student.id]);
      const definitions = await definitionsOf(this.database, batch);
      for (const [index, variant] of batch.entries()) {
        variant.definition = definitions[index]!;
        values.add(
          variant,
          variant.ask,
          variant.attempts.map((attempt) => attempt.steps),
        );
        variant.attempts = variant.attempts.filter((attempt) => couldBeCopied(attempt.steps));
        if (variant.attempts.length > 0) suspect.push(variant);
      }
    } while (batch.length === READ_AT_ONCE);

    const flags: Flag[] = [];
    for (const variant of suspect) {
      const own = variant.attempts.flatMap(({ id, number, receivedAt, steps }): Flag[] => {
        const evidence = values.evidenceAgainst(variant, steps);
        if (!evidence) return [];
        const { classmate, chance } = evidence;
        return [
          {
            student: variant.student,
            classmate: classmate.student,
            problem,
            variantId: variant.id,
            classmateVariantId: classmate.id,
            submissionId: id,
            attempt: number,
            receivedAt: new Date(receivedAt).toISOString(),
            classSize: values.size,
            chance,
            matches: matchesOf(variant, evidence),
          },
        ];
      });
      flags.push(...own.sort((a, b) => a.chance - b.chance).slice(0, 1));
      await letOthersRun();
    }
    return flags;
  }
}
