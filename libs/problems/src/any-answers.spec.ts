import seedrandom from 'seedrandom';
import { RULES } from '#grading';
import { oddWalls } from '../../../test/fixtures/odd-walls.js';
import { flawOf, grade } from '../../../test/fixtures/outcomes.js';
import { askedSteps, referenceAnswers } from './worksheet.js';

const FACTORS = [1, 1, 1, 0, -1, 0.02, 0.3, 0.9, 1.2, 4, 9, 1e9];

it('marks and vets every kind of wall, whatever numbers are handed in', () => {
  const random = seedrandom('any answers');
  for (const [, wall] of oddWalls(12)) {
    const reference = referenceAnswers(wall);
    const steps = askedSteps(wall, Object.keys(reference));
    const markWith = (some, factor) => {
      const texts = some.map(({ id, choices }) => [
        id,
        choices?.[reference[id]].id ?? (reference[id] * factor()).toExponential(9),
      ]);
      return grade(wall, Object.fromEntries(texts));
    };
    expect([wall, markWith(steps, () => 1).score]).toEqual([wall, 1]);

    const some = steps.filter(() => random() < 0.5);
    const marked = markWith(some, () => FACTORS[Math.floor(random() * FACTORS.length)]);
    expect(JSON.parse(JSON.stringify(marked))).toEqual(marked);
    expect(marked.steps.filter(({ explanation }) => !(explanation.rule in RULES))).toEqual([]);
    const asked = some.map(({ id }) => id);
    expect(flawOf(wall, asked)).not.toMatch(/undefined|NaN/);
  }
});
