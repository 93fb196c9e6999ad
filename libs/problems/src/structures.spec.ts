import katex from 'katex';
import { exactResults } from '../../../test/fixtures/exact-results.js';
import { flawOf, grade } from '../../../test/fixtures/outcomes.js';
import { RANDOM_STRUCTURES, randomStructures } from '../../../test/fixtures/random-structures.js';
import { wallWorksheet } from './kinds.js';
import { MISTAKES } from './mistakes.js';
import { statementFor } from './wall/statement.js';
import { askedSteps, referenceAnswers, workedSteps } from './worksheet.js';

const RUNS = Number(process.env.STRUCTURE_RUNS ?? 60);

describe.each(Object.keys(RANDOM_STRUCTURES))('%s', (kind) => {
  const walls = randomStructures(kind, RUNS);

  test('the hand method agrees with the library', () => {
    expect(walls.length).toBeGreaterThan(RUNS / 4);
    for (const wall of walls) {
      const exact = exactResults(wall);
      const found = referenceAnswers(wall);
      const differs = (id) =>
        !(Math.abs(found[id] - (exact[id] ?? found[id])) <= 1e-5 * (1 + Math.abs(found[id])));
      expect(Object.keys(found).filter((id) => id in exact)).not.toEqual([]);
      expect({ wall, wrong: Object.keys(found).filter(differs) }).toEqual({ wall, wrong: [] });
    }
  });

  test('every mistake is a formula, and is in the catalogue', () => {
    for (const wall of walls) {
      const keys = wallWorksheet(wall).steps.flatMap((step) => [...step.mistakes().keys()]);
      expect(keys.flatMap((key) => key.split('+')).filter((key) => !MISTAKES[key.split(':')[0]])).toEqual([]);
    }
  });

  test('right answers earn every mark, and any others are marked', () => {
    for (const wall of walls.slice(0, RUNS / 10)) {
      const reference = referenceAnswers(wall);
      const ids = Object.keys(reference);
      const scoreWith = (factors) => {
        const texts = askedSteps(wall, ids).map(({ id, choices }, at) => [
          id,
          choices?.[reference[id]].id ?? (reference[id] * factors[at % factors.length]).toExponential(6),
        ]);
        return grade(wall, Object.fromEntries(texts)).score;
      };
      expect([wall, scoreWith([1])]).toEqual([wall, 1]);
      expect(scoreWith([1.3, -1, 1, 0, 0.5, 1e9])).toBeLessThan(1);
      expect(flawOf(wall, ids)).not.toMatch(/undefined|NaN/);
    }
  });

  test('the statement and the working can be read', () => {
    for (const wall of walls.slice(0, RUNS / 6)) {
      const steps = workedSteps(wall);
      expect(statementFor(wall) + JSON.stringify(steps)).not.toMatch(/NaN|undefined|Infinity|\\\\text\{\?\}/);
      for (const { symbol, formula, substitution } of steps)
        katex.renderToString(`${symbol} = ${formula} = ${substitution}`, { output: 'mathml', strict: false });
    }
  });
});
