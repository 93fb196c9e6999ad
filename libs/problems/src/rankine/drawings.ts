import { sum } from '../kind.js';
import { between, type Layout, type Strip } from './layout.js';

// A strip of the pressure diagram is drawn from whatever values its steps hold, so that it keeps its meaning
// when a student's wrong value moves a crack, closes it, or sends it below the base.

/** A straight stretch of the diagram. `rise` is how far its bottom lies above its strip's. */
export interface Stretch {
  atTop: string;
  atBottom: string;
  height: string;
  rise: string;
}

/** One way of drawing a strip. It gives a formula that measures whichever stretches the strip turns out to have. */
export type Drawing = (measure: (stretches: Stretch[]) => string) => string;

export function trapezoid(atTop: string, atBottom: string, height: string): string {
  return `1/2 * (${sum(atTop, atBottom)}) * ${height}`;
}

export function area(stretches: Stretch[]): string {
  return sum(...stretches.map(({ atTop, atBottom, height }) => trapezoid(atTop, atBottom, height)));
}

/** About a point that lies `below` the strip's bottom. */
export function momentAbout(below: string): (stretches: Stretch[]) => string {
  const moment = (stretch: Stretch): string => {
    const { atTop, atBottom, height, rise } = stretch;
    if (atTop === '0') return `${area([stretch])} * (${sum(below, rise, `${height} / 3`)})`;
    const arm = sum(below, rise);
    return sum(
      `(2 * (${atTop}) + ${atBottom}) * (${height}^2 / 6)`,
      arm !== '0' && `${area([stretch])} * (${arm})`,
    );
  };
  return (stretches) => sum(...stretches.map(moment));
}

/** The stretches of one who takes each triangle, above any rectangle, for a rectangle. */
export function withTrianglesDoubled(stretches: Stretch[]): Stretch[] {
  return stretches.map((stretch) => ({
    ...stretch,
    atBottom: `2 * (${stretch.atBottom}) - (${stretch.atTop})`,
  }));
}

function whole({ thickness }: Strip, atTop: string, atBottom: string): Stretch {
  return { atTop, atBottom, height: thickness, rise: '0' };
}

/** Pore pressure within a strip, in proportion to its value at the bottom. */
function waterAt({ top, bottom }: Strip, depth: string): string {
  if (!bottom.wet || (depth === top.depth && !top.wet)) return '0';
  return depth === bottom.depth
    ? bottom.water
    : `${bottom.water} * ((${depth} - z_w) / (${bottom.depth} - z_w))`;
}

/** A straight line between the two ordinates. */
export function straight(strip: Strip, part: 'soil' | 'total' = 'total'): Drawing {
  return (measure) => measure([whole(strip, strip.top[part], strip.bottom[part])]);
}

/** Soil and water with the tension left in. */
function uncracked(strip: Strip): Drawing {
  const [atTop, atBottom] = [strip.top, strip.bottom].map(({ soil, depth }) =>
    sum(soil, waterAt(strip, depth)),
  );
  return (measure) => measure([whole(strip, atTop!, atBottom!)]);
}

/**
 * Water alone down to where the tension ends, and soil and water below it. It is drawn from the total
 * pressures, or from the soil pressures (`soil` leaves the water out, `soilAndWater` adds it), or is the `water` alone.
 */
export function cracked(
  strip: Strip,
  from: 'total' | 'soil' | 'water' | 'soilAndWater',
  flooded = from !== 'soil' && strip.stratum.flooded,
): Drawing {
  const { top, bottom, stratum } = strip;
  const tip = stratum.n === 1 ? 'z_0' : `tensionEnd${stratum.n}`;
  const water = (depth: string): string => (from === 'soil' ? '0' : waterAt(strip, depth));
  const [atTop, atBottom] = [top, bottom].map(({ soil, total, depth }) =>
    from === 'total' ? total : sum(from !== 'water' && `max(0, ${soil})`, water(depth)),
  ) as [string, string];
  const inCrack = (depth: string): string =>
    !flooded ? water(depth) : depth === '0' ? '0' : `gamma_w * ${depth}`;
  const crackTo = (end: string, height: string, rise: string): Stretch[] =>
    inCrack(end) === '0' ? [] : [{ atTop: inCrack(top.depth), atBottom: inCrack(end), height, rise }];
  const height = between(tip, bottom.depth);
  const partly = [
    ...crackTo(tip, between(top.depth, tip), height),
    { atTop: water(tip), atBottom, height, rise: '0' },
  ];
  return (measure) =>
    `if(${tip} <= ${top.depth}, ${measure([whole(strip, atTop, atBottom)])}, ` +
    `if(${tip} < ${bottom.depth}, ${measure(partly)}, ${measure(crackTo(bottom.depth, strip.thickness, '0'))}))`;
}

export const isCracked = (layout: Layout, { stratum }: Strip): boolean => layout.cracked && stratum.mayCrack;

/** The strip as the wall's own state of cracking has it. */
export function drawingOf(layout: Layout, strip: Strip): Drawing {
  return isCracked(layout, strip) ? cracked(strip, 'total') : straight(strip);
}

/** The soil's part of the strip, or the water's. */
export function partDrawing(layout: Layout, strip: Strip, part: 'soil' | 'water'): Drawing {
  if (isCracked(layout, strip)) return cracked(strip, part);
  const { top, bottom } = strip;
  if (part === 'soil') return straight(strip, part);
  return (measure) => measure([whole(strip, top.wet ? top.water : '0', bottom.water)]);
}

/** The strip in the other state of cracking. */
export function otherDrawingOf(layout: Layout, strip: Strip): Drawing {
  if (!strip.stratum.mayCrack) return straight(strip);
  return layout.cracked ? uncracked(strip) : cracked(strip, 'soilAndWater');
}
