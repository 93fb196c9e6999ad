import {
  binary,
  call,
  check,
  compile,
  FormulaError,
  named,
  namesIn,
  nodesOf,
  NONE,
  number,
  parse,
  parseUnit,
  rewrite,
} from '#formula';
import type { Kind, Program, Scope, Tree, Unit } from '#formula';
import type { OwnMistake, OwnStep } from '../own-fields.js';
import { faultAt, TemplateError, type Fault } from './faults.js';

/** One typed formula, with the field that it was typed in. */
interface Part {
  path: string;
  kind: 'value' | 'test' | 'bound' | 'equation';
  tree: Tree;
}

/** In grading, a step's own formula is written out wherever its mistake names it. */
const MOST_OWN_USES = 4;

const placesOf = (name: string, tree: Tree): Tree[] =>
  nodesOf(tree).filter((node) => node.kind === 'name' && node.name === name);

/** A mistake may well give the wrong dimension, so it is checked as if nothing had one. */
function checkNames(whole: Tree, scope: Scope): Kind {
  const bare = rewrite(whole, (tree) =>
    tree.kind === 'number' && check(tree, scope) ? { ...tree, unit: undefined } : undefined,
  );
  const functions = [...(scope.functions ?? [])].map(
    ([name, table]) => [name, { ...table, takes: [NONE], gives: NONE }] as const,
  );
  const pure = { unit: parseUnit('') };
  return check(
    bare,
    { ...scope, quantity: (name) => scope.quantity(name) && pure, functions: new Map(functions) },
    pure.unit,
  );
}

/** Whatever in a template has a value: a given, a step, a mistake, a limit or a field of a wall. */
export class Line {
  readonly parts: Part[] = [];
  readonly faults: Fault[] = [];
  /** The names that it rests on. */
  readonly uses: string[] = [];
  /** The whole of it as one formula, once that is known to be sound. */
  tree?: Tree;
  /** Takes the values of `uses`, and gives its own in `unit`. */
  compiled?: Program;
  /** Undefined for a test, and while it is faulty or unknown. */
  unit?: Unit;
  private assemble: (trees: Tree[]) => Tree | undefined = ([tree]) => tree;

  /** `name` is that of the given or the step; for a mistake, that of its step. */
  constructor(
    readonly role: 'given' | 'step' | 'mistake' | 'limit' | 'field',
    readonly path: string,
    readonly name = '',
  ) {}

  /** Runs `work`, and notes an author's error as a fault of that field. */
  attempt<T>(path: string, work: () => T): T | undefined {
    try {
      return work();
    } catch (error) {
      this.faults.push(faultAt(path, error));
      return undefined;
    }
  }

  read(path: string, text: string, kind: Part['kind'] = 'value'): this {
    const tree = this.attempt(path, () => parse(text));
    if (!tree) return this;
    this.parts.push({ path, kind, tree });
    if (this.role === 'mistake' && kind === 'value' && placesOf(this.name, tree).length > MOST_OWN_USES)
      this.refuseName(this.name, `A mistake may name its own step at most ${MOST_OWN_USES} times.`);
    for (const name of namesIn(tree))
      if (!this.uses.includes(name) && !(kind === 'equation' && name === this.name)) this.uses.push(name);
    return this;
  }

  /** An equation in the line's own name. Without an `=`, it is what must come to zero. */
  readEquation(text: string, between: readonly string[], stepPath: string): void {
    between.forEach((bound, at) => this.read(`${stepPath}.between[${at}]`, bound, 'bound'));
    this.read(`${this.path}.equation`, text, 'equation');
    this.assemble = ([low, high, sides]) => {
      const isWhole = sides!.kind === 'binary' && sides!.operator === '==';
      const equation = isWhole
        ? sides!
        : { ...binary('==', sides!, number(0)), start: sides!.start, end: sides!.end };
      return call('solve', named(this.name), equation, low!, high!);
    };
  }

  /** Its value is the index of the first option whose test holds, or else of the last without a test. */
  readChoices(choices: NonNullable<OwnStep['choices']>): void {
    const tested = choices.flatMap(({ when }, at) => (when === undefined ? [] : [{ when, at }]));
    for (const { when, at } of tested) this.read(`${this.path}.choices[${at}].when`, when, 'test');
    if (tested.length === 0)
      this.refuse('choices', 'One option needs a `when`: `true` if it is always right.');
    const otherwise = choices.findLastIndex(({ when }) => when === undefined);
    this.assemble = (tests) =>
      tests.reduceRight(
        (rest, test, index) => call('if', test, number(tested[index]!.at), rest),
        otherwise < 0 ? binary('/', number(0), number(0)) : number(otherwise),
      );
  }

  /** A mistake that leads to one option of a choice. */
  chooses({ choice }: OwnMistake, options: readonly { id: string }[] | undefined): void {
    const index = options?.findIndex(({ id }) => id === choice) ?? -1;
    if (!options && choice !== undefined) this.refuse('choice', 'Only a step with choices can have this.');
    if (options && index < 0)
      this.refuse('choice', `It must be one of ${options.map(({ id }) => id).join(', ')}.`);
    if (options) this.assemble = () => number(index);
  }

  refuse(field: string, message: string): void {
    this.faults.push({ path: `${this.path}.${field}`, message });
  }

  /** Points at the place where a name is used. */
  refuseName(name: string, message: string): void {
    const part = this.parts.find(({ tree }) => placesOf(name, tree).length > 0) ?? this.parts[0];
    const place = part && placesOf(name, part.tree)[0];
    this.faults.push(faultAt(part?.path ?? this.path, new FormulaError(message, place ?? {})));
  }

  /** Checks its names and units, and makes it ready to run if they are sound. */
  settle(scope: Scope): void {
    const trees = this.parts.map((part) => (part.tree = this.withUnit(part)));
    const checkIn = (path: string, tree: Tree, wanted?: Unit | 'test'): unknown =>
      this.attempt(path, () =>
        this.role === 'mistake' ? checkNames(tree, scope) : check(tree, scope, wanted),
      );
    for (const { path, kind, tree } of this.parts)
      if (kind !== 'equation') checkIn(path, tree, kind === 'test' ? kind : this.unit);
    if (this.faults.length > 0) return;
    const tree = this.assemble(trees);
    if (!tree) return;
    const last = this.parts.at(-1);
    if (last?.kind === 'equation' && !checkIn(last.path, tree, this.unit)) return;
    this.tree = tree;
    this.compiled = compile(
      tree,
      scope,
      (name) => ({ list: 'inputs', at: this.uses.indexOf(name) }),
      this.unit,
    );
  }

  /** A bound that is a bare number is in the step's unit. */
  private withUnit({ kind, tree }: Part): Tree {
    const unit = this.unit?.text;
    if (kind !== 'bound' || !unit) return tree;
    if (tree.kind === 'negate')
      return { ...tree, operand: this.withUnit({ path: '', kind, tree: tree.operand }) };
    return tree.kind === 'number' && tree.unit === undefined && tree.value !== 0 ? { ...tree, unit } : tree;
  }

  error(message: string): TemplateError {
    return new TemplateError({ path: this.parts[0]?.path ?? this.path, message });
  }
}
