import { valueOfNumbers } from '#formula/compile';
import { FormulaError } from '#formula/formula-error';
import { FUNCTIONS } from '#formula/functions';
import { parseTokens } from '#formula/parse';
import type { Token } from '#formula/tokens';
import { childrenOf, type Tree } from '#formula/tree';
import { exact, readNumeral, type Typed } from './numerals.js';
import { quoted, Unreadable, type Scanner } from './scanner.js';

const MAX_NESTING = 10;

/** The functions of a calculator, each with its other spellings. On a calculator, log is to base ten. */
const SPELLINGS = new Map(
  `sin sen | cos | tan tg | cot ctg cotg cotan | sec | csc cosec | asin arcsin arcsen | acos arccos | atan arctan arctg
  | sqrt √ | abs | exp | ln | log10 log lg`
    .split('|')
    .map((names) => names.trim().split(' '))
    .flatMap((names) => names.map((name) => [name, names[0]!] as const)),
);

/** A sec with nothing to work on is a second, and log100 is the logarithm of a hundred. */
const NAMES = `(?!sec(?! *[-\\d.([{^]))(?:log_?10(?= *[([{])|${[...SPELLINGS.keys()].filter((name) => !/√|10/.test(name)).join('|')})(?![a-z])|√`;
/** An x after pi is a multiplication: 2xpix3. */
const PI = /pi(?![a-wyz])/iy;
const OPERAND = `[-+([{ ]*(?:[.,]?\\d|${NAMES}|${PI.source})`;

const FUNCTION_NAME = new RegExp(NAMES, 'iy');
const PLUS_OR_MINUS = new RegExp(`[-+](?=${OPERAND})`, 'iy');
const TIMES_OR_OVER = new RegExp(`[*x·/](?=${OPERAND})`, 'iy');
const IMPLIED_FACTOR = new RegExp(`(?=[([{√a-z])${OPERAND}`, 'iy');
const DEGREE_SIGN = /(?:°|deg(?:rees?)?\b)(?! *\d)/iy;
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };

/** What shows that a number is only the start of a sum. */
export const GOES_ON = new RegExp(`(?:°|deg\\b)? *(?:[-+*x·/^]|(?=[([{√a-z]))${OPERAND}`, 'iy');
export const STARTS_SUM = new RegExp(OPERAND, 'iy');

const ambiguous = (what: string): Unreadable => new Unreadable(`${what} Add brackets to show what you mean.`);

/** Turns a sum as people write it into the tokens of a formula, with every operator and bracket spelt out. */
class Speller {
  readonly tokens: Token[] = [];
  private isInAngle = false;

  constructor(
    private readonly scanner: Scanner,
    private readonly isAngle: boolean,
  ) {}

  /** Operands with operators between them. Which binds first is left to the parser. */
  sum(): void {
    const { scanner } = this;
    let hasDivided = false;
    for (let operator: string | undefined = '+'; operator;) {
      // Calculators disagree on a/b(c), but nobody means 1/2(18)(25) as anything but a half.
      if ('+-'.includes(operator) && scanner.take(/1\/2(?= *[([])/y)) this.add('number', 0.5);
      else {
        if (scanner.take(/[-+]/y)?.[0] === '-') this.add('sign', '-');
        this.operand();
      }
      operator = (scanner.take(/\^/y) ?? scanner.take(PLUS_OR_MINUS) ?? scanner.take(TIMES_OR_OVER))?.[0];
      const followsBracket = /[)\]]/.test(scanner.text[scanner.at - 1] ?? '') && scanner.sees(/\d/y);
      if (!operator && (followsBracket || scanner.sees(IMPLIED_FACTOR))) {
        if (hasDivided) throw ambiguous('It is not clear how much of this is under the division.');
        operator = '*';
      }
      if (operator !== '^') hasDivided = operator === '/';
      if (operator) this.add('sign', operator.replace(/[x·]/i, '*'));
    }
  }

  private add(kind: Token['kind'], text: string | number): void {
    this.tokens.push({ kind, text: String(text), start: this.scanner.at, end: this.scanner.at });
  }

