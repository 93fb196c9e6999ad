import fc from 'fast-check';
import {
  backfillOf,
  coulomb,
  coulombActive,
  coulombPassive,
  culmann,
  distanceBetween,
  rankine,
  rebhann,
  slipLimits,
  slopingFill,
  trialWedge,
  triangleArea,
  wedgeAt,
} from './index.js';

const { sin, cos, tan } = Math;
const RADIANS = Math.PI / 180;
const whole = (min, max) => fc.integer({ min, max });
const share = (min, max) => whole(min * 100, max * 100).map((n) => n / 100);
const check = (arbitrary, property, numRuns = 300) =>
  fc.assert(fc.property(arbitrary, property), { seed: 4, numRuns });
const expectSame = (found, expected, within = 1e-7) =>
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(within * Math.max(1, Math.abs(expected)));

const walls = fc
  .record({
    state: fc.constantFrom('active', 'passive'),
    layer: fc.record({ thickness: whole(1, 15), gamma: whole(14, 22), phi: whole(15, 42) }),
    friction: share(0, 1),
    slope: share(-0.8, 0.8),
    wallBatter: whole(-20, 20),
    surcharge: fc.oneof(fc.constant(0), whole(1, 50)),
  })
  .map(({ layer, friction, slope, ...rest }) => ({
    ...rest,
    layers: [layer],
    wallFriction: friction * layer.phi,
    backfillSlope: slope * layer.phi,
  }))
  .filter(({ state, layers, wallFriction, wallBatter, backfillSlope }) => {
    const lean = (state === 'active' ? 1 : -1) * (wallBatter - backfillSlope);
    return layers[0].phi + wallFriction + lean < 85;
  });

const loadedWalls = fc
  .tuple(
    walls,
    fc.array(fc.record({ load: whole(1, 400), distance: share(0, 15) }), { minLength: 1, maxLength: 4 }),
  )
  .map(([wall, lineLoads]) => ({ ...wall, lineLoads }));

test("wedge search, Culmann, Rebhann and Coulomb's formula agree", () => {
  check(walls, (wall) => {
    const expected = coulomb(wall);
    for (const method of wall.state === 'active' ? [trialWedge, culmann, rebhann] : [trialWedge, culmann]) {
      const found = method(wall);
      expectSame(found.thrust, expected.thrust);
      expectSame(found.verticalThrust, expected.verticalThrust, 1e-6);
      expectSame(found.slipAngle, expected.slipAngle, 1e-4);
    }
  });
});

test('all four reduce to Rankine behind a smooth vertical back under level fill', () => {
  check(walls, ({ state, layers, surcharge }) => {
    const wall = { state, layers, surcharge };
    const expected = rankine(wall);
    expectSame(coulomb(wall).thrustHeight, expected.thrustHeight);
    for (const method of [
      coulomb,
      trialWedge,
      culmann,
      slopingFill,
      ...(state === 'active' ? [rebhann] : []),
    ]) {
      expectSame(method(wall).thrust, expected.thrust);
      expectSame(method(wall).slipAngle, 45 + ((state === 'active' ? 1 : -1) * layers[0].phi) / 2, 1e-5);
    }
  });
});

test("Rankine's sloping fill is the wedge whose thrust is parallel to the slope", () => {
  check(walls, ({ state, layers, surcharge, backfillSlope }) => {
    const size = Math.abs(backfillSlope);
    const wall = { state, layers, surcharge, backfillSlope: state === 'active' ? size : -size };
    const wedge = trialWedge({ ...wall, wallFriction: size });
    for (const key of ['thrust', 'verticalThrust', 'slipAngle'])
      expectSame(slopingFill(wall)[key], wedge[key], 1e-5);
  });
});

