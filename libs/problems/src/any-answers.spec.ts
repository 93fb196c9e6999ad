import seedrandom from 'seedrandom';
import { RULES } from '#grading';
import { oddWalls } from '../../../test/fixtures/odd-walls.js';
import { askedSteps, defaultRules, gradeAnswers, referenceAnswers, vetWall } from './worksheet.js';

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
      const answers = Object.fromEntries(texts);
      return gradeAnswers({ wall, answers, rules: defaultRules(wall, Object.keys(answers)) });
    };
    expect([wall, markWith(steps, () => 1).score]).toEqual([wall, 1]);

    const some = steps.filter(() => random() < 0.5);
    const grade = markWith(some, () => FACTORS[Math.floor(random() * FACTORS.length)]);
    expect(JSON.parse(JSON.stringify(grade))).toEqual(grade);
    expect(grade.steps.filter(({ explanation }) => !(explanation.rule in RULES))).toEqual([]);
    expect(
      vetWall(
        wall,
        defaultRules(
          wall,
          some.map(({ id }) => id),
        ),
      )?.reason ?? '',
    ).not.toMatch(/undefined|NaN/);
  }
});
