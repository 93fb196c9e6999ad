import { outcomes } from '../../../test/fixtures/outcomes.js';
import { parseWall, referenceAnswers, workedSteps } from './index.js';

// Every answer here is worked by hand, with Ka = 1/3 and Kp = 3.

const sand = (thickness, rest) => ({ state: 'active', layers: [{ thickness, gamma: 18, phi: 30 }], ...rest });
const clay = (thickness, c) => ({ thickness, gamma: 18, phi: 0, c });

// p = 18 at the dredge line and k = 48, so y0 = 0.375, P = 30.375 and z̄ = 1.25.
const simplified = sand(9, { sheetPile: { dredgeDepth: 3, method: 'simplified' } });
const full = sand(9, { sheetPile: { dredgeDepth: 3 } });
const anchored = sand(20, { sheetPile: { dredgeDepth: 6, anchorDepth: 1 } });
const inClay = { ...full, layers: [sand(3).layers[0], clay(9, 30)] };
const cut = sand(9, { bracedCut: { struts: [0, 4.5, 9], spacing: 2 } });
const softCut = {
  state: 'active',
  layers: [clay(8, 20)],
  bracedCut: { struts: [1, 5], spacing: 2, method: 'tributary', clayBelow: 2 },
};
const nearLoad = sand(5, { elasticLoads: [{ kind: 'line', load: 100, distance: 1 }] });
const strip = sand(4, { elasticLoads: [{ kind: 'strip', load: 90, distance: 0, width: 4 }] });
// 2c√(K (1 + cw/c)) is 16.33, and is 11.55 without the adhesion.
const sticky = {
  state: 'active',
  theory: 'coulomb',
  wallAdhesion: 10,
  layers: [{ ...clay(6, 10), phi: 30 }],
};
const shaken = sand(6, { seismic: { kh: 0.2, kv: 0.2 } });
const block = {
  baseWidth: 4,
  stemTop: 4,
  stemBottom: 4,
  taper: 'front',
  gamma: 25,
  frictionCoefficient: 0.5,
};
const wet = sand(5, { structure: block, waterDepth: 2, gammaWater: 10 });
const keyed = sand(5, { structure: { ...block, keyDepth: 1 }, front: { depth: 1, gamma: 18, phi: 30 } });

test.each([
  ['correct', simplified, { embedment: '2.78' }],
  ['reversal-omitted', full, { embedment: '2.777' }],
  ['embedment-from-zero-point', simplified, { embedment: '2.402' }],
  ['active-below-omitted', simplified, { zeroPressureDepth: '0.3333' }],
  ['triangle-below-dredge-omitted', simplified, { netForce: '27.0' }],
  ['moment-not-at-zero-shear', simplified, { maxMoment: '37.97' }],
  ['anchor-takes-all', anchored, { anchorForce: '121.5' }],
  ['overburden-omitted-in-clay', inClay, { netPressureBelowDredge: '-120' }],
  ['cohesion-one-side', inClay, { netPressureBelowDredge: '-6' }],
  ['rankine-for-envelope', cut, { apparentPressure: '54' }],
  ['spacing-omitted', { ...cut, bracedCut: { ...cut.bracedCut, spacing: 3 } }, { strutLoad1: '78.98' }],
  ['one-span-only', { ...cut, bracedCut: { ...cut.bracedCut, spacing: 3 } }, { strutLoad2: '236.9' }],
  ['wrong-envelope', softCut, { apparentPressure: '43.2' }],
  ['ramps-omitted', softCut, { strutLoad1: '384' }],
  ['side-shear-omitted', softCut, { fsHeave: '0.714' }],
  ['near-load-limit-omitted', nearLoad, { loadThrust: '61.06' }],
  ['rigid-wall-factor-omitted', strip, { loadThrust: '90' }],
  ['kv-omitted', shaken, { seismicAngle: '11.31' }],
  ['correct', sticky, { soilPressureBase: '19.67' }],
  ['adhesion-omitted', sticky, { soilPressureBase: '24.45' }],
  ['cohesion-sign', sticky, { soilPressureBase: '52.33' }],
  ['uplift-omitted', wet, { verticalLoad: '500' }],
  ['key-omitted', keyed, { frontThrust: '27' }],
  ['front-omitted', keyed, { fsSliding: '3.333' }],
])('%s is the outcome of that answer alone', (outcome, wall, answers) => {
  expect(outcomes(wall, answers)).toEqual([outcome]);
});

