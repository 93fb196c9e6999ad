import type { Scope } from '#formula';
import type { OwnGiven, OwnStep } from '../own-fields.js';
import type { Template } from '../template.js';
import type { Fault } from './faults.js';
import type { Line } from './line.js';
import type { ComputedField, Lines } from './read-lines.js';
import type { WallName } from './wall-names.js';

/** A template's formulas, checked and in working order: all that a draw is worked from. */
export interface Formulas {
  readonly template: Template;
  readonly lines: Lines;
  readonly scope: Scope;
  readonly faults: Fault[];
  /** The givens that are drawn, sorted. */
  readonly varying: string[];
  readonly ofWalls: Map<string, WallName>;
  /** The template's own steps, each after those that it uses. */
  readonly steps: Line[];
  /** Those steps, with the wall (`''`) and each case by its name, after whatever it rests on. */
  readonly order: (Line | string)[];
  /** The fields that can be hidden and that name one of the template's steps: the student must work them out. */
  readonly worked: ComputedField[];
  /** What the author wrote for a given or a step. */
  entryOf(line: Line): Partial<OwnGiven & OwnStep>;
  symbolOf(line: Line): string;
}
