import { FormulaError, symbolFor, type HostFunction, type UnitSystem } from '#formula';
import { dimensionOf, unitOf } from '../reading/index.js';
import { Replacements } from '../replacements.js';
import type { Given, Rule, Step, StepName, WorksheetShape } from '../worksheet.js';
import type { Search, Section, StepSpec } from './part.js';
import { checkedRule, formRules, ownRule } from './rules.js';
import { isDimension, StepScope, unitNamed, type Named, type Surroundings } from './step-scope.js';

type Shape = Omit<Section, 'source'>;

/** The values of a worksheet's givens. They carry its sections, for the searches that formulas call. */
export type Values = number[] & { sections?: readonly Section[] };

function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

/** `P_a` of the case `loaded` is P with the subscript "a,loaded". */
function symbolInCase(symbol: string, prefix: string | undefined): string {
  if (!prefix || !symbol) return symbol;
  const mark = `\\text{${prefix.replaceAll('_', ' ')}}`;
  const [, head, subscript] = /^([^_]*)_(\w|\\\w+|(?:\\text)?\{.*\})$/.exec(symbol) ?? [];
  return subscript && !head!.startsWith('\\sqrt')
    ? `${head}_{${subscript},${mark}}`
    : `{${symbol}}_{${mark}}`;
}

export function labelInCase(label: string, { prefix, title = prefix }: Shape): string {
  return title ? `${label} (${title})` : label;
}

/** The parsed formulas of one shape of problem. */
export class Plan implements WorksheetShape {
  readonly givens: Given[] = [];
  readonly steps: Step[] = [];
  /** By the position of their step. */
  readonly particulars: StepSpec['particulars'][] = [];
  private readonly names = new Map<string, Named>();
  private readonly functions = new Map<string, HostFunction>();
  /** What the parts of each case call its givens and steps. */
  private readonly cases = new Map<string, Map<string, Named>>();
  readonly rules: Rule[];
  readonly positions: Map<string, number>;
  readonly coefficients: WorksheetShape['coefficients'];
  readonly mistakes: Replacements;
  readonly routes: Replacements;

  /** Throws FormulaError, with the step's id at the head of its message. */
  constructor(
    readonly system: UnitSystem,
    shapes: readonly Shape[],
  ) {
    shapes.forEach((shape, section) => this.addPart(shape, section));
    this.rules = this.steps.map(({ rule }) => rule);
    this.coefficients = this.steps.map(({ coefficient, rule }) =>
      !coefficient
        ? undefined
        : rule.uses.some((used) => this.steps[used]!.coefficient)
          ? 'derived'
          : 'first',
    );
    this.positions = new Map(this.steps.map(({ name }, index) => [name.id, index]));
    this.mistakes = new Replacements(this.steps, 'mistakes');
    this.routes = new Replacements(this.steps, 'routes');
  }

  private addPart(shape: Shape, section: number): void {
    const { part, prefix } = shape;
    const { system } = this;
    for (const [name, host] of Object.entries(part.functions ?? {}))
      this.functions.set(name, 'search' in host ? this.hostOf(host, section) : host);
    const own = this.cases.get(prefix ?? '') ?? new Map<string, Named>();
    if (prefix) this.cases.set(prefix, own);
    const nameOf = (id: string, label: string, symbol = symbolFor(id)): StepName => ({
      id: prefix ? `${prefix}.${id}` : id,
      label: labelInCase(label, shape),
      symbol: symbolInCase(symbol, prefix),
    });

    for (const spec of part.givens ?? []) {
      const { id: name, label, symbol } = nameOf(spec.name, spec.label, spec.symbol);
      const given = { name, label, symbol, unit: unitNamed(spec.unit, system), understood: spec.understood };
      const found: Named = { ...given, kind: 'given', at: this.givens.push(given) - 1 };
      this.names.set(name, found);
      own.set(spec.name, { ...found, symbol: spec.symbol ?? symbolFor(spec.name) });
    }
    const first = this.steps.length;
    const names = (part.steps ?? []).map((spec, at) => {
      const name = nameOf(spec.id, spec.label, spec.choices ? (spec.symbol ?? '') : spec.symbol);
      if (this.names.get(name.id)?.kind === 'step')
        throw new FormulaError(`Two steps share the id ${name.id}.`, {});
      const { label, symbol } = name;
      const found: Named = {
        kind: 'step',
        at: first + at,
        name: name.id,
        label,
        symbol,
        unit: unitNamed(spec.unit, system),
      };
      this.names.set(name.id, found);
      own.set(spec.id, found);
      return name;
    });
    // Mistakes are parsed later, and must not see what later parts add.
    const inner = [...this.names].filter(([name]) => name.startsWith(`${prefix}.`));
    const stripped = inner.map(([name, found]) => [name.slice(`${prefix}.`.length), found] as const);
    const around = {
      system,
      names: new Map([...this.names, ...stripped, ...own]),
      functions: new Map(this.functions),
    };
    part.steps?.forEach((spec, at) => {
      const scope = new StepScope(
        around,
        { ...part.where, ...spec.where },
        first + at,
        around.names.get(spec.id)!.unit,
      );
      this.particulars.push(spec.particulars);
      try {
        this.steps.push(this.stepOf(spec, names[at]!, scope, section));
      } catch (error) {
        throw error instanceof FormulaError ? new FormulaError(`${spec.id}: ${error.message}`, error) : error;
      }
    });
    this.addMistakes(shape, around);
  }

  private addMistakes({ part }: Shape, around: Surroundings): void {
    for (const [id, forms] of Object.entries(part.mistakes ?? {})) {
      const found = around.names.get(id);
      if (found?.kind !== 'step') continue;
      const step = this.steps[found.at]!;
      const { mistakes, rule } = step;
      const scope = new StepScope(around, part.where ?? {}, found.at, found.unit);
      const added = formRules(scope, id, rule.scope.writtenOut(rule.tree, true), forms);
      step.mistakes = lazy(() => new Map([...mistakes(), ...added]));
    }
  }

  /** Every step has every field, in one order, which keeps the code that reads them fast. */
  private stepOf(spec: StepSpec, name: StepName, scope: StepScope, section: number): Step {
    const { id, unit = 'ratio' } = spec;
    const rule = ownRule(scope, spec);
    return {
      name,
      dimension: isDimension(unit) ? unit : dimensionOf(scope.unit, this.system),
      unit: isDimension(unit) ? unitOf(unit, this.system) : scope.unit.text,
      choices: spec.choices?.map(({ id, label }) => ({ id, label })),
      rule,
      shows: spec.shows === undefined ? undefined : checkedRule(scope, spec.shows),
      mistakes: lazy(() => formRules(scope, id, rule.tree, spec.mistakes)),
      routes: lazy(() => formRules(scope, id, rule.tree, spec.routes)),
      alternatives: (spec.alternatives ?? []).map(({ formula, note }) => ({
        rule: checkedRule(scope, formula),
        note,
      })),
      why: spec.why,
      section,
      hint: spec.hint,
      coefficient: spec.coefficient,
      headline: spec.headline,
      obvious: spec.obvious,
      plausible: spec.plausible,
      tolerance: spec.tolerance,
      bound: spec.bound,
      ordinate: spec.ordinate,
      measuredFrom: spec.measuredFrom,
    };
  }

  private hostOf({ unit, tex, search }: Search<unknown>, section: number): HostFunction {
    return {
      gives: unitNamed(unit, this.system).dims,
      tex,
      call(...values) {
        const { sections } = this as Values;
        return sections ? search(sections[section]!.source, ...values) : NaN;
      },
    };
  }
}
