import type { StepSpec, Terms } from '#grading';
import { inOrder, shown, sum, without, WITHOUT_HALF } from '../kind.js';
import { weightOf } from '../rankine/layout.js';
import { AreaTable, grouped, less, type Piece } from '../wall/pieces.js';
import type { NetDiagram } from './net-steps.js';
import type { PileShape } from './shape.js';

/**
 * The pile as the books cut it: a force P above the level from which the soil resists, and below that level a
 * resistance of p0 + kx.
 */
export interface Balance {
  shape: PileShape;
  /** The pieces that make up P. */
  pieces: Piece[];
  /** The depth of that level, and what it is called. */
  level: string;
  place: string;
  p0: string;
  k: string;
  /** What k is for the reversed net pressure. */
  kr: string;
  toe: NetDiagram['toe'];
}

/** How fast the resistance grows with depth. With `reversed`, how fast the reversed net pressure does. */
function gradientOf({ stretches, soils }: PileShape, reversed = false): string {
  const { layer, wet, wetInFront } = stretches.at(-1)!;
  const { undrained, frictionless } = soils[layer]!;
  const [passive, active] = reversed ? [wet, wetInFront] : [wetInFront, wet];
  const total = undrained || frictionless;
  const [pushed, yielding] = [passive, active].map((isWet) =>
    weightOf(`layer${layer + 1}`, isWet, total),
  ) as [string, string];
  const [Kp, Ka] = [`Kp${layer + 1}`, `K${layer + 1}`];
  if (frictionless) return less(pushed, yielding);
  if (passive === active) return `(${Kp} - ${Ka}) * ${pushed}`;
  return sum(`${Kp} * ${pushed} - ${Ka} * ${yielding}`, !total && `${passive ? '' : '-'}gamma_w`);
}

export function balanceOf(shape: PileShape, { pieces, toe }: NetDiagram): Balance {
  const k = gradientOf(shape) === '0' ? '0' : 'netGradient';
  const kr = gradientOf(shape, true) === gradientOf(shape) ? k : grouped(gradientOf(shape, true));
  if (!shape.passesZero) {
    const place = toe.depth === 'H' ? 'the dredge line' : 'the top of the last stretch of the diagram';
    return { shape, pieces, level: toe.depth, place, p0: toe.pressure === '0' ? '0' : 'p_0', k, kr, toe };
  }
  const level = 'z_p';
  const length = grouped(toe.depth === 'H' ? 'zeroPressureDepth' : less(level, toe.depth));
  const triangle = { top: toe.depth, bottom: level, atTop: toe.pressure, atBottom: '0', length };
  const place = 'the point of zero net pressure';
  return { shape, pieces: [...pieces, triangle], level, place, p0: '0', k, kr, toe };
}

export function balanceTerms({ level, toe }: Balance): Terms {
  return {
    H: 'sheetPile.dredgeDepth',
    x: 'resistingDepth',
    z: 'zeroShearDepth',
    P: 'netForce',
    zbar: 'netForceHeight',
    z_p: shown('z_p', 'H + zeroPressureDepth', 'length'),
    a: 'sheetPile.anchorDepth',
    p_0: shown('p_0', less('0', toe.pressure), 'pressure'),
    l: shown('l', `${level} - sheetPile.anchorDepth`, 'length'),
  };
}

const unlessZero = (name: string, term: string): string | false => name !== '0' && term;

/** The resistance over x below the level, and its moment about the foot of x. */
const resistance = ({ p0, k }: Balance, x: string): string =>
  grouped(sum(unlessZero(p0, `${p0} * ${x}`), unlessZero(k, `1/2 * ${k} * ${x}^2`)));
export const resistingMoment = ({ p0, k }: Balance, x: string): string =>
  grouped(sum(unlessZero(p0, `1/2 * ${p0} * ${x}^2`), unlessZero(k, `1/6 * ${k} * ${x}^3`)));

/** The moment of P at x below the level. Where P is zero its pieces are a couple, with one moment everywhere. */
function drivingMoment({ shape, pieces, level }: Balance, x: string): string {
  return shape.couple ? `(${new AreaTable(pieces).momentAbout(level)})` : `P * (zbar + ${x})`;
}

