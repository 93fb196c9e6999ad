export type Arithmetic = '+' | '-' | '*' | '/' | '^';
export type Comparison = '<' | '<=' | '>' | '>=' | '==' | '!=';
export type Operator = Arithmetic | Comparison | 'and' | 'or';

/** Where a piece of a formula lies in its text: from `start` up to, but without, `end`. */
export interface Span {
  start: number;
  end: number;
}

/** A parsed formula, as plain data. Brackets leave no node. A node that was not typed has no span. */
export type Tree = Partial<Span> &
  (
    | { kind: 'number'; value: number; unit?: string }
    | { kind: 'name'; name: string }
    | { kind: 'negate'; operand: Tree }
    | { kind: 'binary'; operator: Operator; left: Tree; right: Tree }
    | { kind: 'call'; name: string; args: readonly Tree[] }
  );

export type Binary = Extract<Tree, { kind: 'binary' }>;
export type Call = Extract<Tree, { kind: 'call' }>;

export const number = (value: number): Tree => ({ kind: 'number', value });
export const named = (name: string): Tree => ({ kind: 'name', name });
export const call = (name: string, ...args: Tree[]): Tree => ({ kind: 'call', name, args });

export function binary(operator: Operator, left: Tree, right: Tree): Tree {
  return { kind: 'binary', operator, left, right };
}

/** Names that mean the same in every formula. A test is worth 1 where it holds, and 0 where it does not. */
export const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['true', 1],
  ['false', 0],
]);

export function isComparison(operator: string): operator is Comparison {
  return /^[<>=!]/.test(operator);
}

export function isNumber(tree: Tree, value: number): boolean {
  return tree.kind === 'number' && tree.value === value && (value === 0 || tree.unit === undefined);
}

export function childrenOf(tree: Tree): readonly Tree[] {
  if (tree.kind === 'binary') return [tree.left, tree.right];
  if (tree.kind === 'negate') return [tree.operand];
  return tree.kind === 'call' ? tree.args : [];
}

/** The node and all within it, from the top down. */
export const nodesOf = (tree: Tree): Tree[] => [tree, ...childrenOf(tree).flatMap(nodesOf)];

export const sizeOf = (tree: Tree): number => nodesOf(tree).length;

/** The node with each child changed. It is the same object if none of them did change. */
export function mapChildren(tree: Tree, change: (child: Tree, at: number) => Tree): Tree {
  if (tree.kind === 'binary') {
    const left = change(tree.left, 0);
    const right = change(tree.right, 1);
    return left === tree.left && right === tree.right ? tree : { ...tree, left, right };
  }
  if (tree.kind === 'name' || tree.kind === 'number') return tree;
  const before = childrenOf(tree);
  const after = before.map(change);
  if (after.every((child, at) => child === before[at])) return tree;
  return tree.kind === 'call' ? { ...tree, args: after } : { ...tree, operand: after[0]! };
}

/** The name that `solve(x, equation, low, high)` looks for. */
export function unknownOf(tree: Tree): string | undefined {
  const [first] = tree.kind === 'call' && tree.name === 'solve' ? tree.args : [];
  return first?.kind === 'name' ? first.name : undefined;
}

/** The quantities that a formula rests on, in the order of their first use. */
export function namesIn(tree: Tree): string[] {
  const names = new Set<string>();
  const visit = (node: Tree, unknown?: string): void => {
    if (node.kind === 'name' && node.name !== unknown && !CONSTANTS.has(node.name)) names.add(node.name);
    const sought = unknownOf(node);
    childrenOf(node).forEach((child, at) => visit(child, (at < 2 && sought) || unknown));
  };
  visit(tree);
  return [...names];
}

/** Whether two formulas are written alike, apart from spaces and idle brackets. */
export function sameTree(a: Tree, b: Tree): boolean {
  switch (a.kind) {
    case 'number':
      return b.kind === 'number' && a.value === b.value && a.unit === b.unit;
    case 'name':
      return b.kind === 'name' && a.name === b.name;
    case 'negate':
      return b.kind === 'negate' && sameTree(a.operand, b.operand);
    case 'binary':
      return (
        b.kind === 'binary' &&
        a.operator === b.operator &&
        sameTree(a.left, b.left) &&
        sameTree(a.right, b.right)
      );
    case 'call':
      return (
        b.kind === 'call' &&
        a.name === b.name &&
        a.args.length === b.args.length &&
        a.args.every((arg, at) => sameTree(arg, b.args[at]!))
      );
  }
}

/** Puts in what `instead` gives for a node, from the top down. What is put in is not searched again. */
export function rewrite(tree: Tree, instead: (node: Tree) => Tree | undefined): Tree {
  return instead(tree) ?? mapChildren(tree, (child) => rewrite(child, instead));
}
