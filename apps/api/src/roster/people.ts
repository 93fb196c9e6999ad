import type { RosterResult, RosterRow } from '#contracts';
import type { Role } from '#database';
import { simplified, type Column, type Header } from './columns.js';
import type { SheetRow } from './sheet.js';

export type Person = Omit<RosterRow, 'change' | 'note'>;
export type RowNote = RosterResult['skipped'][number];

export interface Listed {
  people: Person[];
  skipped: RowNote[];
  faults: RowNote[];
}

const EMAIL = /^[^\s@,;<>"]+@[^\s@,;<>".]+(\.[^\s@,;<>".]+)*$/;
const TOTALS =
  /^(#|(grand )?totals?\b|count\b|sum\b|(generated|exported|printed|source|note)\b|page \d|\d+ (students|rows|records)\b|[-=_ ]+$)/i;

/** Null is for those whom an LMS lists and who take no part. */
const ROLES: [RegExp, Role | null][] = [
  [/^(ta(enrollment)?|teachingassistant|assistant|tutor|grader|noneditingteacher)$/, 'ta'],
  [/^(instructor|teacher(enrollment)?|editingteacher|lecturer|professor)$/, 'instructor'],
  [/^(student(s|enrollment|in)?|learner|etudiante?|estudiante|teilnehmerin|)$/, 'student'],
  [/^(observer|designer|guest|manager)(enrollment)?$/, null],
];

const quoted = (text: string): string =>
  `"${text.length > 60 ? `${[...text.slice(0, 120)].slice(0, 60).join('')}…` : text}"`;

function emailIn(cell: string): string {
  return (/<([^<>]+)>$/.exec(cell)?.[1] ?? cell).replace(/^mailto:/i, '').toLowerCase();
}

/** Reads one row's cells by the kind of their column. */
class Cells {
  constructor(
    private readonly header: Header,
    private readonly cells: string[],
  ) {}

  has(column: Column): boolean {
    return this.header.columns[column].length > 0;
  }

  all(column: Column): string[] {
    return this.header.columns[column].map((index) => this.cells[index] ?? '');
  }

  one(column: Column): string {
    return this.all(column)[0] ?? '';
  }

  get fromCanvasGradebook(): boolean {
    return this.header.cells.includes('SIS Login ID');
  }

  /** Beside a first name, `Name` or `Nom` is the family name, unless it holds the whole of it. */
  get name(): string {
    const [whole, first, last] = [this.one('name'), this.one('first'), this.one('last')];
    if (this.fromCanvasGradebook && whole) return whole.replace(/^([^,]+), ([^,]+)$/, '$2 $1');
    if (this.has('first') && this.has('last')) return `${first} ${last}`.trim() || whole;
    const isWhole =
      whole !== (first || last) && ` ${whole.replace(',', ' ')} `.includes(` ${first || last} `);
    return isWhole ? whole : [first, whole, last].filter(Boolean).join(' ');
  }

  get email(): string {
    return emailIn(
      this.all('email').find(Boolean) ?? this.all('login').find((login) => EMAIL.test(login)) ?? '',
    );
  }

  /** A lesser identifier stands in only for someone who would otherwise have none. */
  get studentNumber(): string {
    const candidates = this.email ? [this.one('number')] : [...this.all('number'), ...this.all('login')];
    return (candidates.find(Boolean) ?? '').replace(/^(\d+)[.,]0$/, '$1');
  }
}

function skipReason(
  cells: Cells,
  { name, email, studentNumber }: Omit<Person, 'row' | 'role'>,
  first: string,
): string | undefined {
  if (!name && !email && !studentNumber) return 'It names nobody.';
  if (cells.fromCanvasGradebook && name === 'Points Possible') return "It is Canvas's row of points.";
  if (name === 'Test Student' && /^[0-9a-f]{32,}$/.test(cells.one('login')))
    return "It is Canvas's test student.";
  if (!email?.includes('@') && TOTALS.test(first)) return 'It is a note or a total.';
}

function faultOf({ name, email, studentNumber }: Omit<Person, 'row' | 'role'>): string | undefined {
  if (email && (email.length > 254 || !EMAIL.test(email))) return `${quoted(email)} is not an email address.`;
  if (!name) return 'The name is missing.';
  if (name.length > 200) return 'The name is over 200 characters long.';
  if (name.includes('\ufffd')) return `${quoted(name)} has lost a letter. Export the list again, as UTF-8.`;
  if (!email && !studentNumber) return `${quoted(name)} has neither an email nor a student number.`;
  if (studentNumber && studentNumber.length > 64) return 'The student number is over 64 characters long.';
  if (/^\d[.,]\d+E\+\d+$/i.test(studentNumber ?? '')) {
    return `A spreadsheet has rounded the student number to ${studentNumber}. Format that column as text.`;
  }
}

/** The people below a header. In a delimited file, a field beyond the header's last means that a row has slipped. */
export function listPeople(header: Header, rows: SheetRow[], delimited: boolean): Listed {
  const listed: Listed = { people: [], skipped: [], faults: [] };
  const { name: names, first, last } = header.columns;
  const hasNames = [...names, ...first, ...last].length > 0;
  for (const { row, cells: texts } of rows.filter((each) => each.row > header.row)) {
    const cells = new Cells(header, texts);
    const email = cells.email || null;
    const person = {
      name: hasNames ? cells.name : (email ?? ''),
      email,
      studentNumber: cells.studentNumber || null,
    };
    const roleText = simplified(cells.one('role'));
    const role = ROLES.find(([pattern]) => pattern.test(roleText))?.[1];
    const repeatsHeader = header.cells.every((heading, index) => heading === (texts[index] ?? ''));
    const skip =
      (repeatsHeader ? 'It repeats the header.' : undefined) ??
      skipReason(cells, person, texts.find(Boolean)!) ??
      (role === null ? `The role ${quoted(cells.one('role'))} takes no part here.` : undefined);
    const slipped = delimited && texts.slice(header.cells.length).some(Boolean);
    const fault =
      (slipped
        ? 'It has more fields than the header. A name with a comma needs quotation marks.'
        : undefined) ??
      faultOf(person) ??
      (role ? undefined : `The role ${quoted(cells.one('role'))} is not student, TA or instructor.`);
    if (skip) listed.skipped.push({ row, reason: skip });
    else if (fault) listed.faults.push({ row, reason: fault });
    else listed.people.push({ row, ...person, role: role! });
  }
  return listed;
}
