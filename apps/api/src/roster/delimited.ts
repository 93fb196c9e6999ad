import { Readable } from 'node:stream';
import { setImmediate as breathe } from 'node:timers/promises';
import { CsvError, parse } from 'csv-parse';
import iconv from 'iconv-lite';
import { decodeText } from '#grading/reading/text-file';
import { badField } from '../http/refusal.js';
import { findHeader, HEADER_WITHIN_ROWS } from './columns.js';
import { guessEncoding } from './legacy-text.js';
import { cleanCell, MOST_COLUMNS, MOST_ROWS, tooManyRows, unreadable, type SheetRow } from './sheet.js';

const SEPARATORS = [',', ';', '\t', '|'];
const SLICE_BYTES = 16_384;

/** A large file takes seconds to read, during which students must go on being served. */
async function* inSlices(bytes: Buffer): AsyncGenerator<Buffer> {
  for (let start = 0; start < bytes.length; start += SLICE_BYTES)
    yield breathe(bytes.subarray(start, start + SLICE_BYTES));
}

async function split(text: string, delimiter: string): Promise<SheetRow[]> {
  // Some programs pad a quoted field with spaces, which would otherwise make its quotes part of the text.
  const unpadded = text.replace(
    new RegExp(`(?<=^|[${delimiter}]) +(?=")|(?<=") +(?=[${delimiter}]|$)`, 'gm'),
    '',
  );
  const parser = parse({ delimiter, relax_column_count: true, relax_quotes: true });
  const rows: SheetRow[] = [];
  let row = 0;
  for await (const record of Readable.from(inSlices(Buffer.from(unpadded))).pipe(parser)) {
    const cells = (record as string[]).slice(0, MOST_COLUMNS).map(cleanCell);
    row++;
    if (cells.some(Boolean)) rows.push({ row, cells });
  }
  return rows;
}

/** The separator under which some early line has the most headings that we know. */
function separatorOf(lines: string[]): string {
  const early = lines.filter((line) => /[^\s,;|]/.test(line)).slice(0, HEADER_WITHIN_ROWS);
  const known = (separator: string): number => {
    const rows = early.map((line, row) => ({
      row,
      cells: line.slice(0, 10_000).split(separator, MOST_COLUMNS),
    }));
    return Object.values(findHeader(rows)?.columns ?? {}).flat().length;
  };
  return SEPARATORS.reduce((best, separator) => (known(separator) > known(best) ? separator : best));
}

/** The rows of a CSV or TSV file, whatever its encoding and separator. */
export async function readDelimited(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ rows: SheetRow[]; guessedEncoding: string | null }> {
  if (encoding && !iconv.encodingExists(encoding))
    throw badField('encoding', 'is not a known encoding, such as windows-1250');
  let guessedEncoding: string | null = null;
  const legacy = (): string =>
    iconv.decode(Buffer.from(bytes), encoding || (guessedEncoding = guessEncoding(bytes)));
  const lines = decodeText(bytes, { legacy }).split('\n');
  lines.length = lines.findLastIndex((line) => /[^\s,;|]/.test(line)) + 1;
  if (lines.length > MOST_ROWS) throw tooManyRows();
  try {
    return { rows: await split(lines.join('\n'), separatorOf(lines)), guessedEncoding };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(`Row ${Number(error.records) + 1} opens a quotation mark that is never closed.`);
  }
}
