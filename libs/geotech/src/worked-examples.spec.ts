import { COURSE_EXAMPLES } from '../../../test/fixtures/course-examples.js';
import { PUBLISHED_EXAMPLES } from '../../../test/fixtures/published-examples.js';
import { coulomb, rankine, slopingFill, stability, wallKind } from './index.js';

const SOLVERS = {
  coulomb,
  sloping: slopingFill,
  rankine(wall) {
    const analysis = rankine(wall);
    return { ...analysis, K1: analysis.coefficients[0], K2: analysis.coefficients[1] };
  },
  stability(wall) {
    const analysis = stability(wall);
    return { ...analysis, toePressure: analysis.basePressure.toe, heelPressure: analysis.basePressure.heel };
  },
};

test.each([...COURSE_EXAMPLES, ...PUBLISHED_EXAMPLES])('$name is met to 0.01%', ({ wall, right }) => {
  const found = SOLVERS[wallKind(wall)](wall);
  for (const [id, value] of Object.entries(right)) {
    expect(Math.abs(found[id] - value)).toBeLessThanOrEqual(Math.abs(value) * 1e-4);
  }
});

test.each(PUBLISHED_EXAMPLES)('$name agrees with its source to the rounding printed', ({ wall, printed }) => {
  const found = SOLVERS[wallKind(wall)](wall);
  for (const [id, value] of Object.entries(printed)) {
    const halfLastPlace = 0.5 * 10 ** -(String(value).split('.')[1]?.length ?? 0);
    expect(Math.abs(found[id] - value)).toBeLessThanOrEqual(Math.max(halfLastPlace, value * 0.002));
  }
});
