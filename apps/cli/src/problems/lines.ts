import { InputError, UNIT_SYSTEMS, type UnitSystem } from '#grading';
import { hasFormulas, parseWall, pose, type Problem, type Template } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { convertTemplate, loadTemplate } from './templates.js';

/** A line of `generate`, or any other object that holds a wall or some givens. */
export interface Line {
  wall?: unknown;
  givens?: unknown;
  units?: unknown;
  template?: unknown;
}

interface LineProblem {
  problem: Problem;
  /** In the line's units. */
  template?: Template;
}

function builtInWithFormulas(id: unknown): Template | undefined {
  return id === undefined
    ? undefined
    : builtInTemplates().find((each) => each.id === id && hasFormulas(each));
}

function unitsOf({ wall, units }: Line): UnitSystem | undefined {
  if (wall) return parseWall(wall).units ?? 'SI';
  if (units === undefined || UNIT_SYSTEMS.includes(units as UnitSystem))
    return units as UnitSystem | undefined;
  throw new InputError(`units: must be one of ${UNIT_SYSTEMS.join(', ')}`);
}

/** Reads lines by the template named, or else by the built-in one that a line names, if that has formulas. */
export async function lineReader(name: string | undefined): Promise<(line: Line) => LineProblem> {
  const named = name === undefined ? undefined : await loadTemplate(name);
  const converted = new Map<string, Template>();
  return (line) => {
    const source = named ?? builtInWithFormulas(line.template);
    if (!source && !line.wall && line.givens !== undefined)
      throw new InputError('givens: these need their template. Name its file with --template.');
    if (!source) return { problem: parseWall(line.wall) };
    const units = unitsOf(line) ?? source.units;
    const key = `${source.id} ${units}`;
    if (!converted.has(key)) converted.set(key, convertTemplate(source, units));
    const template = converted.get(key)!;
    return { problem: pose(template, line), template };
  };
}
