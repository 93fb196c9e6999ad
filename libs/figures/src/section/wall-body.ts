import { boundsOf, clamp, shift, type Point } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { FILLS, PENS } from '../svg/style.js';
import type { View } from '../svg/view.js';
import type { Profile } from './profile.js';

/** How thick a wall is drawn when only its back matters. */
export const WALL_THICKNESS = 14;
/** How much thicker it may be at its foot. */
const MOST_FLARE = 44;

/** The wall's outline on the sheet. A plain wall is a slab, with a vertical front if its back leans only a little. */
export function wallOutline({ concrete, back, crest }: Profile, view: View): Point[] {
  if (concrete) return concrete.map(view.at);
  const [top, foot] = [view.at(crest), view.at(back.at(-1)!)];
  const front = shift(top, -WALL_THICKNESS, 0);
  return [top, foot, { x: clamp(top.x, foot.x - MOST_FLARE, foot.x) - WALL_THICKNESS, y: foot.y }, front];
}

export function drawWall(sheet: Sheet, profile: Profile, view: View): void {
  sheet.shape(wallOutline(profile, view), FILLS.concrete, PENS.outline);
}

/** The hatched ground on which the wall stands, from `left` to a little beyond the wall. */
export function drawFoundation(sheet: Sheet, profile: Profile, view: View, left: number): void {
  const { right, bottom } = boundsOf(wallOutline(profile, view));
  const level = [
    { x: left, y: bottom },
    { x: right, y: bottom },
  ];
  sheet.shape([...level, { x: right, y: bottom + 7 }, { x: left, y: bottom + 7 }], FILLS.ground);
  sheet.line(level, PENS.outline);
}
