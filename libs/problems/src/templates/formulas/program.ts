import { LRUCache } from 'lru-cache';
import { symbolFor, type Scope } from '#formula';
import type { Wall } from '#geotech';
import { dimensionOf, type Choice, type Worksheet } from '#grading';
import { GIVENS } from '../givens.js';
import { stepsAmong, type OfferedStep } from '../offered-steps.js';
import type { OwnGiven, OwnStep } from '../own-fields.js';
import { seeded } from '../random.js';
import type { Template } from '../template.js';
import { Draw, orNothing } from './draw.js';
import type { Fault } from './faults.js';
import type { Formulas } from './formulas.js';
import type { Line } from './line.js';
import { readLines, type ComputedField, type Lines } from './read-lines.js';
import { wallNames, type WallName } from './wall-names.js';

/** This many walls show which steps and givens a template's walls can have. */
const SAMPLE = 40;

/** A line, or a wall by the name of its case. */
type Node = Line | string;

/** Checks a template's formulas and puts them in order. A fault in one line leaves the others usable. */
export class Program implements Formulas {
  readonly lines: Lines;
  readonly scope: Scope;
  readonly varying: string[];
  readonly ofWalls = new Map<string, WallName>();
  readonly steps: Line[] = [];
  readonly order: Node[] = [];
  readonly worked: ComputedField[];
  private readonly offered = new Map<string, OfferedStep[]>();
  private readonly open: Node[] = [];
  private readonly done = new Set<Node>();
  private drawn?: Draw[];

  constructor(readonly template: Template) {
    const { units, givens = {} } = template;
    const { all, named, fields, tables } = (this.lines = readLines(template));
    this.varying = Object.keys(givens)
      .filter((name) => named.has(name) && (givens[name]!.oneOf ?? givens[name]!.min) !== undefined)
      .sort();
    this.worked = [...fields.values()].filter(
      ({ id, line }) => GIVENS.has(id) && line.uses.some((name) => named.get(name)?.role === 'step'),
    );
    this.scope = {
      system: units,
      functions: tables,
      names: () => [...named.keys(), ...[...this.ofWalls.keys()].filter((name) => !this.isInner(name))],
      quantity: (name) => {
        const line = named.get(name);
        return line ? line.unit && { unit: line.unit, symbol: this.symbolOf(line) } : this.ofWalls.get(name);
      },
    };
    if (all.length > 0 || template.cases || template.steps || template.mistakes)
      for (const node of [...this.wallsOf(template), ...all]) this.visit(node);
  }

  get faults(): Fault[] {
    const faults = this.lines.all.flatMap((line) => line.faults);
    return faults.filter(({ path }, index) => faults.findIndex((other) => other.path === path) === index);
  }

  /** The same few draws, whenever the template is looked at. */
  get samples(): Draw[] {
    const random = seeded('offer');
    return (this.drawn ??= Array.from({ length: SAMPLE }, () => new Draw(this, random)));
  }

  /** The steps of a sample of the walls, or of one of their cases. Empty if none of them is possible. */
  wallSteps(caseName = ''): OfferedStep[] {
    if (this.template.wall) this.visit(caseName);
    return this.offered.get(caseName) ?? [];
  }

  entryOf({ role, name }: Line): Partial<OwnGiven & OwnStep> {
    return (
      (role === 'given'
        ? this.template.givens?.[name]
        : this.template.steps?.find(({ id }) => id === name)) ?? {}
    );
  }

  choicesOf(stepId: string): Choice[] | undefined {
    const own = this.lines.named.get(stepId);
    return (own ? this.entryOf(own) : this.ofWalls.get(stepId))?.choices;
  }

  symbolOf(line: Line): string {
    return this.entryOf(line).symbol || symbolFor(line.name);
  }

  private wallsOf({ wall, cases = {} }: Template): string[] {
    return wall ? ['', ...Object.keys(cases)] : [];
  }

  private nodeOf(name: string): Node[] {
    const own = this.lines.named.get(name);
    if (own) return [own];
    return this.wallsOf(this.template)
      .filter((each) => name.startsWith(each && `${each}.`))
      .slice(-1);
  }

  private needsOf(node: Node): Node[] {
    const { all } = this.lines;
    if (typeof node === 'string')
      return [...(node ? [''] : []), ...all.filter(({ role, name }) => role === 'field' && name === node)];
    // In a mistake, the step's own name stands for what its right formula gives.
    const needs = node.uses
      .filter((name) => node.role !== 'mistake' || name !== node.name)
      .flatMap((name) => this.nodeOf(name));
    if (node.role === 'step')
      return [...needs, ...all.filter(({ role, name }) => role === 'mistake' && name === node.name)];
    return needs;
  }

  private visit(node: Node): void {
    if (this.done.has(node)) return;
    this.open.push(node);
    for (const need of this.needsOf(node)) {
      if (!this.open.includes(need)) this.visit(need);
      else if (typeof need !== 'string') this.refuseCycle(this.open.slice(this.open.indexOf(need)));
    }
    if (typeof node === 'string') this.sampleWalls(node);
    else this.settle(node);
    this.done.add(this.open.pop()!);
  }

