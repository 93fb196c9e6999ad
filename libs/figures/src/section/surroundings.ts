import { wallHeight, type ElasticLoad, type Structure, type Wall } from '#geotech';
import { exact, quantitiesOf, withUnit } from '../quantity.js';
import { arrow, dimension, waterMark } from '../svg/annotations.js';
import {
  boundsOf,
  clamp,
  cornersOf,
  crossingsAt,
  LEFT,
  RIGHT,
  shift,
  UP,
  type Point,
} from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { FILLS, PENS } from '../svg/style.js';
import type { View } from '../svg/view.js';
import type { Profile } from './profile.js';
import { soilFill } from './strata.js';

/** A water level that runs from a point to the sheet's x `right`. */
export function drawWaterLevel(sheet: Sheet, from: Point, right: number): void {
  sheet.line([from, { x: right, y: from.y }], PENS.waterTable);
  waterMark(sheet, { x: Math.max(from.x + 10, right - 30), y: from.y });
}

/** The soil and water before a wall. Draw it first: it reaches under the wall, which then covers its edge. */
export function drawFront(sheet: Sheet, wall: Wall, outline: Point[], view: View): void {
  const { depth = wall.foundation?.depth ?? 0, waterDepth = Infinity, phi, c = 0 } = wall.front ?? {};
  const height = wallHeight(wall);
  const { top, bottom } = boundsOf(outline);
  const levelAt = (above: number): number => bottom - above * view.scale;
  const faceAt = (y: number): number => crossingsAt(outline, clamp(y, top + 0.01, bottom - 0.01))[0]!;
  const [left, ground, water] = [20, levelAt(depth), levelAt(height - waterDepth)];
  const strip = (from: number, to: number): Point[] => [
    { x: left, y: from },
    { x: faceAt(from) + 1, y: from },
    { x: Math.max(faceAt(from), faceAt(to)) + 1, y: to },
    { x: left, y: to },
  ];
  const fill = (belowWater: boolean) => soilFill({ phi }, { c, belowWater, layer: 1 });
  if (water < ground) sheet.shape(strip(water, ground), { colour: FILLS.waterPressure.colour });
  const table = clamp(water, ground, bottom);
  if (table > ground) sheet.shape(strip(ground, table), fill(false));
  if (table < bottom) sheet.shape(strip(table, bottom), fill(true));
  if (water <= bottom) drawWaterLevel(sheet, { x: left, y: water }, faceAt(water));
  if (depth === 0) return;
  const on = (x: number, y = ground): Point => ({ x, y });
  sheet.line([on(left), on(faceAt(ground))], PENS.outline);
  dimension(sheet, on(left + 6, bottom), on(left + 6), quantitiesOf(wall).given(depth, 'length'), RIGHT);
}

/** A key is drawn under the stem, though its place and width play no part. */
export function keyOutline({ keyDepth = 0, toe = 0, stemBottom, baseWidth }: Structure, view: View): Point[] {
  const [top, foot] = [
    view.at({ x: toe, y: 0 }),
    view.at({ x: toe + Math.min(stemBottom, baseWidth / 5), y: -keyDepth }),
  ];
  return cornersOf({ left: top.x, right: foot.x, top: top.y, bottom: foot.y });
}

function elasticLabel(wall: Wall, { kind, load }: ElasticLoad, mark: string): string {
  const { given, unit } = quantitiesOf(wall);
  if (kind === 'strip') return `q_s${mark} = ${given(load, 'pressure')}`;
  const size = kind === 'line' ? given(load, 'force') : withUnit(exact(load), unit('force').split('/')[0]!);
  return `Q${mark && `_${mark}`} = ${size}`;
}

/** More loads than this, or any beyond the drawing, are given in words alone. */
const MOST_DRAWN = 3;

