import {
  pressureAt,
  rankine,
  resultant,
  wallHeight,
  type Part,
  type RankineAnalysis,
  type Wall,
} from '#geotech';
import { exact, quantitiesOf } from '../quantity.js';
import { levelsOf } from '../section/strata.js';
import { arrow, dimension, waterMark } from '../svg/annotations.js';
import { clamp, cornersOf, LEFT, RIGHT, shift, UP } from '../svg/geometry.js';
import { Sheet, type Figure } from '../svg/sheet.js';
import { CONTRAST, FILLS, MUTED, PENS } from '../svg/style.js';
import {
  drawDiagram,
  drawStudent,
  drawTension,
  labelDifferences,
  labelOrdinates,
  ordinatesOf,
  plotPoint,
  tensionOf,
  thinnedOut,
  verticesOf,
  type Plot,
} from './plot.js';
import { hasWater, studentOutline, type Entry, type Vertex } from './student-diagram.js';

/** What a student gave for one of a problem's diagrams. */
export interface Attempt {
  entries: Entry[];
  crackDepth?: number;
}

/** One part of the pressure, with all that is drawn over it. */
interface Panel {
  part: Part;
  vertices: Vertex[];
  /** Left out of `vertices` once the soil has cracked. */
  tension: Vertex[][];
  student: { outline: Vertex[][]; entries: (Entry & Vertex)[] };
}

const DEPTHS_WIDTH = 44;
const HEIGHT_LINE = 392;
const HEADINGS = { soil: 'Soil', water: 'Water', total: 'Total' };

/** The diagrams of a level Rankine wall: soil beside water, if there is water, and then the total. */
export function pressureFigures(wall: Wall, attempt: Attempt, when = ''): Figure[] {
  const analysis = rankine(wall);
  const panel = (part: Part): Panel => panelOf(wall, analysis, attempt, part);
  const total = totalFigure(wall, analysis, panel('total'), when);
  return hasWater(wall)
    ? [partsFigure(wall, analysis, [panel('soil'), panel('water')], when), total]
    : [total];
}

function panelOf(wall: Wall, { diagram, uncracked }: RankineAnalysis, attempt: Attempt, part: Part): Panel {
  const wet = hasWater(wall);
  const showsTension = wall.crack !== 'none' && part === (wet ? 'soil' : 'total');
  const entries = attempt.entries.filter(
    (entry): entry is Entry & Vertex => entry.value !== undefined && (entry.part === part || !wet),
  );
  const outline = entries.length > 0 ? studentOutline(wall, attempt.entries, part, attempt.crackDepth) : [];
  return {
    part,
    vertices: verticesOf(diagram, part),
    tension: showsTension ? tensionOf(uncracked) : [],
    student: { outline, entries },
  };
}

/** The pressures to make room for. A student's wild value may squeeze the right diagram only so far. */
function spanOf({ vertices, tension, student }: Panel): { least: number; most: number } {
  const right = [...vertices, ...tension.flat()].map(({ value }) => value);
  const theirs = student.entries.map(({ value }) => value);
  const [least, most] = [Math.min(0, ...right), Math.max(0, ...right)];
  const slack = most - least;
  return {
    least: Math.max(least - 0.5 * slack, Math.min(least, ...theirs)),
    most: Math.min(most + slack, Math.max(most, ...theirs)),
  };
}

const depthScale = (wall: Wall): number => clamp(56 * levelsOf(wall).length, 220, 390) / wallHeight(wall);