  private refuseCycle(cycle: Node[]): void {
    const lines = cycle.filter((node) => typeof node !== 'string');
    const names = lines
      .filter(({ role }) => role === 'given' || role === 'step')
      .map(({ name }) => `\`${name}\``);
    const message =
      names.length > 1
        ? `These depend on each other in a circle: ${[...names, names[0]].join(' → ')}.`
        : `${names[0]} depends on itself.`;
    lines.at(-1)!.refuseName(lines[0]!.name, message);
  }

  private sampleWalls(caseName: string): void {
    const samples = this.samples.filter((draw) => orNothing(() => draw.worksheet(caseName)));
    const steps = stepsAmong(samples.map((draw) => draw.worksheet(caseName)));
    const walls = samples.map((draw): [Wall, Worksheet] => [draw.wall(caseName), draw.worksheet(caseName)]);
    this.offered.set(caseName, steps);
    for (const [name, entry] of wallNames(walls, steps, caseName)) this.ofWalls.set(name, entry);
    this.order.push(caseName);
    if (caseName) return;
    for (const line of this.steps)
      if (this.ofWalls.has(line.name)) line.refuse('id', `The wall has a \`${line.name}\` already.`);
  }

  private isInner(name: string): boolean {
    return this.ofWalls.get(name)?.kind === 'wall-inner' && !this.lines.named.has(name);
  }

  /** Whether a name may well be right, though a fault elsewhere keeps its unit from being known. */
  private isInDoubt(name: string): boolean {
    const [node] = this.nodeOf(name);
    return typeof node === 'string' ? this.offered.get(node)?.length === 0 : node !== undefined && !node.unit;
  }

  private settle(line: Line): void {
    if (line.role === 'step') for (const list of [this.steps, this.order]) list.push(line);
    if (line.role === 'step' && this.ofWalls.get(line.name)?.kind === 'wall-step')
      line.refuse('id', `The wall has a step \`${line.name}\` already.`);
    if (line.role === 'mistake') this.attach(line);
    const early = line.uses.find(
      (name) => this.open.includes('') && GIVENS.has(name) && !this.lines.named.has(name),
    );
    if (early)
      line.refuseName(early, `The wall depends on this, so it cannot use the wall's own \`${early}\`.`);
    const inner = line.uses.find((name) => this.isInner(name));
    if (inner)
      line.refuseName(
        inner,
        `\`${inner}\` is not defined. A wall's givens have names such as \`height\` and \`layer1.phi\`.`,
      );
    const waits = line.uses.some((name) => this.isInDoubt(name)) || (!line.unit && line.role !== 'limit');
    if (!waits && (line.parts.length > 0 || line.role === 'mistake')) line.settle(this.scope);
  }

  /** A mistake has its step's unit. On a wall's step, it can use only what comes before that. */
  private attach(line: Line): void {
    const own = this.lines.named.get(line.name);
    for (const wall of own ? [] : this.nodeOf(line.name)) this.visit(wall);
    const step = own ?? this.ofWalls.get(line.name);
    if (own ? own.role !== 'step' : this.ofWalls.get(line.name)?.kind !== 'wall-step') {
      if (!this.isInDoubt(line.name)) line.refuse('step', `There is no step \`${line.name}\`.`);
      return;
    }
    line.unit = step!.unit;
    line.chooses(this.lines.mistakes.get(line)!, this.choicesOf(line.name));
    const order = [...this.ofWalls].filter(([, { kind }]) => kind === 'wall-step').map(([name]) => name);
    const isLater = (name: string): boolean =>
      this.lines.named.has(name)
        ? this.lines.named.get(name)!.role === 'step'
        : order.indexOf(name) > order.indexOf(line.name);
    const later = own ? undefined : line.uses.find(isLater);
    if (later) line.refuseName(later, `\`${later}\` is not worked out before \`${line.name}\`.`);
  }
}

const byIdentity = new WeakMap<Template, Program>();
const byText = new LRUCache<string, Program>({ max: 100 });

/** Each template is read once, though a thread is handed a new copy of it with every task. */
export function programOf(template: Template): Program {
  let program = byIdentity.get(template);
  if (program) return program;
  const { figure: _, ...formulas } = template;
  const text = JSON.stringify(formulas);
  program = byText.get(text) ?? new Program(JSON.parse(text) as Template);
  byText.set(text, program);
  byIdentity.set(template, program);
  return program;
}

/** The steps of a sample of the template's walls and their cases, and its own, in worksheet order. */
export function offeredSteps(template: Template): OfferedStep[] {
  const program = programOf(template);
  // A wall with no formulas is sampled only now.
  program.wallSteps();
  return program.order.flatMap((node): OfferedStep | OfferedStep[] => {
    if (typeof node === 'string')
      return program
        .wallSteps(node)
        .map((step) =>
          node ? { ...step, id: `${node}.${step.id}`, label: `${step.label} (${node})` } : step,
        );
    const { label = '', choices } = program.entryOf(node);
    const dimension = node.unit ? dimensionOf(node.unit, template.units) : 'other';
    const symbol = choices ? '' : program.symbolOf(node);
    return { id: node.name, label, symbol, dimension, unit: node.unit?.text ?? '', always: true };
  });
}
