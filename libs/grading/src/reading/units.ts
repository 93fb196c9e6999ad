import { unitOf, unitSize, type AnswerField, type Dimension } from './field.js';
import { quoted, Unreadable, type Scanner } from './scanner.js';
import {
  BARE_K,
  FEET,
  INCHES,
  MINUTES,
  SECONDS,
  SHORT_TON,
  TON,
  unitsIn,
  type NamedUnit,
} from './unit-names.js';

interface Factor {
  unit: NamedUnit;
  power: number;
}

/** A unit as the student wrote it. */
export interface TypedUnit {
  text: string;
  factors: Factor[];
}

const PER =
  /[([]? *(?:\/|(?:per|pro|por|par|je)\b(?! *cent\b)) *(?:(?:linear|lineal|lin|running|run|unit)\b\.?)?/iy;
const JOINER = /[-*·.x] ?(?=\p{L})|[([]/uy;
const SQUARE_OR_CUBIC = /(?:(sq|square)|cu|cubic)\b\.?/iy;
const WORD = /per *cent\b|(?:(?:kilo|mega)[- ])?[\p{L}\p{M}]+|[°%‰#]/iuy;
/** A digit that starts the inches of 14ft2in is no power. */
const POWER =
  / *\^ *(?:([-+]?\d)|[({]([-+]?\d)[)}])|(-?[1-3])(?![.,]?\d| *(?:in|"|cm|\d+\/)|\/\d)| +(squared|cubed)\b/iy;
const IN_AS_WORD = /in +(?:the|a|total|tension|compression|depth|height|width|length|front|layer)\b/iy;
const IN_BEFORE_UNIT = /in +(?=(?:[cm]?m|met(?:re|er)s|ft|feet|k(?:N|Pa|ips?)|psf|deg(?:rees)?)\b)/iy;
const OF_WALL = /(?:\/|per\b) *(?:unit +(?:length|width|run)|run(?! +(?:m|f[eot])))\b/iy;

function readFactors(scanner: Scanner, sign: number): Factor[] | null {
  const prefix = scanner.take(SQUARE_OR_CUBIC);
  if (scanner.sees(IN_AS_WORD)) return null;
  const units = unitsIn(scanner.take(WORD)?.[0].replace(/[- ]/g, '') ?? '');
  if (units.length === 0) return null;
  const [, raised, bracketed, attached, word] = scanner.takeAttached(POWER) ?? [];
  const spelt = word ? (word.toLowerCase() === 'squared' ? 2 : 3) : 1;
  const power = Number(raised ?? bracketed ?? attached ?? spelt) * (prefix ? (prefix[1] ? 2 : 3) : 1);
  // In parts of Europe and Asia, m' is the running metre.
  if (sign < 0) scanner.takeAttached(/'/y);
  return units.map((unit, index) => ({ unit, power: sign * (index === units.length - 1 ? power : 1) }));
}

function readPrime(scanner: Scanner, dimension: Dimension): Factor[] {
  const prime = scanner.take(/['"]/y)?.[0];
  const [single, double] = dimension === 'angle' ? [MINUTES, SECONDS] : [FEET, INCHES];
  return prime ? [{ unit: prime === "'" ? single : double, power: 1 }] : [];
}

/** The unit that starts here, such as `kN/m²`, `kNm-2`, `[kip-ft/ft]` or `pounds per square foot`. */
export function readUnit(scanner: Scanner, dimension: Dimension): TypedUnit | null {
  scanner.take(IN_BEFORE_UNIT);
  const start = scanner.at;
  const factors = readPrime(scanner, dimension);
  for (let more = factors.length === 0; more;) {
    if (factors.length > 0 && scanner.take(OF_WALL)) break;
    const next = scanner.attempt(() => {
      const isBelow = scanner.take(PER) !== null;
      const joiner = isBelow || factors.length === 0 ? scanner.take(/[([]/y) : scanner.take(JOINER);
      // The "in" of "4 m in all" is not an inch.
      if (!isBelow && !joiner && factors.length > 0 && scanner.sees(/in\b/iy)) return null;
      // What is joined to a divisor divides too: kN/m·m is kN/m².
      const wasBelow = /\/|\bper\b/i.test(scanner.text.slice(start, scanner.at));
      return readFactors(scanner, isBelow || wasBelow ? -1 : 1);
    });
    factors.push(...(next ?? []));
    more = next !== null;
  }
  if (factors.length === 0) return null;
  const text = (): string => scanner.text.slice(start, scanner.at);
  if (text().split(/[([]/).length > text().split(/[)\]]/).length) scanner.take(/[)\]]/y);
  return { text: text(), factors };
}

/** Powers of force, length and angle, and the name of such a quantity. */
const KINDS: Record<Dimension, [force: number, length: number, angle: number, name: string]> = {
  ratio: [0, 0, 0, 'a pure number'],
  percent: [0, 0, 0, 'a percentage'],
  angle: [0, 0, 1, 'an angle'],
  length: [0, 1, 0, 'a length'],
  displacement: [0, 1, 0, 'a length'],
  area: [0, 2, 0, 'an area'],
  pressure: [1, -2, 0, 'a pressure'],
  unitWeight: [1, -3, 0, 'a unit weight'],
  force: [1, -1, 0, 'a force per length of wall'],
  moment: [1, 0, 0, 'a moment per length of wall'],
};

/** What the unit measures. kN and kN·m leave out the length of wall; kN and kN·m/m differ only as written. */
function kindOf(factors: Factor[]): { dimensions: Dimension[]; omitsWall: boolean } {
  const powerOf = (base: 'force' | 'length' | 'angle'): number =>
    factors.reduce((sum, { unit, power }) => sum + (unit[base] ?? 0) * power, 0);
  const [force, length, angle] = [powerOf('force'), powerOf('length'), powerOf('angle')];
  const divides = factors.some(({ unit, power }) => (unit.length ?? 0) * power < 0);
  const omitsWall = force === 1 && !divides && length < 2;
  const dimensions = (Object.keys(KINDS) as Dimension[]).filter((dimension) => {
    const kind = KINDS[dimension];
    return kind[0] === force && kind[1] === length - Number(omitsWall) && kind[2] === angle;
  });
  return { dimensions, omitsWall };
}

export function fits({ factors }: TypedUnit, { dimension }: AnswerField): boolean {
  return kindOf(factors).dimensions.includes(dimension);
}

/** What turns a number in this unit into one in the field's unit. Throws for a unit of another dimension. */
export function factorOf({ text, factors }: TypedUnit, { dimension, units }: AnswerField): number {
  const shown = unitOf(dimension, units);
  const lengths = factors.filter(({ unit }) => unit.length);
  const isBesideFeet = lengths.length > 0 ? lengths.some(({ unit }) => unit.isImperial) : units === 'US';
  if (!isBesideFeet && factors.some(({ unit }) => unit === BARE_K)) {
    throw new Unreadable('A k by itself is not a unit. Write the number in full, or give the whole unit.');
  }
  const { dimensions, omitsWall } = kindOf(factors);
  if (!dimensions.includes(dimension)) {
    if (dimension === 'ratio')
      throw new Unreadable(`This step is a pure number, so it has no unit: leave out ${quoted(text)}.`);
    const found = dimensions[0] ? `is the unit of ${KINDS[dimensions[0]][3]}` : 'does not fit';
    throw new Unreadable(
      `${quoted(text)} ${found}, but this step asks for ${KINDS[dimension][3]}, such as ${shown}.`,
    );
  }
  const isImperial = factors.some(({ unit }) => unit.isImperial || (unit === TON && isBesideFeet));
  if (omitsWall && isImperial !== (units === 'US')) {
    throw new Unreadable(`${quoted(text)} could be per metre or per foot of wall. Add /m or /ft.`);
  }
  const size = factors.reduce(
    (product, { unit, power }) => product * (unit === TON && isBesideFeet ? SHORT_TON : unit.size) ** power,
    1,
  );
  return size / (omitsWall ? unitSize('length', units) : 1) / unitSize(dimension, units);
}
