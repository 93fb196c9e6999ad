import { FormulaError } from './formula-error.js';
import { COMPARISONS, FUNCTIONS } from './functions.js';
import {
  BUILT_INS,
  COMMON,
  instruction,
  EMPTY,
  OP,
  positionOf,
  reserve,
  run,
  type Program,
} from './program.js';
import { rootsBetween } from './roots.js';
import { scaleOf, scopeOf, type Scope } from './scope.js';
import {
  CONSTANTS,
  isComparison,
  isNumber,
  namesIn,
  number,
  unknownOf,
  type Binary,
  type Call,
  type Tree,
} from './tree.js';
import { parseUnit, type Unit } from './units/index.js';

/** Where a name's value is to be found. */
export interface Place {
  list: 'inputs' | 'givens';
  at: number;
}

/** A value by name, in that quantity's own unit. */
export type Values = (name: string) => number;

const OPERATIONS = { '+': OP.add, '-': OP.subtract, '*': OP.multiply, '/': OP.divide, '^': OP.power };

const [MOST_CODES, LONGEST_SHARED] = [10_000, 200];
const CODES = new Map<string, number[]>();

/** Many shapes of problem have the same formula. One copy of its code is likelier to be in the processor's cache. */
function shared(code: number[]): number[] {
  if (code.length > LONGEST_SHARED) return code;
  const key = code.join();
  if (CODES.size >= MOST_CODES) CODES.clear();
  if (!CODES.has(key)) CODES.set(key, code.slice());
  return CODES.get(key)!;
}

/** Turns a tree into a program. No text is ever run as code. Its methods give the position of a value. */
class Compiler {
  private readonly code = [0, 0];
  private readonly constants: number[] = [];
  private readonly calls: Program['calls'][number][] = [];
  private readonly positions = new Map<string, number>();

  constructor(
    private readonly scope: Scope,
    private readonly placeOf: (name: string) => Place,
  ) {}

  /** The program for the tree's value, divided by `scale`. An `unknown` is its first constant. */
  program(tree: Tree, scale: number, unknown?: string): Program {
    const { code, constants, calls, positions, scope } = this;
    const names = namesIn(tree).filter((name) => name !== unknown && scope.quantity(name));
    code[0] = this.load(names, 'inputs');
    code[1] = this.load(names, 'givens');
    if (unknown) positions.set(unknown, this.constant(NaN));
    for (const name of names) {
      const toBase = scaleOf(scope.quantity(name)!.unit, scope.system);
      positions.set(name, this.scaled(positions.get(name)!, OP.multiply, toBase));
    }
    this.last(this.scaled(this.node(tree), OP.divide, scale));
    reserve(code);
    return {
      code: shared(code),
      constants: constants.length > 0 ? constants : EMPTY,
      calls: calls.length > 0 ? calls : EMPTY,
    };
  }

  /** Lists the places of those names that are in one list, and gives the index at which they end. */
  private load(names: readonly string[], wanted: Place['list']): number {
    for (const name of names) {
      const { list, at } = this.placeOf(name);
      if (list === wanted) this.positions.set(name, positionOf(this.code.push(at) - 1));
    }
    return this.code.length;
  }

  private node(tree: Tree): number {
    const { system } = this.scope;
    if (tree.kind === 'binary') return this.binary(tree);
    if (tree.kind === 'call') return this.call(tree);
    if (tree.kind === 'negate') return this.scaled(this.node(tree.operand), OP.multiply, -1);
    if (tree.kind === 'number')
      return this.constant(tree.value * (tree.unit ? scaleOf(parseUnit(tree.unit, system), system) : 1));
    if (CONSTANTS.has(tree.name)) return this.constant(CONSTANTS.get(tree.name)!);
    if (!this.positions.has(tree.name)) throw new FormulaError(`\`${tree.name}\` is not defined.`, tree);
    return this.positions.get(tree.name)!;
  }

  private emit(op: number, a = 0, b = 0): number {
    return positionOf(this.code.push(...instruction(op, a, b)) - 2);
  }

  private constant(value: number): number {
    const common = COMMON.findIndex((one) => Object.is(one, value));
    return common >= 0 ? common : this.emit(OP.constant, 0, this.constants.push(value) - 1);
  }

  private scaled(at: number, op: number, scale: number): number {
    return scale === 1 ? at : this.emit(op, at, this.constant(scale));
  }

