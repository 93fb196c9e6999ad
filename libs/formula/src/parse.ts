import { FORMULA_LIMITS, FormulaError } from './formula-error.js';
import { tokenise, type Token } from './tokens.js';
import type { Operator, Span, Tree } from './tree.js';

const COMPARISONS = ['<', '<=', '>', '>=', '==', '!='];

/** Recursive descent. From the loosest: or, and, not, comparisons, + −, × ÷, a sign, a power. */
class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly deepest: number,
  ) {}

  whole(): Tree {
    if (this.tokens.length === 0) throw new FormulaError('The formula is empty.', {});
    const tree = this.either();
    if (this.at < this.tokens.length) throw this.stray();
    return tree;
  }

  private either(): Tree {
    return this.chain(['or'], () => this.chain(['and'], () => this.denied()));
  }

  private denied(): Tree {
    const from = this.at;
    if (!this.take(['not'])) return this.compared();
    return { kind: 'call', name: 'not', args: [this.nested(() => this.denied())], ...this.span(from) };
  }

  /** `a < b < c` is `a < b and b < c`. */
  private compared(): Tree {
    const from = this.at;
    const first = this.sum();
    const operator = this.take(COMPARISONS);
    if (!operator) return first;
    const middleFrom = this.at;
    const middle = this.sum();
    const left = this.joined(operator, first, middle, from);
    const second = this.take(COMPARISONS);
    if (!second) return left;
    // The middle is used twice, so tests within it would double the formula at each level.
    const inner = this.tokens.slice(middleFrom, this.at - 1).find(({ text }) => COMPARISONS.includes(text));
    if (inner) throw new FormulaError('The middle of `a < b < c` cannot hold a test of its own.', inner);
    return this.joined('and', left, this.joined(second, middle, this.sum(), middleFrom), from);
  }

  private sum(): Tree {
    return this.chain(['+', '-'], () => this.chain(['*', '/'], () => this.signed()));
  }

  private signed(): Tree {
    const from = this.at;
    const sign = this.take(['+', '-']);
    const inner = (): Tree => this.nested(() => this.signed());
    if (sign) return sign === '+' ? inner() : { kind: 'negate', operand: inner(), ...this.span(from) };
    const base = this.operand();
    return this.take(['^']) ? this.joined('^', base, inner(), from) : base;
  }

  private operand(): Tree {
    const from = this.at;
    const token = this.tokens[from];
    if (!token) throw new FormulaError('The formula is unfinished.', this.span(from - 1));
    if (this.take(['('])) {
      const inner = this.nested(() => this.either());
      this.close(token);
      return inner;
    }
    if (token.kind === 'unit') throw this.stray();
    if (token.kind === 'sign')
      throw new FormulaError(`A number or a name should come before \`${token.text}\`.`, token);
    const next = this.tokens[++this.at];
    if (token.kind === 'number') {
      const value = Number(token.text);
      if (!Number.isFinite(value)) throw new FormulaError('This number is too large.', token);
      if (next?.kind !== 'unit') return { kind: 'number', value, ...this.span(from) };
      this.at++;
      return { kind: 'number', value, unit: next.text, ...this.span(from) };
    }
    if (!this.take(['('])) return { kind: 'name', name: token.text, ...this.span(from) };
    const args: Tree[] = [];
    if (this.tokens[this.at]?.text !== ')') {
      do args.push(this.nested(() => this.either()));
      while (this.take([',']));
    }
    this.close(next!);
    return { kind: 'call', name: token.text, args, ...this.span(from) };
  }

  private chain(operators: readonly string[], next: () => Tree): Tree {
    const from = this.at;
    let tree = next();
    for (let operator; (operator = this.take(operators));) tree = this.joined(operator, tree, next(), from);
    return tree;
  }

  private joined(operator: string, left: Tree, right: Tree, from: number): Tree {
    return { kind: 'binary', operator: operator as Operator, left, right, ...this.span(from) };
  }

  private nested(read: () => Tree): Tree {
    if (++this.depth > this.deepest)
      throw new FormulaError(`A formula may be nested at most ${this.deepest} deep.`, this.span(this.at - 1));
    const tree = read();
    this.depth--;
    return tree;
  }

  private take(signs: readonly string[]): string | undefined {
    const token = this.tokens[this.at];
    if (token?.kind !== 'sign' || !signs.includes(token.text)) return undefined;
    this.at++;
    return token.text;
  }

  private close(opener: Token): void {
    if (this.take([')'])) return;
    throw this.at < this.tokens.length
      ? this.stray()
      : new FormulaError('This bracket is not closed.', opener);
  }

  private span(from: number): Span {
    return { start: this.tokens[from]!.start, end: this.tokens[this.at - 1]!.end };
  }

  /** Why the next token cannot come where it does. */
  private stray(): FormulaError {
    const [before, token] = [this.tokens[this.at - 1], this.tokens[this.at]!];
    const say = (message: string): FormulaError => new FormulaError(message, token);
    if (token.kind === 'unit')
      return say('A unit comes after a number, as in `9.81 [kN/m3]`. Group with round brackets.');
    if (token.text === ')') return say('This bracket was not opened.');
    if (token.text === ',')
      return say('A comma only parts the values of a function. Write a decimal with a point.');
    if (token.kind === 'sign' && token.text !== '(') return say(`\`${token.text}\` cannot come here.`);
    const mayBeUnit = before?.kind === 'number' && token.kind === 'name';
    return say(
      `An operator such as \`*\` is missing before \`${token.text}\`.` +
        (mayBeUnit ? ' If it is a unit, put it in square brackets.' : ''),
    );
  }
}

/** For a reader that finds its own tokens. Throws FormulaError. */
export function parseTokens(tokens: readonly Token[], depth: number): Tree {
  return new Parser(tokens, depth).whole();
}

/** Reads a formula's form alone: what its names and units mean is for `check`. Throws FormulaError. */
export function parse(
  text: string,
  { length, depth }: Record<'length' | 'depth', number> = FORMULA_LIMITS,
): Tree {
  if (text.length > length)
    throw new FormulaError(`A formula may have at most ${length} characters.`, {
      start: length,
      end: text.length,
    });
  return parseTokens(tokenise(text), depth);
}
