import { checkWall, GeotechError, leastBaseWidth, stability, type Wall } from '#geotech';
import { InputError } from '#grading';
import { wallShape } from './wall-shape.js';

/** A copy of `input` as a wall. Throws an InputError that names the field if it is impossible or not covered. */
export function parseWall(input: unknown): Wall {
  try {
    checkWall(input);
    // Only solving shows that a fill exerts no thrust, or that no base is wide enough.
    if (input.structure) stability(input);
    if (input.design) leastBaseWidth(input);
  } catch (error) {
    if (error instanceof GeotechError) throw new InputError(error.message, error.field);
    throw error;
  }
  return wallShape.parse(input);
}
