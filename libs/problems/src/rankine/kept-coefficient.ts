import type { Forms } from '#grading';
import { sum } from '../kind.js';
import type { Layout, Point } from './layout.js';

// Some worked answers let each load keep the K of the layer in which it starts: an upper layer's weight, and the
// surcharge, then press on a lower layer with the upper K.

/** The pressure that a point gains from the weight of the soil between a higher one and itself. */
export const gained = ({ stratum, stress }: Point, from: Point): string =>
  `${stratum.K} * (${stress} - ${from.stress})`;

/** The pressures from the soil's weight and from the surcharge, as one form of the mistake has them. */
interface Kept {
  weight: (point: Point) => string;
  surcharge: string;
}

/** A rule under each form of the mistake: for the weight, for the surcharge, or for both. */
export function withUpperKKept({ strata, surface, loaded }: Layout, rule: (kept: Kept) => string): Forms {
  if (strata.length === 1) return {};
  const inOwnLayer = (point: Point): string => gained(point, point.stratum.strips[0]!.top);
  const right: Kept['weight'] = (point) => gained(point, surface);
  const kept: Kept['weight'] = (point) =>
    sum(
      ...strata.slice(0, point.stratum.n - 1).map(({ strips }) => inOwnLayer(strips.at(-1)!.bottom)),
      inOwnLayer(point),
    );
  return {
    'upper-layer-k:kept': rule({ weight: kept, surcharge: loaded ? 'K1 * q' : '0' }),
    'upper-layer-k:kept-for-weight': loaded && rule({ weight: kept, surcharge: 'K * q' }),
    'upper-layer-k:kept-for-surcharge': loaded && rule({ weight: right, surcharge: 'K1 * q' }),
  };
}
