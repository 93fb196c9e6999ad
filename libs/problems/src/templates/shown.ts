// What a student may see of a variant before its solution.
import type { DrawnValues, Posed } from '../posed.js';
import { orNothing } from './formulas/draw.js';
import { hiddenNames, hiddenOfWall } from './hidden.js';
import { filledText } from './placeholders.js';
import { drawOf } from './posed-draw.js';
import { givenFiller } from './posed-statement.js';

/** A wall with a hidden given is left out whole, since the rest of it is no wall. */
export function shownValues(posed: Posed): DrawnValues {
  const { definition, wall, givens } = posed;
  const hidden = hiddenNames(definition);
  if (!definition.givens && hidden.size === 0) return { wall };
  const shown = Object.entries(givens ?? {}).filter(
    ([name]) => definition.givens?.[name] && !hidden.has(name),
  );
  return { wall: hiddenOfWall(hidden).length > 0 ? null : wall, givens: Object.fromEntries(shown) };
}

/** Puts the student's values in a piece of a figure's lettering. */
export function lettererFor(posed: Posed): (text: string) => string {
  const fill = givenFiller(drawOf(posed));
  return (text) => orNothing(() => filledText(text, fill)) ?? '';
}
