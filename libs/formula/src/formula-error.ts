import type { Span } from './tree.js';

/** Past these a formula is refused. They bound the time that one evaluation can take. */
export const FORMULA_LIMITS = {
  /** Characters. */
  length: 1000,
  /** Brackets, calls, signs and powers inside one another. */
  depth: 24,
  /** Equal parts of an equation's range that are searched for roots. */
  solverScan: 48,
  /** Trials that close in on one root. */
  solverIterations: 200,
} as const;

/** Its message is for the formula's author, and `start` and `end` mark the place in the formula's text. */
export class FormulaError extends Error {
  readonly start: number;
  readonly end: number;

  constructor(message: string, { start = 0, end = start }: Partial<Span>) {
    super(message);
    this.name = 'FormulaError';
    this.start = start;
    this.end = end;
  }
}
