// A hidden given is kept from the student by writing about two other walls, which differ from the true one and
// from each other in that given alone. A number that is not in both accounts depends on it, and becomes a "?".
import type { Wall } from '#geotech';
import { hiddenIn } from './formulas/hidden-names.js';
import { programOf } from './formulas/program.js';
import { GIVENS } from './givens.js';
import type { Template } from './template.js';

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
