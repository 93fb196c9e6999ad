import { checkWall, GeotechError } from '#geotech';
import { InputError, unitOf, type Dimension, type Step } from '#grading';
import { worksheetFor } from '../worksheet.js';
import { drawWall } from './draw-wall.js';
import { seeded } from './random.js';
import type { Template } from './template.js';

const SAMPLE = 40;

/** A step that a template could ask. */
export interface OfferedStep {
  id: string;
  label: string;
  /** TeX. */
  symbol: string;
  dimension: Dimension;
  unit: string;
  /** False if only some of the template's walls have it, so that it should be asked as `optional`. */
  always: boolean;
}

type Ranges = Pick<Template, 'units' | 'wall'>;

function sampleWorksheets(template: Ranges): (readonly Step[])[] {
  const random = seeded('offer');
  return Array.from({ length: SAMPLE }).flatMap(() => {
    try {
      const wall = drawWall(template, random);
      checkWall(wall);
      return [worksheetFor(wall).steps];
    } catch (error) {
      if (error instanceof InputError || error instanceof GeotechError) return [];
      throw error;
    }
  });
}

/** The steps of a sample of the template's walls, in worksheet order. Empty if none of the walls is possible. */
export function offeredSteps(template: Ranges): OfferedStep[] {
  const worksheets = sampleWorksheets(template);
  const offered: OfferedStep[] = [];
  for (const steps of worksheets) {
    let place = -1;
    for (const { name, dimension } of steps) {
      const { id, label, symbol } = name;
      const known = offered.findIndex((step) => step.id === id);
      place = known < 0 ? place + 1 : known;
      if (known >= 0) continue;
      const always = worksheets.every((other) => other.some((step) => step.name.id === id));
      offered.splice(place, 0, {
        id,
        label,
        symbol,
        dimension,
        unit: unitOf(dimension, template.units),
        always,
      });
    }
  }
  return offered;
}
