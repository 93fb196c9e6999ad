import type { ColumnUse, RosterLayout, RosterQuery } from '#contracts';
import { statusIn } from './cell-words.js';
import { classlistHeader, isComment, namesFields } from './classlist.js';
import { layoutOf } from './columns.js';
import { readDelimited } from './delimited.js';
import { asHeader, findHeader, HEADER_WITHIN_ROWS, type Header } from './headings.js';
import { listPeople, quoted, type Listed } from './people.js';
import { MOST_PEOPLE, tooManyRows, unreadable, type SheetRow } from './sheet.js';
import { readWorkbook } from './workbook.js';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password'],
  [/^PK[^]*opendocument/, 'an OpenDocument file'],
  [/^%PDF/, 'a PDF'],
];

export interface Roster extends Listed, RosterLayout {
  guessedEncoding: string | null;
  warnings: string[];
}

/** Where no heading is known: the first of the fullest rows, unless it reads like a person. */
function likelyHeader(rows: SheetRow[]): Header {
  const filled = ({ cells }: SheetRow): number => cells.filter(Boolean).length;
  const fullest = rows
    .slice(0, HEADER_WITHIN_ROWS)
    .reduce((best, row) => (filled(row) > filled(best) ? row : best));
  return asHeader(fullest.cells.some((cell) => /\S@\S|\d{5}/.test(cell)) ? { row: 0, cells: [] } : fullest);
}

/** The header, if it is known or the instructor names its row, and the rows that go with it. */
function headed(rows: SheetRow[], headerRow?: number): [Header | undefined, SheetRow[]] {
  const found = headerRow === undefined ? findHeader(rows.filter((row) => !namesFields(row))) : undefined;
  const classlist = found ? undefined : classlistHeader(rows);
  if (classlist && (!headerRow || headerRow === classlist.row))
    return [classlist, rows.filter((row) => !isComment(row))];
  if (headerRow === undefined) return [found, rows];
  return [asHeader(rows.find(({ row }) => row === headerRow) ?? { row: headerRow, cells: [] }), rows];
}

function unknownStatuses(uses: ColumnUse[], body: SheetRow[], { people }: Listed): string[] {
  const enrolled = new Set(people.filter(({ absent }) => !absent).map(({ row }) => row));
  const words = body
    .filter(({ row }) => enrolled.has(row))
    .flatMap(({ cells }) => cells.filter((_, index) => uses[index] === 'status'));
  const unknown = [...new Set(words)].filter((word) => word && !statusIn(word));
  if (unknown.length === 0) return [];
  return [
    `These statuses are not known, and are taken to mean enrolled: ${unknown.slice(0, 10).map(quoted).join(', ')}.`,
  ];
}

/** The people whom a file lists, with how its columns were read, its faulty rows and those that list nobody. */
export function readRoster(
  bytes: Uint8Array,
  { encoding, columns, headerRow }: Partial<RosterQuery> = {},
): Roster {
  const start = Buffer.from(bytes.subarray(0, 128)).toString('latin1');
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (format) throw unreadable(`This is ${format}. Save the list as .xlsx or as CSV.`);

  const isWorkbook = start.startsWith('PK\x03\x04');
  const { rows, guessedEncoding } = isWorkbook
    ? { rows: readWorkbook(bytes, (sheet) => findHeader(sheet) !== undefined), guessedEncoding: null }
    : readDelimited(bytes, encoding);
  if (rows.length === 0) throw unreadable('The file is empty.');

  const [known, kept] = headed(rows, headerRow);
  const header = known ?? likelyHeader(rows);
  const body = kept.filter(({ row }) => row > header.row);
  const { uses, ...shown } = layoutOf(header, body, columns);
  if (!known && !columns) {
    const detail =
      'No header row was found. Say what each column holds, or put headings above the list: "Name", and "Email" or "Student number".';
    throw unreadable(detail, shown);
  }
  if (!uses.some((use) => ['email', 'number', 'login', 'canvasId'].includes(use)))
    throw unreadable(
      'No column is read as an email, a student number or a username. Say which holds one.',
      shown,
    );

  const listed = listPeople(header, uses, body, !isWorkbook);
  const count = listed.people.length + listed.faults.length;
  if (count > MOST_PEOPLE) throw tooManyRows();
  if (count === 0) throw unreadable(`Nobody is listed below the header in row ${header.row}.`, shown);
  const warnings = unknownStatuses(uses, body, listed);
  if (!uses.includes('number')) warnings.unshift('No column is read as the student number.');
  return { ...listed, ...shown, guessedEncoding, warnings };
}
