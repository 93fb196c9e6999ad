import { CLAY } from '../../../test/fixtures/clay-template.js';
import { grade } from '../../../test/fixtures/outcomes.js';
import { drawVariant, gradeAnswers, markingRules, parseTemplate } from './index.js';
import { builtInTemplates } from './templates/built-in.js';

const sand = (thickness, gamma, phi, more = {}) => ({ thickness, gamma, phi, ...more });
const active = (layers, more = {}) => ({ state: 'active', layers: [layers].flat(), ...more });

const mark = (wall, answers) => Object.fromEntries(grade(wall, answers).steps.map((step) => [step.id, step]));
const outcomes = (steps) =>
  Object.values(steps).map(({ verdict, mistake }) => (verdict === 'incorrect' ? mistake : verdict));

// K = 1/3, 36 kPa at the base, 108 kN/m at 2 m.
const PLAIN = active(sand(6, 18, 30));
// K = 0.455, −21.58 kPa at the top, a crack 2.592 m deep.
const CLAYEY = active(sand(7.2, 18.3, 22, { c: 16 }));
// K = 0.3201, 34.34 kPa of water at the base.
const WET = active(sand(5.5, 18, 31, { gammaSat: 19.8 }), { surcharge: 10, waterDepth: 2 });
// K = 1/3; 5 and 41 kPa; a rectangle of 30 and a triangle of 108 kN/m.
const LOADED = active(sand(6, 18, 30), { surcharge: 15 });
// K = 0.3767, 122.05 kN/m at 30° below horizontal.
const BATTERED = active(sand(6, 18, 30), { theory: 'coulomb', wallFriction: 20, wallBatter: 10 });

