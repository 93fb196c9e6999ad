import { resultOf } from './events.js';

const step = (id, points, maxPoints) => ({
  id,
  points,
  maxPoints,
  verdict: points ? 'correct' : 'incorrect',
  mistake: points ? null : 'radians',
});
const graded = { kind: 'graded', score: 0.25, steps: [step('K1', 1, 1), step('thrust', 0, 3)] };
const onStep = (share, more = {}) => ({ kind: 'step-override', stepId: 'thrust', share, ...more });
const onScore = (share, more = {}) => ({ kind: 'score-override', share, ...more });

test('a submission has no result until it is graded', () => {
  expect(resultOf([])).toBeNull();
});

test.each([
  ['the grade alone', [], 0.25],
  ['a step given half its 3 points', [onStep(0.5)], 2.5 / 4],
  ['the later of two overrides of a step', [onStep(0.5), onStep(1)], 1],
  ['an override taken away', [onStep(1), onStep(null)], 0.25],
  ['a whole score, over an override of a step', [onScore(0.7), onStep(1)], 0.7],
  ['a whole score of zero', [onScore(0)], 0],
  ['the steps again, once the whole score is withdrawn', [onScore(0.7), onStep(1), onScore(null)], 1],
])('the score is that of %s', (_, later, score) => {
  expect(resultOf([graded, ...later]).score).toBe(score);
});

test("a regrade keeps an override, as a share of the step's new points", () => {
  const regraded = { kind: 'regraded', score: 0.5, steps: [step('K1', 2, 2), step('thrust', 0, 2)] };
  expect(resultOf([graded, onStep(0.5), regraded]).score).toBe(3 / 4);
});

test('a step given full marks is correct, and no longer names a mistake', () => {
  expect(resultOf([graded, onStep(1)]).steps[1]).toMatchObject({
    verdict: 'correct',
    mistake: null,
    overridden: true,
  });
});

test('the late rule stays as it was until an override speaks of it', () => {
  expect(resultOf([graded, onStep(1)]).lateWaived).toBe(false);
  expect(resultOf([graded, onStep(1, { waiveLate: true }), onScore(0.5)]).lateWaived).toBe(true);
  expect(
    resultOf([graded, onStep(1, { waiveLate: true }), onScore(0.5, { waiveLate: false })]).lateWaived,
  ).toBe(false);
});