  private operand(): void {
    const { scanner } = this;
    const name = scanner.take(FUNCTION_NAME)?.[0];
    if (name) return this.call(name.toLowerCase().replace('_', ''));
    if (scanner.take(PI)) {
      if (this.isInAngle) throw new Unreadable('Angles are in degrees here, so leave π out: tan(30).');
      return this.add('name', 'pi');
    }
    const opener = scanner.take(/[([{]/y)?.[0];
    if (opener) this.bracketed(opener);
    else {
      const numeral = readNumeral(scanner, { timesTen: false });
      if (!numeral)
        throw new Unreadable(
          scanner.rest ? `A number should come at ${quoted(scanner.rest)}.` : 'The sum is unfinished.',
        );
      this.add('number', numeral.value);
    }
    // As the unit of 1/2 m does, this belongs to the whole product or quotient before it.
    if (this.isInAngle && scanner.take(/rad(?:ians?)?\b/iy)) {
      this.add('sign', '*');
      this.add('number', 180 / Math.PI);
    } else if (this.isInAngle || this.isAngle) scanner.take(DEGREE_SIGN);
  }

  private bracketed(opener: string): void {
    this.add('sign', '(');
    this.sum();
    this.add('sign', ')');
    const { rest } = this.scanner;
    if (this.scanner.take(/[)\]}]/y)?.[0] === CLOSERS[opener]) return;
    throw new Unreadable(
      rest ? `A closing bracket should come at ${quoted(rest)}.` : 'A bracket is not closed.',
    );
  }

  /** Reads tan(30), tan 30, tan^2(30) and tan^-1(0.5). */
  private call(typed: string): void {
    const power = this.scanner.take(/\^ *(?:(-?\d)|[({](-?\d)[)}])/y);
    const exponent = Number(power?.[1] ?? power?.[2] ?? 1);
    const inverse = exponent === -1 ? SPELLINGS.get(`arc${typed}`) : undefined;
    const name = inverse ?? SPELLINGS.get(typed)!;
    const isRaised = exponent !== 1 && !inverse;
    const outer = this.isInAngle;
    this.isInAngle = FUNCTIONS.get(name)!.signature === 'trig';
    const isBare = !this.scanner.sees(/[([{]/y);
    if (isRaised) this.add('sign', '(');
    this.add('name', name);
    const from = this.tokens.length;
    this.operand();
    // Without brackets of its own, or with a unit after them.
    if (isBare || this.tokens.at(-1)!.text !== ')') {
      this.add('sign', ')');
      this.tokens.splice(from, 0, { ...this.tokens.at(-1)!, text: '(' });
    }
    this.isInAngle = outer;
    if (isBare && typed !== '√' && this.scanner.sees(/[\^([]/y))
      throw ambiguous(`It is not clear what ${typed} applies to.`);
    if (!isRaised) return;
    this.add('sign', '^');
    this.add('number', exponent);
    this.add('sign', ')');
  }
}

/** A part with no value spoils the whole, even where the rest would hide it, as 1/(1/0) does. */
function checkParts(tree: Tree): void {
  childrenOf(tree).forEach(checkParts);
  const mayFail = tree.kind === 'call' || (tree.kind === 'binary' && '/^'.includes(tree.operator));
  if (!mayFail || Number.isFinite(valueOfNumbers(tree))) return;
  const divides =
    tree.kind === 'call' ? FUNCTIONS.get(tree.name)!.signature === 'trig' : tree.operator === '/';
  throw new Unreadable(
    divides
      ? 'This divides by zero.'
      : 'Part of this has no value, like the root of a negative number, or is too large.',
  );
}

/** The sum that starts here. In an angle's field, any of its numbers may carry a degree sign. */
export function readSum(scanner: Scanner, isAngle: boolean): Typed {
  const speller = new Speller(scanner, isAngle);
  speller.sum();
  let working: Tree;
  try {
    working = parseTokens(speller.tokens, MAX_NESTING);
  } catch (error) {
    throw error instanceof FormulaError ? new Unreadable(error.message.replace('formula', 'sum')) : error;
  }
  checkParts(working);
  return { ...exact(valueOfNumbers(working)), working };
}
