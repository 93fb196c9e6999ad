import { along, ORIGIN, type Wedge } from '#geotech';
import { alongLine, arrow } from '../svg/annotations.js';
import { bearing, LEFT, type Point } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { ACCENT, PENS } from '../svg/style.js';
import type { View } from '../svg/view.js';

/** W, P and R laid head to tail, in units of force: the tail of W, its head, and the head of P. */
export function triangleOf({ weight, thrust, thrustDirection }: Wedge): [Point, Point, Point] {
  return [{ x: 0, y: weight }, ORIGIN, along(ORIGIN, thrustDirection, thrust)];
}

export function drawForceTriangle(
  sheet: Sheet,
  wedge: Wedge,
  view: View,
  names = { W: 'W', P: 'P', R: 'R' },
): void {
  const [top, foot, corner] = triangleOf(wedge).map(view.at) as [Point, Point, Point];
  arrow(sheet, top, foot, { ...PENS.force, width: 1.8 });
  arrow(sheet, corner, top, { ...PENS.force, width: 1.8 });
  arrow(sheet, foot, corner, { ...PENS.result, width: 2.4 });
  sheet.label({
    text: names.P,
    at: alongLine(foot, corner),
    side: wedge.thrustDirection - 90,
    gap: 5,
    colour: ACCENT,
    bold: true,
  });
  sheet.label({ text: names.W, at: alongLine(top, foot), side: LEFT });
  sheet.label({ text: names.R, at: alongLine(corner, top), side: bearing(corner, top) - 90 });
}
