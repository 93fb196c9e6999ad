import { evaluate } from './compile.js';
import { FormulaError } from './formula-error.js';
import { FUNCTIONS } from './functions.js';
import type { Scope } from './scope.js';
import { likelyName } from './suggest.js';
import { childrenOf, isComparison, namesIn, unknownOf, type Binary, type Call, type Tree } from './tree.js';
import {
  ANGLE,
  nameOf,
  NONE,
  over,
  parseUnit,
  raised,
  sameDims,
  times,
  UnitError,
  type Dims,
  type Unit,
} from './units/index.js';

/** What a formula gives. A bare `zero` fits any dimension; a `trig` ratio must not be mixed with degrees. */
export interface Kind {
  dims: Dims;
  is?: 'test' | 'zero' | 'trig';
}

const TEST: Kind = { dims: NONE, is: 'test' };
const PURE: Kind = { dims: NONE };

/** A pure number stands for that many degrees, and an empirical rule may use an angle as a number. */
const fits = (a: Dims, b: Dims): boolean => sameDims([a[0], a[1], a[2], 0], [b[0], b[1], b[2], 0]);
const isAngle = ({ dims }: Kind): boolean => sameDims(dims, ANGLE);

function agree(a: Kind, b: Kind): boolean {
  if (a.is === 'zero' || b.is === 'zero') return true;
  return fits(a.dims, b.dims) && !(a.is === 'trig' && isAngle(b)) && !(b.is === 'trig' && isAngle(a));
}

/** Whether π is a factor above the line, as it is in an angle that is meant in radians. */
function holdsPi(tree: Tree): boolean {
  if (tree.kind === 'name') return tree.name === 'pi';
  if (tree.kind === 'call') return tree.name === 'radians';
  return (tree.kind === 'binary' && tree.operator === '/' ? [tree.left] : childrenOf(tree)).some(holdsPi);
}

class Checker {
  constructor(
    private readonly scope: Scope,
    private readonly unknown?: { name: string; kind: Kind },
  ) {}

  kindOf(tree: Tree): Kind {
    if (tree.kind === 'name') return this.name(tree.name, tree);
    if (tree.kind === 'negate') return this.value(tree.operand);
    if (tree.kind === 'binary') return this.binary(tree);
    if (tree.kind === 'call') return this.call(tree);
    if (tree.unit === undefined) return tree.value === 0 ? { dims: NONE, is: 'zero' } : PURE;
    try {
      return { dims: parseUnit(tree.unit, this.scope.system).dims };
    } catch (error) {
      throw error instanceof UnitError ? new FormulaError(error.message, tree) : error;
    }
  }

  value(tree: Tree): Kind {
    const kind = this.kindOf(tree);
    if (kind.is !== 'test') return kind;
    throw new FormulaError('This is a test, not a number. Use `if(test, a, b)`.', tree);
  }

  test(tree: Tree): Kind {
    if (this.kindOf(tree).is === 'test') return TEST;
    throw new FormulaError('A test such as `a < b` is needed here.', tree);
  }

  private name(name: string, tree: Tree): Kind {
    if (name === this.unknown?.name) return this.unknown.kind;
    if (name === 'true' || name === 'false') return TEST;
    const dims = name === 'pi' ? NONE : this.scope.quantity(name)?.unit.dims;
    if (dims) return { dims };
    if (FUNCTIONS.has(name) || this.scope.functions?.has(name))
      throw new FormulaError(`\`${name}\` is a function: write \`${name}(…)\`.`, tree);
    const likely = likelyName(name, this.scope.names());
    const advice = likely ? `: \`${likely}\`?` : name === 'e' ? '. For a power of e, write `exp(x)`.' : '.';
    throw new FormulaError(`\`${name}\` is not defined${advice}`, tree);
  }

  /** The kind that several values share. */
  private alike(values: readonly Tree[], at: Tree, clash: (a: string, b: string) => string): Kind {
    return values
      .map((value) => this.value(value))
      .reduce((a, b) => {
        if (agree(a, b)) return a.is === 'zero' || isAngle(b) ? b : a;
        const advice = fits(a.dims, b.dims) ? ' Angles are in degrees: use `radians(angle)`.' : '';
        throw new FormulaError(`This ${clash(nameOf(a.dims), nameOf(b.dims))}.${advice}`, at);
      });
  }

  private binary(tree: Binary): Kind {
    const { operator, left, right } = tree;
    if (operator === 'and' || operator === 'or') return this.test(left) && this.test(right);
    if (operator === '+') return this.alike([left, right], tree, (a, b) => `adds ${b} to ${a}`);
    if (operator === '-') return this.alike([left, right], tree, (a, b) => `takes ${b} from ${a}`);
    if (isComparison(operator))
      return this.alike([left, right], tree, (a, b) => `compares ${a} with ${b}`) && TEST;
    const [a, b] = [this.value(left), this.value(right)];
    if (operator !== '^') {
      // This takes in 0/0, which says that there is no value.
      if (a.is === 'zero') return a;
      if (b.is === 'zero' && operator === '*') return b;
      if (operator === '/' && a.dims[3] === 0) this.refuseFractionOfAngle(tree);
      const dims = (operator === '*' ? times : over)(a.dims, b.dims);
      // Times π/180, an angle is in radians, which are pure numbers.
      if (dims[3] !== 0 && holdsPi(tree)) return { dims: over(dims, ANGLE) };
      return a.is === 'trig' && b.is === 'trig' ? a : { dims };
    }
    if (!fits(b.dims, NONE))
      throw new FormulaError(`A power must be a pure number, not ${nameOf(b.dims)}.`, right);
    if (fits(a.dims, NONE)) return PURE;
    const power = namesIn(right).length === 0 ? evaluate(right, this.scope, () => NaN) : NaN;
    if (Number.isFinite(power)) return { dims: raised(a.dims, power) };
    const message = `This raises ${nameOf(a.dims)} to a power that varies. Divide it by its unit first, as in \`x / 1 [m]\`.`;
    throw new FormulaError(message, tree);
  }

