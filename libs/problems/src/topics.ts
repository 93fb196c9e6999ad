import { wallKind, type Wall, type WallKind } from '#geotech';
import type { Worksheet } from '#grading';
import { coulombWorksheet } from './coulomb/worksheet.js';
import { mohrWorksheet } from './mohr/worksheet.js';
import { movementWorksheet } from './movement/worksheet.js';
import { slopingWorksheet } from './sloping/worksheet.js';
import { designWorksheet } from './stability/design-worksheet.js';
import { stabilityWorksheet } from './stability/worksheet.js';
import { rebhannWorksheet } from './wedge/rebhann-worksheet.js';
import { culmannWorksheet, wedgeWorksheet } from './wedge/worksheet.js';

const WORKSHEETS: Record<Exclude<WallKind, 'rankine'>, (wall: Wall) => Worksheet> = {
  mohr: mohrWorksheet,
  movement: movementWorksheet,
  sloping: slopingWorksheet,
  coulomb: coulombWorksheet,
  wedge: wedgeWorksheet,
  culmann: culmannWorksheet,
  rebhann: rebhannWorksheet,
  stability: stabilityWorksheet,
  design: designWorksheet,
};

/** The worksheet of a wall that needs more than Rankine's diagram under level fill. */
export function topicWorksheet(wall: Wall): Worksheet | undefined {
  const kind = wallKind(wall);
  return kind === 'rankine' ? undefined : WORKSHEETS[kind](wall);
}
