import { degrees, structureOutline, wallHeight, type Structure, type Wall } from '#geotech';
import type { Point } from '../svg/geometry.js';

/** A wall's outline in its own units: x runs into the fill and y up, from the foot of the back or the toe. */
export interface Profile {
  height: number;
  /** Where the wall meets the fill, from the top down. */
  back: Point[];
  crest: Point;
  /** The whole of a gravity or cantilever wall. Any other wall is only a back. */
  concrete?: Point[];
  /** Height of the ground at `x`. */
  surface(x: number): number;
}

export function profileOf(wall: Wall, structure: Structure | undefined = wall.structure): Profile {
  const height = wallHeight(wall);
  const { back, concrete } = structure ? wholeStructure(structure, height) : plainBack(wall, height);
  const crest = back[0]!;
  const rise = degrees.tan(wall.backfillSlope ?? 0);
  return { height, back, crest, concrete, surface: (x) => height + (x - crest.x) * rise };
}

function plainBack(wall: Wall, height: number): Pick<Profile, 'back' | 'concrete'> {
  const crest = { x: -height * degrees.tan(wall.wallBatter ?? 0), y: height };
  return { back: [crest, { x: 0, y: 0 }] };
}

/** The outline runs anticlockwise from the toe, so its next four corners climb the back. */
function wholeStructure(structure: Structure, height: number): Pick<Profile, 'back' | 'concrete'> {
  const concrete = structureOutline(structure, height);
  return { back: concrete.slice(1, 5).reverse(), concrete };
}

/** The fill behind the wall as far as `right`, from the ground down to the level of the base. */
export function fillOutline({ back, surface }: Profile, right: number): Point[] {
  const groundEnd = { x: right, y: surface(right) };
  return [...back, { x: right, y: Math.min(0, groundEnd.y) }, groundEnd];
}

/** The part of a polygon between two levels. */
export function slice(polygon: Point[], lower: number, upper: number): Point[] {
  return keepSide(keepSide(polygon, lower, 1), upper, -1);
}

function keepSide(polygon: Point[], level: number, side: 1 | -1): Point[] {
  const kept = (point: Point): boolean => (point.y - level) * side >= 0;
  return polygon.flatMap((point, index) => {
    const next = polygon[(index + 1) % polygon.length]!;
    const points = kept(point) ? [point] : [];
    if (kept(point) === kept(next)) return points;
    return [
      ...points,
      { x: point.x + ((next.x - point.x) * (level - point.y)) / (next.y - point.y), y: level },
    ];
  });
}
