import {
  along,
  culmann,
  ORIGIN,
  wallHeight,
  type CulmannTrial,
  type ReferenceLines,
  type Wall,
} from '#geotech';
import { exact, quantitiesOf, rounded } from '../quantity.js';
import { angleMark } from '../svg/annotations.js';
import { between, DOWN, step, type Point } from '../svg/geometry.js';
import { Sheet, type Figure } from '../svg/sheet.js';
import { ACCENT, CONTRAST, PENS } from '../svg/style.js';
import { fitView, type View } from '../svg/view.js';
import { cutOff, drawBackdrop } from './backdrop.js';

const EDGE = 394;
/** The length of the ψ-line, as a share of the wall's height. */
const PSI_LINE = 0.3;

/** Culmann's construction: the trial planes, their weights along the φ-line, the curve and its tangent. */
export function culmannFigure(wall: Wall): Figure {
  const sheet = new Sheet();
  const { found, given } = quantitiesOf(wall);
  const construction = culmann(wall);
  const { trials, critical, curve, phiLine, scale } = construction;
  const all = [critical, ...trials];
  const reach = (1.18 * Math.max(...all.map(({ wedge }) => wedge.weight))) / scale;
  const phiEnd = along(ORIGIN, phiLine, reach);
  const height = wallHeight(wall);
  const extent = [
    ...critical.wedge.corners.slice(0, 2),
    ...all.flatMap(({ curvePoint, wedge }) => [curvePoint, cutOff(wedge.corners[2], 1.3 * height)]),
    phiEnd,
    along(ORIGIN, construction.psiLine, PSI_LINE * height),
  ];
  const view = fitView(extent, { left: 26, right: 360, height: 390 });
  const foot = view.at(ORIGIN);
  const planeEnd = ({ wedge, curvePoint }: CulmannTrial): Point =>
    view.at(curvePoint.x > wedge.corners[2].x ? curvePoint : cutOff(wedge.corners[2], view.worldX(EDGE)));

  drawBackdrop(sheet, wall, view, EDGE);
  for (const trial of trials) {
    sheet.line([foot, planeEnd(trial)], PENS.guide);
    sheet.line([trial.weightPoint, trial.curvePoint].map(view.at), PENS.thin);
  }
  sheet.line([foot, planeEnd(critical)], PENS.slip);
  const inView = curve
    .flat()
    .map(view.at)
    .filter(({ x }) => x > 0 && x < EDGE);
  sheet.line(inView, { ...PENS.result, width: 1.8 });

  const [weight, peak] = [view.at(critical.weightPoint), view.at(critical.curvePoint)];
  sheet.line([step(peak, phiLine, -42), step(peak, phiLine, Math.min(42, EDGE - peak.x))], {
    ...PENS.thin,
    dash: '5 3',
  });
  sheet.line([weight, peak], { colour: ACCENT, width: 3.4 });
  sheet.label({
    text: 'P',
    at: between(weight, peak),
    side: phiLine,
    eitherSide: true,
    gap: 3,
    colour: ACCENT,
    bold: true,
  });

  const readings = trials.map((trial, index) => {
    const name = String(index + 1);
    sheet.dot(view.at(trial.weightPoint));
    sheet.dot(view.at(trial.curvePoint), ACCENT);
    sheet.label({ text: `W_${name}`, at: view.at(trial.weightPoint), side: phiLine - 90 });
    sheet.label({ text: name, at: planeEnd(trial), side: trial.wedge.slipAngle + 15, gap: 3 });
    return `${name}: ${reading(trial)}`;
  });
  drawReferenceLines(sheet, view, construction, phiEnd, height);
  const result = `Critical: ${reading(critical)}`;
  sheet.label({
    text: 'critical plane',
    at: [planeEnd(critical), between(peak, planeEnd(critical))],
    side: 80,
    gap: 18,
    colour: CONTRAST,
  });
  sheet.note(
    `Forces in ${quantitiesOf(wall).unit('force')}; ${given(1, 'length')} stands for ${given(scale, 'force')}.`,
  );
  for (const line of readings) sheet.note(line);
  sheet.note(result, ACCENT);
  const alt =
    `Each wedge's weight is laid off along the φ-line, and a parallel to the ψ-line meets its plane on Culmann's curve. ` +
    `${readings.join(' ')} The curve stands ${wall.state === 'active' ? 'farthest from' : 'nearest to'} the φ-line on the ` +
    `plane at ${rounded(critical.wedge.slipAngle)}°, where the thrust is ${found(critical.thrust, 'force')}.`;
  return sheet.figure("Culmann's construction", alt);
}

function reading({ wedge, thrust }: CulmannTrial): string {
  return `θ = ${rounded(wedge.slipAngle)}°, W = ${rounded(wedge.weight)}, P = ${rounded(thrust)}.`;
}

/** The φ-line to `phiEnd` and a short ψ-line, with the angle between them at the foot of the back. */
export function drawReferenceLines(
  sheet: Sheet,
  view: View,
  { phiLine, psiLine }: ReferenceLines,
  phiEnd: Point,
  height: number,
): void {
  const [foot, end] = [view.at(ORIGIN), view.at(phiEnd)];
  const psiEnd = view.at(along(ORIGIN, psiLine, PSI_LINE * height));
  sheet.line([foot, end], PENS.outline);
  sheet.line([foot, psiEnd], PENS.outline);

  angleMark(sheet, foot, [psiLine, phiLine], 'ψ', Math.min(22, 0.8 * PSI_LINE * height * view.scale));
  sheet.label({
    text: ['φ-line,', `at ${exact(phiLine)}°`],
    at: [end, between(foot, end, 0.85)],
    side: DOWN + phiLine + 20,
    gap: 6,
  });
  sheet.label({ text: 'ψ-line', at: psiEnd, side: psiLine });
}