export function drivingSteps({ shape, pieces, level, place, k, toe }: Balance): StepSpec[] {
  const { layer, wet, wetInFront } = shape.stretches.at(-1)!;
  const table = new AreaTable(pieces);
  const short = shape.passesZero && new AreaTable(pieces.slice(0, -1));
  return inOrder(
    k !== '0' && {
      id: 'netGradient',
      label: 'Growth of the net resistance for each unit of depth',
      symbol: 'k',
      unit: 'unitWeight',
      formula: gradientOf(shape),
      why: 'Below the dredge line the passive pressure in front and the active pressure behind both grow with depth.',
      hint: 'Both sides grow with depth: take the growth behind from the growth in front.',
      mistakes: {
        'active-below-omitted': !shape.soils[layer]!.frictionless && without(`K${layer + 1}`),
        'buoyancy-omitted': (wet || wetInFront) && without('gamma_w'),
      },
    },
    shape.passesZero && {
      id: 'zeroPressureDepth',
      label: 'Depth below the dredge line at which the net pressure is zero',
      symbol: 'y_0',
      unit: 'length',
      formula: sum(less(toe.depth, 'H'), `${toe.pressure} / netGradient`),
      why: 'The net pressure falls at the rate k until the soil in front takes over.',
      hint: 'Find where the passive pressure has grown to match the active.',
    },
    {
      id: 'netForce',
      label: `Resultant of the net pressure above ${place}`,
      symbol: 'P',
      unit: 'force',
      formula: table.force,
      where: table.terms('force'),
      why: 'This is the area of the net pressure diagram down to that level.',
      hint: 'Cut the diagram into rectangles and triangles, down to that level.',
      mistakes: {
        'half-omitted': WITHOUT_HALF,
        'triangle-below-dredge-omitted': short && short.force,
      },
    },
    !shape.couple && {
      id: 'netForceHeight',
      label: `Height of that resultant above ${place}`,
      symbol: '\\bar{z}',
      unit: 'length',
      formula: 'M / P',
      where: { ...table.terms('depth'), M: shown('\\Sigma M', table.momentAbout(level), 'moment') },
      why: "It acts at the diagram's centroid: each area times the height of its own centroid above that level, over the whole area.",
      hint: 'Take moments of every piece about that level, and divide by the force.',
      mistakes: {
        'half-omitted': WITHOUT_HALF,
        'triangle-below-dredge-omitted': short && `(${short.momentAbout(level)}) / P`,
      },
    },
  );
}

function equationOf(balance: Balance): Pick<StepSpec, 'equation' | 'why' | 'mistakes'> {
  const { shape, p0, k, kr } = balance;
  const aboutToe = `${drivingMoment(balance, 'x')} = ${resistingMoment(balance, 'x')}`;
  if (shape.method === 'simplified') {
    return {
      equation: aboutToe,
      why: 'Moments about the toe balance; the soil behind the toe supplies the force that is left.',
    };
  }
  if (shape.method === 'anchored') {
    const arms = sum(
      unlessZero(p0, `${p0} * x * (l + x / 2)`),
      unlessZero(k, `1/2 * ${k} * x^2 * (l + 2/3 * x)`),
    );
    return {
      equation: `${shape.couple ? `-${drivingMoment(balance, 'x')}` : 'P * (l - zbar)'} = ${arms}`,
      why: 'Moments about the anchor balance. It is l above the level from which x is measured.',
      mistakes: { 'moments-about-top': without('a') },
    };
  }
  const growth = kr === k ? unlessZero(k, `2 * ${k} * x`) : `(${sum(k, kr)}) * x`;
  const swing = sum('reversedPressure', unlessZero(p0, p0), growth);
  return {
    equation: `${drivingMoment(balance, 'x')} + 2 * (${resistance(balance, 'x')} - P)^2 / (3 * (${swing})) = ${resistingMoment(balance, 'x')}`,
    why: 'A triangle of pressure at the toe takes up the resistance that exceeds P, which fixes its height. The second term is its moment, and moments about the toe then balance.',
    mistakes: { 'reversal-omitted': { equation: aboutToe } },
  };
}

export function depthSteps(balance: Balance): StepSpec[] {
  const { shape, level, place, pieces, kr, toe } = balance;
  const embedment = {
    id: 'embedment',
    label: 'Depth of embedment below the dredge line, before any lengthening',
    symbol: 'D',
    unit: 'length',
    headline: true,
    hint: 'Balance the moments on the pile, and measure from the dredge line.',
  };
  if (shape.stopsAtTop) {
    const why =
      'The pile cannot stand in the soil above this level, and the stronger soil below holds it as soon as the toe arrives.';
    return [{ ...embedment, formula: less(level, 'H'), why }];
  }
  return inOrder(
    shape.method === 'full' && {
      id: 'reversedPressure',
      label: `Reversed net pressure at the level of ${place}`,
      symbol: 'p_r',
      unit: 'pressure',
      formula: sum(toe.reversed, shape.passesZero && `${kr} * ${pieces.at(-1)!.length}`),
      why: 'Near its toe the pile kicks back, so that the soil behind is passive and the soil in front active.',
      hint: 'Swap the two states: passive behind the pile, under all its overburden, and active in front.',
    },
    {
      id: 'resistingDepth',
      label: `Length of pile below ${place}`,
      symbol: 'x',
      unit: 'length',
      between: ['shortest(H)', 'longest(H)'],
      where: shape.couple ? new AreaTable(pieces).terms('force', 'depth') : undefined,
      ...equationOf(balance),
      hint: 'Write the moments in terms of this length, and solve by trial.',
    },
    {
      ...embedment,
      formula: sum(shape.passesZero ? 'zeroPressureDepth' : less(level, 'H'), 'x'),
      why: 'This is the least depth at which the pile stands, with no margin but any factor on the passive pressure.',
      mistakes: { 'embedment-from-zero-point': shape.passesZero && 'x' },
    },
  );
}

export function anchorStep(balance: Balance): StepSpec {
  return {
    id: 'anchorForce',
    label: 'Force in the anchor, per unit length of wall',
    symbol: 'F',
    unit: 'force',
    formula: `P - ${resistance(balance, 'x')}`,
    why: 'The anchor carries whatever the soil in front does not.',
    hint: 'Balance the horizontal forces on the pile at its least depth.',
    mistakes: { 'anchor-takes-all': 'P' },
  };
}
