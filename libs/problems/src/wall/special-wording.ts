import { wallKind, type Wall, type WallKind } from '#geotech';
import { coulombWording } from '../coulomb/wording.js';
import { mohrWording } from '../mohr/wording.js';
import { movementWording } from '../movement/wording.js';
import { slopingWording } from '../sloping/wording.js';
import { stabilityWording } from '../stability/wording.js';
import { culmannWording, rebhannWording, wedgeWording } from '../wedge/wording.js';
import type { Wording } from './printed.js';

const WORDINGS: Record<WallKind, (wall: Wall) => Wording> = {
  rankine: () => ({ givens: [], conventions: [] }),
  mohr: mohrWording,
  movement: movementWording,
  sloping: slopingWording,
  coulomb: coulombWording,
  wedge: wedgeWording,
  culmann: culmannWording,
  rebhann: rebhannWording,
  stability: stabilityWording,
  design: stabilityWording,
};

/** What a statement must say beyond the soil, the water and the surcharge. */
export function specialWording(wall: Wall): Wording {
  return WORDINGS[wallKind(wall)](wall);
}
