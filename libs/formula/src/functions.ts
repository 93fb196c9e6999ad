import { interpolate } from './table.js';
import type { Comparison } from './tree.js';

const DEGREE = Math.PI / 180;

/** Exact at the right angles, so that tan 90° has no value instead of a huge one. */
const denoised = (ratio: number): number => (Math.abs(ratio) < 1e-15 ? 0 : ratio);
const sin = (angle: number): number => denoised(Math.sin(angle * DEGREE));
const cos = (angle: number): number => denoised(Math.cos(angle * DEGREE));

/**
 * What a function does to dimensions. `trig` takes an angle and `inverse` gives one; `pure` takes and gives a
 * pure number; `alike` takes values of one dimension and keeps it; `own` has a rule to itself.
 */
type Signature = 'trig' | 'inverse' | 'pure' | 'alike' | 'own';

interface BuiltIn {
  signature: Signature;
  /** How many values it takes. */
  least: number;
  most: number;
  call: (...values: number[]) => number;
}

function builtIn(signature: Signature, call: BuiltIn['call'], least = 1, most = least): BuiltIn {
  return { signature, least, most, call };
}

const inverse = (of: (ratio: number) => number): BuiltIn => builtIn('inverse', (ratio) => of(ratio) / DEGREE);

/** `if` and `solve` decide what is evaluated, so `compile` works them itself. */
const unevaluated = (): number => NaN;

export const FUNCTIONS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries({
    sin: builtIn('trig', sin),
    cos: builtIn('trig', cos),
    tan: builtIn('trig', (angle) => sin(angle) / cos(angle)),
    cot: builtIn('trig', (angle) => cos(angle) / sin(angle)),
    sec: builtIn('trig', (angle) => 1 / cos(angle)),
    csc: builtIn('trig', (angle) => 1 / sin(angle)),
    asin: inverse(Math.asin),
    acos: inverse(Math.acos),
    atan: inverse(Math.atan),
    arcsin: inverse(Math.asin),
    arccos: inverse(Math.acos),
    arctan: inverse(Math.atan),
    atan2: builtIn('own', (y, x) => Math.atan2(y, x) / DEGREE, 2),
    radians: builtIn('own', (angle) => angle * DEGREE),
    sqrt: builtIn('own', Math.sqrt),
    exp: builtIn('pure', Math.exp),
    ln: builtIn('pure', Math.log),
    log10: builtIn('pure', Math.log10),
    sinh: builtIn('pure', Math.sinh),
    cosh: builtIn('pure', Math.cosh),
    tanh: builtIn('pure', Math.tanh),
    // A quotient that should be whole may be a hair off it in binary.
    floor: builtIn('pure', (value) => Math.floor(value + 1e-9)),
    ceil: builtIn('pure', (value) => Math.ceil(value - 1e-9)),
    round: builtIn('pure', (value) => Math.sign(value) * Math.round(Math.abs(value) + 1e-9)),
    abs: builtIn('alike', Math.abs),
    min: builtIn('alike', Math.min, 1, Infinity),
    max: builtIn('alike', Math.max, 1, Infinity),
    lookup: builtIn('own', (at, ...rows) => interpolate(at, rows), 5, Infinity),
    not: builtIn('own', (test) => 1 - test),
    if: builtIn('own', unevaluated, 3),
    solve: builtIn('own', unevaluated, 4),
  }),
);

/** What is left when equal decimals cancel is only binary noise, and would decide a test or spoil a root. */
export function add(a: number, b: number): number {
  const sum = a + b;
  return Math.abs(sum) < 1e-13 * Math.abs(a) ? 0 : sum;
}

/** −1, 0 or 1, or NaN. Values that agree to nine figures are equal: a design for exactly 1.5 reaches 1.5. */
export function order(a: number, b: number): number {
  return a === b || Math.abs(a - b) < 1e-9 * Math.abs(b) ? 0 : Math.sign(a - b);
}

/** Whether a comparison holds when the left side is greater, equal and less, as three bits. */
export const COMPARISONS: Record<Comparison, number> = {
  '<': 0b001,
  '<=': 0b011,
  '==': 0b010,
  '!=': 0b101,
  '>=': 0b110,
  '>': 0b100,
};
