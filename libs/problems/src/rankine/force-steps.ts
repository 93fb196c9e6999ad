import type { Forms, StepName, Term, Value } from '#grading';
import { sum } from '../kind.js';
import {
  area,
  cracked,
  drawingOf,
  isCracked,
  momentAbout,
  otherDrawingOf,
  straight,
  withTrianglesDoubled,
  type Drawing,
  type Stretch,
} from './drawings.js';
import { eitherSign, type Layout, type RankineStep, type Stratum, type Strip } from './layout.js';
import { subscripted } from './places.js';

/** A force on part of the wall, and the height at which it acts. */
export interface Piece {
  force: StepName;
  height: StepName;
  steps: RankineStep[];
}

/** The mistakes in drawing a strip, each measured in the same way. */
function misdrawn(layout: Layout, strip: Strip, measure: (stretches: Stretch[]) => string): Forms {
  const cracks = isCracked(layout, strip);
  return {
    [layout.cracked ? 'tension-counted' : 'tension-dropped']:
      strip.stratum.mayCrack && otherDrawingOf(layout, strip)(measure),
    'water-omitted:crack': cracks && strip.stratum.flooded && cracked(strip, 'total', false)(measure),
    'triangle-over-full-height': cracks && straight(strip)(measure),
  };
}

/** How a strip turns out for the right values. */
function caseOf(drawing: Drawing, strip: Strip, value: Value): 'empty' | 'whole' | 'partial' | 'two' {
  const isPartial = ([first]: Stretch[]): boolean => first!.height !== strip.thickness;
  const code = drawing((found) => String(found.length === 1 && isPartial(found) ? 3 : found.length));
  return (['empty', 'whole', 'two', 'partial'] as const)[value(code)] ?? 'whole';
}

/** The area of one strip of the diagram. */
export function stripForce(layout: Layout, strip: Strip, name: StepName): RankineStep {
  const drawing = drawingOf(layout, strip);
  const { stratum, top, thickness } = strip;
  return {
    ...name,
    unit: 'force',
    formula: drawing(area),
    why: (value) =>
      ({
        empty: 'The soil here is all in tension, so once it has cracked it presses with nothing.',
        two: `Where the soil has cracked only the water${stratum.flooded ? ' in the crack' : ''} presses; below that the soil does too.`,
        partial: 'Cracked soil does not touch the wall, so only the triangle below the crack counts.',
        whole: `The force is the area of the pressure diagram${value(top.total) < 0 ? ', with tension counted as negative' : ''}.`,
      })[caseOf(drawing, strip, value)],
    hint: 'Sketch the pressure diagram over this height, with every ordinate, and check its area piece by piece.',
    mistakes: {
      'half-omitted': `2 * ${name.id}`,
      'half-omitted:triangles': drawing((stretches) => area(withTrianglesDoubled(stretches))),
      ...misdrawn(layout, strip, area),
    },
    particulars: stratum.mayCrack
      ? (value, { scale }) => ({ plausible: eitherSign(scale * value(thickness)) })
      : undefined,
  };
}

/** The height of the centroid above a point `below` the strip. One with no area is given the strip's middle. */
function centroidAbove(
  strip: Strip,
  below: string,
  terms?: Record<string, Term>,
): (stretches: Stretch[]) => string {
  const middle = sum(below, `${strip.thickness} / 2`);
  const term = (letter: string, at: number, formula: string): string => {
    if (!terms) return formula;
    const part = at === 0 ? 'crack' : 'contact';
    const unit = letter === 'M' ? 'moment' : 'force';
    terms[`${letter}_${part}`] = { formula, symbol: `${letter}_\\text{${part}}`, unit, shown: true };
    return `${letter}_${part}`;
  };
  return (stretches) => {
    if (stretches.length === 0) return middle;
    if (stretches.length > 1) {
      const force = sum(...stretches.map((stretch, at) => term('P', at, area([stretch]))));
      const moment = sum(...stretches.map((stretch, at) => term('M', at, momentAbout(below)([stretch]))));
      return `if(${force} = 0, ${middle}, (${moment}) / (${force}))`;
    }
    const { atTop, atBottom, height } = stretches[0]!;
    const triangle = sum(below, `${height} / 3`);
    const trapezoid = `${triangle} * ((2 * (${atTop}) + ${atBottom}) / (${atTop} + ${atBottom}))`;
    return `if(${sum(atTop, atBottom)} = 0, ${middle}, ${atTop === '0' ? triangle : `if(${atTop} = 0, ${triangle}, ${trapezoid})`})`;
  };
}

