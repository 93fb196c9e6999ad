// A hidden given is kept from the student by writing about two other walls, which differ from the true one and
// from each other in that given alone. A number that is not in both accounts depends on it, and becomes a "?".
import type { Wall } from '#geotech';
import type { Formulas } from './formulas/formulas.js';
import { programOf } from './formulas/program.js';
import type { ComputedField } from './formulas/read-lines.js';
import { GIVENS } from './givens.js';
import { remembered } from './remembered.js';
import type { Template } from './template.js';

/** The fields of the walls that simply take the value of one of the template's givens. */
export function copiesIn({ template, lines }: Formulas): ComputedField[] {
  return [...lines.fields.values()].filter(({ formula }) =>
    Object.hasOwn(template.givens ?? {}, formula.trim()),
  );
}

/** What `hide` names and what the student must work out, and whatever is the same number under another name. */
export const hiddenIn = remembered((program: Formulas): ReadonlySet<string> => {
  const { hide = [], wall } = program.template;
  const hidden = new Set([...hide, ...program.worked.map(({ name }) => name)]);
  const alike = copiesIn(program).map(({ name, formula }) => [name, formula.trim()]);
  if (wall?.layers.length === 1) alike.push(['height', 'layer1.thickness'], ['height', 'layer1.bottom']);
  for (const name of hidden)
    for (const pair of alike) if (pair.includes(name)) pair.forEach((other) => hidden.add(other));
  return hidden;
});

export const hiddenNames = (template: Template): ReadonlySet<string> => hiddenIn(programOf(template));

/** The hidden givens of the wall itself, or of one case, as that wall names them. */
export function hiddenOfWall(hidden: ReadonlySet<string>, caseName = ''): string[] {
  const prefix = caseName && `${caseName}.`;
  return [...hidden]
    .flatMap((name) => (name.startsWith(prefix) ? name.slice(prefix.length) : []))
    .filter((name) => GIVENS.has(name));
}

/** The object that holds a given's number, and its key. A depth is changed through the layer above it. */
function placeOf(wall: Wall, name: string): [holder: object | undefined, key: string] {
  const [head = '', key] = name.split('.');
  if (name === 'height') return [wall.layers.at(-1), 'thickness'];
  if (key === undefined) return [wall, head];
  const position = Number(/^layer(\d+)$/.exec(head)?.[1]);
  if (!position) return [wall[head as keyof Wall] as object | undefined, key];
  return [
    wall.layers[position - (key === 'top' ? 2 : 1)],
    key === 'top' || key === 'bottom' ? 'thickness' : key,
  ];
}

/** A copy of the wall with these givens changed. */
export function withOthers(wall: Wall, names: string[], change: (value: number) => number): Wall {
  const copy = structuredClone(wall);
  for (const name of names) {
    const [[from, key], [to]] = [placeOf(wall, name), placeOf(copy, name)];
    const value: unknown = from && Reflect.get(from, key);
    if (typeof value === 'number') Reflect.set(to!, key, change(value));
  }
  return copy;
}

/** Two small changes, to numbers that no given is likely to share. */
export const NUDGES = [1.00731, 1.01577].map(
  (factor) => (value: number) => Number((value * factor + (factor - 1) / 7).toPrecision(6)),
);

const NUMBER = /(?<![\w#])−?\d+(?:\.\d+)?°?/g;

/** Puts "?" for each number that `other` does not have. */
export function maskedBy(other: string): (text: string) => string {
  const shared = new Set(other.match(NUMBER));
  return (text) => text.replace(NUMBER, (number) => (shared.has(number) ? number : '?'));
}
