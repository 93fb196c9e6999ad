import { flawOf, grade, outcomes } from '../../../../test/fixtures/outcomes.js';
import { defaultRules, gradeAnswers } from '../worksheet.js';

// Every figure here is worked by hand, from walls whose coefficients are round: φ = 30° gives Ka = 1/3.

const wallOf = (layers, more = {}) => ({ state: 'active', layers, ...more });
const WALLS = {
  // p = 42 at the base, P = 147.
  sand: wallOf([{ thickness: 7, gamma: 18, phi: 30 }]),
  // Kq = 10: P = 70 + 147 = 217, acting at 2.710.
  loaded: wallOf([{ thickness: 7, gamma: 18, phi: 30 }], { surcharge: 30 }),
  // Soil 12 at the water table and 28.67 at the base, water 50: P = 12 + 101.67 + 125 = 238.67.
  wet: wallOf([{ thickness: 7, gamma: 18, gammaSat: 20, phi: 30 }], { waterDepth: 2, gammaWater: 10 }),
  // K2 = 0.25: 18 above the interface, then 13.5 to 33.5: P = 27 + 94 = 121.
  layered: wallOf([
    { thickness: 3, gamma: 18, phi: 30 },
    { thickness: 4, gamma: 20, phi: 36.8699 },
  ]),
  // 2c√K = 11.547, z0 = 1.9245, p = 30.453: P = 77.28 after cracking, and 66.17 before.
  clay: wallOf([{ thickness: 7, gamma: 18, phi: 30, c: 10 }]),
  // 2c√K = 34.64: P = 1323 + 242.5 = 1565.5.
  passive: wallOf([{ thickness: 7, gamma: 18, phi: 30, c: 10 }], { state: 'passive' }),
};

describe('a final answer alone', () => {
  it.each([
    ['active-passive-swapped', 'sand', { thrust: '1323' }],
    ['rest-active-swapped', 'sand', { thrust: '220.5' }],
    ['radians', 'sand', { K1: '166.1' }],
    ['radians', 'sand', { K1: '41.03' }],
    ['square-omitted', 'sand', { thrust: '254.6' }],
    ['half-omitted', 'sand', { thrust: '294' }],
    ['pressure-for-force', 'sand', { thrust: '42' }],
    ['height-from-top', 'sand', { thrustHeight: '4.67' }],
    ['power-of-ten', 'sand', { thrust: '147000' }],
    ['k-on-water', 'wet', { thrust: '155.3' }],
    ['water-omitted', 'wet', { thrust: '113.7' }],
    ['buoyancy-omitted', 'wet', { thrust: '280.3' }],
    ['arm-not-from-base', 'wet', { thrustHeight: '1.826' }],
    ['surcharge-omitted', 'loaded', { thrust: '147' }],
    ['surcharge-without-k', 'loaded', { thrust: '357' }],
    ['surcharge-as-triangle', 'loaded', { thrust: '182' }],
    ['surcharge-as-unit-weight', 'loaded', { thrust: '315' }],
    ['surcharge-as-unit-weight', 'loaded', { thrust: '392' }],
    ['half-omitted', 'loaded', { thrust: '364' }],
    ['third-of-height', 'loaded', { thrustHeight: '2.33' }],
    ['upper-layer-k', 'layered', { thrust: '152.3' }],
    ['upper-layer-k', 'layered', { thrust: '130' }],
    ['overburden-restarted', 'layered', { thrust: '67' }],
    ['cohesion-omitted', 'clay', { thrust: '147' }],
    ['cohesion-sign', 'clay', { thrust: '227.8' }],
    ['cohesion-root-omitted', 'clay', { thrust: '40.33' }],
    ['cohesion-sign', 'passive', { thrust: '1080.5' }],
    ['tension-counted', 'clay', { thrust: '66.17' }],
    ['tension-dropped', 'clay', { thrustBeforeCracking: '77.28' }],
    ['triangle-over-full-height', 'clay', { thrust: '106.6' }],
    ['crack-critical-swapped', 'clay', { crackDepth: '3.85' }],
    ['crack-critical-swapped', 'clay', { criticalHeight: '1.92' }],
  ])('shows %s on the %s wall: %j', (mistake, wall, answers) => {
    expect(outcomes(WALLS[wall], answers)).toEqual([mistake]);
  });

  it('shows a mistake made with K rounded to two decimals', () => {
    expect(outcomes(WALLS.wet, { thrust: '153.78' })).toEqual(['k-on-water']);
  });

  it('shows the water left out of a flooded crack', () => {
    expect(outcomes({ ...WALLS.clay, crack: 'flooded' }, { thrust: '77.28' })).toEqual(['water-omitted']);
  });

  it('shows a pair of mistakes', () => {
    const { explanation } = grade({ ...WALLS.wet, surcharge: 30 }, { thrust: '155.33' }).steps[0];
    expect(explanation.mistakes).toEqual(['k-on-water', 'surcharge-omitted']);
    const height = grade(WALLS.wet, { thrustHeight: '4.667' }).steps[0];
    expect(height.explanation.mistakes).toEqual(['third-of-height', 'height-from-top']);
  });

  it('is right with K to three figures, however tight the tolerance', () => {
    const rules = {
      ...defaultRules(WALLS.sand, []),
      steps: [{ id: 'thrust', points: 1, tolerance: { relative: 0.0001 } }],
    };
    const scoreOf = (thrust) => gradeAnswers({ wall: WALLS.sand, rules, answers: { thrust } }).score;
    expect(['146.853', '146.93'].map(scoreOf)).toEqual([1, 0]);
  });

  it('is right with K rounded either way up, in US units', () => {
    // φ = 40°: Kp = 4.599, but 1/0.22 = 4.545.
    const wall = { state: 'passive', units: 'US', layers: [{ thickness: 10, gamma: 120, phi: 40 }] };
    expect(['27600', '27273', '26900'].flatMap((thrust) => outcomes(wall, { thrust }))).toEqual([
      'correct',
      'correct',
      'incorrect',
    ]);
  });
});

