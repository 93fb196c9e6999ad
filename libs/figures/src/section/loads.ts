import type { LineLoad, Wall } from '#geotech';
import { quantitiesOf } from '../quantity.js';
import { alongLine, arrow, dimension, force } from '../svg/annotations.js';
import { between, RIGHT, shift, UP } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { PENS } from '../svg/style.js';
import type { View } from '../svg/view.js';
import type { Profile } from './profile.js';

const SURCHARGE_HEIGHT = 16;
const LOAD_LENGTH = 42;

/** The ground line from the crest to the world's x `right`, with the surcharge that stands on it. */
export function drawGround(sheet: Sheet, wall: Wall, profile: Profile, view: View, right: number): void {
  const [from, to] = [view.at(profile.crest), view.at({ x: right, y: profile.surface(right) })];
  sheet.line([from, to], PENS.outline);
  if (!wall.surcharge) return;
  const count = Math.max(2, Math.round((to.x - from.x) / 20));
  for (let index = 0; index <= count; index++) {
    const tip = between(from, to, index / count);
    arrow(sheet, shift(tip, 0, -SURCHARGE_HEIGHT), tip, PENS.thin);
  }
  const [left, end] = [shift(from, 0, -SURCHARGE_HEIGHT), shift(to, 0, -SURCHARGE_HEIGHT)];
  sheet.line([left, end], PENS.thin);
  const text = `q = ${quantitiesOf(wall).given(wall.surcharge, 'pressure')}`;
  sheet.label({ text, at: alongLine(left, end), side: UP, gap: 3 });
}

export const loadSymbol = (wall: Wall, load: LineLoad): string =>
  wall.lineLoads!.length > 1 ? `Q_${wall.lineLoads!.indexOf(load) + 1}` : 'Q';

/** The line loads that stand within the drawing, which ends at the world's x `right`. */
export const loadsInView = (wall: Wall, profile: Profile, right: number): LineLoad[] =>
  (wall.lineLoads ?? []).filter(({ distance }) => profile.crest.x + distance <= right);

/** Line loads by their symbols alone, for a figure that is busy with other things. */
export function drawLineLoads(sheet: Sheet, wall: Wall, profile: Profile, view: View, right: number): void {
  for (const load of loadsInView(wall, profile, right)) {
    const x = profile.crest.x + load.distance;
    force(sheet, view.at({ x, y: profile.surface(x) }), UP, loadSymbol(wall, load), 30);
  }
}

/** Line loads with their sizes, and their distances stacked above the ground, the nearest lowest. */
export function drawDimensionedLoads(
  sheet: Sheet,
  wall: Wall,
  profile: Profile,
  view: View,
  right: number,
): void {
  const { given } = quantitiesOf(wall);
  const crest = view.at(profile.crest);
  let level = crest.y;
  for (const load of loadsInView(wall, profile, right).sort((a, b) => a.distance - b.distance)) {
    const x = profile.crest.x + load.distance;
    const tip = view.at({ x, y: profile.surface(x) });
    const tail = shift(tip, 0, -LOAD_LENGTH);
    level = Math.min(level - 24, tail.y - 8);
    arrow(sheet, tail, tip);
    const named = `${loadSymbol(wall, load)} = ${given(load.load, 'force')}`;
    // Among several arrows there is room for a symbol, but not for its value.
    const alone = wall.lineLoads!.length === 1;
    sheet.label({
      text: alone ? named : loadSymbol(wall, load),
      at: [shift(tail, 0, 8), tail],
      side: RIGHT,
      gap: alone ? 6 : 3,
    });
    if (!alone) sheet.note(`${named}.`);
    if (load.distance === 0) continue;
    sheet.faintLine(shift(tail, 0, -3), { x: tip.x, y: level }, PENS.guide);
    sheet.faintLine(shift(crest, 0, -3), { x: crest.x, y: level }, PENS.guide);
    dimension(sheet, { x: crest.x, y: level }, { x: tip.x, y: level }, given(load.distance, 'length'), UP);
  }
}
