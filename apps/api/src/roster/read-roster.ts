import { findHeader } from './columns.js';
import { readDelimited } from './delimited.js';
import { listPeople, type Listed } from './people.js';
import { MOST_PEOPLE, tooManyRows, unreadable } from './sheet.js';
import { readWorkbook } from './workbook.js';

const OTHER_FORMATS: [RegExp, string][] = [
  [/^\xd0\xcf.\xe0/, 'an old .xls workbook, or one with a password'],
  [/^PK[^]*opendocument/, 'an OpenDocument file'],
  [/^%PDF/, 'a PDF'],
  [/^\s*<(\?xml|!doctype|html|table)/i, 'a web page or XML'],
];

/** The people whom a CSV, TSV or xlsx file lists, with its faulty rows and those that list nobody. */
export async function readRoster(
  bytes: Uint8Array,
  encoding?: string,
): Promise<Listed & { guessedEncoding: string | null }> {
  const start = Buffer.from(bytes.subarray(0, 128)).toString('latin1');
  const format = OTHER_FORMATS.find(([signature]) => signature.test(start))?.[1];
  if (format) throw unreadable(`This is ${format}. Save the list as .xlsx or as CSV.`);

  const isWorkbook = start.startsWith('PK\x03\x04');
  const { rows, guessedEncoding } = isWorkbook
    ? { rows: await readWorkbook(bytes, (sheet) => findHeader(sheet) !== undefined), guessedEncoding: null }
    : await readDelimited(bytes, encoding);
  if (rows.length === 0) throw unreadable('The file is empty.');
  const header = findHeader(rows);
  if (!header) {
    throw unreadable(
      'No header row was found. Put headings above the list: "Name", and "Email" or "Student number".',
    );
  }
  const listed = listPeople(header, rows, !isWorkbook);
  const count = listed.people.length + listed.faults.length;
  if (count > MOST_PEOPLE) throw tooManyRows();
  if (count === 0) throw unreadable(`Nobody is listed below the header in row ${header.row}.`);
  return { ...listed, guessedEncoding };
}
