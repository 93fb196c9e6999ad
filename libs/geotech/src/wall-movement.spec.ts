import { wallMovement } from './index.js';

const moved = (movement, thickness = 7, rest = {}) =>
  wallMovement({
    state: 'active',
    layers: [{ name: 'Loose sand', thickness, gamma: 16, phi: 29 }],
    movement,
    ...rest,
  });

test.each([
  [13.9, 'no'],
  [14, 'perhaps'],
  [27.9, 'perhaps'],
  [28, 'yes'],
])('7 m of loose sand that has moved %d mm: %s', (measured, activeReached) => {
  expect(moved({ measured })).toMatchObject({ activeReached, leastMovement: expect.closeTo(14) });
});

test("a stated kind of soil outranks the layer's name, and US movements are in inches", () => {
  const analysis = moved({ soil: 'soft-clay', measured: 6 }, 20, { units: 'US' });
  expect(analysis).toMatchObject({
    greatestMovement: expect.closeTo(12),
    movementRatio: expect.closeTo(0.025),
  });
});
