import { wallMovement, type Wall } from '#geotech';
import { quantitiesOf, rounded } from './quantity.js';
import { arrow, dimension } from './svg/annotations.js';
import { clamp, cornersOf, DOWN, shift, UP, type Point } from './svg/geometry.js';
import { Sheet, type Figure } from './svg/sheet.js';
import { ACCENT, FILLS, PENS, type Fill } from './svg/style.js';

const VERDICTS = {
  yes: 'The wall has moved enough for the active state.',
  perhaps: 'The wall may have moved enough for the active state.',
  no: 'The wall has not moved enough for the active state.',
};

/** The wall tilting about its foot, and its movement on a scale beside what the active state needs. */
export function movementFigure(wall: Wall): Figure {
  const sheet = new Sheet();
  const { given, found, unit } = quantitiesOf(wall);
  const { leastMovement, greatestMovement, activeReached } = wallMovement(wall);
  const { measured } = wall.movement!;
  drawTilt(sheet);

  const end = clamp(measured * 1.1, 1.5 * greatestMovement, 3 * greatestMovement);
  const at = (movement: number): Point => ({ x: 14 + (372 * movement) / end, y: 200 });
  const zones: [from: number, to: number, name: string, fill: Fill][] = [
    [0, leastMovement, 'not active', FILLS.paper],
    [leastMovement, greatestMovement, 'perhaps', FILLS.tension],
    [greatestMovement, end, 'active', { colour: '#c5d8e6' }],
  ];
  const marker = shift(at(Math.min(measured, end)), 0, -26);
  arrow(sheet, shift(marker, 0, -26), marker, PENS.result);
  sheet.label({
    text: `Δ = ${given(measured, 'displacement')}${measured > end ? ', off the scale' : ''}`,
    at: shift(marker, 0, -26),
    side: UP,
    colour: ACCENT,
    bold: true,
  });
  for (const [from, to, name, fill] of zones) {
    const [left, right] = [at(from), at(to)];
    sheet.shape(
      cornersOf({ left: left.x, right: right.x, top: left.y - 26, bottom: left.y }),
      fill,
      PENS.thin,
    );
    sheet.label({ text: rounded(from), at: left, side: DOWN });
    sheet.label({ text: name, at: shift(at((from + to) / 2), 0, -13) });
  }
  sheet.note(`Movement of the top, in ${unit('displacement')}, to scale.`);
  sheet.note(VERDICTS[activeReached]);
  const alt =
    `The top has moved out by ${given(measured, 'displacement')}. The active state needs from ` +
    `${rounded(leastMovement)} to ${found(greatestMovement, 'displacement')}. ${VERDICTS[activeReached]}`;
  return sheet.figure('Movement of the wall', alt);
}

function drawTilt(sheet: Sheet): void {
  const [foot, crest] = [
    { x: 150, y: 100 },
    { x: 150, y: 0 },
  ];
  const moved = shift(crest, -26, 0);
  sheet.shape([moved, shift(crest, 140, 0), shift(foot, 140, 0), foot], FILLS.plainSoil);
  sheet.line([moved, shift(crest, 140, 0)], PENS.outline);
  sheet.line([crest, foot], PENS.dashedGuide);
  sheet.shape([moved, foot, shift(foot, -12, 0), shift(moved, -12, 0)], FILLS.concrete, PENS.outline);
  sheet.line([shift(foot, -60, 0), foot], PENS.outline);
  dimension(sheet, shift(moved, 0, -8), shift(crest, 0, -8), 'Δ', UP);
  sheet.label({ text: 'tilt exaggerated', at: shift(crest, 72, 50) });
}