  /** Makes a value that of the last instruction. */
  private last(at: number): number {
    const { code } = this;
    return code.length > code[1]! && at === positionOf(code.length - 2)
      ? at
      : this.emit(OP.multiply, at, this.constant(1));
  }

  private binary({ operator, left, right }: Binary): number {
    if (operator === 'and') return this.branch(left, right, number(0));
    if (operator === 'or') return this.branch(left, number(1), right);
    if (operator === '/' && isNumber(left, 1) && isNumber(right, 2)) return this.constant(0.5);
    const first = this.node(left);
    if (operator === '^' && isNumber(right, 2)) return this.emit(OP.multiply, first, first);
    const second = this.node(right);
    return isComparison(operator)
      ? this.emit(OP.holds, this.emit(OP.compare, first, second), COMPARISONS[operator])
      : this.emit(OPERATIONS[operator], first, second);
  }

  private branch(test: Tree, yes: Tree, no: Tree): number {
    const { code } = this;
    this.emit(OP.unless, this.node(test));
    const fork = code.length - 2;
    this.emit(OP.jump, this.node(yes));
    const jump = code.length - 2;
    const join = this.last(this.node(no));
    code[fork + 1] = jump;
    code[jump + 1] = code.length - 2;
    return join;
  }

  private call(tree: Call): number {
    const { name, args } = tree;
    if (name === 'if') return this.branch(args[0]!, args[1]!, args[2]!);
    const roots = name === 'solve' ? rootFinder(tree, this.scope, this.placeOf) : undefined;
    const [builtIn, host] = [FUNCTIONS.get(name)?.call, this.scope.functions?.get(name)];
    if (!builtIn && !host) throw new FormulaError(`There is no function \`${name}\`.`, tree);
    const takes = (roots ? args.slice(2) : args).map((arg) => this.node(arg));
    if (name === 'min' || name === 'max') return takes.reduce((a, b) => this.emit(OP[name], a, b));
    if (builtIn && takes.length === 1) return this.emit(OP.apply, takes[0], BUILT_INS.indexOf(builtIn));
    const call: Program['calls'][number]['call'] = roots
      ? (bounds, inputs, givens) => onlyOne(roots(bounds, inputs, givens))
      : builtIn
        ? (taken) => builtIn(...taken)
        : (taken, _inputs, givens) => host!.call.apply(givens, taken);
    return this.emit(OP.call, 0, this.calls.push({ takes, call }) - 1);
  }
}

/** The roots of `solve(x, left = right, low, high)`, from its bounds. */
function rootFinder(tree: Call, scope: Scope, placeOf: (name: string) => Place) {
  const program = new Compiler(scope, placeOf).program(
    { ...(tree.args[1] as Binary), operator: '-' },
    1,
    unknownOf(tree),
  );
  return ([low, high]: number[], inputs: readonly number[], givens: readonly number[]): number[] =>
    rootsBetween((x) => ((program.constants[0] = x), run(program, inputs, givens)), low!, high!);
}

const onlyOne = (roots: number[]): number => (roots.length === 1 ? roots[0]! : NaN);

/** The result is in `unit`, or else in the system's base units. Dimensions are not checked: see `check`. */
export function compile(tree: Tree, scope: Scope, placeOf: (name: string) => Place, unit?: Unit): Program {
  return new Compiler(scope, placeOf).program(tree, unit ? scaleOf(unit, scope.system) : 1);
}

function listed(tree: Tree, values: Values): [(name: string) => Place, number[]] {
  const names = namesIn(tree);
  return [(name) => ({ list: 'inputs', at: names.indexOf(name) }), names.map(values)];
}

/** Compiles a formula and works it once. */
export function evaluate(tree: Tree, scope: Scope, values: Values, unit?: Unit): number {
  const [placeOf, inputs] = listed(tree, values);
  return run(compile(tree, scope, placeOf, unit), inputs, []);
}

const NO_NAMES = scopeOf({});

/** The value of a formula that is all numbers. */
export const valueOfNumbers = (tree: Tree): number => evaluate(tree, NO_NAMES, () => NaN);

/** The first two roots of a `solve`, in the system's base units. */
export function rootsOf(tree: Call, scope: Scope, values: Values): number[] {
  const [placeOf, inputs] = listed(tree, values);
  const bounds = tree.args.slice(2).map((bound) => evaluate(bound, scope, values));
  return rootFinder(tree, scope, placeOf)(bounds, inputs, []);
}
