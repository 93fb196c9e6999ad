import { degrees, type Wall } from '#geotech';
import { drawGround, drawLineLoads } from '../section/loads.js';
import { profileOf, type Profile } from '../section/profile.js';
import { drawWall } from '../section/wall-body.js';
import type { Point } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import type { View } from '../svg/view.js';

/** The wall, and the ground with its loads as far as the sheet's x `edge`: what every construction is drawn on. */
export function drawBackdrop(sheet: Sheet, wall: Wall, view: View, edge: number): void {
  const profile = profileOf(wall);
  const right = groundEnd(wall, profile, view, edge);
  drawWall(sheet, profile, view);
  drawGround(sheet, wall, profile, view, right);
  drawLineLoads(sheet, wall, profile, view, right);
}

/** Steep ground stops short of the edge, or it would make the sheet many times the wall's height. */
function groundEnd(
  { backfillSlope = 0 }: Wall,
  { crest, height }: Profile,
  view: View,
  edge: number,
): number {
  const rise = Math.max(height, 230 / view.scale);
  return Math.min(view.worldX(edge), crest.x + rise / Math.abs(degrees.tan(backfillSlope)));
}

/** A point of a line from the foot of the back, pulled in along that line if it is beyond the world's x `right`. */
export function cutOff(point: Point, right: number): Point {
  return point.x > right ? { x: right, y: (point.y * right) / point.x } : point;
}
