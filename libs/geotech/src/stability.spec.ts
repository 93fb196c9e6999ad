import fc from 'fast-check';
import { basePressureOf, fillOf, leastBaseWidth, narrowestBase, sizeDesign, stability } from './index.js';

const sand = { state: 'active', layers: [{ thickness: 5, gamma: 18, phi: 30 }] };
const design = { stemTop: 1, taper: 'front', gamma: 20, baseFriction: 30 };
const gravity = (baseWidth, more = {}) => ({
  ...sand,
  structure: { ...design, baseWidth, stemBottom: baseWidth, ...more },
});

test('the gravity wall of the course notes needs B² + B = 8.5 for no tension, and 2.897 m against sliding', () => {
  const { baseWidth, governs, widths } = leastBaseWidth({ ...sand, design });
  expect(widths['middle-third']).toBeCloseTo((Math.sqrt(35) - 1) / 2, 8);
  expect(baseWidth).toBeCloseTo(2.25 * Math.sqrt(3) - 1, 8);
  expect(governs).toBe('sliding');
  expect(leastBaseWidth({ ...sand, design, criteria: { sliding: 1.2 } }).governs).toBe('middle-third');
});

test('a stem that is already wide enough governs', () => {
  expect(leastBaseWidth({ ...sand, design: { ...design, stemTop: 4 } })).toMatchObject({
    baseWidth: 4,
    governs: 'stem',
  });
});

test('a pointed stem on a slab that is wide enough by itself is still a structure that can be checked', () => {
  const slab = { ...design, stemTop: 0, baseThickness: 3, toe: 8 };
  const { governs, structure } = leastBaseWidth({ ...sand, design: slab });
  expect(governs).toBe('stem');
  expect(stability({ ...sand, structure }).failed).toEqual([]);
});

test('soil on a sloping back counts as weight', () => {
  const { verticalLoad, resistingMoment } = stability(gravity(2.5, { taper: 'back' }));
  expect(verticalLoad).toBeCloseTo(100 + 75 + 67.5);
  expect(resistingMoment).toBeCloseTo(100 * 0.5 + 75 * 1.5 + 67.5 * 2);
});

test('each layer over the heel has its own weight, and the slab takes the place of soil', () => {
  const layers = [
    { thickness: 2, gamma: 16, phi: 30 },
    { thickness: 3, gamma: 20, phi: 30 },
  ];
  const structure = { ...design, baseWidth: 3, stemTop: 0.5, stemBottom: 0.5, baseThickness: 0.5, toe: 0.5 };
  expect(stability({ state: 'active', layers, structure }).verticalLoad).toBeCloseTo(45 + 30 + 64 + 100);
});

test('a surcharge drives but does not resist', () => {
  const loaded = stability({ ...gravity(2.5, { taper: 'back' }), surcharge: 12 });
  expect(loaded.verticalLoad).toBeCloseTo(242.5);
  expect(loaded.overturningMoment).toBeCloseTo(125 + 20 * 2.5);
});

test('beyond the middle third the pressure is a triangle under the resultant', () => {
  const { basePressure, failed, fsBearing } = stability(gravity(2, { allowableBearing: 200 }));
  const fromToe = (150 + 100 / 3 - 125) / 150;
  expect(basePressure.toe).toBeCloseTo(300 / (3 * fromToe));
  expect(basePressure.heel).toBe(0);
  expect(fsBearing).toBeCloseTo(200 / basePressure.toe);
  expect(failed).toEqual(['sliding', 'overturning', 'middle-third', 'bearing']);
  expect(basePressureOf(3, 90, -1)).toEqual({ toe: 0, heel: 120, contactWidth: 1.5 });
});

test('a wall whose resultant leaves the base has no base pressure', () => {
  expect(stability(gravity(1.2, { allowableBearing: 200 }))).toMatchObject({
    basePressure: null,
    fsBearing: null,
  });
});

test('the least width passes every check, and no narrower base does', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const walls = fc.record({
    state: fc.constant('active'),
    layers: fc.tuple(fc.record({ thickness: whole(3, 9), gamma: whole(16, 20), phi: whole(26, 40) })),
    backfillSlope: fc.constantFrom(0, 10, 20),
    surcharge: fc.constantFrom(0, 15),
    design: fc.record({
      stemTop: fc.constantFrom(0.3, 0.6),
      stemBottom: fc.constantFrom(undefined, 0.6, 0.9),
      baseThickness: fc.constant(0.5),
      toe: fc.constantFrom(0, 0.8),
      taper: fc.constantFrom('front', 'back'),
      gamma: fc.constant(24),
      baseFriction: whole(25, 35),
      adhesion: fc.constantFrom(0, 20),
      allowableBearing: fc.constantFrom(undefined, 330, 500),
    }),
  });
  fc.assert(
    fc.property(walls, (wall) => {
      const { baseWidth, governs } = leastBaseWidth(wall);
      const failedAt = (width) =>
        stability({ ...fillOf(wall), structure: sizeDesign(wall.design, width) }).failed;
      const narrowest = narrowestBase(wall.design);
      expect(failedAt(baseWidth * (1 + 1e-7))).toEqual([]);
      if (governs === 'stem') return expect(baseWidth).toBe(narrowest);
      expect(failedAt(Math.max(narrowest, baseWidth * 0.9999))).toContain(governs);
      for (let width = narrowest; width < baseWidth * 0.999; width += 0.25)
        expect(failedAt(width)).not.toEqual([]);
    }),
    { seed: 4, numRuns: 200 },
  );
});
