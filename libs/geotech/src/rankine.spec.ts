import fc from 'fast-check';
import {
  afterRise,
  atRest,
  atRestElastic,
  cohesionFromCut,
  crackDepth,
  pressureAt,
  rankine,
} from './index.js';

const { abs, max, round } = Math;
const between = (least, most, step) =>
  fc.integer({ min: Math.round(least / step), max: Math.round(most / step) }).map((n) => n * step);
const sometimes = (arbitrary) => fc.option(arbitrary, { nil: undefined, freq: 2 });

const layers = fc.record({
  thickness: between(0.5, 5, 0.25),
  gamma: between(14, 19, 0.1),
  gammaSat: sometimes(between(19.1, 22, 0.1)),
  phi: between(0, 42, 1),
  c: sometimes(between(1, 60, 1)),
  undrained: fc.constantFrom(false, false, true),
});

const walls = fc
  .record({
    state: fc.constantFrom('active', 'active', 'passive', 'rest'),
    layers: fc.array(layers, { minLength: 1, maxLength: 5 }),
    waterDepth: sometimes(between(0, 14, 0.25)),
    surcharge: sometimes(between(1, 50, 1)),
    crack: fc.constantFrom('none', 'dry', 'flooded'),
  })
  .map((wall) => (wall.state === 'active' ? wall : { ...wall, crack: undefined }));

/** Thin slices from the top down, sharing no code with the library. Every interface falls between two slices. */
function integrate({ state, layers, waterDepth = Infinity, surcharge = 0, crack }) {
  const slice = 1 / 1000;
  const height = layers.reduce((sum, layer) => sum + layer.thickness, 0);
  let [z, total, force, moment, gross, open] = [0, surcharge, 0, 0, 0, true];
  for (const { thickness, gamma, gammaSat = gamma, phi, c = 0, undrained } of layers) {
    const angle = (phi * Math.PI) / 180;
    const active = Math.tan(Math.PI / 4 - angle / 2) ** 2;
    const K = { active, passive: 1 / active, rest: 1 - Math.sin(angle) }[state];
    const cohesion = { active: -2, passive: 2, rest: 0 }[state] * c * Math.sqrt(K);
    for (let n = 0; n < round(thickness / slice); n++, z += slice) {
      const depth = z + slice / 2;
      const weight = (depth > waterDepth ? gammaSat : gamma) * slice;
      const pore = undrained ? 0 : 9.81 * max(0, depth - waterDepth);
      const soil = K * (total + weight / 2 - pore) + cohesion;
      open &&= soil < 0;
      const water = crack === 'flooded' && open ? 9.81 * depth : pore;
      const pressure = (crack === 'none' ? soil : max(0, soil)) + water;
      force += pressure * slice;
      moment += pressure * slice * (height - depth);
      gross += abs(pressure) * slice;
      total += weight;
    }
  }
  // The pressure jumps at the foot of a flooded crack, and one slice straddles the jump.
  const slack = gross * 1e-5 + 1e-4 + (crack === 'flooded' ? 9.81 * height * slice : 0);
  return { force, moment, height, slack };
}

test('thrust and line of action agree with a numerical integration over random walls', () => {
  fc.assert(
    fc.property(walls, (wall) => {
      const { thrust, thrustHeight } = rankine(wall);
      const { force, moment, height, slack } = integrate(wall);
      expect(Math.abs(thrust - force)).toBeLessThan(slack);
      if (thrust !== 0) expect(Math.abs(thrust * thrustHeight - moment)).toBeLessThan(slack * height);
    }),
    { seed: 2, numRuns: 400 },
  );
});

const clay = { thickness: 7, gamma: 16, phi: 0, c: 17 };
const active = (layers, rest = {}) => rankine({ state: 'active', layers, ...rest });

test('an interface has two pressures', () => {
  const sand = { gamma: 18, phi: 30 };
  const { diagram } = active([
    { ...sand, thickness: 5 },
    { thickness: 5, gamma: 19, phi: 0, c: 25 },
  ]);
  expect(pressureAt(diagram, 5, 'above')).toBeCloseTo(30);
  expect(pressureAt(diagram, 5, 'below')).toBeCloseTo(40);
  expect(pressureAt(diagram, 7)).toBeCloseTo(78);
});

test('a flooded crack adds a triangle of water that is not part of the water thrust', () => {
  const flooded = active([clay], { crack: 'flooded', gammaWater: 10 });
  expect(flooded.thrust).toBeCloseTo(190.125 + 0.5 * 10 * 2.125 ** 2);
  expect(flooded.waterThrust).toBe(0);
});

test('tension in a buried layer is dropped, and is not flooded', () => {
  const layers = [
    { thickness: 1, gamma: 18, phi: 30 },
    { thickness: 4, gamma: 20, phi: 0, c: 19 },
  ];
  const { thrust, crackDepth } = active(layers, { crack: 'flooded' });
  expect(thrust).toBeCloseTo(3 + 0.5 * 60 * 3);
  expect(crackDepth).toBe(0);
});

test('a crack stops at an interface with sand, and runs on below the base past a deep water table', () => {
  expect(
    active([
      { ...clay, thickness: 1 },
      { thickness: 3, gamma: 18, phi: 30 },
    ]).crackDepth,
  ).toBe(1);
  const deep = active([{ ...clay, thickness: 1, gammaSat: 20 }], { waterDepth: 1.5, gammaWater: 10 });
  expect(deep.crackDepth).toBeCloseTo(1.5 + (34 - 24) / 10);
  expect(deep).toMatchObject({ thrust: 0, thrustHeight: null });
});

test('a wall at the critical height has no thrust before cracking, and so no line of action', () => {
  const soil = { gamma: 19.7, phi: 11, c: 12 };
  const layer = { ...soil, thickness: 2 * crackDepth(soil) };
  expect(Math.abs(active([layer], { crack: 'none' }).thrust)).toBeLessThan(1e-7);
  expect(active([{ ...clay, thickness: 4.25 }], { crack: 'none' })).toMatchObject({
    thrust: 0,
    thrustHeight: null,
  });
});

test('a surcharge shortens the crack, and closes it', () => {
  expect(crackDepth(clay, 18)).toBeCloseTo(1);
  expect(crackDepth(clay, 40)).toBe(0);
});

test('a failed cut stands in for the cohesion', () => {
  const soil = { thickness: 8, gamma: 20, phi: 0 };
  expect(cohesionFromCut(soil, 4)).toBeCloseTo(20);
  expect(active([soil], { failedCutHeight: 4 }).thrust).toBeCloseTo(360);
});

test('at-rest coefficients', () => {
  expect(atRest(30, 4)).toBeCloseTo(1);
  expect(atRestElastic(0.25)).toBeCloseTo(1 / 3);
});

test('a risen water table replaces the first one', () => {
  const layers = [{ thickness: 9, gamma: 18.2, gammaSat: 21.81, phi: 30 }];
  const wall = { state: 'rest', layers, risenWaterDepth: 0 };
  expect(rankine(afterRise(wall)).thrust - rankine(wall).thrust).toBeCloseTo(640.305 - 368.55);
});

test('a water table at a sum of decimal thicknesses leaves no sliver of a segment', () => {
  const layers = [0.1, 0.2, 3].map((thickness) => ({ thickness, gamma: 18, phi: 30 }));
  expect(active(layers, { waterDepth: 0.3 }).diagram.map(({ bottom }) => bottom)).toEqual([0.1, 0.3, 3.3]);
});