describe('a slip that nobody listed', () => {
  it.each([
    [active([sand(4, 16.1, 30), sand(4, 19, 37)]), { K2: '0.24' }, 'rounding', /cut off/],
    [WET, { waterPressureBase: '35' }, 'wrong-constant', /γ_w was taken as 10/],
    [active(sand(7.3, 16.3, 0, { c: 18 })), { crackDepth: '1.104' }, '', /exactly half|factor 2/],
    [CLAYEY, { soilPressureTop1: '-21.58', crackDepth: '-2.59' }, 'sign', /sign/],
    [CLAYEY, { K1: '0.455', crackDepth: '1.1795' }, 'brackets', /brackets round the whole divisor/],
    [active(sand(6, 18, 34)), { K1: '0.0935' }, 'wrong-function', /cos was used in place of sin/],
    [PLAIN, { K1: '0.3333', thrust: '180' }, 'digits', /digits were changed over/],
    [WET, { K1: '0.3201', soilPressureBase: '23.90' }, 'wrong-quantity', /γ was used in place of γ_sat/],
    // γ z0 = 41.57 kPa is a vertical stress, and K is ⅓.
    [
      active(sand(8.5, 19.6, 30, { c: 12 }), { mohrDepth: 8 }),
      { K1: '0.3333', crackDepth: '2.121', crackStress: '13.86' },
      'factor-added',
      /K_a, which does not belong/,
    ],
    // 18 × 6, which several slips in K give too.
    [active(sand(6, 18, 34)), { slipAngle: '62', basePressure: '108.0' }, '', /factor K_a is missing/],
  ])('%#: is found and put into words', (wall, answers, kind, words) => {
    const last = Object.values(mark(wall, answers)).at(-1);
    expect(last).toMatchObject({ verdict: 'incorrect', feedback: expect.stringMatching(words) });
    expect(last.mistake).toMatch(`slip:${kind}`);
  });

  it.each([
    ['0.5*0.333*18*6', 'power', /should be squared/],
    ['P = ½(0.333)(18)(6) = 17.98 kN/m', 'power', /should be squared/],
    ['0.5*0.333*81*6^2', 'digits', /digits of γ|81 stands where γ/],
    ['0.333*18*6^2/3', 'wrong-constant', /constant/],
    ['0.5*0.333*18*6^3', 'power', /power/],
  ])('is seen in the calculation %s', (thrust, kind, words) => {
    expect(mark(PLAIN, { K1: '0.333', thrust }).thrust).toMatchObject({
      mistake: `slip:${kind}`,
      feedback: expect.stringMatching(words),
    });
  });

  it('is not named where chance could explain it', () => {
    const layered = active([sand(3, 17, 30), sand(4, 19, 35, { gammaSat: 21 })], {
      surcharge: 12,
      waterDepth: 4,
    });
    const guesses = Array.from({ length: 300 }, (_, at) => (80 + 1.5 * at).toPrecision(3));
    const named = guesses.filter((thrust) => mark(layered, { thrust }).thrust.mistake?.startsWith('slip:'));
    expect(named.length).toBeLessThan(6);
  });

  it('gives way to a listed mistake that fits as well', () => {
    expect(outcomes(mark(PLAIN, { K1: '3', thrust: '972' }))).toEqual([
      'active-passive-swapped',
      'follow-through',
    ]);
    expect(outcomes(mark(PLAIN, { K1: '0.333', thrust: '216' }))).toEqual(['correct', 'half-omitted']);
  });

  it('costs once when it is made again in another formula', () => {
    // Both parts are resolved at δ alone.
    const parts = mark(BATTERED, { thrust: '122.1', horizontalThrust: '114.7', verticalThrust: '41.76' });
    expect(outcomes(parts)).toEqual(['correct', 'slip:term-omitted', 'follow-through']);
    expect(parts.verticalThrust.explanation.rule).toBe('repeated-mistake');
  });

  it('costs once when the piece that it spoilt is used again', () => {
    // The triangle is taken on the whole 41 kPa, so 30 + 123 = 153 acts at (30 × 3 + 123 × 2) / 153.
    const steps = mark(LOADED, {
      pressureTop1: '5',
      basePressure: '41',
      thrust: '153',
      thrustHeight: '2.196',
    });
    expect(steps.thrust.mistake).toBe('slip:term-omitted');
    expect(Object.values(steps).filter(({ points }) => points === 0)).toHaveLength(1);
  });

  it('costs once when it is made in every layer', () => {
    // Only the triangles are counted: 27 at 5 m and 53.33 at 1.333 m.
    const wall = active([sand(3, 18, 30), sand(4, 20, 30)], { surcharge: 15 });
    const ordinates = { pressureTop1: '5', pressureBottom1: '23', pressureTop2: '23', basePressure: '49.67' };
    const steps = mark(wall, { ...ordinates, thrust: '80.33', thrustHeight: '2.566' });
    expect(outcomes(steps).slice(4)).toEqual(['slip:term-omitted', 'follow-through']);
  });

  it('costs once when it cannot be found, but spoilt a value that was not asked', () => {
    // The stress at the interface is 72 kPa, and the student has 83.1.
    const wall = active([sand(4, 18, 30), sand(3, 20, 36)]);
    const start = { K1: '0.3333', K2: '0.2596', pressureBottom1: '27.70' };
    const after = (later) => outcomes(mark(wall, { ...start, ...later })).slice(2);
    expect(after({ pressureTop2: '21.57', basePressure: '37.15' })).toEqual([
      null,
      'follow-through',
      'follow-through',
    ]);
    expect(mark(wall, { ...start, pressureTop2: '22.20' }).pressureTop2.points).toBe(0);
  });

  it('costs once when cohesion has the wrong sign in both states', () => {
    // c = 15.0 kPa and Kp = 1.472, so the passive diagram is a triangle 5.14 m high.
    const wall = active(sand(6.5, 18.2, 11), { failedCutHeight: 4 });
    const steps = mark(wall, { cohesion: '15.0', crackDepth: '-2.00', thrustPassive: '353.9' });
    expect(outcomes(steps)).toEqual(['correct', 'cohesion-sign', 'follow-through']);
  });

  it('is never put down to a quantity that the problem does not have', () => {
    // 9.81 × 6 / 3 on a dry wall.
    expect(mark(PLAIN, { K1: '0.3333', basePressure: '19.62' }).basePressure.feedback).not.toMatch(/γ_w/);
  });

  it('is found in the width of a base, and leaves the choice of criterion to follow', () => {
    // The wall and its soil weigh 48 + 84 (B − 0.5), and the thrust is 48 kN/m.
    const wall = active(sand(4, 18, 30), {
      design: { stemTop: 0.5, taper: 'back', gamma: 24, baseFriction: 30 },
    });
    expect(mark(wall, { thrust: '48', slidingWidth: '1.413' }).slidingWidth.verdict).toBe('correct');
    expect(mark(wall, { thrust: '48', slidingWidth: '0.9183' }).slidingWidth.feedback).toMatch(
      /F_s.* is missing/,
    );
    const tied = { slidingWidth: '2.5', overturningWidth: '1.1', middleThirdWidth: '2.5' };
    const verdictOn = (governingCriterion) => mark(wall, { ...tied, governingCriterion }).governingCriterion;
    expect(['sliding', 'overturning', 'middle-third'].map((choice) => verdictOn(choice).points)).toEqual([
      1, 0, 1,
    ]);
  });

  it('is carried forward however far off it is', () => {
    const steps = mark(PLAIN, { K1: '333.3', basePressure: '36000', thrust: '108000' });
    expect(outcomes(steps)).toEqual(['power-of-ten', 'follow-through', 'follow-through']);
    // tan²((45° − 36°) / 2) to three decimals, and ½ K γ H² from it.
    expect(mark(active(sand(7, 19, 36)), { K1: '0.006', thrust: '2.793' }).thrust.verdict).toBe(
      'follow-through',
    );
  });
});

