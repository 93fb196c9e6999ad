import type { Wall } from '#geotech';
import { exact } from '../quantity.js';
import { angleMark } from '../svg/annotations.js';
import { DOWN, RIGHT, step } from '../svg/geometry.js';
import type { Sheet } from '../svg/sheet.js';
import { PENS } from '../svg/style.js';
import type { View } from '../svg/view.js';
import type { Profile } from './profile.js';

/** The ground's slope from horizontal and the back's batter from vertical, both marked at the crest. */
export function markSlopeAndBatter(sheet: Sheet, wall: Wall, profile: Profile, view: View): void {
  const { backfillSlope, wallBatter } = wall;
  const crest = view.at(profile.crest);
  if (backfillSlope) {
    sheet.line([crest, step(crest, RIGHT, 78)], PENS.dashedGuide);
    angleMark(sheet, crest, [RIGHT, backfillSlope], `i = ${exact(backfillSlope)}°`, 70);
  }
  if (wallBatter) {
    sheet.line([crest, step(crest, DOWN, 78)], PENS.dashedGuide);
    angleMark(sheet, crest, [DOWN, DOWN + wallBatter], `η = ${exact(wallBatter)}°`, 70);
  }
}
