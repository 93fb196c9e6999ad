import { checkTemplate, drawVariant, inUnits, markingRules, offeredSteps, parseTemplate } from '../index.js';

const range = (min, max, step) => ({ min, max, step });
const sand = { thickness: range(4, 6, 0.5), gamma: 18, phi: range(30, 36, 2) };
const make = (wall, more = {}) =>
  parseTemplate({
    id: 't',
    title: 'T',
    wall: { state: 'active', layers: [sand], ...wall },
    ask: [{ step: 'thrust' }],
    ...more,
  });
const variants = (template, count = 100) =>
  Array.from({ length: count }, (_, seed) => drawVariant(template, `${seed}`));
const valuesOf = (template, read) => [...new Set(variants(template).map(({ wall }) => read(wall)))].sort();

describe('drawVariant', () => {
  it('gives the same variant for a seed, in whatever order the template was stored', () => {
    const template = make({ surcharge: range(10, 50, 1), waterDepth: range(1, 3, 0.1) });
    const reversed = (_key, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value;
    expect(variants(JSON.parse(JSON.stringify(template), reversed), 10)).toEqual(variants(template, 10));
    expect(drawVariant(template, 'ab')).not.toEqual(drawVariant(template, 'abab'));
  });

  it('draws every step of a range, both ends included, without binary noise', () => {
    const template = make({ layers: [{ ...sand, gamma: range(17.1, 17.4, 0.1) }] });
    expect(valuesOf(template, (wall) => wall.layers[0].gamma)).toEqual([17.1, 17.2, 17.3, 17.4]);
  });

  it('asks as many coefficients as it drew layers, and puts tied water on an interface', () => {
    const layers = [
      { thickness: 2.1, soils: ['loose-sand'] },
      { thickness: 2.2, soils: ['dense-sand'] },
      { thickness: 3, soils: ['silty-sand'], chance: 0.5 },
    ];
    const template = make(
      { layers, waterDepth: { of: 'interface', chance: 0.7 } },
      { ask: [{ step: 'K*' }] },
    );
    expect([...new Set(variants(template).map(({ ask }) => ask.join()))].sort()).toEqual([
      'K1,K2',
      'K1,K2,K3',
    ]);
    expect(valuesOf(template, (wall) => wall.waterDepth)).toEqual([2.1, 4.3, undefined]);
    expect(
      offeredSteps(template)
        .filter(({ id }) => /^K\d$/.test(id))
        .map(({ always }) => always),
    ).toEqual([true, true, false]);
  });

  it('resolves ties that depend on each other, in any order', () => {
    const template = make({
      layers: [{ ...sand, thickness: 6.2 }],
      risenWaterDepth: { of: 'waterDepth', plus: -2 },
      waterDepth: { of: 'height', times: 0.55, step: 0.5 },
    });
    expect(drawVariant(template, 'a').wall).toMatchObject({ waterDepth: 3.5, risenWaterDepth: 1.5 });
  });

  it("makes a named soil's heavier samples the stronger ones", () => {
    const soils = variants(make({ layers: [{ thickness: 5, soils: ['sandy-gravel'] }] }), 200).map(
      ({ wall }) => wall.layers[0],
    );
    const meanPhi = (some) => some.reduce((sum, { phi }) => sum + phi, 0) / some.length;
    expect(meanPhi(soils.filter(({ gamma }) => gamma > 20.2))).toBeGreaterThan(
      meanPhi(soils.filter(({ gamma }) => gamma < 19.3)) + 2,
    );
  });

  it('keeps to its limits', () => {
    // Ka = 1/3 and γ = 18 give a thrust of 3H², which is at most 75 up to H = 5.
    const template = make(
      { layers: [{ ...sand, phi: 30 }] },
      {
        limits: [
          { value: 'thrust', max: 76 },
          { value: 'height', min: 4.5 },
        ],
      },
    );
    expect(valuesOf(template, (wall) => wall.layers[0].thickness)).toEqual([4.5, 5]);
  });

  it.each([
    [make({ layers: [{ ...sand, phi: range(70, 80, 1) }] }), /Impossible wall: layers\[0\]\.phi/],
    [
      make({ waterDepth: { oneOf: [2], chance: 0.5 } }, { ask: [{ step: 'K2' }] }),
      /no step K2\. .*its steps: K1, .*waterThrust/,
    ],
    [make({}, { limits: [{ value: 'thurst', min: 1 }] }), /limit names thurst/],
    [
      make({}, { limits: [{ value: 'thrust', max: 1, of: 'height' }] }),
      /thrust is above its limit of 1 × height/,
    ],
    [make({ waterDepth: { of: 'surcharge' }, surcharge: { of: 'waterDepth' } }), /circle/],
  ])('says why template %# can never be drawn', (template, reason) => {
    expect(() => drawVariant(template, 'a')).toThrow(reason);
    expect(checkTemplate(template)).toMatchObject({
      passed: 0,
      usable: false,
      failures: [{ reason: expect.stringMatching(reason), count: 200 }],
    });
  });

  it('rejects the walls on which a mistake would earn the marks', () => {
    // A surcharge of 0.05 kPa moves the thrust by 0.1%, so leaving it out would go unnoticed.
    expect(valuesOf(make({ surcharge: { oneOf: [0.05, 30] } }), (wall) => wall.surcharge)).toEqual([30]);
  });
});

describe('markingRules', () => {
  it('prefers an exact id to a pattern, and has defaults for a step that is no longer listed', () => {
    const template = make(
      {},
      {
        ask: [
          { step: 'K*', points: 2 },
          { step: 'K2', points: 5, tolerance: { decimals: 3 } },
        ],
      },
    );
    expect(markingRules(template, ['K1', 'K2', 'K1Passive']).steps).toEqual([
      { id: 'K1', points: 2, tolerance: { relative: 0.01 } },
      { id: 'K2', points: 5, tolerance: { decimals: 3 } },
      { id: 'K1Passive', points: 1, tolerance: { relative: 0.01 } },
    ]);
  });
});

describe('inUnits', () => {
  it('gives round US ranges, and converts absolute tolerances and limits exactly', () => {
    const template = make(
      {
        layers: [{ ...sand, gamma: 24 }],
        surcharge: range(10, 50, 5),
        waterDepth: { of: 'height', times: 0.5, step: 0.1 },
        gammaWater: 10,
      },
      { ask: [{ step: 'thrust', tolerance: { absolute: 2 } }], limits: [{ value: 'thrustHeight', min: 1 }] },
    );
    expect(inUnits(template, 'US')).toMatchObject({
      units: 'US',
      wall: {
        layers: [{ thickness: range(14, 20, 2), gamma: 150, phi: range(30, 36, 2) }],
        surcharge: range(200, 1000, 100),
        waterDepth: { of: 'height', times: 0.5, step: 0.5 },
        gammaWater: 62.4,
      },
      ask: [{ tolerance: { absolute: 137 } }],
      limits: [{ min: 3.28 }],
    });
  });
});

describe('a statement', () => {
  it('gives every number of the wall and the conventions that they call for', () => {
    const wall = {
      state: 'active',
      layers: [
        { name: 'clay', thickness: 8, gamma: 110, gammaSat: 118, phi: 0, c: 400, undrained: true },
        { thickness: 12, gamma: 120, gammaSat: 125, phi: 34, K: 0.28 },
      ],
      waterDepth: 5,
      surcharge: 250,
      crack: 'flooded',
    };
    const statement = drawVariant(
      make(wall, { units: 'US', statement: 'A {height} wall, φ = {layer2.phi}.' }),
      'a',
    ).statement;
    expect(statement).toMatch(/^A 20 ft wall, φ = 34°\.\n\n/);
    for (const part of [
      'Layer 1 (clay), at the top, 8 ft thick: γ = 110 pcf above the water table, γ_sat = 118 pcf below it, φ = 0°, c = 400 psf, undrained.',
      'Layer 2, 12 ft thick: γ_sat = 125 pcf, φ = 34°, c = 0, K = 0.28.',
      '5 ft below the surface',
      'γ_w = 62.4 pcf',
      'q = 250 psf',
      'full of water',
      'total stress',
      'per foot of wall',
    ]) {
      expect(statement).toContain(part);
    }
  });
});
