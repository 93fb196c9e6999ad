import type { Wall, Wedge } from '#geotech';
import { quantitiesOf, rounded } from '../quantity.js';
import { angleMark, arrow, force } from '../svg/annotations.js';
import { between, LEFT, RIGHT, shift, step, type Point } from '../svg/geometry.js';
import { Sheet, type Figure } from '../svg/sheet.js';
import { FILLS, PENS } from '../svg/style.js';
import { fitView } from '../svg/view.js';
import { drawBackdrop } from './backdrop.js';
import { drawForceTriangle, triangleOf } from './force-triangle.js';

/** The critical wedge with the three forces that hold it, and under it their triangle, each to scale. */
export function wedgeFigure(wall: Wall, wedge: Wedge): Figure {
  const sheet = new Sheet();
  const { found } = quantitiesOf(wall);
  const view = fitView(wedge.corners, { left: 96, right: 370, height: 220 });
  const [foot, crest, outcrop] = wedge.corners.map(view.at) as [Point, Point, Point];

  sheet.shape([foot, crest, outcrop], FILLS.wedge);
  drawBackdrop(sheet, wall, view, 394);
  sheet.line([foot, outcrop], PENS.slip);
  sheet.line([foot, step(foot, RIGHT, 60)], PENS.dashedGuide);

  // Two thirds along a median, which holds for the flat wedge under a load on the very crest too.
  const middle = between(foot, between(crest, outcrop), 2 / 3);
  const drop = Math.max(10, Math.min(20, (foot.y - crest.y) / 5));
  arrow(sheet, shift(middle, 0, -drop), shift(middle, 0, drop));
  sheet.label({ text: 'W', at: shift(middle, 0, -drop / 2), side: RIGHT, eitherSide: true });

  const { wallBatter = 0, wallFriction = 0 } = wall;
  leaningForce(
    sheet,
    between(foot, crest, 1 / 3),
    wedge.thrustDirection + LEFT,
    wallBatter + LEFT,
    'P',
    wallFriction ? 'δ' : '',
  );
  leaningForce(
    sheet,
    between(foot, outcrop, 0.55),
    wedge.reactionDirection - LEFT,
    wedge.slipAngle - 90,
    'R',
    'φ',
  );
  angleMark(sheet, foot, [RIGHT, wedge.slipAngle], `θ = ${rounded(wedge.slipAngle)}°`, 34);

  const names = {
    W: `W = ${found(wedge.weight, 'force')}`,
    P: `P = ${found(wedge.thrust, 'force')}`,
    R: `R = ${found(wedge.reaction, 'force')}`,
  };
  const top = sheet.lowest + 34;
  drawForceTriangle(
    sheet,
    wedge,
    fitView(triangleOf(wedge), { left: 135, right: 320, height: 140, top }),
    names,
  );
  const loads = wedge.weight - wedge.soilWeight;
  if (loads > 0)
    sheet.note(
      `The weight is ${found(wedge.soilWeight, 'force')} of soil and ${found(loads, 'force')} of load.`,
    );
  const alt =
    `The critical wedge slips on a plane at ${rounded(wedge.slipAngle)}° to the horizontal. Its weight, ${names.W}, ` +
    `the wall's force, ${names.P}, and the reaction on the plane, ${names.R}, close a triangle.`;
  return sheet.figure('The critical wedge and its triangle of forces', alt);
}

/** A force on a rough face, with the face's normal and the friction angle between them. */
function leaningForce(
  sheet: Sheet,
  tip: Point,
  from: number,
  normal: number,
  name: string,
  angle: string,
): void {
  force(sheet, tip, from, name, 66, name === 'P' ? { ...PENS.result, width: 2.4 } : PENS.force);
  if (!angle) return;
  sheet.line([tip, step(tip, normal, 60)], PENS.dashedGuide);
  angleMark(sheet, tip, [from, normal], angle, 50);
}
