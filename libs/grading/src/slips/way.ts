import {
  childrenOf,
  compile,
  FUNCTIONS,
  named,
  nodesOf,
  parseUnit,
  rewrite,
  run,
  sameTree,
  scaleOf,
  toText,
  unknownOf,
  type Call,
  type Program,
  type Tree,
  type Unit,
} from '#formula';
import { rewritten } from '#formula/mutation/index';
import type { Named } from '../plan/step-scope.js';
import { unknowns } from '../slots.js';
import type { Rule } from '../worksheet.js';
import { patternOf, slotName, slotOf, type Pattern } from './pattern.js';
import type { QuantitySlips } from './quantity-slips.js';

/** A quantity in a formula: a name, or a number with its unit. */
interface Leaf {
  tree: Tree;
  found: Named | undefined;
  unit: Unit;
  /** What takes its value to base units. */
  scale: number;
  /** In base units, from the inputs of the way's rule. */
  value: Program;
}

/** One way of writing a step, with no choice left in it, as a pattern and the quantities that fill it. */
export class Way {
  readonly leaves: Leaf[] = [];
  readonly pattern: Pattern;
  readonly text: string;
  /** What takes the step's value to base units. */
  readonly scale: number;
  /** Whether it solves an equation or runs a search, and so is too slow to try on the way to another step. */
  readonly isSlow: boolean;
  /** Those that the search has made for it. */
  quantitySlips: QuantitySlips | undefined = undefined;
  /** For each leaf: the position of its step, or that of its given with the bits flipped, or NaN; then its scale. */
  private readonly sources: number[] = [];

  constructor(
    readonly rule: Rule,
    readonly tree: Tree,
  ) {
    const { scope } = rule;
    this.text = toText(tree);
    const calls = nodesOf(tree).filter((node) => node.kind === 'call');
    const hosts = calls.some(({ name }) => !FUNCTIONS.has(name));
    const unknown = calls.map(unknownOf).find(Boolean);
    const slotted = rewrite(tree, (node) => {
      const found = node.kind === 'name' && node.name !== unknown ? scope.quantity(node.name) : undefined;
      const unit =
        found?.unit ?? (node.kind === 'number' && node.unit ? parseUnit(node.unit, scope.system) : undefined);
      if (!unit) return undefined;
      let at = this.leaves.findIndex((leaf) => sameTree(leaf.tree, node));
      if (at < 0) {
        const value = compile(scope.writtenOut(node), scope, (name) => scope.placeOf(name));
        at = this.leaves.push({ tree: node, found, unit, scale: scaleOf(unit, scope.system), value }) - 1;
        const place = found?.kind === 'step' ? found.at : found?.kind === 'given' ? ~found.at : NaN;
        this.sources.push(place, scaleOf(unit, scope.system));
      }
      return named(slotName(at));
    });
    const dims = this.leaves.map(({ unit }) => unit.dims);
    this.pattern = patternOf(slotted, dims, scope.unit.dims, hosts ? scope.functions : undefined);
    this.scale = scaleOf(scope.unit, scope.system);
    this.isSlow =
      unknown !== undefined ||
      calls.some(({ name }) => !FUNCTIONS.has(name) && !scope.functions.get(name)?.takes);
  }

  /** A piece of the pattern, in the worksheet's own names. */
  filled(piece: Tree): Tree {
    return rewrite(piece, (node) =>
      node.kind === 'name' ? this.leaves[slotOf(node.name)]?.tree : undefined,
    );
  }

  /** The pattern's inputs, from the rule's, with room after them for an equation's unknown. */
  fill(inputs: readonly number[], givens: readonly number[]): number[] {
    const { sources } = this;
    const values = unknowns(sources.length / 2 + 1);
    for (let at = 0; 2 * at < sources.length; at++) {
      const place = sources[2 * at]!;
      if (Number.isNaN(place)) values[at] = run(this.leaves[at]!.value, inputs, givens);
      else values[at] = (place < 0 ? givens[~place]! : inputs[place | 0]!) * sources[2 * at + 1]!;
    }
    return values;
  }
}

/** The formula without its terms. A setting has no symbol, and stays a name that nothing is done to. */
export function openedUp(tree: Tree, scope: Rule['scope']): Tree {
  return rewrite(tree, (node) => {
    const found = node.kind === 'name' ? scope.quantity(node.name) : undefined;
    return found?.kind === 'term' && found.symbol ? openedUp(found.tree, scope) : undefined;
  });
}

/** A formula with its first choice to be made, or else its ways. Branches are built as problems reach them. */
interface Fork {
  tree: Tree;
  choice?: Call;
  test?: Rule;
  branches: (Fork | undefined)[];
  ways?: Way[];
}

function firstChoice(tree: Tree): Call | undefined {
  if (tree.kind === 'call' && tree.name === 'if') return tree;
  // What holds in an equation depends on its unknown.
  return unknownOf(tree) ? undefined : childrenOf(tree).map(firstChoice).find(Boolean);
}

function forkOf(tree: Tree, rule: Rule): Fork {
  const choice = firstChoice(tree);
  if (choice) return { tree, choice, test: rule.scope.linkIn(choice.args[0]!, undefined), branches: [] };
  return { tree, branches: [], ways: [...new Set([tree, rewritten(tree)])].map((one) => new Way(rule, one)) };
}

const FORKS = new WeakMap<Rule, Fork>();

/** The ways of writing a rule, as it applies to the values that `by` works from. */
export function waysOf(rule: Rule, by: (rule: Rule) => number): readonly Way[] {
  let fork = FORKS.get(rule);
  if (!fork) FORKS.set(rule, (fork = forkOf(openedUp(rule.tree, rule.scope), rule)));
  while (fork.test) {
    const { tree, choice, branches }: Fork = fork;
    const side: number = by(fork.test) ? 1 : 2;
    fork = branches[side] ??= forkOf(
      rewrite(tree, (node) => (node === choice ? choice.args[side] : undefined)),
      rule,
    );
  }
  return fork.ways!;
}
