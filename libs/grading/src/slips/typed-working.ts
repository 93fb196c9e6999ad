import { nodesOf, rewrite, scopeOf, valueOfNumbers, type Tree } from '#formula';
import { constantOf, factorsOf, mutationsOf, type Mutation } from '#formula/mutation/index';
import { Evaluation, near, same } from '../evaluation.js';
import type { SlipKind } from '../rules.js';
import { toFigures } from '../rounding.js';
import type { Answer } from '../tolerance.js';
import { capitalised, type Account } from './account.js';
import { Chain } from './chain.js';
import { transposed } from './digits.js';
import { inSymbols, plainSymbol } from './plain-symbols.js';
import type { Slip, Start } from './search.js';

/** How closely a mended calculation must give the right value. It has the student's own rounding in it. */
const MENDED = 0.0006;

/** A change that mends a calculation, as the slip that it undoes. `#` is the part that was typed. */
const MENDS: Partial<Record<Mutation['how'], [SlipKind, string]>> = {
  squared: ['power', '# should be squared'],
  'power-left-out': ['power', '# should not have its power'],
  'power-changed': ['power', 'the power in # is not right'],
  'root-left-out': ['power', '# should not have its root'],
  'sign-changed': ['sign', '# has the wrong sign'],
  'other-function': ['wrong-function', '# has the wrong function'],
  'other-number': ['wrong-constant', '# is not the constant that belongs there'],
  'factor-left-out': ['factor-added', 'the factor # does not belong'],
  'divisor-left-out': ['factor-added', 'the division by # does not belong'],
  'term-left-out': ['term-added', 'the term # does not belong'],
  'upside-down': ['inverted', '# is upside down'],
  multiplies: ['inverted', '# should multiply, not divide'],
  'out-of-divisor': ['brackets', '# should not be below the line'],
  bracketed: ['brackets', 'brackets are missing before #'],
  unbracketed: ['brackets', 'the brackets around # do not belong'],
};

/** A calculation that was typed as an answer, set beside the worksheet. */
export class TypedWorking {
  readonly value: number;
  /** The student's own values, with the rounded ones that they typed for steps that they were not asked. */
  readonly own: Start;
  private readonly nodes: Tree[];
  private readonly numbers: number[];
  /** What the step rests on, by symbol. */
  private readonly quantities: { symbol: string; value: number }[] = [];

  constructor(
    private readonly tree: Tree,
    private readonly answer: Answer,
    own: Start,
  ) {
    this.value = valueOfNumbers(tree);
    this.nodes = nodesOf(tree);
    this.numbers = this.nodes.map(constantOf).filter((value) => value !== undefined);
    const { sheet } = own.evaluation;
    const answers = own.answers.slice();
    const { steps } = new Chain(own.evaluation, own.answers, answer.index);
    for (const { scope, tree: formula } of steps.map((step) => sheet.rule(step))) {
      for (const node of nodesOf(scope.writtenOut(formula))) {
        const found = node.kind === 'name' ? scope.quantity(node.name) : undefined;
        if (!found || found.kind === 'term' || scope.isOwn(found)) continue;
        let value =
          found.kind === 'given'
            ? sheet.values[found.at]!
            : (own.answers[found.at] ?? own.evaluation.at(found.at));
        const typed =
          found.kind === 'step' ? this.numbers.find((number) => isRounded(number, value)) : undefined;
        const isGiven = typed !== undefined && sheet.values.includes(typed);
        if (typed !== undefined && !isGiven && !same(typed, value)) value = answers[found.at] = typed;
        if (value) this.quantities.push({ symbol: plainSymbol(found.symbol), value });
      }
    }
    this.own = { answers, evaluation: Evaluation.of(sheet, answers) };
  }

  /** How much likelier a slip is for what the calculation shows: what it puts in is there, and what it drops is not. */
  evidenceFor({ alterations: [first] }: Slip): number {
    const { how, part, instead } = first!.change;
    const source = first!.way.rule;
    const has = (tree: Tree): boolean => {
      if (tree.kind === 'call')
        return this.nodes.some((node) => node.kind === 'call' && node.name === tree.name);
      const unit = tree.kind === 'name' ? source.scope.quantity(tree.name)?.unit : undefined;
      const value =
        tree.kind === 'number' ? tree.value : this.own.evaluation.by(source.scope.linkIn(tree, unit));
      return this.numbers.some((number) => near(number, Math.abs(value), 0.005));
    };
    if (instead) return has(instead) ? 4 : 0.05;
    return /^(factor|divisor)-left-out$/.test(how) && constantOf(part) !== undefined && !has(part) ? 4 : 1;
  }

  /** One change to the calculation itself that gives the right value, by whatever route the student took. */
  mended(): Account | undefined {
    const right = this.own.evaluation.at(this.answer.index);
    const mends: [SlipKind, string][] = [];
    const gives = (value: number): boolean => near(value, right, MENDED);
    const quote = (part: Tree): string => {
      const known = this.quantities.find(({ value }) => value === constantOf(part));
      return known?.symbol ?? inSymbols(part, scopeOf({}));
    };
    for (const { symbol, value } of this.quantities) {
      if (gives(this.value * value)) {
        const isThere = factorsOf(this.tree).some(({ tree }) => constantOf(tree) === value);
        mends.push(
          isThere
            ? ['power', `${symbol} should be squared`]
            : ['factor-omitted', `a factor ${symbol} is missing`],
        );
      }
      if (this.numbers.includes(value)) continue;
      for (const number of new Set(this.numbers)) {
        if (!gives(valueOfNumbers(withNumber(this.tree, number, value)))) continue;
        const isSwapped = [0, 1].some((place) => same(transposed(value, place), number));
        mends.push([isSwapped ? 'digits' : 'wrong-quantity', `${number} stands where ${symbol} belongs`]);
      }
    }
    for (const { how, part, tree } of mutationsOf(this.tree)) {
      const [kind, words] = MENDS[how] ?? [];
      if (kind && gives(valueOfNumbers(tree))) mends.push([kind, words!.replace('#', () => quote(part))]);
    }
    const [kind, clause] = mends[0] ?? [];
    if (!kind || new Set(mends.map(([, words]) => words)).size > 2) return undefined;
    const step = this.answer.step.name.id;
    const title = capitalised(clause!);
    return {
      kinds: [kind],
      advice: `In your calculation, ${clause}.`,
      found: { key: `${step}|typed|${kind}`, step, title },
      matched: this.value,
    };
  }
}

function isRounded(typed: number, value: number): boolean {
  return [2, 3, 4, 5].some((figures) => same(typed, toFigures(value, figures)));
}

function withNumber(tree: Tree, from: number, to: number): Tree {
  return rewrite(tree, (node) =>
    node.kind === 'number' && node.value === from ? { kind: 'number', value: to } : undefined,
  );
}
