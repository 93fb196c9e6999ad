import { FUNCTIONS, toTex } from '#formula';
import { drawVariant } from './draw-variant.js';
import { Draw, orNothing, orReason } from './formulas/draw.js';
import { TemplateError, type Fault } from './formulas/faults.js';
import type { Line } from './formulas/line.js';
import { offeredSteps, programOf, type Program } from './formulas/program.js';
import { givenNames } from './givens.js';
import { checkLimits } from './limits.js';
import type { OfferedStep } from './offered-steps.js';
import { plainAmount } from './plain-maths.js';
import { seeded } from './random.js';
import { faultsOf } from './references.js';
import { salvage } from './salvage.js';

const DRAWS = 100;

/** A given, a step, a mistake, a limit or a wall's formula, as far as it can be worked out. */
export interface InspectedLine {
  /** Such as `givens.H`, `steps[1]` or `steps[1].mistakes[0]`. */
  path: string;
  role: Line['role'];
  /** Of the given or the step. For a mistake, that of its step. */
  name: string;
  /** These three are TeX. */
  symbol: string;
  tex?: string;
  substitution?: string;
  unit: string;
  /** In the sample draw. A choice's is the index of its option, and a limit's 1 where it holds. */
  value?: number;
  /** That value in words, such as `4.2 m`. */
  text?: string;
  /** Over the draws that keep the limits, or over all if none does. */
  range?: [least: number, most: number];
  /** The share of the draws in which it has a value; for a limit, in which it holds. */
  share?: number;
  /** Why it has no value in some draws, if the cause is in this very line. */
  noValue?: Fault;
  /** The names that it may use. */
  scope: string[];
}

export interface InspectedName {
  name: string;
  kind: 'given' | 'step' | 'wall-given' | 'wall-step' | 'table' | 'function';
  label: string;
  symbol: string;
  unit: string;
}

export interface Inspection {
  lines: InspectedLine[];
  names: InspectedName[];
  faults: Fault[];
  /** The wall's givens, and the steps that could be asked. */
  givens: ReturnType<typeof givenNames>;
  offered: OfferedStep[];
}

function namesOf(program: Program): InspectedName[] {
  const { lines, ofWalls, template } = program;
  const entry = (
    kind: InspectedName['kind'],
    name: string,
    label = '',
    unit = '',
    symbol = '',
  ): InspectedName => {
    return { name, kind, label, symbol, unit };
  };
  return [
    ...[...lines.named].map(([name, line]) =>
      entry(
        line.role as 'given' | 'step',
        name,
        program.entryOf(line).label,
        line.unit?.text,
        program.symbolOf(line),
      ),
    ),
    ...[...ofWalls].flatMap(([name, { kind, label, unit, symbol }]) =>
      kind === 'wall-inner' || lines.named.has(name) ? [] : entry(kind, name, label, unit.text, symbol),
    ),
    ...Object.entries(template.tables ?? {}).map(([name, { label, unit }]) =>
      entry('table', name, label, unit),
    ),
    ...[...FUNCTIONS.keys()].map((name) => entry('function', name)),
  ];
}

function scopeOf(line: Line, names: InspectedName[], { lines }: Program): string[] {
  const later = new Set(line.role === 'given' || line.role === 'step' ? [line.name] : []);
  for (const name of later)
    for (const other of lines.named.values()) if (other.uses.includes(name)) later.add(other.name);
  const isBeforeWall = line.role === 'field' && line.name === '';
  return names
    .filter(
      ({ name, kind }) =>
        kind !== 'function' && !later.has(name) && !(isBeforeWall && kind.startsWith('wall')),
    )
    .map(({ name }) => name);
}

function inspectLine(line: Line, draws: Draw[], program: Program): Omit<InspectedLine, 'scope'> {
  const { path, role, name, tree, unit } = line;
  const isNamed = program.lines.named.get(name) === line;
  const results = draws.map((draw) => orReason(() => (isNamed ? draw.value(name) : draw.work(line))));
  const values = results.filter((result) => typeof result === 'number');
  const cause = results.find(
    (result) => result instanceof TemplateError && line.compiled && result.fault.path.startsWith(`${path}.`),
  );
  const sample = draws[results.findIndex((result) => typeof result === 'number')];
  const choices = role === 'step' || role === 'mistake' ? program.choicesOf(name) : undefined;
  const typeset = (draw?: Draw): string | undefined =>
    tree && !choices
      ? toTex(tree, program.scope, {
          unit,
          values: draw && ((used) => (line.uses.includes(used) ? draw.value(used) : undefined)),
        })
      : undefined;
  const [value] = values;
  const inWords = (shown: number): string => {
    if (role === 'limit') return shown ? 'holds' : 'does not hold';
    return choices?.[shown]?.label ?? plainAmount(shown, unit ?? { text: '' }, role === 'given' ? 6 : 4);
  };
  return {
    path,
    role,
    name,
    symbol: program.scope.quantity(role === 'field' ? '' : name)?.symbol ?? '',
    tex: typeset(),
    unit: unit?.text ?? '',
    ...(value !== undefined && {
      substitution: typeset(sample),
      value,
      text: inWords(value),
      range: [Math.min(...values), Math.max(...values)],
      share: (role === 'limit' ? values.filter(Boolean) : values).length / draws.length,
    }),
    noValue: (cause as TemplateError | undefined)?.fault,
  };
}

/**
 * All that can be said of a template that may be half written. A fault in one line leaves the others as they are.
 * Once it is whole, the sample is the variant that this seed gives.
 */
export function inspectTemplate(draft: unknown, seed = 'sample'): Inspection {
  const { template, faults: misshapen } = salvage(draft);
  const program = programOf(template);
  const faults = faultsOf(template, program);
  const random = seeded(`${seed}/${template.id}`);
  const all = Array.from(
    { length: program.lines.all.length > 0 ? DRAWS : 0 },
    () => new Draw(program, random),
  );
  if (all.length > 0 && misshapen.length + faults.length === 0) {
    const variant = orNothing(() => drawVariant(template, seed));
    if (variant) all[0] = new Draw(program, undefined, variant);
  }
  const kept = all.filter((draw) => orReason(() => checkLimits(draw)) === undefined);
  const draws = kept.length > 0 ? kept : all;
  // One draw serves as the sample in every line, so it should be one in which they all have a value.
  const whole = draws.findIndex((draw) =>
    program.steps.every(({ name, compiled }) => !compiled || orNothing(() => draw.value(name)) !== undefined),
  );
  draws.unshift(...draws.splice(Math.max(0, whole), 1));
  const names = namesOf(program);
  const lines = program.lines.all
    .filter(({ path }) => !path.startsWith('tables.'))
    .map((line) => ({
      ...inspectLine(line, line.role === 'limit' ? [...new Set([...draws, ...all])] : draws, program),
      scope: scopeOf(line, names, program),
    }));
  const neverWorks = lines.flatMap(({ value, noValue }) => (value === undefined && noValue) || []);
  const others = [...faults, ...neverWorks].filter(
    ({ path }) => !misshapen.some((fault) => fault.path === path),
  );
  return {
    lines,
    names,
    faults: [...misshapen, ...others],
    givens: givenNames(template),
    offered: offeredSteps(template),
  };
}
