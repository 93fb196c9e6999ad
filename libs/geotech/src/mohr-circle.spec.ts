import { mohrCircles, shearStrength } from './index.js';

const soil = { thickness: 6, gamma: 18, phi: 30, c: 10 };
const circles = mohrCircles({ state: 'active', layers: [soil], mohrDepth: 5 });
const ROOT_3 = Math.sqrt(3);

test('the stresses of the four circles, by hand', () => {
  expect(circles.surface).toMatchObject({ major: 0, minor: expect.closeTo(-20 / ROOT_3) });
  expect(circles.crack).toMatchObject({ major: expect.closeTo(20 * ROOT_3), minor: 0 });
  expect(circles.active).toMatchObject({ major: 90, minor: expect.closeTo(30 - 20 / ROOT_3), slipAngle: 60 });
  expect(circles.passive).toMatchObject({
    major: expect.closeTo(270 + 20 * ROOT_3),
    minor: 90,
    slipAngle: 30,
  });
});

test.each(['surface', 'crack', 'active', 'passive'])('the %s circle touches the envelope', (name) => {
  const { centre, radius, failure } = circles[name];
  expect(radius).toBeCloseTo(10 * (ROOT_3 / 2) + centre / 2);
  expect(failure.shear).toBeCloseTo(shearStrength(failure.normal, soil));
});

test('an unloaded sand has no circle at the surface, and no crack', () => {
  const sand = mohrCircles({ state: 'active', layers: [{ ...soil, c: 0 }] });
  expect(sand).toMatchObject({ surface: null, crack: null, depth: 6 });
});