/** The elastic loads, with their distances stacked above the ground. Gives a sentence for each, and whether it was drawn. */
export function drawElasticLoads(
  sheet: Sheet,
  wall: Wall,
  profile: Profile,
  view: View,
  right: number,
): [string, boolean][] {
  const { given } = quantitiesOf(wall);
  const loads = wall.elasticLoads ?? [];
  const crest = view.at(profile.crest);
  let level = crest.y - (wall.surcharge ? 52 : 34);
  return loads.map((load, at) => {
    const { kind, distance, width = 0 } = load;
    const label = elasticLabel(wall, load, loads.length > 1 ? `${at + 1}` : '');
    const sentence = `A ${kind} load, ${label}, ${width ? `${given(width, 'length')} wide, starts` : 'stands'} ${given(distance, 'length')} behind the wall.`;
    if (loads.length > MOST_DRAWN || distance + width > right) return [sentence, false];
    const [near, far] = [distance, distance + width].map((x) => shift(crest, x * view.scale, 0)) as [
      Point,
      Point,
    ];
    const rise = kind === 'strip' ? 24 : 38;
    const count = Math.ceil((far.x - near.x) / 11);
    for (let n = 0; n <= count; n++) {
      const tip = shift(near, count && ((far.x - near.x) * n) / count, 0);
      arrow(sheet, shift(tip, 0, -rise), tip, kind === 'strip' ? PENS.thin : PENS.force);
    }
    if (width) sheet.line([shift(near, 0, -rise), shift(far, 0, -rise)], PENS.thin);
    sheet.label({ text: label, at: shift(far, 0, 8 - rise), side: RIGHT, gap: 6 });
    level -= at === 0 ? 14 : 26;
    for (const { x } of [crest, near, far])
      sheet.faintLine({ x, y: crest.y - (x === crest.x ? 3 : rise + 3) }, { x, y: level }, PENS.guide);
    if (distance)
      dimension(sheet, { x: crest.x, y: level }, { x: near.x, y: level }, given(distance, 'length'), UP);
    if (width) dimension(sheet, { x: near.x, y: level }, { x: far.x, y: level }, given(width, 'length'), UP);
    return [sentence, true];
  });
}

/** The earthquake's forces on the fill, as a small pair of arrows under the wall. */
export function drawShaking(sheet: Sheet, wall: Wall): void {
  if (!wall.seismic) return;
  const { kh, kv = 0 } = wall.seismic;
  const at = { x: 220, y: sheet.lowest + (kv > 0 ? 44 : 18) };
  const outwards = wall.state === 'active' ? -1 : 1;
  sheet.dot(at);
  arrow(sheet, at, shift(at, 40 * outwards, 0));
  sheet.label({
    text: `k_h = ${exact(kh)}`,
    at: shift(at, 40 * outwards, 0),
    side: outwards < 0 ? LEFT : RIGHT,
  });
  if (kv === 0) return;
  const tip = shift(at, 0, -28 * Math.sign(kv));
  arrow(sheet, at, tip);
  sheet.label({ text: `k_v = ${exact(kv)}`, at: tip, side: outwards < 0 ? RIGHT : LEFT, gap: 6 });
}

/** What the drawing does not show of the soil in front and beneath. */
export function surroundingNotes(wall: Wall): string[] {
  const { given } = quantitiesOf(wall);
  const { front, foundation, wallAdhesion } = wall;
  const facts = ({ gamma, gammaSat, phi, c, K }: Partial<NonNullable<Wall['front']>>): string =>
    [
      gamma && `γ = ${given(gamma, 'unitWeight')}`,
      gammaSat && `γ_sat = ${given(gammaSat, 'unitWeight')}`,
      phi !== undefined && `φ = ${given(phi, 'angle')}`,
      c && `c = ${given(c, 'pressure')}`,
      K && `K_p = ${exact(K)}`,
    ]
      .filter(Boolean)
      .join(', ');
  return [
    wallAdhesion && `Wall adhesion: c_w = ${given(wallAdhesion, 'pressure')}.`,
    front?.gamma && `Soil in front: ${facts(front)}.`,
    front?.waterDepth !== undefined &&
      `In front, the water is ${given(front.waterDepth, 'length')} below the top.`,
    foundation && `Soil beneath: ${facts(foundation)}.`,
  ].filter((note) => typeof note === 'string');
}
