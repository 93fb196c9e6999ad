import { COURSE_EXAMPLES } from '../../../test/fixtures/course-examples.js';
import { PUBLISHED_EXAMPLES } from '../../../test/fixtures/published-examples.js';
import { rankine, wallKind } from './index.js';

const examples = [...COURSE_EXAMPLES, ...PUBLISHED_EXAMPLES].filter(
  ({ wall }) => wallKind(wall) === 'rankine',
);

test.each(examples)('$name is met to 0.01%', ({ wall, right }) => {
  const analysis = rankine(wall);
  const found = { ...analysis, K1: analysis.coefficients[0], K2: analysis.coefficients[1] };
  for (const [id, value] of Object.entries(right)) {
    expect(Math.abs(found[id] - value)).toBeLessThanOrEqual(Math.abs(value) * 1e-4);
  }
});