function totalFigure(wall: Wall, analysis: RankineAnalysis, panel: Panel, when: string): Figure {
  const sheet = new Sheet();
  const { least, most } = spanOf(panel);
  const [left, right] = [DEPTHS_WIDTH + 16, 280];
  const across = (right - left) / (most - least || 1);
  const plot = { axis: left - least * across, across, down: depthScale(wall), left, right };
  const heading = `${hasWater(wall) ? 'Total' : 'Soil'} pressure (${quantitiesOf(wall).unit('pressure')})`;

  drawDepths(sheet, wall, right + 20);
  sheet.label({ text: heading, at: { x: 200, y: -30 }, bold: true });
  if (least === 0) {
    const wallBox = { left: plot.axis - 10, right: plot.axis, top: 0, bottom: wallHeight(wall) * plot.down };
    sheet.shape(cornersOf(wallBox), FILLS.concrete, PENS.outline);
  }
  drawPanel(sheet, plot, panel);
  const thrust = drawThrust(sheet, wall, analysis, plot);
  const crack = drawCrack(sheet, wall, analysis, plot);
  const alt = [describePanel(wall, panel), thrust, crack, noteKey(sheet, wall, [panel])];
  return sheet.figure(`Pressure on the wall and its resultant${when}`, alt.filter(Boolean).join(' '));
}

function partsFigure(wall: Wall, analysis: RankineAnalysis, panels: Panel[], when: string): Figure {
  const sheet = new Sheet();
  const { found, unit } = quantitiesOf(wall);
  const spans = panels.map(spanOf);
  const [gap, down] = [62, depthScale(wall)];
  let left = DEPTHS_WIDTH + 10;
  const across = (350 - left - gap) / (spans.reduce((sum, { least, most }) => sum + most - least, 0) || 1);

  drawDepths(sheet, wall, 394);
  const forces = panels.map((panel, index) => {
    const { least, most } = spans[index]!;
    const plot = { axis: left - least * across, across, down, left, right: left + (most - least) * across };
    const heading = `${HEADINGS[panel.part]} (${unit('pressure')})`;
    sheet.label({ text: heading, at: { x: plot.axis - 8, y: -30 }, side: RIGHT, bold: true });
    drawPanel(sheet, plot, panel);
    left = Math.max(plot.right + gap, 150);
    return `${panel.part} ${found(resultant(analysis.diagram, panel.part).force, 'force')}`;
  });
  const areas = `Forces: ${forces.join(', ')}.`;
  sheet.note(areas);
  const alt = [...panels.map((panel) => describePanel(wall, panel)), areas, noteKey(sheet, wall, panels)];
  return sheet.figure(`Soil and water pressure${when}`, alt.filter(Boolean).join(' '));
}

function drawPanel(sheet: Sheet, plot: Plot, { part, vertices, tension, student }: Panel): void {
  drawTension(sheet, plot, tension);
  drawDiagram(sheet, plot, vertices, part);
  drawStudent(sheet, plot, student.outline, student.entries);
  labelOrdinates(sheet, plot, vertices);
  labelOrdinates(sheet, plot, tension.flat());
  labelDifferences(sheet, plot, student.entries, [...vertices, ...tension.flat()]);
}

/** The depth of each level down the left, with a guide across the sheet. */
function drawDepths(sheet: Sheet, wall: Wall, right: number): void {
  const down = depthScale(wall);
  const unit = quantitiesOf(wall).unit('length');
  sheet.label({
    text: `z (${unit})`,
    at: { x: DEPTHS_WIDTH - 4, y: -30 },
    side: LEFT,
    gap: 1,
    colour: MUTED,
  });
  const levels = thinnedOut(levelsOf(wall));
  let written = -Infinity;
  for (const depth of levels) {
    const start = { x: DEPTHS_WIDTH - 2, y: depth * down };
    const water = Math.abs(depth - (wall.waterDepth ?? Infinity)) < 1e-6;
    sheet.faintLine(start, { x: right, y: start.y }, water ? PENS.waterTable : PENS.dashedGuide);
    if (water) waterMark(sheet, { x: right - 10, y: start.y });
    const cramped = depth !== levels.at(-1) && Math.min(depth - written, levels.at(-1)! - depth) * down < 12;
    if (cramped) continue;
    written = depth;
    sheet.label({ text: exact(depth), at: start, side: LEFT, gap: 3, colour: MUTED });
  }
}

