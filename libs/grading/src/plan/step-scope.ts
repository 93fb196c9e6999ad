import {
  calling,
  compile,
  FormulaError,
  mapChildren,
  named,
  namesIn,
  parse,
  parseUnit,
  rewrite,
  sameTree,
  type HostFunction,
  type Place,
  type Program,
  type Scope,
  type Tree,
  type Unit,
  type UnitSystem,
} from '#formula';
import { unitOf, type Dimension } from '../reading/index.js';
import type { Term, Terms, UnitName } from './part.js';

/**
 * A formula, linked to its worksheet. It is also worked with a student's wrong values: NaN means that nothing
 * follows from them. Its inputs are the values of the steps, by position. Every problem of one shape shares it, so
 * whatever is derived from it can be kept.
 */
export class Rule implements Program {
  readonly code: Program['code'];
  readonly constants: Program['constants'];
  readonly calls: Program['calls'];

  constructor(
    { code, constants, calls }: Program,
    /** The positions of the earlier steps that it uses. */
    readonly uses: readonly number[],
    readonly tree: Tree,
    /** What the tree's names mean. */
    readonly scope: StepScope,
  ) {
    this.code = code;
    this.constants = constants;
    this.calls = calls;
  }

  /** The same formula, worked by a function of the steps at `uses`. */
  workedBy(uses: readonly number[], work: Parameters<typeof calling>[1]): Rule {
    return new Rule(calling(uses, work), uses, this.tree, this.scope);
  }
}

/** What a name in a step's formula stands for. `at` is a position among the worksheet's givens, or its steps. */
export type Named = { name: string; label: string; symbol: string; unit: Unit } & (
  { kind: 'given' | 'step'; at: number } | { kind: 'term'; tree: Tree; shown: boolean }
);

/** What the steps of one part share. */
export interface Surroundings {
  system: UnitSystem;
  /** Givens and steps, by the names that this part knows them by. */
  names: ReadonlyMap<string, Named>;
  functions: ReadonlyMap<string, HostFunction>;
}

/** An author's text is held to the limits where it is taken in. A wall of many layers may need more. */
const UNLIMITED = { length: Infinity, depth: Infinity };

const DIMENSION = /^(ratio|percent|angle|length|displacement|area|pressure|unitWeight|force|moment)$/;

export const isDimension = (name: UnitName): name is Dimension => DIMENSION.test(name);

export function unitNamed(name: UnitName | undefined = 'ratio', system: UnitSystem): Unit {
  return parseUnit(isDimension(name) ? unitOf(name, system) : name, system);
}

/** What one step's formulas can name: its terms, the givens, and the steps before it. */
export class StepScope implements Scope {
  readonly system: UnitSystem;
  readonly functions: ReadonlyMap<string, HostFunction>;
  private readonly terms = new Map<string, Named>();
  private readonly worked = new Map<string, Rule>();

  constructor(
    private readonly around: Surroundings,
    private readonly where: Terms,
    /** The step's position, and its unit. */
    private readonly index: number,
    readonly unit: Unit,
  ) {
    this.system = around.system;
    this.functions = around.functions;
  }

  quantity(name: string): Named | undefined {
    const term = this.termNamed(name);
    if (typeof term === 'object') return this.terms.get(name) ?? this.define(name, term);
    const found = this.around.names.get(name);
    return found?.kind === 'step' && found.at > this.index ? undefined : found;
  }

  /** Every name that a rule for this step could use, but for terms that have no symbol to show. */
  names(): string[] {
    const isUsable = (name: string): boolean => {
      const found = this.quantity(name);
      if (found?.kind === 'term') return namesIn(found.tree).every(isUsable);
      return found !== undefined && (found.kind === 'given' || found.at < this.index);
    };
    const terms = Object.keys(this.where).filter((name) => (this.where[name] as Term | undefined)?.symbol);
    return [...new Set([...this.around.names.keys(), ...terms])].filter(isUsable);
  }

  /** Whether this is the step itself, which only its equation may name. */
  isOwn(found: Named): boolean {
    return found.kind === 'step' && found.at === this.index;
  }

  /** Where a rule finds the value of a given or a step. */
  placeOf(name: string): Place {
    const { kind, at } = this.quantity(name) as Named & { at: number };
    return { list: kind === 'given' ? 'givens' : 'inputs', at };
  }

  /** Parses a formula and writes out its shorthands. */
  read(formula: string): Tree {
    return rewrite(parse(formula, UNLIMITED), (node) => {
      const shorthand = node.kind === 'name' ? this.termNamed(node.name) : undefined;
      return typeof shorthand === 'string' ? this.read(shorthand) : undefined;
    });
  }

  /** The formula in givens and steps alone. With `fullNames`, as a part outside this one's case would write it. */
  writtenOut(tree: Tree, fullNames = false): Tree {
    return rewrite(tree, (node) => {
      const found = node.kind === 'name' ? this.quantity(node.name) : undefined;
      if (found?.kind === 'term') return this.writtenOut(found.tree, fullNames);
      return found && fullNames ? named(found.name) : undefined;
    });
  }

  /** The formula with pieces replaced. A term that holds one of them is written out. */
  replacing(tree: Tree, pairs: readonly (readonly [piece: Tree, instead: Tree])[]): Tree {
    const instead = pairs.find(([piece]) => sameTree(piece, tree))?.[1];
    if (instead) return instead;
    const found = tree.kind === 'name' ? this.quantity(tree.name) : undefined;
    if (found?.kind !== 'term') return mapChildren(tree, (child) => this.replacing(child, pairs));
    const changed = this.replacing(found.tree, pairs);
    return changed === found.tree ? tree : changed;
  }

  /** Any formula as a rule for this step, in the step's unit. Throws FormulaError for a name that it cannot use. */
  link(tree: Tree): Rule {
    return this.linkIn(tree, this.unit);
  }

  /** With no unit, the rule's value is in the system's base units. */
  linkIn(tree: Tree, unit: Unit | undefined): Rule {
    const uses: number[] = [];
    const placeOf = (name: string): Place => {
      const place = this.placeOf(name);
      if (place.list === 'givens') return place;
      if (place.at >= this.index) throw new FormulaError(`\`${name}\` cannot be worked from itself.`, tree);
      if (!uses.includes(place.at)) uses.push(place.at);
      return place;
    };
    return new Rule(compile(this.writtenOut(tree), this, placeOf, unit), uses, tree, this);
  }

  /** The rule of a formula that is asked for again and again. A bare name keeps its own unit. */
  ruleFor(text: string): Rule {
    let rule = this.worked.get(text);
    if (rule) return rule;
    const tree = this.read(text);
    rule = this.linkIn(tree, tree.kind === 'name' ? this.quantity(tree.name)?.unit : undefined);
    this.worked.set(text, rule);
    return rule;
  }

  private termNamed(name: string): Terms[string] {
    return Object.hasOwn(this.where, name) ? this.where[name] : undefined;
  }

  private define(name: string, { formula, symbol, label = '', unit, shown = false }: Term): Named {
    const tree = this.read(formula);
    const term: Named = {
      kind: 'term',
      name,
      label,
      symbol,
      unit: unitNamed(unit, this.system),
      tree,
      shown,
    };
    this.terms.set(name, term);
    return term;
  }
}
