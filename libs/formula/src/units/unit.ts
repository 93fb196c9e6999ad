import { LENGTH, NONE, raised, sameDims, times, type Dims } from './dims.js';
import type { NamedUnit } from './table.js';

export interface Factor {
  unit: NamedUnit;
  power: number;
}

/** A product of named units. They are kept as written, so kN·m/m does not become kN. */
export interface Unit {
  /** Such as `kN/m²`; empty for a pure number. */
  text: string;
  /** For maths mode. */
  tex: string;
  /** In kN, m, s and degrees: a value in this unit, times its size, is in those. */
  size: number;
  dims: Dims;
  factors: readonly Factor[];
}

const TEX_SYMBOLS: Record<string, string> = { '°': '{}^\\circ', '%': '\\%', '‰': '\\text{‰}', μm: '\\mu m' };

const tidy = (power: number): string => `${Number(power.toPrecision(12))}`;

/** A whole number as a power is printed, such as ⁻⁵. */
export const superscript = (digits: string): string =>
  digits.replace('-', '⁻').replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'[Number(digit)]!);

function asText(symbol: string, power: number): string {
  if (power === 1) return symbol;
  return Number.isInteger(power) ? symbol + superscript(tidy(power)) : `${symbol}^${tidy(power)}`;
}

function asTex(symbol: string, power: number): string {
  return `${TEX_SYMBOLS[symbol] ?? symbol}${power === 1 ? '' : `^{${tidy(power)}}`}`;
}

function printed(factors: readonly Factor[], print: typeof asText, dot: string): string {
  const above = factors.filter(({ power }) => power > 0);
  if (above.length === 0) return factors.map(({ unit, power }) => print(unit.symbol, power)).join(dot);
  const below = factors.filter(({ power }) => power < 0).map(({ unit, power }) => print(unit.symbol, -power));
  return [above.map(({ unit, power }) => print(unit.symbol, power)).join(dot), ...below].join('/');
}

export function dimsOf(factors: readonly Factor[]): Dims {
  return factors.reduce((dims, { unit, power }) => times(dims, raised(unit.dims, power)), NONE);
}

export function productOf(factors: readonly Factor[]): Unit {
  const side = (sign: number): number =>
    factors.reduce((size, { unit, power }) => size * unit.size ** Math.max(0, sign * power), 1);
  const tex = printed(factors, asTex, '{\\cdot}');
  return {
    text: printed(factors, asText, '·'),
    tex: tex && `\\mathrm{${tex}}`,
    size: side(1) / side(-1),
    dims: dimsOf(factors),
    factors,
  };
}

/** The length that a unit such as kN/m, kN·m/m or m³/h/m is taken per, if it is a quantity per run. */
export function runOf({ factors }: Pick<Unit, 'factors'>): NamedUnit | undefined {
  const run = factors.findLast(({ unit, power }) => power === -1 && sameDims(unit.dims, LENGTH));
  const [force, length, time] = dimsOf(factors);
  const isLoad = force === 1 && time === 0 && (length === -1 || length === 0);
  return isLoad || (force === 0 && length === 2) ? run?.unit : undefined;
}