/** Draws the resultant, or says why there is none to draw. Returns the same in words. */
function drawThrust(
  sheet: Sheet,
  wall: Wall,
  { thrust, thrustHeight, diagram }: RankineAnalysis,
  plot: Plot,
): string {
  const { found } = quantitiesOf(wall);
  const height = wallHeight(wall);
  if (thrust <= 0 || thrustHeight === null || thrustHeight < 0 || thrustHeight > height) {
    const reason =
      thrust === 0
        ? 'There is no thrust.'
        : `With the tension counted, the thrust is ${found(thrust, 'force')}${thrust > 0 ? ', on a line outside the wall' : ''}.`;
    sheet.note(reason);
    return reason;
  }
  const depth = height - thrustHeight;
  const tip = plotPoint(plot, { depth, value: 0 });
  const edge = plotPoint(plot, { depth, value: Math.max(0, pressureAt(diagram, depth)) });
  const tail = { x: Math.max(edge.x + 46, 270), y: tip.y };
  const [top, foot] = [
    { x: HEIGHT_LINE, y: tip.y },
    { x: HEIGHT_LINE, y: height * plot.down },
  ];
  arrow(sheet, tail, shift(tip, 1, 0));
  sheet.line([shift(tail, 4, 0), top], PENS.guide);
  sheet.faintLine({ x: plot.right + 20, y: foot.y }, foot, PENS.guide);
  sheet.label({
    text: `P = ${found(thrust, 'force')}`,
    at: [shift(top, -40, 0), tail],
    side: UP,
    bold: true,
  });
  dimension(sheet, foot, top, found(thrustHeight, 'length'), LEFT);
  return `The resultant is ${found(thrust, 'force')}, ${found(thrustHeight, 'length')} above the base.`;
}

function drawCrack(
  sheet: Sheet,
  wall: Wall,
  { crackDepth, criticalHeight }: RankineAnalysis,
  plot: Plot,
): string {
  if (crackDepth <= 0) return '';
  const depth = quantitiesOf(wall).found(crackDepth, 'length');
  if (crackDepth > wallHeight(wall)) {
    sheet.note(`The soil is in tension to z_0 = ${depth}, below the base.`);
  } else {
    const bottom = plotPoint(plot, { depth: crackDepth, value: 0 });
    const x = plotPoint(plot, { depth: 0, value: 0 }).x + (wall.crack === 'flooded' ? 90 : 34);
    sheet.faintLine(bottom, { x, y: bottom.y }, PENS.guide);
    dimension(sheet, { x, y: 0 }, { x, y: bottom.y }, `z_0 = ${depth}`, RIGHT);
  }
  if (criticalHeight === null) return `The soil is in tension down to ${depth}.`;
  const cut = `An unsupported cut stands to H_c = ${quantitiesOf(wall).found(criticalHeight, 'length')}, where tension and pressure balance.`;
  sheet.note(cut);
  return `The soil is in tension down to ${depth}. ${cut}`;
}

/** Explains the hatching and the student's line under the drawing. Returns the student's values in words. */
function noteKey(sheet: Sheet, wall: Wall, panels: Panel[]): string {
  if (panels.some(({ tension }) => tension.length > 0)) {
    sheet.note('Slanted hatching: tension, lost once the soil cracks.');
  }
  const entries = panels.flatMap(({ student }) => student.entries);
  if (entries.length === 0) return '';

  sheet.note('Dashed, with rings: your diagram.', CONTRAST);
  return `Your diagram is drawn over it: ${listOrdinates(wall, entries)}.`;
}

function listOrdinates(wall: Wall, ordinates: Vertex[]): string {
  const { found } = quantitiesOf(wall);
  return ordinates
    .map(({ depth, value }) => `${found(value, 'pressure')} at ${found(depth, 'length')}`)
    .join(', ');
}

function describePanel(wall: Wall, { part, vertices, tension }: Panel): string {
  const ordinates = listOrdinates(wall, ordinatesOf(vertices)) || 'zero throughout';
  const lost = listOrdinates(wall, ordinatesOf(tension.flat()));
  return `${HEADINGS[part]} pressure against depth: ${ordinates}.${lost && ` Tension before cracking: ${lost}.`}`;
}
