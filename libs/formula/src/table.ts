import { scaleOf, type HostFunction } from './scope.js';
import type { Unit, UnitSystem } from './units/index.js';

/** The straight line between the two rows around `at`, or NaN outside them. `rows` is x, y, x, y and so on. */
export function interpolate(at: number, rows: readonly number[]): number {
  for (let row = 0; row + 3 < rows.length; row += 2) {
    const share = (at - rows[row]!) / (rows[row + 2]! - rows[row]!);
    if (share >= -1e-9 && share <= 1 + 1e-9) return rows[row + 1]! * (1 - share) + rows[row + 3]! * share;
  }
  return NaN;
}

interface Table {
  /** At least two, rising in the first column. */
  rows: readonly (readonly [from: number, to: number])[];
  from: Unit;
  to: Unit;
}

/** A table as a function that interpolates between its rows, such as `N_q(phi)`. */
export function tableFunction({ rows, from, to }: Table, system: UnitSystem): HostFunction {
  const flat = rows.flatMap(([at, value]) => [at * scaleOf(from, system), value * scaleOf(to, system)]);
  const range = `${rows[0]![0]} to ${rows.at(-1)![0]} ${from.text}`.replace(/ (°?)$/, '$1');
  return {
    takes: [from.dims],
    gives: to.dims,
    call: (at) => interpolate(at, flat),
    failure: `falls outside the table, which runs from ${range}`,
  };
}
