import { COURSE_EXAMPLES } from '../../../test/fixtures/course-examples.js';
import { defaultRules, gradeAnswers, referenceAnswers } from './worksheet.js';

const grade = (wall, answers) =>
  gradeAnswers({ wall, answers, rules: defaultRules(wall, Object.keys(answers)) });

describe.each(COURSE_EXAMPLES)('the course example $name', ({ wall, right, byHand = {}, mistake }) => {
  it('has the right reference answers', () => {
    const reference = referenceAnswers(wall);
    for (const [id, value] of Object.entries(right)) {
      expect(Math.abs(reference[id] - value)).toBeLessThanOrEqual(1e-4 * Math.abs(value));
    }
  });

  it(mistake ? `is diagnosed as ${mistake}, as the notes work it` : 'is correct as the notes work it', () => {
    const faults = grade(wall, byHand).steps.filter(({ verdict }) => verdict !== 'correct');
    expect(faults.map((step) => [step.verdict, step.mistake])).toEqual(
      mistake ? [['incorrect', mistake]] : [],
    );
  });
});

it('accepts the three sands worked with K to two decimals, when K is not given', () => {
  const { wall, byHand } = COURSE_EXAMPLES.find(({ name }) => name === 'three-sands');
  const layers = wall.layers.map(({ K, ...layer }) => layer);
  expect(grade({ ...wall, layers }, byHand).score).toBe(1);
});