describe('one slip costs once', () => {
  const once = (mistake, count) => [mistake, ...Array(count).fill('follow-through')];

  it.each([
    ['K', 'sand', { K1: '0.4', basePressure: '50.4', thrust: '176.4' }, 'incorrect'],
    ['a crack that moves', 'clay', { crackDepth: '3', thrust: '60.9', thrustHeight: '1.33' }, 'incorrect'],
    [
      'a crack that moves, and the pressure with it',
      'clay',
      { crackDepth: '3', basePressure: '24', thrust: '48' },
      'incorrect',
    ],
    ['a crack below the base', 'clay', { crackDepth: '7.5', thrust: '0' }, 'incorrect'],
    [
      'a crack that vanishes',
      'clay',
      { soilPressureTop1: '0', crackDepth: '0', basePressure: '42', thrust: '147' },
      'cohesion-omitted',
    ],
    [
      'a part of the thrust',
      'loaded',
      { surchargeThrust: '90', thrust: '237', thrustHeight: '2.776' },
      'incorrect',
    ],
    ['the water, when soil and water are added', 'wet', { waterThrust: '100', thrust: '213.7' }, 'incorrect'],
    ["a layer's force", 'layered', { layerForce1: '35', thrust: '129', thrustHeight: '2.607' }, 'incorrect'],
    [
      'the top of a passive diagram',
      'passive',
      { pressureTop1: '50', basePressure: '428', cohesionThrust: '350', thrust: '1673' },
      'incorrect',
    ],
    [
      'the same mistake in each layer',
      'layered',
      { K1: '3', K2: '4', thrust: '1747' },
      'active-passive-swapped',
    ],
    [
      'a mistake that also shapes a layer that is not asked',
      'layered',
      { K1: '3', thrust: '1747' },
      'active-passive-swapped',
    ],
  ])('in %s', (_name, wall, answers, mistake) => {
    expect(outcomes(WALLS[wall], answers)).toEqual(once(mistake, Object.keys(answers).length - 1));
  });

  it('when a wrong K opens a crack that the surcharge really closes', () => {
    // With K = 0.25: z0 = (40 − 36)/18 = 0.222, and p = 30.5.
    const answers = { K1: '0.25', tensionDevelops: 'yes', crackDepth: '0.222', thrust: '103.4' };
    expect(outcomes({ ...WALLS.clay, surcharge: 36 }, answers)).toEqual(once('incorrect', 3));
  });

  it('but not from a K that no soil has', () => {
    expect(grade(WALLS.sand, { K1: '50', basePressure: '6300', thrust: '22050' }).score).toBe(0);
  });

  it('and zeros earn nothing, even after a right K', () => {
    const zeros = { crackDepth: '0', basePressure: '0', thrust: '0', thrustHeight: '0' };
    expect(grade(WALLS.clay, { K1: '0', ...zeros }).score).toBe(0);
    expect(grade(WALLS.clay, { K1: '1/3', ...zeros }).score).toBe(0.2);
  });
});