export const HEIGHT = {
  unit: 'length',
  hint: 'Take the moment of each piece of the diagram about the base of the wall, and divide by the total force.',
  measuredFrom: 'base',
} as const;

/** The height of one strip's centroid above the base. */
export function stripHeight(layout: Layout, strip: Strip, name: StepName): RankineStep {
  const drawing = drawingOf(layout, strip);
  const where = {};
  const withoutHalf = (stretches: Stretch[]): string => {
    const [force, moment] = [area, momentAbout(strip.below)].map((of) => of(withTrianglesDoubled(stretches)));
    return `if(${force} = 0, ${moment}, (${moment}) / (${force}))`;
  };
  return {
    ...name,
    ...HEIGHT,
    formula: drawing(centroidAbove(strip, strip.below, where)),
    where,
    why: (value) => {
      const found = caseOf(drawing, strip, value);
      if (value(drawing(area)) === 0) return 'No force acts here, so its height does not matter.';
      if (found === 'two')
        return 'Take the moment of each stretch of the diagram about the base, and divide by their force.';
      return value(drawing(([first]) => first?.atTop ?? '0')) === 0
        ? "A triangle's centroid is a third of the way up from its own bottom."
        : 'The force acts at the centroid of its trapezoid of pressure, measured from the base of the wall.';
    },
    mistakes: {
      'half-omitted:triangles': drawing(withoutHalf),
      'arm-not-from-base': strip.below !== '0' && drawing(centroidAbove(strip, '0')),
      ...misdrawn(layout, strip, centroidAbove(strip, strip.below)),
    },
  };
}

const PARTS = {
  whole: { id: '', words: '', subscript: '' },
  upper: { id: 'AboveWater', words: ' above the water table', subscript: '\\text{upper}' },
  lower: { id: 'BelowWater', words: ' below the water table', subscript: '\\text{lower}' },
};

function pieceNames({ n, subscript: layer }: Stratum, part: keyof typeof PARTS): Omit<Piece, 'steps'> {
  const { id, words, subscript } = PARTS[part];
  const force = `force on the wall${layer && ` from layer ${n}`}${words}`;
  const symbol = (letter: string): string => subscripted(subscripted(letter, layer), subscript);
  return {
    force: { id: `layerForce${n}${id}`, label: `Total ${force}`, symbol: symbol('P') },
    height: {
      id: `layerHeight${n}${id}`,
      label: `Height above the base of the ${force}`,
      symbol: symbol('y'),
    },
  };
}

function stripPiece(layout: Layout, strip: Strip, part: keyof typeof PARTS): Piece {
  const { force, height } = pieceNames(strip.stratum, part);
  return { force, height, steps: [stripForce(layout, strip, force), stripHeight(layout, strip, height)] };
}

/** The two strips of a layer that the water table divides. */
function halves(layout: Layout, { strips }: Stratum): Piece[] {
  return strips.map((strip, at) => stripPiece(layout, strip, at === 0 ? 'upper' : 'lower'));
}

const forcesOf = (pieces: readonly Piece[]): string => sum(...pieces.map(({ force }) => force.id));

export function momentsOf(pieces: readonly Piece[]): string {
  return sum(...pieces.map(({ force, height }) => `${force.id} * ${height.id}`));
}

export function totalForce(layout: Layout, pieces: readonly Piece[], name: StepName): RankineStep {
  return {
    ...name,
    unit: 'force',
    formula: forcesOf(pieces),
    why: 'The forces on the parts of the wall all act horizontally, so they add.',
    hint: `Sketch the whole pressure diagram, ${layout.hasWater ? 'soil and water, ' : ''}and check that you have counted every piece of its area once.`,
  };
}

function layerPiece(layout: Layout, stratum: Stratum): Piece {
  if (stratum.strips.length === 1) return stripPiece(layout, stratum.strips[0]!, 'whole');
  const { force, height } = pieceNames(stratum, 'whole');
  const parts = halves(layout, stratum);
  const centroid: RankineStep = {
    ...height,
    ...HEIGHT,
    formula: `if(${forcesOf(parts)} = 0, ${parts[1]!.height.id}, (${momentsOf(parts)}) / (${forcesOf(parts)}))`,
    why: "The layer's force has the same moment about the base as its two parts together.",
  };
  const steps = [...parts.flatMap((part) => part.steps), totalForce(layout, parts, force), centroid];
  return { force, height, steps };
}

/** The pieces that the thrust is added up from. A diagram of one strip needs none. */
export function piecesOf(layout: Layout): Piece[] {
  const { strata, strips } = layout;
  if (strata.length > 1) return strata.map((stratum) => layerPiece(layout, stratum));
  return strips.length > 1 ? halves(layout, strata[0]!) : [];
}
