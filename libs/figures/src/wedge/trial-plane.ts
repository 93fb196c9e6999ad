import { backfillOf, planeThrough, searchWedges, slipLimits, wedgeOn, wedgeSweep } from '#geotech';
import type { Backfill, Wall, Wedge } from '#geotech';
import { quantitiesOf, rounded, ticksBetween } from '../quantity.js';
import { drawAxis } from '../svg/axes.js';
import { DOWN, LEFT, RIGHT, shift, UP, type Point } from '../svg/geometry.js';
import { framed, Sheet, type Figure } from '../svg/sheet.js';
import { ACCENT, CONTRAST, FILLS, MUTED, PENS } from '../svg/style.js';
import { fitView, type View } from '../svg/view.js';
import { drawBackdrop } from './backdrop.js';
import { drawForceTriangle, triangleOf } from './force-triangle.js';

/** The parts of the figure that move with the plane, drawn for one position of it. */
export interface Frame {
  angle: number;
  /** Where this plane is on the chart, as a sheet's x. */
  chartX: number;
  markup: string;
  reading: string;
}

export interface TrialPlane {
  /** With the plane at its critical angle, in a group of the class `trial-frame`. */
  figure: Figure;
  /** From the flattest plane to the steepest. */
  frames(): Frame[];
  criticalAngle: number;
  /** The foot of the back on the sheet, and the sheet's y from which the chart begins. */
  foot: Point;
  chartTop: number;
}

const SECTION_EDGE = 262;
const CHART = { left: 58, right: 388, height: 120 };

/** A wedge and its triangle of forces over a chart of the thrust against the angle of its plane. */
export function trialPlane(wall: Wall): TrialPlane {
  const sheet = new Sheet();
  const fill = backfillOf(wall);
  const critical = searchWedges(fill);
  const [low, high] = rangeOf(fill, critical, wall.trialAngles ?? []);
  const branches = wedgeSweep(fill, low, high);
  const section = fitView(wedgeOn(fill, low).corners, { left: 20, right: SECTION_EDGE - 4, height: 170 });
  const foot = section.at({ x: 0, y: 0 });
  const forces = fitView(branches.flat().flatMap(triangleOf), {
    left: 298,
    right: 382,
    height: Math.max(foot.y, 90) - 16,
  });

  drawBackdrop(sheet, wall, section, SECTION_EDGE);
  const chartTop = Math.max(sheet.lowest, 90) + 62;
  const onChart = drawChart(sheet, wall, branches, critical, chartTop);
  const frameOf = (wedge: Wedge): Frame => ({
    angle: wedge.slipAngle,
    chartX: onChart(wedge).x,
    markup: frameMarkup(wedge, section, forces, onChart(wedge), chartTop),
    reading: readingOf(wall, wedge, critical),
  });

  const { markup, ...extent } = sheet.finish();
  const alt =
    `The thrust against the angle of the slip plane, from ${rounded(low)}° to ${rounded(high)}°. ` +
    [critical, ...(wall.trialAngles ?? []).map((angle) => wedgeOn(fill, angle))]
      .map((wedge) => readingOf(wall, wedge, critical))
      .join(' ');
  const content = `<g class="trial-frame">${frameOf(critical).markup}</g>${markup}`;
  return {
    figure: framed(
      content,
      { ...extent, top: Math.min(extent.top, -12) },
      'Thrust against the angle of the slip plane',
      alt,
    ),
    frames: () => stopsOf(fill, critical, low, high, wall.trialAngles ?? []).map(frameOf),
    criticalAngle: critical.slipAngle,
    foot,
    chartTop: chartTop - 30,
  };
}

/** Planes on both sides of the critical one, short of those whose wedges or forces grow without limit. */
function rangeOf(fill: Backfill, { slipAngle }: Wedge, trials: number[]): [number, number] {
  const { low, high } = slipLimits(fill);
  const flattest = slipAngle - (fill.state === 'active' ? 0.6 : 0.35) * (slipAngle - low);
  const steepest = slipAngle + (fill.state === 'active' ? 0.8 : 0.5) * (high - slipAngle);
  return [Math.min(flattest, ...trials), Math.max(steepest, ...trials)];
}

