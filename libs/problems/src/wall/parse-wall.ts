import { checkWall, GeotechError, type Wall } from '#geotech';
import { InputError } from '#grading';
import { wallShape } from './wall-shape.js';

/** A copy of `input` as a wall. Throws an InputError that names the field if it is impossible or not covered. */
export function parseWall(input: unknown): Wall {
  try {
    checkWall(input);
  } catch (error) {
    if (error instanceof GeotechError) throw new InputError(error.message, error.field);
    throw error;
  }
  return wallShape.parse(input);
}
