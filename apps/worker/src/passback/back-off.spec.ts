import { PlatformFailure } from '#lti';
import { platformPause, scoreWait } from './back-off.js';

const COUNTS = [0, 1, 2, 7, 5000];

test('an unavailable platform is left alone ever longer, up to two minutes or what it asks for', () => {
  expect(COUNTS.map((count) => platformPause(new PlatformFailure('unavailable', ''), count))).toEqual([
    1, 2, 4, 120, 120,
  ]);
  expect(platformPause(new PlatformFailure('unavailable', '', 600), 0)).toBe(600);
});

test("one score's fault backs that score off, and pauses the others for a second", () => {
  const fault = new PlatformFailure('faulted', '');
  expect(COUNTS.map((count) => scoreWait(fault, count))).toEqual([2, 4, 8, 256, 3600]);
  expect(platformPause(fault, 7)).toBe(1);
});
