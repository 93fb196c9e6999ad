import { Readable } from 'node:stream';
import { Injectable, StreamableFile } from '@nestjs/common';
import type { KeyRequest, PapersRequest } from '#contracts';
import { Database, type Member, type Problem } from '#database';
import { htmlDocument } from '#figures';
import { WITH_PROBLEMS } from '../assignments/assignment-view.js';
import { badField, Refusal } from '../../platform/http/refusal.js';
import { staffWork } from '../../platform/off-thread/off-thread.js';
import type { Wanted } from '../../student-work/variants/issued.js';
import { VariantIssuer } from '../../student-work/variants/variant-issuer.js';
import { PRINT_CSS, type Heading, type PrintedProblem, type PrintedStudent } from './printed-pages.js';

/** Variants drawn at a time: few enough that other staff get their turn in between. */
const BATCH_VARIANTS = 40;
const BODY = '<!--body-->';

const NEWEST_VARIANTS = `
  SELECT DISTINCT ON ("problemId", "memberId") v.*, r."definition", p."points",
    json_build_object('practice', a."practice") AS "terms"
  FROM unnest($1::uuid[], $2::uuid[]) AS wanted ("problemId", "memberId")
  JOIN "Variant" v USING ("problemId", "memberId")
  JOIN "Problem" p ON p."id" = v."problemId"
  JOIN "Assignment" a ON a."id" = p."assignmentId"
  JOIN "ProblemRevision" r ON r."problemId" = v."problemId" AND r."revision" = v."problemRevision"
  ORDER BY "problemId", "memberId", v."serial" DESC`;

type Printed = PrintedProblem & Record<'problemId' | 'memberId', string>;

@Injectable()
export class PrintingService {
  constructor(
    private readonly database: Database,
    private readonly issuer: VariantIssuer,
  ) {}

  papers(assignmentId: string, { memberIds }: PapersRequest): Promise<StreamableFile> {
    return this.print('papers', assignmentId, memberIds, (heading, student) =>
      staffWork.run('paperHtml', heading, student),
    );
  }

  key(assignmentId: string, { memberIds, worked }: KeyRequest): Promise<StreamableFile> {
    return this.print('key', assignmentId, memberIds, (heading, student) =>
      staffWork.run('keyHtml', heading, student, worked),
    );
  }

  private async print(
    name: string,
    assignmentId: string,
    memberIds: string[] | undefined,
    render: (heading: Heading, student: PrintedStudent) => Promise<string>,
  ): Promise<StreamableFile> {
    const { course, title, instructions, problems } = await this.database.assignment.findUniqueOrThrow({
      where: { id: assignmentId },
      include: { ...WITH_PROBLEMS, course: true },
    });
    const members = await this.database.member.findMany({
      where: {
        courseId: course.id,
        role: 'student',
        ...(memberIds ? { id: { in: memberIds } } : { active: true, testUser: false }),
      },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
    });
    if (memberIds && members.length < new Set(memberIds).size)
      throw badField('memberIds', 'names someone who is not a student of this course');
    if (members.length === 0)
      throw new Refusal(409, 'The course has no students to print for. Import a roster first.');

    const [start, end] = htmlDocument(`${title}: ${name}`, `<main>${BODY}</main>`, PRINT_CSS).split(BODY);
    const batches = this.batches(members, problems);
    async function* chunks(): AsyncGenerator<string> {
      yield start!;
      for await (const students of batches) {
        for (const student of students)
          yield await render({ course: course.title, title, instructions }, student);
      }
      yield end!;
    }
    return new StreamableFile(Readable.from(chunks(), { objectMode: false }), {
      type: 'text/html; charset=utf-8',
      disposition: `attachment; filename="${name}.html"`,
    });
  }

  private async *batches(members: Member[], problems: Problem[]): AsyncGenerator<PrintedStudent[]> {
    const size = Math.ceil(BATCH_VARIANTS / problems.length);
    for (let first = 0; first < members.length; first += size) {
      const batch = members.slice(first, first + size);
      const wanted = batch.flatMap(({ id }) =>
        problems.map((problem) => ({
          problemId: problem.id,
          problemRevision: problem.revision,
          memberId: id,
          serial: 0,
        })),
      );
      const variants = await this.variantsOf(wanted);
      yield batch.map((member) => ({
        ...member,
        problems: problems.map(({ id }) =>
          variants.find(({ problemId, memberId }) => problemId === id && memberId === member.id),
        ),
      }));
    }
  }

  /** Issues those that do not exist, so that paper, key and the student's own page all show the same variant. */
  private async variantsOf(wanted: Wanted[]): Promise<Printed[]> {
    const ids = [wanted.map(({ problemId }) => problemId), wanted.map(({ memberId }) => memberId)];
    const read = (): Promise<Printed[]> => this.database.query(NEWEST_VARIANTS, ids);
    const stored = await read();
    if (stored.length === wanted.length) return stored;
    await this.issuer.issue(wanted, { forStudent: false });
    return read();
  }
}
