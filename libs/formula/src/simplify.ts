import {
  isComparison,
  isNumber,
  mapChildren,
  number,
  type Binary,
  type Call,
  type Comparison,
  type Tree,
} from './tree.js';

/** The value of a part of a formula, for one set of numbers. */
type ValueOf = (tree: Tree) => number;

const AT_ZERO = new Map<string, number>([
  ...['sin', 'tan', 'asin', 'atan', 'arcsin', 'arctan', 'sqrt', 'abs', 'radians'].map(
    (name) => [name, 0] as const,
  ),
  ...['cos', 'sec', 'exp'].map((name) => [name, 1] as const),
]);

function tidyBinary(tree: Binary): Tree {
  const { operator, left, right } = tree;
  const [leftZero, rightZero] = [isNumber(left, 0), isNumber(right, 0)];
  if (operator === '+' || operator === '-') {
    if (rightZero) return left;
    if (leftZero) return operator === '+' ? right : { kind: 'negate', operand: right };
  }
  if (operator === '*' && (rightZero || isNumber(left, 1))) return right;
  if ((operator === '*' || operator === '/') && (leftZero || isNumber(right, 1))) return left;
  if (operator === '^' && (isNumber(left, 1) || (leftZero && right.kind === 'number' && right.value > 0)))
    return left;
  return tree;
}

function tidyCall(tree: Call): Tree {
  const [first] = tree.args;
  if (tree.args.length !== 1) return tree;
  if (tree.name === 'min' || tree.name === 'max') return first!;
  if (tree.name === 'cos' && first!.kind === 'negate') return { ...tree, args: [first!.operand] };
  return isNumber(first!, 0) && AT_ZERO.has(tree.name) ? number(AT_ZERO.get(tree.name)!) : tree;
}

/** The formula without the terms that vanish when these names are zero: `q + gamma * H` is `gamma * H`. */
export function withoutZeros(tree: Tree, isZero: (name: string) => boolean): Tree {
  if (tree.kind === 'name') return isZero(tree.name) ? number(0) : tree;
  const inner = mapChildren(tree, (child) => withoutZeros(child, isZero));
  if (inner.kind === 'negate') return isNumber(inner.operand, 0) ? inner.operand : inner;
  return inner.kind === 'binary' ? tidyBinary(inner) : inner.kind === 'call' ? tidyCall(inner) : inner;
}

/**
 * The formula as it applies to one set of numbers: each `if` gives way to the branch that is taken, and
 * `max(0, x)` to x where that is positive. The tests that decided are added to `tests`.
 */
export function branchTaken(tree: Tree, valueOf: ValueOf, tests: Tree[] = []): Tree {
  if (tree.kind === 'call') {
    const [first, second, third] = tree.args as [Tree, Tree, Tree];
    // What holds in an equation depends on its unknown.
    if (tree.name === 'solve') return tree;
    if (tree.name === 'if') {
      tests.push(first);
      return branchTaken(valueOf(first) ? second : third, valueOf, tests);
    }
    if (tree.name === 'max' && tree.args.length === 2 && isNumber(first, 0) && valueOf(second) >= 0)
      return branchTaken(second, valueOf, tests);
  }
  return mapChildren(tree, (child) => branchTaken(child, valueOf, tests));
}

const OPPOSITES: Record<Comparison, Comparison> = {
  '<': '>=',
  '<=': '>',
  '>': '<=',
  '>=': '<',
  '==': '!=',
  '!=': '==',
};

/** The comparisons in a test, each turned round if need be so that it is true. */
export function factsOf(test: Tree, valueOf: ValueOf): Tree[] {
  if (test.kind === 'call' && test.name === 'not') return factsOf(test.args[0]!, valueOf);
  if (test.kind !== 'binary') return [];
  const { operator, left, right } = test;
  if (!isComparison(operator)) return [left, right].flatMap((side) => factsOf(side, valueOf));
  const holds = valueOf(test);
  return Number.isNaN(holds) ? [] : [holds ? test : { ...test, operator: OPPOSITES[operator] }];
}
