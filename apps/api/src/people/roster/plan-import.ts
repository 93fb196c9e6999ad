import type { RosterQuery, RosterResult, RosterRow } from '#contracts';
import { readRoster } from './read-roster.js';
import { planRoster, type Known } from './roster-plan.js';
import { unreadable } from './sheet.js';

const FAULTS_IN_DETAIL = 5;

export interface Import {
  result: RosterResult;
  /** The members to add and to update, each as a JSON list. */
  added: string;
  updated: string;
  leaving: string[];
}

/** What importing a file would do to these members, given as JSON. Throws a Refusal that names every bad row. */
export function planImport(
  file: Uint8Array,
  query: RosterQuery,
  members: string,
  sections: string[],
): Import {
  const roster = readRoster(file, query);
  const { headerRow, columns, guessedEncoding, warnings } = roster;
  const { rows, skipped, faults, missing } = planRoster(roster, JSON.parse(members) as Known[], sections);
  if (faults.length > 0) {
    const errors = faults.map(({ row, reason }) => ({ field: `row ${row}`, message: reason, row }));
    const first = faults.slice(0, FAULTS_IN_DETAIL).map(({ row, reason }) => `Row ${row}: ${reason}`);
    const more =
      faults.length > first.length ? [`${faults.length - first.length} more are listed in "errors".`] : [];
    throw unreadable(['Nothing was imported.', ...first, ...more].join(' '), { errors, headerRow, columns });
  }
  const those = (change: RosterRow['change']): typeof rows => rows.filter((row) => row.change === change);
  const leaving = [...those('deactivated'), ...(query.deactivateMissing ? missing : [])].map(({ id }) => id!);
  const result = {
    dryRun: query.dryRun,
    added: those('added').length,
    updated: those('updated').length,
    unchanged: those('unchanged').length,
    deactivated: leaving.length,
    ...{ guessedEncoding, headerRow, columns, warnings, skipped },
    rows: rows.map(({ id: _, canvasId: __, ...row }) => row),
    missing: missing.map(({ name }) => name),
  };
  return {
    result,
    added: JSON.stringify(those('added')),
    updated: JSON.stringify(those('updated')),
    leaving,
  };
}
