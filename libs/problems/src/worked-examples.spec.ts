import { COURSE_EXAMPLES } from '../../../test/fixtures/course-examples.js';
import { grade } from '../../../test/fixtures/outcomes.js';
import { PUBLISHED_EXAMPLES } from '../../../test/fixtures/published-examples.js';
import { STRUCTURE_EXAMPLES } from '../../../test/fixtures/structure-examples.js';
import { parseWall, referenceAnswers } from './index.js';

const EXAMPLES = [...COURSE_EXAMPLES, ...PUBLISHED_EXAMPLES, ...STRUCTURE_EXAMPLES];

it.each(EXAMPLES)('the worksheet of $name meets it to 0.005%', ({ wall, right }) => {
  const found = referenceAnswers(parseWall(wall));
  const misses = (id) => !(Math.abs(found[id] - right[id]) <= 5e-5 * Math.abs(right[id]));
  expect(Object.keys(right).filter(misses)).toEqual([]);
});

it.each(COURSE_EXAMPLES.filter(({ byHand }) => byHand))(
  '$name, as the notes work it, has only its known mistake',
  (example) => {
    const { wall, byHand, mistake } = example;
    const faults = grade(wall, byHand).steps.filter(({ verdict }) => verdict !== 'correct');
    expect(faults.map((step) => [step.verdict, step.mistake])).toEqual(
      mistake ? [['incorrect', mistake]] : [],
    );
  },
);

it('accepts the three sands worked with K to two decimals, when K is not given', () => {
  const { wall, byHand } = COURSE_EXAMPLES.find(({ name }) => name === 'three-sands');
  const layers = wall.layers.map(({ K, ...layer }) => layer);
  expect(grade({ ...wall, layers }, byHand).score).toBe(1);
});
