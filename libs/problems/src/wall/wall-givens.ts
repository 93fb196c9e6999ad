import { cohesionOf, criteriaOf, gammaWaterOf, leastBearingFactor, wallHeight, type Wall } from '#geotech';
import type { GivenSpec, Part, Section } from '#grading';
import { byShape } from '../kind.js';
import { WALL_FIELDS, type WallField } from './wall-fields.js';

/** What the books call a wall's givens, as shorthands for a part's `where`. The soil is the top layer's. */
export const BOOK = {
  H: 'height',
  q: 'surcharge',
  gamma: 'layer1.gamma',
  phi: 'layer1.phi',
  c: 'layer1.c',
  K_given: 'layer1.K',
  gamma_w: 'gammaWater',
  delta: 'wallFriction',
  eta: 'wallBatter',
  i: 'backfillSlope',
};

/** A symbol's letter and subscript, by a field's path or else its key. Other fields are typeset by their names. */
const SYMBOLS: Readonly<Record<string, string>> = {
  thickness: 'h',
  gamma: '\\gamma',
  gammaSat: '\\gamma \\text{sat}',
  phi: '\\varphi',
  c: 'c',
  qu: 'q u',
  ocr: '\\text{OCR}',
  poisson: '\\nu',
  K: 'K',
  waterDepth: 'z w',
  risenWaterDepth: 'z w,\\text{risen}',
  gammaWater: '\\gamma w',
  surcharge: 'q',
  backfillSlope: 'i',
  wallFriction: '\\delta',
  wallBatter: '\\eta',
  load: 'Q',
  distance: 'x',
  trialAngles: '\\theta',
  baseWidth: 'B',
  baseThickness: 't',
  toe: 'b \\text{toe}',
  stemTop: 'b \\text{top}',
  stemBottom: 'b \\text{foot}',
  'structure.gamma': '\\gamma c',
  'design.gamma': '\\gamma c',
  baseFriction: '\\delta b',
  frictionCoefficient: '\\mu',
  adhesion: 'c a',
  allowableBearing: 'q a',
  sliding: 'F \\text{s,min}',
  overturning: 'F \\text{o,min}',
  failedCutHeight: 'H c',
  mohrDepth: 'z',
  Kp: 'K p',
  wallAdhesion: 'c w',
  dredgeDepth: 'H',
  anchorDepth: 'a',
  frontWaterDepth: 'z f',
  passiveFactor: 'F p',
  struts: 'd',
  spacing: 's',
  width: 'b',
  'bracedCut.width': 'B',
  length: 'L',
  clayBelow: 'T',
  kh: 'k h',
  kv: 'k v',
  depth: 'D',
  'front.gamma': '\\gamma f',
  'front.gammaSat': '\\gamma \\text{sat},f',
  'front.phi': '\\varphi f',
  'front.c': 'c f',
  'front.K': 'K p',
  'foundation.gamma': '\\gamma b',
  'foundation.phi': '\\varphi b',
  'foundation.c': 'c b',
  keyDepth: 'd \\text{key}',
  frontRun: 'b \\text{front}',
  bearing: 'F \\text{b,min}',
  'front.waterDepth': 'z f',
  measured: '\\Delta',
};

const ZERO_IF_ABSENT =
  'surcharge backfillSlope wallFriction wallBatter baseThickness toe adhesion kv wallAdhesion'.split(' ');

/** Givens that a wall may leave to be understood, by path. `at` is the layer's position. */
const UNDERSTOOD: Readonly<Record<string, (wall: Wall, at: number) => number>> = {
  gammaWater: gammaWaterOf,
  'layers.gammaSat': ({ layers }, at) => layers[at]!.gammaSat ?? layers[at]!.gamma,
  'layers.c': (wall, at) => cohesionOf(wall, wall.layers[at]!),
  'layers.ocr': ({ layers }, at) => layers[at]!.ocr ?? 1,
  'front.gammaSat': ({ front }) => front!.gammaSat ?? front!.gamma ?? NaN,
  'criteria.bearing': (wall) => (wall.foundation ? leastBearingFactor(wall) : NaN),
  'criteria.sliding': (wall) => criteriaOf(wall).sliding,
  'criteria.overturning': (wall) => criteriaOf(wall).overturning,
};

