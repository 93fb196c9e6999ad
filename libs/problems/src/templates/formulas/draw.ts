import { FormulaError, run, whyNoValue } from '#formula';
import { checkWall, GeotechError, type Wall } from '#geotech';
import { InputError, solverOf, type Worksheet } from '#grading';
import type { DrawnValues, Givens } from '../../posed.js';
import { wallWorksheet } from '../../kinds.js';
import { isComputed, isTie, type Range, type WallAmount } from '../amount.js';
import { changedWall, type CaseTemplate } from '../case-template.js';
import { drawWall, tiedValue } from '../draw-wall.js';
import type { OwnGiven } from '../own-fields.js';
import { drawAmount, pick, pickWithin, type Random } from '../random.js';
import { roundedTo } from '../round-amounts.js';
import { mapAmounts } from '../wall-template.js';
import { faultAt, TemplateError } from './faults.js';
import type { Formulas } from './formulas.js';
import { hidesWater } from './hidden-names.js';
import type { Line } from './line.js';
import { fieldPath, type ComputedField } from './read-lines.js';
import { wallGiven } from './wall-names.js';

function drawGiven(given: OwnGiven, random: Random): number {
  if (given.oneOf) return pick(given.oneOf, random);
  const value = pickWithin(given as Range, random);
  return Math.abs(value) < 1e-9 * given.step! ? 0 : roundedTo(value);
}

/**
 * The values of one draw of a template, each worked out when it is first needed. What is `known` stands, and the
 * rest of what varies comes from `random`. Each method throws an InputError where the draw has no such value.
 */
export class Draw {
  private readonly values = new Map<string, number>();
  private readonly walls = new Map<
    string,
    { wall: Wall; worksheet?: Worksheet; solve?: ReturnType<typeof solverOf> }
  >();
  /** What was drawn for the cases, which is stored with the givens. */
  private readonly ofCases: Givens = {};

  constructor(
    readonly program: Formulas,
    private readonly random?: Random,
    private readonly known: Partial<DrawnValues> = {},
  ) {
    // In sorted order, because a database may return a stored template's keys in any order.
    if (random) for (const name of program.varying) this.value(name);
  }

  /** The value of any name, in its own unit. */
  readonly value = (name: string): number => {
    let value = this.values.get(name);
    if (value === undefined) this.values.set(name, (value = this.find(name)));
    return value;
  };

  /** Throws, with the cause, if one of the template's own steps has no value. */
  checkSteps(): void {
    for (const { name } of this.program.steps) this.value(name);
  }

  work(line: Line): number {
    if (!line.compiled) throw line.error('It has no value yet.');
    const value = run(line.compiled, line.uses.map(this.value), []);
    if (Number.isFinite(value)) return value;
    const { scope } = this.program;
    for (const { path, kind, tree } of line.parts) {
      const cause = whyNoValue(kind === 'equation' ? line.tree! : tree, scope, this.value);
      if (cause) throw new TemplateError(faultAt(path, cause));
    }
    const isChoice = line.parts[0]?.kind === 'test';
    throw isChoice
      ? new TemplateError({ path: `${line.path}.choices`, message: 'No option holds.' })
      : line.error('It is too large.');
  }

  /** The wall, or one of its cases. */
  wall(caseName = ''): Wall {
    if (!this.walls.has(caseName))
      this.walls.set(caseName, { wall: caseName ? this.drawCase(caseName) : this.drawWall() });
    return this.walls.get(caseName)!.wall;
  }

  worksheet(caseName = ''): Worksheet {
    const wall = this.wall(caseName);
    return (this.walls.get(caseName)!.worksheet ??= wallWorksheet(wall));
  }

  /** All that a variant must store. */
  drawn(): Required<DrawnValues> {
    const { wall: ranges, givens: own, cases = {} } = this.program.template;
    const wall = ranges ? this.wall() : null;
    for (const name of Object.keys(cases).sort()) this.wall(name);
    const entries = [
      ...Object.keys(own ?? {}).map((name) => [name, this.value(name)]),
      ...Object.entries(this.ofCases),
    ];
    return { wall, givens: entries.length > 0 ? (Object.fromEntries(entries) as Givens) : null };
  }