test('a wrong resultant is carried through the equation for the depth, and into the moment', () => {
  // 36 (1.25 + x) = 8x³ gives x = 2.585, and the shear is zero √(72/48) below the point of zero pressure.
  const answers = { netForce: '36', netForceHeight: '1.25', embedment: '2.96', maxMoment: '74.4' };
  expect(outcomes(simplified, answers).slice(1)).toEqual(['correct', 'follow-through', 'follow-through']);
});

test.each([
  // Above 4 m, 32 kN/m pushes and 32 resists, with a moment of 32. Below, 32 = 24x² + 6.25x³.
  ['simplified', 2.0258],
  // With R = 48x + 18.75x² and a swing of 300 + 75x, 32 + 2R²/(3 swing) = 24x² + 6.25x³.
  ['full', 2.1811],
])('a %s pile whose pressures cancel above the water is turned by their couple', (method, embedment) => {
  const wall = parseWall({
    state: 'active',
    layers: [{ thickness: 10, gamma: 16, gammaSat: 19.81, K: 0.25, Kp: 4 }],
    waterDepth: 4,
    sheetPile: { dredgeDepth: 3, method },
  });
  const answers = referenceAnswers(wall);
  expect(answers).toMatchObject({ netForce: expect.closeTo(0), embedment: expect.closeTo(embedment, 3) });
  expect(answers).not.toHaveProperty('netForceHeight');
  expect(JSON.stringify(workedSteps(wall))).not.toMatch(/NaN|Infinity/);
});

test("a crack that a student puts below the base leaves none of Coulomb's thrust", () => {
  expect(outcomes(sticky, { crackDepth: '6.8', soilThrust: '0' })[1]).toBe('follow-through');
});

test('the wrong kind of envelope is drawn as it was chosen', () => {
  // Stiff clay's is 0.3γH = 43.2. The lower strut takes it from 3 m to 6.5 m, where it has fallen to three quarters.
  const answers = { envelope: 'stiff', apparentPressure: '43.2', strutLoad2: '297' };
  expect(outcomes(softCut, answers)).toEqual(['incorrect', 'follow-through', 'follow-through']);
});

test('a wrong envelope is carried into the struts', () => {
  expect(outcomes(cut, { apparentPressure: '40', strutLoad2: '360' })[1]).toBe('follow-through');
});

test.each([
  [/no depth holds this pile/, { ...full, layers: [sand(3).layers[0], clay(9, 10)] }],
  [/the fill itself slides/, sand(6, { seismic: { kh: 0.7 } })],
  [
    /struts\[1\]: at a depth of 10, this strut is below the floor/,
    sand(9, { bracedCut: { struts: [1, 10], spacing: 2 } }),
  ],
])('a wall with no solution is refused: %s', (reason, wall) => {
  expect(() => parseWall(wall)).toThrow(reason);
});

test('loads that are all zero have a thrust of zero, which has no height', () => {
  const elasticLoads = ['line', 'point'].map((kind) => ({ kind, load: 0, distance: 2 }));
  const found = referenceAnswers(sand(6, { elasticLoads }));
  expect(found).toMatchObject({ loadThrust: 0, totalThrust: expect.closeTo(108) });
  expect(found).not.toHaveProperty('loadThrustHeight');
});

test('an unconfined strength serves a pile and a cut as twice the cohesion does', () => {
  const unconfined = (wall) => ({
    ...wall,
    layers: wall.layers.map(({ c, ...layer }) => (c ? { ...layer, qu: 2 * c } : layer)),
  });
  expect(outcomes(unconfined(inClay), { netPressureBelowDredge: '-66' })).toEqual(['correct']);
  expect(outcomes(unconfined(softCut), { apparentPressure: '64' })).toEqual(['correct']);
});
