import type { ColumnUse, RosterLayout } from '#contracts';
import { badField } from '../../platform/http/refusal.js';
import { statusIn } from './cell-words.js';
import { namesAnId, NOT_A_PERSON, simplified, type Header } from './headings.js';
import type { SheetRow } from './sheet.js';

/** Of these a sheet may have several columns; of each other kind, one. */
const SEVERAL: ColumnUse[] = ['email', 'status', 'section', 'ignored'];
const SAMPLE_ROWS = 500;

export const letterOf = (index: number): string =>
  (index >= 26 ? letterOf(Math.floor(index / 26) - 1) : '') + String.fromCharCode(65 + (index % 26));

export const isCanvasGradebook = ({ cells }: Header): boolean => cells.includes('SIS Login ID');

const most = (values: string[], pattern: RegExp): boolean =>
  values.filter((value) => pattern.test(value)).length > values.length * 0.6;
const differ = (values: string[]): boolean =>
  new Set(values).size > values.length / 3 && (values.length < 2 || new Set(values).size > 1);
const countsRows = (values: string[]): boolean => values.every((value, index) => value === String(index + 1));
const holdsNumbers = (values: string[], digits: number): boolean =>
  differ(values) &&
  most(values, new RegExp(`^#?[a-z]{0,4}-?(\\d[- ]?){${digits},}[a-z]?$|^\\d[.,]\\d+E\\+\\d+$`, 'i'));

/** What each column holds, by its heading; and where headings leave the number or the email out, by its cells. */
function guessUses(header: Header, values: string[][]): ColumnUse[] {
  const uses = values.map((): ColumnUse => 'ignored');
  const { columns, cells: headings } = header;
  const take = (use: ColumnUse, ...candidates: number[][]): void => {
    const free = candidates.flat().filter((index) => uses[index] === 'ignored');
    const filled = free.find((index) => values[index]!.length > 0) ?? free[0];
    for (const index of SEVERAL.includes(use) ? free : [filled]) if (index !== undefined) uses[index] = use;
  };
  const where = (test: (cells: string[], heading: string) => boolean): number[] =>
    values.flatMap((cells, index) => (test(cells, headings[index] ?? '') ? index : []));
  const titled = (...names: string[]): number[] => where((_, heading) => names.includes(simplified(heading)));

  const fromCanvas = isCanvasGradebook(header) || titled('studentsisid').length > 0;
  take('canvasId', columns.canvasId, fromCanvas ? titled('id', 'studentid') : []);
  for (const use of ['name', 'first', 'last', 'email', 'role'] as const) take(use, columns[use]);
  // A "User ID" may be either a number or a login, and so may a "UID".
  const named = columns.number.filter(
    (index) => !(titled('userid').includes(index) && most(values[index]!, /^\D+\d{0,3}$/)),
  );
  take(
    'number',
    named.filter((index) => !countsRows(values[index]!)),
    where((cells, heading) => namesAnId(heading) && holdsNumbers(cells, 5)),
    where(
      (cells, heading) =>
        cells.length > 1 &&
        !NOT_A_PERSON.test(simplified(heading)) &&
        holdsNumbers(cells, 7) &&
        !most(cells, /^\d{4}-\d\d-\d\d$|^\d{3}[- ]\d{3}[- ]\d{4}$/),
    ).filter((index) => !columns.login.includes(index)),
    named,
  );
  take(
    'login',
    columns.login,
    where(
      (cells, heading) =>
        /id$/i.test(heading) && namesAnId(heading) && differ(cells) && most(cells, /^[a-z][\w.-]+$/),
    ),
  );
  if (columns.email.length === 0)
    take(
      'email',
      where((cells) => differ(cells) && most(cells, /^\S+@\S+\.\S+$/))
        .filter((index) => uses[index] === 'ignored')
        .slice(0, 1),
    );
  // A "Status" may be about something else, such as Gradescope's "Graded" and "Missing".
  take(
    'status',
    columns.status.filter(
      (index) => simplified(headings[index]!) !== 'status' || values[index]!.some(statusIn),
    ),
  );
  take(
    'section',
    columns.section.filter((index) => values[index]!.length > 0).slice(0, 1),
    titled('recitation'),
  );
  return uses;
}

function correct(uses: ColumnUse[], choices: string): void {
  const chosen = new Set<number>();
  for (const choice of choices.split(',')) {
    const [letter, use] = choice.split(':') as [string, ColumnUse];
    const index = uses.findIndex((_, each) => letterOf(each) === letter);
    if (index < 0) throw badField('columns', `the file has no column ${letter}`);
    const other = SEVERAL.includes(use) ? -1 : uses.findIndex((each, at) => each === use && at !== index);
    if (chosen.has(other)) throw badField('columns', `only one column can be read as ${use}`);
    if (other >= 0) uses[other] = 'ignored';
    uses[index] = use;
    chosen.add(index);
  }
}

interface Layout extends RosterLayout {
  /** For each column of the sheet; `columns` leaves out the empty ones. */
  uses: ColumnUse[];
}

/** How each column is read. `choices` are the instructor's corrections, such as `A:name,C:number`. */
export function layoutOf(header: Header, body: SheetRow[], choices?: string): Layout {
  const width = body.reduce((widest, { cells }) => Math.max(widest, cells.length), header.cells.length);
  const values = Array.from({ length: width }, (_, index) =>
    body.slice(0, SAMPLE_ROWS).flatMap(({ cells }) => cells[index] || []),
  );
  const uses = guessUses(header, values);
  if (choices) correct(uses, choices);
  const columns = uses.flatMap((readAs, index) => {
    const [heading, cells] = [header.cells[index] ?? '', values[index]!];
    // The first rows and the last may be notes.
    const example = /password/i.test(heading) ? '' : (cells[Math.min(3, Math.floor(cells.length / 2))] ?? '');
    const shown = {
      column: letterOf(index),
      heading: heading.slice(0, 80),
      example: example.slice(0, 80),
      readAs,
    };
    return heading || cells.length > 0 ? shown : [];
  });
  return { headerRow: header.row, columns, uses };
}