describe("in an instructor's template", () => {
  const settlement = (s, definition = parseTemplate(CLAY)) => {
    const givens = { H: 4, e_0: 0.8, C_c: 0.27, sigma_0: 80, q: 55 };
    const rules = markingRules(definition, ['sigma_f', 's']);
    return gradeAnswers({ definition, wall: null, givens, rules, answers: { sigma_f: '135', s } }).steps[1];
  };

  // 0.27 × 4000 / 1.8 × log(135 / 80) = 136.3 mm.
  it.each([
    ['313.9', 'wrong-function', 'It looks as if ln was used in place of log₁₀.'],
    ['306.8', 'term-omitted', 'It looks as if the term 1 is missing.'],
    ['505.0', 'factor-omitted', 'It looks as if a factor C_c is missing.'],
  ])('%s is a slip of the kind %s', (s, kind, feedback) => {
    expect(settlement(s)).toMatchObject({ mistake: `slip:${kind}`, feedback });
  });

  it('comes with a formula that can be listed as a mistake', () => {
    const { step, formula, key } = settlement('313.9').explanation.slip;
    expect(key).toBe(settlement('314').explanation.slip.key);
    const mistakes = [{ step, formula, id: 'natural-log', title: 'Natural logarithm' }];
    expect(settlement('313.9', parseTemplate({ ...CLAY, mistakes })).mistake).toBe('natural-log');
  });
});

it('finds a slip in an equation', () => {
  const definition = parseTemplate({
    id: 'depth',
    title: 'Depth',
    givens: {
      P: { label: 'Thrust', unit: 'kN/m', value: 150 },
      gamma: { label: 'Unit weight', unit: 'kN/m3', value: 18 },
    },
    steps: [
      { id: 'z', label: 'Depth', unit: 'm', equation: '1/2 * gamma * z^2 = P', between: ['0', '50 [m]'] },
    ],
    ask: [{ step: 'z' }],
  });
  const rules = markingRules(definition, ['z']);
  // Without the square, z = 2 × 150 / 18.
  const [z] = gradeAnswers({
    definition,
    wall: null,
    givens: { P: 150, gamma: 18 },
    rules,
    answers: { z: '16.67' },
  }).steps;
  expect(z).toMatchObject({ mistake: 'slip:power', feedback: 'It looks as if z should be squared.' });
});

it.each([
  [active(sand(5.2, 18, 30)), { thrustHeight: '1.7' }, ['correct']],
  [{ state: 'passive', layers: [sand(7, 19.4, 24, { c: 21 })] }, { K1: '2.4' }, ['correct']],
  // K = 0.35 and three figures throughout give e = 0.493 m, and so 229 kPa for 225.6.
  [
    active(sand(4.4, 16.4, 29), {
      structure: {
        baseFriction: 26,
        baseWidth: 2.1,
        gamma: 23,
        stemBottom: 2.1,
        stemTop: 0.6,
        taper: 'back',
      },
    }),
    { toePressure: '229' },
    ['correct'],
  ],
  [PLAIN, { K1: '0.333 333 33', thrust: '108*kN/m' }, ['correct', 'correct']],
  [active(sand(20, 120, 30), { units: 'US' }), { thrust: '8,000 lb/ft' }, ['correct']],
  [
    active([sand(3, 17.17, 30), sand(5, 18.15, 35)], { surcharge: 11.77 }),
    { K1: '0.333', K2: '0.271', weightThrust: '173.0', surchargeThrust: '31.4', thrust: '204.4' },
    ['correct', 'correct', 'upper-layer-k', 'follow-through', 'follow-through'],
  ],
])('blames no method that was right: %#', (wall, answers, expected) => {
  expect(outcomes(mark(wall, answers))).toEqual(expected);
});

it('follows a wrong choice into the formula that it decides', () => {
  const definition = builtInTemplates().find(({ id }) => id === 'settlement');
  const { givens } = drawVariant(definition, 'a');
  // 0.06 log(160 / 80), although 160 kPa is past the 100 that this clay has carried.
  const answers = { sigma_0: '80', sigma_f: '160', path: 'no', Delta_e: '0.01806' };
  const [, , path, fall] = gradeAnswers({
    definition,
    wall: null,
    givens: { ...givens, C_s: 0.06, sigma_p: 100 },
    rules: markingRules(definition, Object.keys(answers)),
    answers,
  }).steps;
  expect([path.verdict, fall.verdict]).toEqual(['incorrect', 'follow-through']);
});