type Holder = Record<string, unknown> | undefined;
type Keys = readonly (string | number)[];

function valueAt(keys: Keys, wall: Wall): number | undefined {
  let value: unknown = wall;
  for (const key of keys)
    value = typeof key === 'number' ? (value as unknown[])[key] : (value as Holder)?.[key];
  return value as number | undefined;
}

/** The length of each list that a wall has, and 1 for each group, by key. */
type Sizes = Record<string, number | undefined>;

function sizesIn(holder: object, sizes: Sizes = {}): Sizes {
  for (const key in holder) {
    const held = (holder as Holder)![key];
    if (Array.isArray(held)) sizes[key] = held.length;
    else if (typeof held === 'object' && held) sizesIn(held, sizes)[key] = 1;
  }
  return sizes;
}

/** Where a field lies: its path without positions, the name and label so far, and its place in a list. */
interface Place {
  path: string;
  name: string;
  label: string;
  at?: number;
  /** The number that its symbol carries, if it is one of several. */
  number?: number;
  keys: Keys;
}

function givensOf(field: WallField, place: Place, sizes: Sizes): GivenSpec<Wall>[] {
  const { path, name, label, at, number, keys } = place;
  const size = sizes[field.key] ?? 0;
  if (field.kind === 'group') return size === 0 ? [] : givensIn(field.fields, place, sizes);
  if (field.kind === 'list') {
    const [one, ofOne] = [name, label].map((plural) => plural.replace(/s$/, '')) as [string, string];
    return Array.from({ length: size }, (_, at) => {
      const number = size > 1 ? at + 1 : undefined;
      const item = { path, name: `${one}${at + 1}`, label: number ? `${ofOne} ${number}` : ofOne };
      return givensOf(field.item, { ...item, at, number, keys: [...keys, at] }, sizes);
    }).flat();
  }
  // An elastic load's unit depends on its kind, so its own part gives it.
  if (field.kind !== 'number' || path === 'elasticLoads.load') return [];
  const [letter, subscript] = (SYMBOLS[path] ?? SYMBOLS[field.key])?.split(' ') ?? [];
  const below = [subscript, number].filter(Boolean).join(',');
  const [understood, absent] = [UNDERSTOOD[path], ZERO_IF_ABSENT.includes(field.key) ? 0 : undefined];
  const of = understood
    ? (wall: Wall) => understood(wall, at!)
    : (wall: Wall) => valueAt(keys, wall) ?? absent;
  const symbol = letter && (below ? `${letter}_{${below}}` : letter);
  return [{ name, label, symbol, unit: field.dimension, understood: understood !== undefined, of }];
}

function givensIn(fields: WallField[], outer: Place, sizes: Sizes): GivenSpec<Wall>[] {
  const within = (head: string, joint: string, own: string): string => (head ? head + joint + own : own);
  return fields.flatMap((field) => {
    const place = {
      ...outer,
      path: within(outer.path, '.', field.key),
      name: within(outer.name, '.', field.key),
      label: within(outer.label, ': ', field.title),
      keys: [...outer.keys, field.key],
    };
    return givensOf(field, place, sizes);
  });
}

const givensPart = byShape((stated: Sizes): Part<Wall> => {
  // A structure has criteria, whether or not it states them.
  const sizes = { ...stated, criteria: stated.structure ?? stated.design };
  const height = { name: 'height', label: 'Height', symbol: 'H', unit: 'length', of: wallHeight };
  return { givens: [height, ...givensIn(WALL_FIELDS, { path: '', name: '', label: '', keys: [] }, sizes)] };
});

/** Every number of a wall, by its field's name: `height`, `surcharge`, `layer1.phi`, `structure.toe`, `trialAngle2`. */
export function wallGivens(wall: Wall): Section<Wall> {
  return { part: givensPart(sizesIn(wall)), source: wall };
}