describe('the rest of a submission settles a diagnosis', () => {
  it('by later right answers', () => {
    const answers = { soilPressureTop1: '0', basePressure: '30.45', thrust: '77.3' };
    expect(outcomes(WALLS.clay, answers)).toEqual(['tension-dropped', 'correct', 'correct']);
  });

  it('by a later answer that repeats one of the mistakes that fitted', () => {
    const answers = { soilPressureTop1: '0', soilPressureWaterTable: '14.86' };
    expect(outcomes({ ...WALLS.wet, surcharge: 30 }, answers)).toEqual([
      'surcharge-as-triangle',
      'follow-through',
    ]);
  });

  it('when a right answer was found and then not used', () => {
    expect(outcomes(WALLS.wet, { basePressure: '78.67', waterThrust: '125', thrust: '113.67' })).toEqual([
      'correct',
      'correct',
      'water-omitted',
    ]);
  });
});

describe('vetting', () => {
  const ask = ['K1', 'thrust', 'thrustHeight'];

  it('passes a sound wall', () => {
    expect(flawOf(WALLS.sand, ask)).toBe('');
  });

  it('rejects a surcharge too small to matter', () => {
    expect(flawOf({ ...WALLS.sand, surcharge: 0.3 }, ask)).toMatch(/"Surcharge .*" would earn the marks/);
  });

  it('rejects a wall that is all in tension, or nearly in balance', () => {
    const stiff = (c, crack) => wallOf([{ thickness: 7, gamma: 18, phi: 30, c }], { crack });
    expect(flawOf(stiff(50, 'dry'), ['thrust'])).toMatch(/is zero/);
    expect(flawOf(stiff(18, 'none'), ask)).toMatch(/swings on rounding/);
  });
});

describe("an upper layer's K kept lower down", () => {
  // Rightly, the weight gives 27 + 54 + 40 = 121 and the surcharge 30 + 30. With K1 kept, 27 + 72 + 40 and 70.
  const wall = { ...WALLS.layered, surcharge: 30 };

  it.each([
    ['the weight', WALLS.layered, '139'],
    ['the weight, under a surcharge', wall, '199'],
    ['the surcharge', wall, '191'],
    ['both', wall, '209'],
  ])('is named from the thrust, for %s', (_, layered, thrust) => {
    expect(outcomes(layered, { thrust })).toEqual(['upper-layer-k']);
  });

  it('costs one step', () => {
    const answers = { K2: '0.25', weightThrust: '139', surchargeThrust: '70', thrust: '209' };
    expect(outcomes(wall, answers)).toEqual(['correct', 'upper-layer-k', 'follow-through', 'follow-through']);
  });
});
