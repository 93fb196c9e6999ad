import { once } from 'node:events';
import type { Command } from 'commander';
import { InputError } from '#grading/input-error';

export interface OutputOptions {
  json?: boolean;
}

/** Text from a file must not drive the terminal. */
const inert = (text: string): string => text.replace(/[^\P{Cc}\n]/gu, ' ');

async function write(text: string): Promise<void> {
  if (!process.stdout.write(`${text}\n`)) await once(process.stdout, 'drain');
}

/** Prints one result: as a line of JSON, or as the text for people. */
export function print({ json }: OutputOptions, data: object, text: () => string): Promise<void> {
  return write(json ? JSON.stringify(data) : inert(text()));
}

/** Prints bad input's message in the place of its result, and makes the exit status 1. Rethrows anything else. */
export async function printFault({ json }: OutputOptions, error: unknown, place = ''): Promise<void> {
  if (!(error instanceof InputError)) throw error;
  process.exitCode = 1;
  if (json) await write(JSON.stringify({ error: place + error.message }));
  else console.error(inert(place + error.message));
}

/** Wraps a command's action, so that bad input is reported in the form that was asked for. */
export function reporting<Given extends unknown[]>(
  action: (...given: Given) => Promise<void>,
): (...given: Given) => Promise<void> {
  return async (...given) => {
    process.stdout.on('error', (error: NodeJS.ErrnoException) => {
      // The reader, such as `head`, has all that it wants.
      if (error.code !== 'EPIPE') console.error(`The output could not be written: ${error.message}`);
      process.exit(error.code === 'EPIPE' ? process.exitCode : 1);
    });
    await action(...given).catch((error) => printFault((given.at(-1) as Command).opts(), error));
  };
}

/** Rows in aligned columns; those listed in `right` are set flush right. */
export function columns(rows: string[][], right: number[] = []): string[] {
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  const pad = (cell: string, column: number): string =>
    right.includes(column) ? cell.padStart(widths[column]!) : cell.padEnd(widths[column]!);
  return rows.map((row) => row.map(pad).join('  ').trimEnd());
}

/** Breaks paragraphs at the terminal's width, with list items hanging. */
export function wrapped(text: string, indent = ''): string {
  const width = Math.max(40, Math.min(process.stdout.columns ?? 100, 100) - indent.length - 2);
  const lineOfWords = new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)(?<! =)(?! =)|\\S+`, 'g');
  const wrap = (line: string): string =>
    (line.match(lineOfWords) ?? [])
      .map((part, index) => indent + (index > 0 && line.startsWith('- ') ? '  ' : '') + part)
      .join('\n');
  return text.split('\n').map(wrap).join('\n');
}

/** Five figures, or the whole number if it is longer. */
export const shortNumber = (value: number): string =>
  Math.abs(value) >= 1e4 ? value.toFixed(0) : `${Number(value.toPrecision(5))}`;
