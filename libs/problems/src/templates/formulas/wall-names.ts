import { symbolFor, type Quantity } from '#formula';
import type { Wall } from '#geotech';
import { fieldUnit, givenValues, type Choice, type Worksheet } from '#grading';
import { GIVENS } from '../givens.js';
import type { OfferedStep } from '../offered-steps.js';

/** A given or a step of the wall, or of one of its cases, as formulas see it. */
export interface WallName extends Quantity {
  /** An inner given is one that a kind of problem adds for its own formulas. No author may use it. */
  kind: 'wall-given' | 'wall-step' | 'wall-inner';
  label: string;
  symbol: string;
  /** Empty for the wall itself. */
  caseName: string;
  /** Its name within that wall. */
  id: string;
  choices?: Choice[];
}

/** The depths of the layers are named as givens, though a wall's worksheet has only their thicknesses. */
export const isDepth = (id: string): boolean => /^layer\d+\.(top|bottom)$/.test(id);

/** A given of a wall, or what the wall takes it to be where it is left out. */
export function wallGiven(wall: Wall, { givens, values }: Worksheet, id: string): number | undefined {
  if (isDepth(id)) return GIVENS.get(id)?.of(wall);
  return values.find((value, at) => givens[at]!.name === id && !Number.isNaN(value));
}

const DEPTHS = [...GIVENS.values()].filter(({ name }) => isDepth(name));

function givensOf(wall: Wall, worksheet: Worksheet): Omit<WallName, 'caseName'>[] {
  const stated = worksheet.sections[0]?.part.givens ?? [];
  const depths = DEPTHS.filter(({ of }) => of(wall) !== undefined);
  return [
    ...givenValues(worksheet).map(({ name: id, label, symbol, unit }) => {
      const isStated = /^elasticLoad\d+\.load$/.test(id) || stated.some(({ name }) => name === id);
      const kind = isStated ? ('wall-given' as const) : ('wall-inner' as const);
      return { kind, id, label, symbol, unit };
    }),
    ...depths.map(({ name: id, title: label, dimension }) => {
      const unit = fieldUnit({ dimension, units: worksheet.units });
      return { kind: 'wall-given' as const, id, label, symbol: symbolFor(id.replace('.', '.z_')), unit };
    }),
  ];
}

/** All that some of these walls have. A step wins over a given of the same name, so that it is followed through. */
export function wallNames(
  samples: [Wall, Worksheet][],
  steps: OfferedStep[],
  caseName: string,
): [string, WallName][] {
  const units = samples[0]?.[1].units ?? 'SI';
  const solved = steps.map(({ id, label, symbol, choices, ...field }) => {
    return { kind: 'wall-step' as const, id, label, symbol, choices, unit: fieldUnit({ ...field, units }) };
  });
  const mark = `_{\\text{${caseName.replaceAll('_', ' ')}}}`;
  return [...samples.flatMap((sample) => givensOf(...sample)), ...solved].map((entry) => [
    caseName ? `${caseName}.${entry.id}` : entry.id,
    { ...entry, caseName, symbol: caseName ? `{${entry.symbol}}${mark}` : entry.symbol },
  ]);
}
