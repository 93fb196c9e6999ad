import { binary, call, check, FormulaError, named, namesIn, number, type Tree } from '#formula';
import type { Rule, Rules } from '../worksheet.js';
import type { Form, Forms, StepSpec } from './part.js';
import type { StepScope } from './step-scope.js';

function equationTree(scope: StepScope, id: string, equation: string, bounds: readonly Tree[]): Tree {
  return call('solve', named(id), scope.read(equation), ...bounds);
}

/** The index of the first option whose test holds. If none does, the choice has no value. */
function choiceTree(scope: StepScope, choices: NonNullable<StepSpec['choices']>): Tree {
  return choices.reduceRight(
    (otherwise, { when }, index) =>
      when === undefined ? number(index) : call('if', scope.read(when), number(index), otherwise),
    binary('/', number(0), number(0)),
  );
}

function checked(tree: Tree, scope: StepScope, unit = scope.unit): Tree {
  check(tree, scope, unit);
  for (const name of namesIn(tree)) {
    const found = scope.quantity(name);
    if (found?.kind === 'term') checked(found.tree, scope, found.unit);
  }
  return tree;
}

/** A formula that must give the step's own dimension. */
export function checkedRule(scope: StepScope, formula: string): Rule {
  return scope.link(checked(scope.read(formula), scope));
}

export function ownRule(
  scope: StepScope,
  { id, formula, equation, between, choices }: StepSpec<never>,
): Rule {
  if (formula !== undefined) return checkedRule(scope, formula);
  if (choices) return scope.link(checked(choiceTree(scope, choices), scope));
  if (equation === undefined || !between)
    throw new FormulaError('A step needs a formula, or an equation and its bounds, or choices.', {});
  const bounds = between.map((bound) => scope.read(bound));
  return scope.link(checked(equationTree(scope, id, equation, bounds), scope));
}

/** `own` is the step's own formula, in the names of `scope`. */
function formRule(scope: StepScope, id: string, own: Tree, form: Form): Rule {
  const {
    formula,
    equation,
    replace = {},
  }: Exclude<Form, string> = typeof form === 'string' ? { formula: form } : form;
  let tree = formula === undefined ? own : scope.replacing(scope.read(formula), [[named(id), own]]);
  if (equation !== undefined) {
    if (own.kind !== 'call' || own.name !== 'solve') throw new FormulaError('This step has no equation.', {});
    tree = equationTree(scope, id, equation, own.args.slice(2));
  }
  const pairs = Object.entries(replace).map(
    ([piece, instead]) => [scope.read(piece), scope.read(instead)] as const,
  );
  return scope.link(scope.replacing(tree, pairs));
}

export function formRules(scope: StepScope, id: string, own: Tree, forms: Forms = {}): Rules {
  const rules = new Map<string, Rule>();
  for (const [key, form] of Object.entries(forms)) if (form) rules.set(key, formRule(scope, id, own, form));
  return rules;
}
