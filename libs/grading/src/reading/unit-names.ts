import { BASE_UNITS } from './field.js';

const { FOOT, POUND, TONNE } = BASE_UNITS;
const INCH = FOOT / 12;
const KILOGRAM = TONNE / 1000;
export const SHORT_TON = 2000 * POUND;

/** A unit as a size in kN, m and degrees, and its powers of force, length and angle. */
export interface NamedUnit {
  size: number;
  force?: number;
  length?: number;
  angle?: number;
  isImperial?: boolean;
}

const length = (size: number, power = 1): NamedUnit => ({ size, length: power });
const force = (size: number, perLength = 0): NamedUnit => ({ size, force: 1, length: -perLength });
const angle = (size: number): NamedUnit => ({ size, angle: 1 });
const imperial = (unit: NamedUnit): NamedUnit => ({ ...unit, isImperial: true });

export const FEET = imperial(length(FOOT));
export const INCHES = imperial(length(INCH));
export const MINUTES = angle(1 / 60);
export const SECONDS = angle(1 / 3600);
/** A tonne beside metres, a short ton beside feet. */
export const TON = force(TONNE);
/** A bare k is a kip only beside feet. Elsewhere it may be a thousand of anything. */
export const BARE_K = imperial(force(1000 * POUND));

/** Lower case, without a plural's s. A mass stands for its weight, as it does on site. */
const SPELLINGS: [string, NamedUnit][] = [
  ['m metre meter mtr mts metro mètre metri м 米', length(1)],
  ['ml lm rm lfm', length(1)],
  ['cm centimetre centimeter см 厘米', length(0.01)],
  ['mm millimetre millimeter мм 毫米', length(0.001)],
  ['dm decimetre decimeter', length(0.1)],
  ['km kilometre kilometer', length(1000)],
  ['ft foot feet lf', FEET],
  ['in inch inches', INCHES],
  ['yd yard', imperial(length(3 * FOOT))],
  ['n newton н 牛', force(0.001)],
  ['dan decanewton', force(0.01)],
  ['kn kilonewton кн 千牛', force(1)],
  ['mn meganewton мн', force(1000)],
  ['g gm gf', force(KILOGRAM / 1000)],
  ['kg kgf kp kilogram кг кгс', force(KILOGRAM)],
  ['tonne tonnef mg tonelada т тс 吨', force(TONNE)],
  ['t tf ton tonf', TON],
  ['lb lbf pound #', imperial(force(POUND))],
  ['kip kipf klb klbf kilopound', imperial(force(1000 * POUND))],
  ['k', BARE_K],
  ['plf', imperial(force(POUND / FOOT, 1))],
  ['klf', imperial(force((1000 * POUND) / FOOT, 1))],
  ['pa pascal па 帕', force(0.001, 2)],
  ['hpa mbar', force(0.1, 2)],
  ['kpa kilopascal кпа 千帕', force(1, 2)],
  ['mpa megapascal мпа 兆帕', force(1000, 2)],
  ['gpa', force(1e6, 2)],
  ['bar', force(100, 2)],
  ['atm', force(101.325, 2)],
  ['ksc', force(KILOGRAM * 1e4, 2)],
  ['tsm', force(TONNE, 2)],
  ['psf', imperial(force(POUND / FOOT ** 2, 2))],
  ['ksf', imperial(force((1000 * POUND) / FOOT ** 2, 2))],
  ['tsf', imperial(force(SHORT_TON / FOOT ** 2, 2))],
  ['psi', imperial(force(POUND / INCH ** 2, 2))],
  ['ksi', imperial(force((1000 * POUND) / INCH ** 2, 2))],
  ['pcf', imperial(force(POUND / FOOT ** 3, 3))],
  ['kcf', imperial(force((1000 * POUND) / FOOT ** 3, 3))],
  ['sqm', length(1, 2)],
  ['sqft sft sf', imperial(length(FOOT ** 2, 2))],
  ['cum cbm', length(1, 3)],
  ['cuft cft cf', imperial(length(FOOT ** 3, 3))],
  ['cc', length(1e-6, 3)],
  ['° deg degree degré grado gradi grau град 度', angle(1)],
  ['min minute', MINUTES],
  ['rad radian рад', angle(180 / Math.PI)],
  ['gon', angle(0.9)],
  ['% percent pct', { size: 0.01 }],
  ['‰', { size: 0.001 }],
];

const UNITS = new Map(
  SPELLINGS.flatMap(([names, unit]) => names.split(' ').map((name) => [name, unit] as const)),
);

/** Case is ignored, except where it would turn a thousandth into a million. */
function unitNamed(word: string): NamedUnit | undefined {
  if (word === 'mN' || word === 'mPa' || word === 'mg') return undefined;
  const name = word.toLowerCase();
  return (
    UNITS.get(name) ?? (name.length > 2 && name.endsWith('s') ? UNITS.get(name.slice(0, -1)) : undefined)
  );
}

/** The units in one word: one for kN, two for kNm or ftlb, none for a word that is not a unit. */
export function unitsIn(word: string): NamedUnit[] {
  const whole = unitNamed(word);
  if (whole) return [whole];
  const joined = /^(kn|mn|n|kgf?|tf?|lbf?|kip|kpa|кн)(m|mm|ft|м)$|^(ft)(lb[fs]?|kips?)$/i.exec(word);
  const parts = joined?.slice(1).filter(Boolean).map(unitNamed) ?? [];
  return parts.includes(undefined) ? [] : (parts as NamedUnit[]);
}