  /** A unit belongs to one number. No dimension shows that `1/2 [rad]` is not half a radian. */
  private refuseFractionOfAngle(tree: Binary): void {
    const { left, right } = tree;
    if (right.kind !== 'number' || !right.unit || right.value === 1 || namesIn(left).length > 0) return;
    const { dims, size, text } = parseUnit(right.unit, this.scope.system);
    if (!sameDims(dims, ANGLE) || size === 1) return;
    throw new FormulaError(
      `This divides by an angle. For a fraction of one, write \`1/2 * 1 [${text}]\`.`,
      tree,
    );
  }

  private takes({ name }: Call, value: Tree, dims: Dims): Kind {
    const kind = this.value(value);
    if (agree(kind, { dims })) return kind;
    throw new FormulaError(`\`${name}\` takes ${nameOf(dims)}, not ${nameOf(kind.dims)}.`, value);
  }

  private call(tree: Call): Kind {
    const { name, args } = tree;
    const [builtIn, host] = [FUNCTIONS.get(name), this.scope.functions?.get(name)];
    if (!builtIn && !host) throw this.noFunction(tree);
    const { least, most } = builtIn ?? {
      least: host!.takes?.length ?? 0,
      most: host!.takes?.length ?? Infinity,
    };
    if (args.length < least || args.length > most) {
      const count = `${most > least ? 'at least ' : ''}${least} value${least === 1 ? '' : 's'}`;
      throw new FormulaError(`\`${name}\` takes ${count}, not ${args.length}.`, tree);
    }
    if (!builtIn) {
      args.forEach((arg, at) => (host!.takes ? this.takes(tree, arg, host!.takes[at]!) : this.value(arg)));
      return { dims: host!.gives };
    }
    const first = args[0]!;
    const mixes = (a: string, b: string): string => `mixes ${a} with ${b}`;
    switch (builtIn.signature === 'own' ? name : builtIn.signature) {
      case 'trig':
        this.takes(tree, first, ANGLE);
        if (holdsPi(first))
          throw new FormulaError(`\`${name}\` takes degrees, not radians: write 180 for π.`, first);
        return { dims: NONE, is: 'trig' };
      case 'inverse':
        return this.takes(tree, first, NONE) && { dims: ANGLE };
      case 'pure':
        return this.takes(tree, first, NONE) && PURE;
      case 'radians':
        return this.takes(tree, first, ANGLE) && PURE;
      case 'sqrt':
        return { dims: raised(this.value(first).dims, 0.5) };
      case 'atan2':
        return this.alike(args, tree, mixes) && { dims: ANGLE };
      case 'not':
        return this.test(first);
      case 'if':
        return this.test(first) && this.alike(args.slice(1), tree, (a, b) => `gives ${a} or ${b}`);
      case 'lookup': {
        if (args.length % 2 === 0)
          throw new FormulaError('`lookup` takes a value and then pairs: `lookup(x, x1, y1, x2, y2)`.', tree);
        const column = (side: number): Tree[] => args.filter((_arg, at) => at > 0 && at % 2 === side);
        return this.alike([first, ...column(1)], tree, mixes) && this.alike(column(0), tree, mixes);
      }
      case 'solve':
        return this.equation(tree);
      default:
        return this.alike(args, tree, mixes);
    }
  }

  private equation(tree: Call): Kind {
    const name = unknownOf(tree);
    const [sought, equation, ...bounds] = tree.args as [Tree, Tree, Tree, Tree];
    if (this.unknown) throw new FormulaError('One equation cannot hold another.', tree);
    if (!name) throw new FormulaError('`solve` starts with the name of the unknown.', sought);
    if (equation.kind !== 'binary' || equation.operator !== '==')
      throw new FormulaError('An equation has two sides, with `=` between them.', equation);
    if (!namesIn(equation).includes(name))
      throw new FormulaError(`\`${name}\` is not in the equation.`, equation);
    const known = this.scope.quantity(name) ? [sought] : [];
    const kind = this.alike([...known, ...bounds], tree, (a, b) => `bounds ${a} by ${b}`);
    new Checker(this.scope, { name, kind }).test(equation);
    return kind;
  }

  private noFunction(tree: Call): FormulaError {
    const { name, start = 0 } = tree;
    const likely = likelyName(name, [...FUNCTIONS.keys(), ...(this.scope.functions?.keys() ?? [])]);
    let message = `There is no function \`${name}\`${likely ? `: \`${likely}\`?` : '.'}`;
    if (name === 'log') message = 'Books differ on `log`: write `log10` or `ln`.';
    if (this.scope.quantity(name)) message = `\`${name}\` is not a function. Put \`*\` before the bracket.`;
    return new FormulaError(message, { start, end: start + name.length });
  }
}

/** Checks names, functions and dimensions, and that the result is a test or fits a unit. Throws FormulaError. */
export function check(tree: Tree, scope: Scope, wanted?: Unit | 'test'): Kind {
  const checker = new Checker(scope);
  if (wanted === undefined) return checker.kindOf(tree);
  if (wanted === 'test') return checker.test(tree);
  const kind = checker.value(tree);
  if (agree(kind, wanted)) return kind;
  const unit = wanted.text
    ? `${wanted.text} is ${nameOf(wanted.dims)}`
    : 'with no unit it must be a pure number';
  throw new FormulaError(`This gives ${nameOf(kind.dims)}, but ${unit}.`, tree);
}