/** Solves the two equations of equilibrium for one wedge, sharing no code with the library. */
function thrustByStatics({ state, layers: [layer], lineLoads, surcharge, ...wall }, theta) {
  const sign = state === 'active' ? 1 : -1;
  const [rise, steep, back] = [wall.backfillSlope, theta, wall.wallBatter].map((a) => tan(a * RADIANS));
  const H = layer.thickness;
  const width = (H * (1 + back * steep)) / (steep - rise);
  const loads = lineLoads.reduce((sum, { load, distance }) => sum + (distance <= width ? load : 0), 0);
  const weight = 0.5 * layer.gamma * width * H * (1 + back * rise) + surcharge * width + loads;
  const push = (wall.wallBatter + sign * wall.wallFriction) * RADIANS;
  return weight / (sin(push) + cos(push) / tan((theta - sign * layer.phi) * RADIANS));
}

test('with line loads, no plane of a fine sweep beats the search, and Culmann agrees with it', () => {
  check(
    loadedWalls,
    (wall) => {
      const { low, high } = slipLimits(backfillOf(wall));
      const swept = Array.from({ length: 4000 }, (_, n) =>
        thrustByStatics(wall, low + ((high - low) * (n + 0.5)) / 4000),
      );
      const sign = wall.state === 'active' ? 1 : -1;
      const best = sign * Math.max(...swept.map((thrust) => sign * thrust));
      const { thrust } = trialWedge(wall);
      expect(sign * (thrust - best)).toBeGreaterThan(-1e-7 * best);
      expectSame(thrust, best, 0.003);
      expectSame(culmann(wall).thrust, thrust);
    },
    100,
  );
});

test('the three forces on the critical wedge close', () => {
  check(loadedWalls, (wall) => {
    const { weight, thrust, reaction, thrustDirection, reactionDirection } = trialWedge(wall).critical;
    const sum = (trig) =>
      thrust * trig(thrustDirection * RADIANS) + reaction * trig(reactionDirection * RADIANS);
    expectSame(sum(Math.cos) / weight, 0);
    expectSame(sum(Math.sin), weight);
  });
});

const sand = { state: 'active', layers: [{ thickness: 6, gamma: 18, phi: 30 }] };

test('a heavy line load puts the peak on the plane through it, where the thrust jumps', () => {
  const wall = { ...sand, lineLoads: [{ load: 200, distance: 2 }] };
  const through = Math.atan(3) / RADIANS;
  expectSame(trialWedge(wall).slipAngle, through);
  expectSame(trialWedge(wall).thrust, (108 + 200) * tan((through - 30) * RADIANS));
  expect(wedgeAt(wall, through + 0.01).lineLoad).toBe(0);
  expect(culmann(wall).curve).toHaveLength(2);
});

test('a load far behind the wall leaves the thrust alone', () => {
  expectSame(trialWedge({ ...sand, lineLoads: [{ load: 50, distance: 9 }] }).thrust, 108);
});

test("Rebhann's points lie where the construction says, and the slip plane halves the area ABEC", () => {
  check(
    walls.filter(({ state }) => state === 'active'),
    (wall) => {
      const { points, semicircle, side } = rebhann(wall);
      const { A, B, C, E, G, K } = points;
      expectSame(distanceBetween(semicircle.centre, G), semicircle.radius);
      expectSame(distanceBetween(E, K), side);
      expectSame(triangleArea(A, B, C), triangleArea(B, C, E));
    },
  );
});

test("Coulomb's coefficients by hand, and the warning on a rough passive wall", () => {
  expect(coulombActive({ phi: 30, wallFriction: 20 })).toBeCloseTo(0.2973, 4);
  expect(coulombPassive({ phi: 30, wallFriction: 10 })).toBeCloseTo(4.143, 3);
  expect(coulomb({ ...sand, state: 'passive', wallFriction: 10 }).warnings).toEqual([]);
  expect(coulomb({ ...sand, state: 'passive', wallFriction: 11 }).warnings[0]).toMatch(/unsafe/);
});

test('at a slope of φ the formulas still hold', () => {
  const steep = { ...sand, backfillSlope: 30 };
  expect(slopingFill(steep).K).toBeCloseTo(Math.sqrt(3) / 2);
  expect(coulomb(steep).K).toBeCloseTo(0.75);
  expect(coulomb(steep).slipAngle).toBeCloseTo(30, 3);
});
