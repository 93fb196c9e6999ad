import { grade, outcomes } from '../../../test/fixtures/outcomes.js';
import { statementFor } from './index.js';

// Every answer here is worked by hand from the course's formulas.

const sand = { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30 }] };
const sloping = { ...sand, backfillSlope: 20 };
const battered = { ...sand, theory: 'coulomb', wallFriction: 20, wallBatter: 10 };
const loaded = { ...sand, theory: 'wedge', lineLoads: [{ load: 200, distance: 2 }] };
const rebhann = { ...sand, construction: 'rebhann', wallFriction: 20 };
const section = { stemTop: 1, taper: 'front', gamma: 20, baseFriction: 30 };
const low = { state: 'active', layers: [{ thickness: 5, gamma: 18, phi: 30 }] };
const gravity = (baseWidth) => ({ ...low, structure: { ...section, baseWidth, stemBottom: baseWidth } });
const slab = { baseWidth: 3, baseThickness: 0.5, toe: 0.5, stemTop: 0.5, stemBottom: 0.5, gamma: 24 };
const cantilever = { ...low, structure: { ...section, ...slab } };
const design = { ...low, design: section };
const mohr = { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30, c: 10 }], mohrDepth: 5 };

test.each([
  ['slope-omitted', sloping, { thrust: '108' }],
  ['resultant-for-component', sloping, { horizontalThrust: '134.2' }],
  ['batter-sign', battered, { K1: '0.2317' }],
  ['rankine-on-rough-wall', battered, { thrust: '108' }],
  ['rankine-on-rough-wall', { ...battered, backfillSlope: 20 }, { K1: '0.414' }],
  ['surcharge-omitted', loaded, { thrust: '108' }],
  ['heel-soil-omitted', cantilever, { verticalLoad: '90' }],
  ['stem-height-only', cantilever, { thrust: '60.75' }],
  ['eccentricity-from-toe', gravity(2.5), { eccentricity: '0.857' }],
  ['trapezoid-beyond-middle-third', gravity(2), { toePressure: '212.5' }],
  ['cohesion-root-omitted', mohr, { passiveStress: '290' }],
])('%s is named from the final answer alone', (mistake, wall, answers) => {
  expect(outcomes(wall, answers)).toEqual([mistake]);
});

const wetLayers = {
  state: 'active',
  waterDepth: 3,
  layers: [
    { thickness: 3, gamma: 18, phi: 30 },
    { thickness: 4, gamma: 20, gammaSat: 20, phi: 38 },
  ],
};

test.each([
  // 3 × 18 × 6² + 3 × 20 × 6: the ½ is left out of the triangle alone.
  ['active-passive-swapped', 'half-omitted', { ...sand, surcharge: 20 }, '2304'],
  // ½ × 3 × 18 × 6²
  ['active-passive-swapped', 'slope-omitted', sloping, '972'],
  // ⅓ × 18 × 6²
  ['surcharge-omitted', 'half-omitted', loaded, '216'],
  // ⅓ of the total vertical stress all the way down: ⅓ × (½ × 54 × 3 + ½ × (54 + 134) × 4)
  ['upper-layer-k', 'k-on-water', wetLayers, '152.33'],
])('%s and %s together are named from the thrust alone', (first, second, wall, thrust) => {
  expect(grade(wall, { thrust }).steps[0].explanation.mistakes).toEqual([first, second]);
});

test('a K with cos i kept outside is right, and the thrust must then put cos i back', () => {
  expect(outcomes(sloping, { K1: '0.441', thrust: '134.2' })).toEqual(['correct', 'correct']);
  expect(outcomes(sloping, { K1: '0.441', thrust: '142.9' })[1]).not.toBe('correct');
});

test('a critical plane rounded to just beyond a line load still carries the load', () => {
  const answers = { slipAngle: '72', wedgeWeight: '305.3', thrust: '274.9' };
  expect(outcomes(loaded, answers)).toEqual(['correct', 'correct', 'correct']);
});

test('drawn work gets 5%', () => {
  expect(outcomes(rebhann, { thrust: '100.5' })).toEqual(['correct']);
  expect(outcomes(rebhann, { thrust: '103' })).toEqual(['incorrect']);
});

test('a slip in the vertical load costs once, even where it changes a verdict', () => {
  const answers = {
    verticalLoad: '200',
    fsSliding: '1.54',
    eccentricity: '0.5',
    baseTension: 'yes',
    toePressure: '177.8',
  };
  const [first, ...rest] = outcomes(gravity(2.5), answers);
  expect(first).not.toBe('correct');
  expect(rest).toEqual(Array(4).fill('follow-through'));
});

test.each([
  ['2.9', 'correct'],
  ['3.15', 'correct'],
  ['2.8', 'incorrect'],
  ['3.3', 'incorrect'],
])('where 2.897 m is the least safe base, %s m is %s', (baseWidth, verdict) => {
  expect(outcomes(design, { governingCriterion: 'sliding', baseWidth })).toEqual(['correct', verdict]);
});

test('a statement gives the conventions that books differ on, and no answer', () => {
  expect(statementFor(sloping)).toMatch(/K includes the factor cos i/);
  expect(statementFor(battered)).toMatch(/η = 10° from vertical, so that the soil rests on it/);
  expect(statementFor({ ...cantilever, surcharge: 10 })).toMatch(/does not count as weight on the base/);
  expect(statementFor(design)).toMatch(/at most 10% more than the least safe width/);
  expect(statementFor(design)).not.toMatch(/2\.89|2\.9/);
});
