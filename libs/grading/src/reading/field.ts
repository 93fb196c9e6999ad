export const UNIT_SYSTEMS = ['SI', 'US', 'tonne'] as const;
export type UnitSystem = (typeof UNIT_SYSTEMS)[number];

/** `force` and `moment` are per unit length of wall; `displacement` is a length shown in mm or inches. */
export type Dimension =
  | 'ratio'
  | 'percent'
  | 'angle'
  | 'length'
  | 'displacement'
  | 'area'
  | 'pressure'
  | 'unitWeight'
  | 'force'
  | 'moment';

/** One option of a choice step. The step's value is the option's index, and its answer text the id. */
export interface Choice {
  id: string;
  label: string;
}

/** All that decides how a text is read. The key is not part of it. */
export interface AnswerField {
  dimension: Dimension;
  units: UnitSystem;
  choices?: Choice[];
  /** For a height or a depth: an answer that says it is from the other end is sent back. */
  measuredFrom?: 'base' | 'top';
}

export type Reading =
  | {
      kind: 'value';
      /** In the field's unit. */
      value: number;
      /** Significant figures as typed, without a whole number's trailing zeros. Null for arithmetic. */
      figures: number | null;
      /** Decimal places as typed, counted in the field's unit. Null for arithmetic. */
      decimals: number | null;
    }
  | { kind: 'blank' }
  | { kind: 'unreadable'; reason: string };

const FOOT = 0.3048;
const POUND = 0.0044482216152605;
const TONNE = 9.80665;

/** The sizes that define the other systems, in m and kN. */
export const BASE_UNITS = { FOOT, POUND, TONNE };

type Shown = [symbol: string, size: number];
const everywhere = (unit: Shown): Record<UnitSystem, Shown> => ({ SI: unit, US: unit, tonne: unit });

/** The unit shown beside a field, and its size in kN, m and degrees. */
const SHOWN: Record<Dimension, Record<UnitSystem, Shown>> = {
  ratio: everywhere(['', 1]),
  percent: everywhere(['%', 0.01]),
  angle: everywhere(['°', 1]),
  length: { SI: ['m', 1], US: ['ft', FOOT], tonne: ['m', 1] },
  displacement: { SI: ['mm', 0.001], US: ['in', FOOT / 12], tonne: ['mm', 0.001] },
  area: { SI: ['m²', 1], US: ['ft²', FOOT ** 2], tonne: ['m²', 1] },
  pressure: { SI: ['kPa', 1], US: ['psf', POUND / FOOT ** 2], tonne: ['t/m²', TONNE] },
  unitWeight: { SI: ['kN/m³', 1], US: ['pcf', POUND / FOOT ** 3], tonne: ['t/m³', TONNE] },
  force: { SI: ['kN/m', 1], US: ['lb/ft', POUND / FOOT], tonne: ['t/m', TONNE] },
  moment: { SI: ['kN·m/m', 1], US: ['lb·ft/ft', POUND], tonne: ['t·m/m', TONNE] },
};

/** The unit in which a dimension is shown and marked, such as `kN/m`; empty for a ratio. */
export function unitOf(dimension: Dimension, units: UnitSystem): string {
  return SHOWN[dimension][units][0];
}

/** The size of that unit in kN, m and degrees. */
export function unitSize(dimension: Dimension, units: UnitSystem): number {
  return SHOWN[dimension][units][1];
}

export function convertUnits(value: number, dimension: Dimension, from: UnitSystem, to: UnitSystem): number {
  return from === to ? value : (value * unitSize(dimension, from)) / unitSize(dimension, to);
}
