import { named, namesIn, rewrite, sameTree, sizeOf, withoutZeros, type Tree } from '#formula';
import { constantOf } from '#formula/mutation/index';
import { near } from '../evaluation.js';
import type { Sheet } from '../sheet.js';
import type { Rule } from '../worksheet.js';
import type { Alteration, AnySlip } from './alteration.js';
import { inSymbols } from './plain-symbols.js';
import { openedUp, type Way } from './way.js';

/** A larger piece of a formula, or most of one, would give the formula away. It is pointed to by one symbol. */
const LARGEST_QUOTED = 5;

interface OpenTerm {
  name: string;
  tree: Tree;
}

function termsIn(formula: Tree, scope: Rule['scope']): OpenTerm[] {
  return namesIn(formula).flatMap((name) => {
    const found = scope.quantity(name);
    return found?.kind === 'term' && found.symbol
      ? [{ name, tree: openedUp(found.tree, scope) }, ...termsIn(found.tree, scope)]
      : [];
  });
}

/** A piece as the student knows it: with the terms that have symbols, and without what is zero by the givens. */
function asKnown(piece: Tree, { rule: { scope, tree } }: Way, sheet: Sheet): Tree {
  const terms = termsIn(tree, scope);
  const folded = rewrite(piece, (node) => {
    const term = terms.find((one) => sameTree(one.tree, node));
    return term && named(term.name);
  });
  const isZero = (name: string): boolean => {
    const found = scope.quantity(name);
    return found?.kind === 'given' && sheet.values[found.at] === 0;
  };
  return withoutZeros(folded, isZero);
}

/** Clauses by way and slip, and then by which of the givens are zero, since nothing else of a problem is in them. */
const CLAUSES = new WeakMap<Way, Map<AnySlip | string, Map<string, string>>>();

/** What went wrong, as a clause. It holds no value of the problem's, and at most a small piece of a formula. */
export function clauseFor(alteration: Alteration, sheet: Sheet): string {
  const { way } = alteration;
  // A slip in a result is made afresh for each search.
  const slip = 'result' in alteration.slip ? alteration.slip.habit : alteration.slip;
  if (!CLAUSES.has(way)) CLAUSES.set(way, new Map());
  const ofWay = CLAUSES.get(way)!;
  if (!ofWay.has(slip)) ofWay.set(slip, new Map());
  const known = ofWay.get(slip)!;
  const zeros = sheet.values.reduce((key, value, at) => (value === 0 ? `${key} ${at}` : key), '');
  if (!known.has(zeros)) known.set(zeros, worded(alteration, sheet));
  return known.get(zeros)!;
}

function worded({ change: { how, part, instead }, way }: Alteration, sheet: Sheet): string {
  const { scope } = way.rule;
  const shown = (tree: Tree): Tree => asKnown(tree, way, sheet);
  const [first] = namesIn(shown(part));
  const isQuoted =
    !first || sizeOf(shown(part)) <= Math.min(LARGEST_QUOTED, Math.max(1, sizeOf(shown(way.tree)) - 2));
  const symbol = (name: string): string => inSymbols(named(name), scope);
  const quote = (tree: Tree, noun: string): string =>
    isQuoted ? inSymbols(shown(tree), scope) : `the ${noun} with ${symbol(first!)} in it`;
  const base = part.kind === 'binary' ? part.left : part.kind === 'call' ? part.args[0]! : part;
  const small = (tree: Tree): string =>
    sizeOf(shown(tree)) <= 2 ? inSymbols(shown(tree), scope) : quote(tree, 'part');
  switch (how) {
    case 'factor-left-out':
      return isQuoted ? `a factor ${quote(part, '')} is missing` : `${quote(part, 'factor')} is missing`;
    case 'divisor-left-out':
      return `the division by ${quote(part, 'factor')} is missing`;
    case 'term-left-out':
      return isQuoted ? `the term ${quote(part, '')} is missing` : `${quote(part, 'term')} is missing`;
    case 'sign-changed':
      return `${quote(part, 'term')} has the wrong sign`;
    case 'negated':
      return 'the sign is the wrong way round';
    case 'power-left-out':
      return part.kind === 'binary' && constantOf(part.right) === 2
        ? `${small(base)} should be squared`
        : `the power of ${small(base)} is missing`;
    case 'power-changed':
      return `the power of ${small(base)} is not right`;
    case 'root-left-out':
      return `the square root of ${small(base)} was not taken`;
    case 'squared':
      if (sameTree(part, way.tree)) return 'the result should not be squared';
      return part.kind === 'name'
        ? `the power of ${symbol(part.name)} is one too high`
        : `${quote(part, 'part')} should not be squared`;
    case 'other-quantity':
      return `${inSymbols(instead!, scope)} was used in place of ${inSymbols(part, scope)}`;
    case 'other-function': {
      const head = (tree: Tree): string =>
        tree.kind === 'call' ? tree.name.replace('log10', 'log₁₀') : 'a power of ten';
      return `${head(instead!)} was used in place of ${head(part)}`;
    }
    case 'other-number':
      return `the constant ${inSymbols(instead!, scope)} was used where another belongs`;
    case 'value-from-memory':
      return `${part.kind === 'name' ? symbol(part.name) : 'a constant'} was taken as ${(instead as { value: number }).value}, which is not this problem's value`;
    case 'upside-down':
      return 'a ratio is upside down';
    case 'multiplies':
      return `you multiplied by ${quote(part, 'factor')} where you should divide`;
    case 'divides':
      return `you divided by ${quote(part, 'factor')} where you should multiply`;
    case 'out-of-divisor':
      return `${quote(part, 'factor')} belongs below the line, so put brackets round the whole divisor`;
    case 'unbracketed':
      return `brackets are missing around ${quote(part, 'part')}`;
    case 'bracketed':
      return `the calculator took in more than ${quote(part, 'term')}, so check the order of operations`;
    case 'unconverted':
      return `${quote(part, 'value')} was not converted from ${scope.quantity(first!)!.unit.text}`;
    case 'result-unconverted':
      return `the result was not converted to ${scope.unit.text}`;
    case 'times-coefficient':
      return `you multiplied by ${inSymbols(instead!, scope)}, which does not belong here`;
    case 'in-radians':
      return 'the calculator was in radians';
    case 'misread':
      return `two digits of ${symbol(first!)} were changed over`;
    case 'transposed':
      return 'two digits were changed over as the result was written down';
    case 'cut-off':
      return 'a value was cut off and not rounded, so keep three figures';
    case 'too-coarse':
      return 'one figure is too few, so keep three';
  }
}

const RATIOS: [ratio: number, words: string][] = [
  [-1, 'has the right size and the wrong sign'],
  [1 / 2, 'is exactly half of what it should be, so look for a lost 2 or a stray ½'],
  [2, 'is exactly twice what it should be, so look for a lost ½ or a stray 2'],
  ...(
    [
      [1 / 3, 'a third of'],
      [3, 'three times'],
      [2 / 3, 'two thirds of'],
      [3 / 2, 'one and a half times'],
      [1 / 4, 'a quarter of'],
      [4, 'four times'],
    ] as const
  ).map(([ratio, words]): [number, string] => [
    ratio,
    `is exactly ${words} what it should be, so check each constant`,
  ]),
];

/** What several slips share when each multiplies the right value by the same simple number. */
export function ratioInWords(ratio: number): string | undefined {
  return RATIOS.find(([simple]) => near(ratio, simple, 1e-6))?.[1];
}
