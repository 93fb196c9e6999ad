import { stripVTControlCharacters } from 'node:util';
import { Refusal } from '../../platform/http/refusal.js';

export const MOST_ROSTER_BYTES = 5 * 2 ** 20;
export const MOST_PEOPLE = 20_000;
/** Leaves room for titles, repeats and an empty row after each person. */
export const MOST_ROWS = 50_000;
/** Columns further right, such as a gradebook's scores, are not read. */
export const MOST_COLUMNS = 100;
/** Far more than any name or email may be, so that cutting a cell short never makes it valid. */
const MOST_CELL_LENGTH = 1000;

/** A row that is not empty, with the number that a spreadsheet shows beside it. */
export interface SheetRow {
  row: number;
  cells: string[];
}

export function unreadable(detail: string, more?: Refusal['more']): Refusal {
  return new Refusal(422, detail, more);
}

export function tooManyRows(): Refusal {
  return new Refusal(413, `A roster may list ${MOST_PEOPLE.toLocaleString('en')} people. Split the file.`);
}

/** A cell without invisible marks, stray spaces, or the guards that exports put before formulas and zeros. */
export function cleanCell(text: string): string {
  if (text === '') return text;
  return stripVTControlCharacters(text.slice(0, MOST_CELL_LENGTH))
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, '')
    .replace(/\p{Surrogate}/gu, '\ufffd')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .replace(/^="(.*)"$/, '$1')
    .replace(/^'(?=[=+\-@\d])/, '')
    .normalize('NFC');
}
