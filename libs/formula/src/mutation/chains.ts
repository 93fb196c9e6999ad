import { binary, number, type Tree } from '../tree.js';

/** A factor of a product or a term of a sum. An inverse one divides, or is subtracted. */
export interface Link {
  tree: Tree;
  isInverse: boolean;
}

const isPlainNumber = (tree: Tree): tree is Tree & { kind: 'number' } => tree.kind === 'number' && !tree.unit;

/** A number, or a fraction of numbers such as ⅓, which people take as one thing. */
export function constantOf(tree: Tree): number | undefined {
  if (isPlainNumber(tree)) return tree.value;
  const isFraction = tree.kind === 'binary' && tree.operator === '/';
  return isFraction && isPlainNumber(tree.left) && isPlainNumber(tree.right)
    ? tree.left.value / tree.right.value
    : undefined;
}

export const isSum = (tree: Tree): boolean =>
  tree.kind === 'binary' && (tree.operator === '+' || tree.operator === '-');

export function isProduct(tree: Tree): boolean {
  return (
    tree.kind === 'binary' &&
    (tree.operator === '*' || tree.operator === '/') &&
    constantOf(tree) === undefined
  );
}

export function factorsOf(tree: Tree, isInverse = false): Link[] {
  if (tree.kind !== 'binary' || !isProduct(tree)) return [{ tree, isInverse }];
  return [
    ...factorsOf(tree.left, isInverse),
    ...factorsOf(tree.right, isInverse !== (tree.operator === '/')),
  ];
}

/** A sum in brackets stays one term, since its sign can be lost as a whole. */
export function termsOf(tree: Tree): Link[] {
  if (tree.kind === 'negate') return [{ tree: tree.operand, isInverse: true }];
  if (tree.kind !== 'binary' || !isSum(tree)) return [{ tree, isInverse: false }];
  return [...termsOf(tree.left), { tree: tree.right, isInverse: tree.operator === '-' }];
}

export function productOf(factors: readonly Link[]): Tree {
  const side = (isInverse: boolean): Tree | undefined => {
    const trees = factors.filter((factor) => factor.isInverse === isInverse).map(({ tree }) => tree);
    return trees.length > 0 ? trees.reduce((a, b) => binary('*', a, b)) : undefined;
  };
  const [above = number(1), below] = [side(false), side(true)];
  return below ? binary('/', above, below) : above;
}

export const negative = (tree: Tree): Tree =>
  tree.kind === 'negate' ? tree.operand : { kind: 'negate', operand: tree };

export function sumOf([first, ...rest]: readonly Link[]): Tree {
  const start = first!.isInverse ? negative(first!.tree) : first!.tree;
  return rest.reduce((sum, { tree, isInverse }) => binary(isInverse ? '-' : '+', sum, tree), start);
}

export const turned = ({ tree, isInverse }: Link): Link => ({ tree, isInverse: !isInverse });