  private needs(name: string): Random {
    if (this.random) return this.random;
    throw new InputError(`${name}: is required, as the template draws it`, name);
  }

  private find(name: string): number {
    const { template, lines, ofWalls } = this.program;
    const line = lines.named.get(name);
    if (line?.role === 'step') return this.work(line);
    if (line) {
      const given = template.givens![name]!;
      const fixed = this.known.givens?.[name] ?? given.value;
      if (fixed !== undefined) return fixed;
      const varies = given.oneOf ?? given.min;
      return varies === undefined
        ? roundedTo(this.work(line), given.step)
        : drawGiven(given, this.needs(line.path));
    }
    const { kind, caseName = '', id = name } = ofWalls.get(name) ?? {};
    const value =
      kind === 'wall-step'
        ? this.wallStep(id, caseName)
        : kind && wallGiven(this.wall(caseName), this.worksheet(caseName), id);
    if (value === undefined) throw new InputError(`A formula uses ${name}, which the wall does not have.`);
    return value;
  }

  wallStep(id: string, caseName = ''): number | undefined {
    const worksheet = this.worksheet(caseName);
    return (this.walls.get(caseName)!.solve ??= solverOf(worksheet))(id);
  }

  /** The number that a field's formula gives. */
  computed({ line, step }: ComputedField): number {
    return roundedTo(this.work(line), step);
  }

  private drawWall(): Wall {
    if (this.known.wall) return this.known.wall;
    const { units, wall: ranges } = this.program.template;
    if (!ranges) throw new InputError('The template has no wall.');
    const { fields } = this.program.lines;
    const withValues = (amount: WallAmount, _field: unknown, path: (string | number)[]): WallAmount => {
      if (!isComputed(amount)) return amount;
      const value = this.computed(fields.get(fieldPath('', path))!);
      return amount.chance ? { oneOf: [value], chance: amount.chance } : value;
    };
    const plain = fields.size > 0 ? mapAmounts(ranges, withValues) : ranges;
    const random = this.random ?? (() => this.needs('wall')());
    return possible(drawWall({ units, wall: plain }, random, hidesWater(this.program)), 'wall');
  }

  /** The fields in which a case differs from the wall, as plain values. */
  changes(name: string): CaseTemplate {
    const wall = this.wall();
    return mapAmounts(this.program.template.cases![name]!, (amount, _field, path) => {
      if (typeof amount === 'number') return amount;
      const key = [name, ...path].join('.');
      const random = (): number => this.needs(`givens.${key}`)();
      const draw = (): number => {
        if (isComputed(amount)) return this.computed(this.program.lines.fields.get(fieldPath(name, path))!);
        if (!isTie(amount)) return drawAmount(amount, random);
        const base = wallGiven(wall, this.worksheet(), amount.of);
        if (base === undefined)
          throw new InputError(`A value is tied to ${amount.of}, which the wall does not have.`);
        return tiedValue(amount, base, random);
      };
      return (this.ofCases[key] ??= this.known.givens?.[key] ?? draw());
    });
  }

  private drawCase(name: string): Wall {
    return possible(changedWall(this.wall(), this.changes(name)), `case ${name}`);
  }
}

/** The message leaves out the value, so that draws which fail alike are counted together. */
function impossible({ message }: GeotechError, what = 'wall'): InputError {
  return new InputError(`Impossible ${what}: ${message.replace(/, not \S+$/, '')}.`);
}

function possible(wall: Wall, what: string): Wall {
  try {
    checkWall(wall);
    return wall;
  } catch (error) {
    throw error instanceof GeotechError ? impossible(error, what) : error;
  }
}

/** What `work` gives, or the reason why this draw has no such thing. */
export function orReason<T>(work: () => T): T | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof GeotechError) return impossible(error);
    // A formula that was sound for the sample of walls may name a step that this wall lacks.
    if (error instanceof FormulaError) return new InputError(error.message);
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** What `work` gives, unless this draw has no such thing. */
export function orNothing<T>(work: () => T): T | undefined {
  const result = orReason(work);
  return result instanceof InputError ? undefined : result;
}
