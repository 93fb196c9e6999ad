import { wallKind, type SandThrust, type Wall } from '#geotech';
import { exact, quantitiesOf, rounded } from '../quantity.js';
import { profileOf } from '../section/profile.js';
import { drawFoundation, drawWall, WALL_THICKNESS } from '../section/wall-body.js';
import { alongLine, angleMark, arrow, dimension } from '../svg/annotations.js';
import { between, DOWN, LEFT, RIGHT, shift, step, UP, type Point } from '../svg/geometry.js';
import { Sheet, type Figure } from '../svg/sheet.js';
import { ACCENT, FILLS, PENS } from '../svg/style.js';
import { fitView } from '../svg/view.js';

const BASE_ORDINATE = 100;
const THRUST_LENGTH = 150;

/** The pressure of one sand, whose ordinates and thrust lean, with the thrust resolved into its components. */
export function inclinedFigure(wall: Wall, result: SandThrust): Figure {
  const sheet = new Sheet();
  const { found } = quantitiesOf(wall);
  const { thrust, thrustHeight, inclination, topPressure, basePressure } = result;
  const profile = profileOf(wall);
  const view = fitView(profile.back, { left: 72 + WALL_THICKNESS, right: 200, height: 220 });
  const [crest, foot] = profile.back.map(view.at) as [Point, Point];
  const ends = [
    step(crest, inclination, (BASE_ORDINATE * topPressure) / basePressure),
    step(foot, inclination, BASE_ORDINATE),
  ];
  const fill = { ...FILLS.totalPressure, hatch: { ...FILLS.totalPressure.hatch, angle: inclination } };

  sheet.shape([crest, ...ends, foot], fill, { colour: ACCENT, width: 1.6 });
  drawFoundation(sheet, profile, view, 16);
  drawWall(sheet, profile, view);
  sheet.line([crest, step(crest, wall.backfillSlope ?? 0, 150)], PENS.outline);

  const tip = between(foot, crest, thrustHeight / profile.height);
  const tail = step(tip, inclination, THRUST_LENGTH);
  arrow(sheet, tail, tip);
  sheet.label({
    text: `P = ${found(thrust, 'force')}`,
    at: tail,
    side: inclination < 0 ? DOWN + 30 : UP - 30,
    bold: true,
  });
  const lean = markLean(sheet, wall, result, tip);
  sheet.faintLine({ x: 8, y: tip.y }, shift(tip, -WALL_THICKNESS - 2, 0), PENS.guide);
  dimension(sheet, { x: 8, y: foot.y }, { x: 8, y: tip.y }, found(thrustHeight, 'length'), RIGHT);
  if (topPressure > 0) sheet.label({ text: found(topPressure, 'pressure'), at: ends[0]!, side: RIGHT - 35 });
  sheet.label({ text: found(basePressure, 'pressure'), at: ends[1]!, side: RIGHT - 30 });

  const components = drawComponents(sheet, wall, result, Math.max(foot.y, ends[1]!.y, tail.y + 16) + 44);
  if (wall.wallBatter) sheet.note('Pressures are per unit of vertical height.');
  const alt =
    `The pressure grows from ${found(topPressure, 'pressure')} at the top to ${found(basePressure, 'pressure')} at ` +
    `the base. The thrust of ${found(thrust, 'force')} acts ${found(thrustHeight, 'length')} above the base, ${lean}. ${components}`;
  return sheet.figure('Pressure on the wall and its thrust', alt);
}

/** Marks the thrust's angle from the back's normal: δ for Coulomb, and the slope for Rankine. */
function markLean(sheet: Sheet, wall: Wall, { inclination }: SandThrust, tip: Point): string {
  const normal = wall.wallBatter ?? 0;
  const kind = wallKind(wall);
  const [symbol, lean] =
    kind === 'sloping'
      ? ['i', inclination]
      : kind === 'battered'
        ? ['β', Number(Math.abs(inclination - normal).toFixed(1))]
        : ['δ', wall.wallFriction ?? 0];
  if (lean !== 0) {
    sheet.line([tip, step(tip, normal, 128)], { ...PENS.thin, dash: '5 3' });
    angleMark(sheet, tip, [normal, inclination], `${symbol} = ${exact(lean)}°`, 116);
  }
  return kind === 'sloping' ? 'parallel to the slope' : `at ${exact(lean)}° to the normal of the back`;
}

/** The thrust and its components as a triangle, to scale, under the wall. */
function drawComponents(sheet: Sheet, wall: Wall, result: SandThrust, top: number): string {
  const { found } = quantitiesOf(wall);
  const { inclination, horizontalThrust, verticalThrust } = result;
  if (rounded(inclination) === '0') return 'It is horizontal.';
  const offset = step({ x: 0, y: 0 }, inclination, THRUST_LENGTH);
  const tip = { x: 90, y: top + Math.max(0, -offset.y) };
  const tail = shift(tip, offset.x, offset.y);
  const corner = { x: tail.x, y: tip.y };
  arrow(sheet, tail, tip);
  arrow(sheet, tail, corner, PENS.outline);
  arrow(sheet, corner, tip, PENS.outline);
  const upper = inclination > 0;
  sheet.label({
    text: `P_h = ${found(horizontalThrust, 'force')}`,
    at: alongLine(tip, corner),
    side: upper ? DOWN : UP,
    gap: 5,
  });
  sheet.label({
    text: `P_v = ${found(verticalThrust, 'force')}`,
    at: between(tail, corner),
    side: RIGHT,
    gap: 7,
  });
  sheet.label({ text: 'P', at: between(tip, tail), side: inclination + (upper ? UP : -UP), bold: true });
  sheet.label({ text: `${rounded(Math.abs(inclination))}°`, at: tip, side: LEFT });
  return `Its components are ${found(horizontalThrust, 'force')} horizontally and ${found(Math.abs(verticalThrust), 'force')} ${upper ? 'down' : 'up'}.`;
}
