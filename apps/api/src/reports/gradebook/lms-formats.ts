// The gradebook as each LMS imports it. docs/gradebook.md has the sources.
import type { Gradebook, GradebookFormat, GradebookRow } from '#contracts';
import type { Cell, CsvStyle } from '../../platform/http/csv.js';

type Column = Gradebook['assignments'][number];
type Student = Pick<GradebookRow, 'name' | 'email' | 'studentNumber' | 'login' | 'canvasId' | 'sections'>;

interface LmsFormat {
  /** The headings before the grades, and a student's cells under them. */
  headings: string[];
  cells: (student: Student) => Cell[];
  /** Whether those cells hold something by which the LMS is sure to find the student. */
  identifies: (student: Student) => boolean;
  /** Whether it takes their row all the same. Otherwise it would refuse that row, or the whole file. */
  takesAnyway?: (student: Student) => boolean;
  /** An assignment's title as the LMS will take it, and then the heading that holds it. */
  title?: (title: string) => string;
  heading?: (title: string, maxPoints: number) => string;
  /** What a second row of the header starts with, if the LMS takes the maximum points from there. */
  pointsRow?: string;
  noGrade?: string;
  excused?: string;
  /** The last column's heading, and every cell of it. */
  end?: [heading: string, cell: string];
  style?: CsvStyle;
}

/** Not a username or Canvas's id that stands in for one: given as a number, that could name someone else. */
const numberOf = ({ studentNumber, login, canvasId, email }: Student): string | null =>
  !email && (studentNumber === login || studentNumber === canvasId) ? null : studentNumber;

/** Many universities use one of these as the username, and neither can be someone else's. */
const likelyLogin = (student: Student): string | null => student.email ?? numberOf(student);

/** No LMS matches by these, so a guess at where a name divides is harmless. */
function lastAndFirst({ name }: Student): [string, string] {
  const [, last, first] = /^([^,]+), ?(.+)$/.exec(name) ?? [];
  const space = name.lastIndexOf(' ');
  return last ? [last, first!] : [name.slice(space + 1), name.slice(0, Math.max(0, space))];
}

export const LMS_FORMATS: Record<GradebookFormat, LmsFormat> = {
  canvas: {
    headings: ['Student', 'ID', 'SIS User ID', 'SIS Login ID', 'Section'],
    cells: (student) => [
      student.name,
      student.canvasId,
      numberOf(student),
      student.login ?? student.email,
      student.sections.join(' and '),
    ],
    identifies: (student) => Boolean(student.canvasId ?? numberOf(student) ?? student.login),
    // Canvas takes "(12)" for an assignment's id, and drops without a word a column that looks like one of its totals.
    title: (title) =>
      title
        .replace(/\((\d+)\)$/, '[$1]')
        .replace(/(?<=(Current|Final|Override) )(Score|Points|Grade)/g, (word) => word.toLowerCase()),
    // It also finds a student by name.
    takesAnyway: () => true,
    pointsRow: 'Points Possible',
    excused: 'EX',
  },
  moodle: {
    headings: ['First name', 'Last name', 'ID number', 'Username', 'Email address'],
    cells: (student) => [...lastAndFirst(student).reverse(), numberOf(student), student.login, student.email],
    identifies: (student) => Boolean(student.email ?? numberOf(student) ?? student.login),
    noGrade: '-',
  },
  brightspace: {
    headings: ['OrgDefinedId', 'Username'],
    cells: (student) => [numberOf(student), student.login].map((id) => id && `#${id}`),
    identifies: (student) => Boolean(numberOf(student) ?? student.login),
    title: (title) => title.replace(/[\s/"*<>+=|,%]+/g, ' ').trim() || 'Assignment',
    heading: (title, maxPoints) => `${title} Points Grade <Numeric MaxPoints:${maxPoints}>`,
    end: ['End-of-Line Indicator', '#'],
    style: { byteOrderMark: false },
  },
  blackboard: {
    headings: ['Last Name', 'First Name', 'Username', 'Student ID'],
    cells: (student) => [...lastAndFirst(student), student.login ?? likelyLogin(student), numberOf(student)],
    identifies: ({ login }) => login !== null,
    takesAnyway: (student) => Boolean(likelyLogin(student)),
    // After a bar comes the id of one of its own columns.
    title: (title) => title.replaceAll('|', '/'),
    heading: (title, maxPoints) => `${title} [Total Pts: ${maxPoints} Score]`,
    style: { quoted: true },
  },
};

export function inHundredths(points: number | null | undefined): number | null {
  return typeof points === 'number' ? Math.round(points * 100) / 100 : null;
}

/** The rows above the students. LMSs find a column by its title, so no two are the same. */
export function headerRows(format: LmsFormat, columns: Column[]): [string[], ...Cell[][]] {
  const { headings, title = String, heading = String, pointsRow, end } = format;
  const taken = new Set(headings.map((each) => each.toLowerCase()));
  const titles = columns.map((column) => {
    const plain = title(column.title);
    let unique = plain;
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${plain} #${copy}`;
    taken.add(unique.toLowerCase());
    return heading(unique, inHundredths(column.maxPoints)!);
  });
  const header = [...headings, ...titles, ...(end?.slice(0, 1) ?? [])];
  const points = [
    pointsRow,
    ...headings.slice(1).map(() => ''),
    ...columns.map(({ maxPoints }) => inHundredths(maxPoints)),
  ];
  return pointsRow ? [header, points] : [header];
}

export function studentRow(
  { cells, noGrade, excused, end }: LmsFormat,
  columns: Column[],
  student: GradebookRow,
): Cell[] {
  const grades = columns.map(({ id }) => {
    const score = student.scores[id];
    return (score?.excused ? excused : inHundredths(score?.points)) ?? noGrade;
  });
  return [...cells(student), ...grades, ...(end?.slice(1) ?? [])];
}