/** Where the plane can stop: whole degrees, the trials, the critical plane, and through each line load. */
function stopsOf(fill: Backfill, critical: Wedge, low: number, high: number, trials: number[]): Wedge[] {
  const loads = fill.lineLoads
    .map((load) => planeThrough(fill, load))
    .filter((angle) => angle > low && angle < high);
  const angles = new Set([...ticksBetween(low, high, high - low < 25 ? 0.5 : 1), ...trials, ...loads]);
  const others = [...angles].filter((angle) => Math.abs(angle - critical.slipAngle) > 0.05);
  return [critical, ...others.map((angle) => wedgeOn(fill, angle))].sort((a, b) => a.slipAngle - b.slipAngle);
}

function drawChart(
  sheet: Sheet,
  wall: Wall,
  branches: Wedge[][],
  critical: Wedge,
  top: number,
): (wedge: Pick<Wedge, 'slipAngle' | 'thrust'>) => Point {
  const { unit, found } = quantitiesOf(wall);
  const wedges = branches.flat();
  const [low, high] = [wedges[0]!.slipAngle, wedges.at(-1)!.slipAngle];
  const most = 1.25 * Math.max(...wedges.map(({ thrust }) => thrust));
  const at = ({ slipAngle, thrust }: Pick<Wedge, 'slipAngle' | 'thrust'>): Point => ({
    x: CHART.left + ((CHART.right - CHART.left) * (slipAngle - low)) / (high - low),
    y: top + CHART.height * (1 - thrust / most),
  });
  drawAxis(sheet, (slipAngle) => at({ slipAngle, thrust: 0 }), [low, high], DOWN);
  drawAxis(sheet, (thrust) => at({ slipAngle: low, thrust }), [0, most], LEFT);
  sheet.label({ text: `P (${unit('force')})`, at: { x: 8, y: top - 18 }, side: RIGHT, colour: MUTED });
  sheet.label({ text: 'θ (degrees)', at: { x: 223, y: top + CHART.height + 34 }, colour: MUTED });
  branches.forEach((branch, index) => {
    sheet.line(branch.map(at), PENS.result);
    if (index > 0)
      sheet.line([at(branches[index - 1]!.at(-1)!), at(branch[0]!)], {
        ...PENS.result,
        width: 1,
        dash: '2 3',
      });
  });
  const active = wall.state === 'active';
  const text = `${active ? 'largest' : 'least'}: ${found(critical.thrust, 'force')} at ${rounded(critical.slipAngle)}°`;
  sheet.dot(at(critical), ACCENT);
  sheet.label({ text, at: at(critical), side: active ? UP : DOWN, gap: 8, colour: ACCENT });
  wall.trialAngles?.forEach((angle, index) => {
    const point = at(wedgeOn(backfillOf(wall), angle));
    sheet.dot(point);
    sheet.label({ text: `P_${index + 1}`, at: point, side: active ? DOWN : UP, gap: 7 });
  });
  return at;
}

function frameMarkup(wedge: Wedge, section: View, forces: View, onChart: Point, chartTop: number): string {
  const sheet = new Sheet();
  const [foot, crest, outcrop] = wedge.corners.map(section.at) as [Point, Point, Point];
  sheet.shape([foot, crest, outcrop], FILLS.wedge);
  sheet.line([foot, outcrop], PENS.slip);
  sheet.arc(foot, 22, [Math.min(0, wedge.slipAngle), Math.max(0, wedge.slipAngle)], PENS.thin);
  sheet.line([foot, shift(foot, 34, 0)], PENS.guide);

  sheet.label({
    text: `θ = ${rounded(wedge.slipAngle)}°`,
    at: { x: foot.x + 30, y: chartTop - 48 },
    colour: CONTRAST,
    bold: true,
  });
  drawForceTriangle(sheet, wedge, forces);
  sheet.ring(onChart, CONTRAST, 6);
  return sheet.finish().markup;
}

function readingOf(wall: Wall, wedge: Wedge, critical: Wedge): string {
  const { found } = quantitiesOf(wall);
  const extreme = wedge === critical ? `, the ${wall.state === 'active' ? 'largest' : 'least'} of all` : '';
  return `At ${rounded(wedge.slipAngle)}° the wedge weighs ${found(wedge.weight, 'force')} and the thrust is ${found(wedge.thrust, 'force')}${extreme}.`;
}
