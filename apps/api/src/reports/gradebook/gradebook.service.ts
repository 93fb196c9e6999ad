import { Injectable, type StreamableFile } from '@nestjs/common';
import type {
  Gradebook,
  GradebookFormat,
  GradebookQuery,
  GradebookRow,
  Page,
  Unidentified,
} from '#contracts';
import { Database } from '#database';
import type { SeenStudents } from '../../platform/access/section-limit.js';
import { csvFile, type Cell } from '../../platform/http/csv.js';
import { pageArguments, toPage } from '../../platform/http/paging.js';
import { matching } from '../../people/members/members.service.js';
import { headerRows, inHundredths, LMS_FORMATS, studentRow } from './lms-formats.js';

const WRITTEN_AT_ONCE = 500;

type Column = Gradebook['assignments'][number];
type Score = GradebookRow['scores'][string] & { memberId: string; assignmentId: string };

/** An assignment that is not published has a column if anyone has answered it, or has been given a mark. */
const COLUMNS = `
  SELECT a."id", a."title", (SELECT sum("points") FROM "Problem" WHERE "assignmentId" = a."id") AS "maxPoints"
  FROM "Assignment" a
  WHERE a."courseId" = $1 AND NOT a."practice" AND (a."published" OR (
    SELECT true FROM "Standing" WHERE "assignmentId" = a."id" AND "attempts" > 0 ORDER BY "memberId" LIMIT 1)
    OR EXISTS (SELECT FROM "StandingMark" WHERE "assignmentId" = a."id"))
  ORDER BY a."dueAt", a."createdAt", a."id"`;

function sum(values: (number | null | undefined)[]): number {
  return values.reduce<number>((total, value) => total + (value ?? 0), 0);
}

const DETAILS = {
  name: true,
  email: true,
  studentNumber: true,
  login: true,
  canvasId: true,
  sections: true,
} as const;

@Injectable()
export class GradebookService {
  constructor(private readonly database: Database) {}

  async page(courseId: string, query: GradebookQuery, seen: SeenStudents): Promise<Gradebook> {
    const [assignments, rows] = await Promise.all([this.columns(courseId), this.rows(courseId, query, seen)]);
    return { assignments, ...rows };
  }

  async csv(courseId: string, seen: SeenStudents): Promise<StreamableFile> {
    const columns = await this.columns(courseId);
    const most = sum(columns.map((column) => column.maxPoints));
    const headings = [...columns, { title: 'Total', maxPoints: most }].map(
      ({ title, maxPoints }) => `${title} (out of ${inHundredths(maxPoints)})`,
    );
    const header = ['Name', 'Email', 'Student number', 'Status', ...headings];
    const cells = ({ name, email, studentNumber, active, scores, total }: GradebookRow): Cell[][] => [
      [
        ...[name, email, studentNumber, active ? 'enrolled' : 'left'],
        ...columns.map(({ id }) => (scores[id]?.excused ? 'Excused' : inHundredths(scores[id]?.points))),
        inHundredths(total),
      ],
    ];
    return csvFile('gradebook.csv', header, this.batches(courseId, seen, cells));
  }

  /** Moodle refuses a whole file for one student whom it does not know, so those who have left are not in it. */
  async forLms(courseId: string, name: GradebookFormat, seen: SeenStudents): Promise<StreamableFile> {
    const [format, columns] = [LMS_FORMATS[name], await this.columns(courseId)];
    const [header, ...more] = headerRows(format, columns);
    const cells = (row: GradebookRow): Cell[][] =>
      row.active && (format.identifies(row) || format.takesAnyway?.(row))
        ? [studentRow(format, columns, row)]
        : [];
    return csvFile(`gradebook-${name}.csv`, header, this.batches(courseId, seen, cells, more), format.style);
  }

  async unidentified(courseId: string, seen: SeenStudents): Promise<Unidentified> {
    const students = await this.database.member.findMany({
      where: { courseId, role: 'student', active: true, testUser: false, id: { in: seen } },
      select: DETAILS,
    });
    const counts = Object.entries(LMS_FORMATS).map(([name, { identifies }]) => [
      name,
      students.filter((student) => !identifies(student)).length,
    ]);
    return Object.fromEntries(counts) as Unidentified;
  }

  private columns(courseId: string): Promise<Column[]> {
    return this.database.query(COLUMNS, [courseId]);
  }

  private async rows(
    courseId: string,
    query: GradebookQuery,
    seen: SeenStudents,
  ): Promise<Page<GradebookRow>> {
    const students = await this.database.member.findMany({
      where: { courseId, role: 'student', id: { in: seen }, ...matching(query.search) },
      select: { id: true, ...DETAILS, active: true, testUser: true },
      orderBy: [{ name: 'asc' }, { id: 'asc' }],
      ...pageArguments(query),
    });
    const rows = new Map<string, GradebookRow>(
      students.map((student) => [student.id, { ...student, scores: {}, total: 0 }]),
    );
    const scores = await this.database.query<Score>(
      `SELECT "memberId", "assignmentId", "points", "late", "pending", "entered", "excused" FROM "AssignmentScore"
       WHERE "memberId" = ANY($1::uuid[])`,
      [[...rows.keys()]],
    );
    for (const { memberId, assignmentId, entered, excused, ...score } of scores) {
      const row = rows.get(memberId)!;
      row.scores[assignmentId] = { ...score, ...(entered && { entered }), ...(excused && { excused }) };
      row.total += score.points ?? 0;
    }
    return toPage([...rows.values()], query);
  }

  private async *batches(
    courseId: string,
    seen: SeenStudents,
    cells: (row: GradebookRow) => Cell[][],
    first: Cell[][] = [],
  ): AsyncGenerator<Cell[][]> {
    yield first;
    let cursor: string | undefined;
    do {
      const { items, next } = await this.rows(courseId, { cursor, limit: WRITTEN_AT_ONCE }, seen);
      yield items.filter((row) => !row.testUser).flatMap(cells);
      cursor = next ?? undefined;
    } while (cursor);
  }
}
