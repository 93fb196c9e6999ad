import {
  checkTemplate,
  drawVariant,
  gradeAnswers,
  inUnits,
  markingRules,
  offeredSteps,
  parseTemplate,
  pose,
  referenceAnswers,
  shownValues,
} from '../../index.js';

// Ka = 1/3, so the thrust is 3H² = 108 kN/m, and a surcharge q adds 2q.
const sand = { thickness: 6, gamma: 18, phi: 30 };
const wallOf = (layer = {}, more = {}) => ({ state: 'active', layers: [{ ...sand, ...layer }], ...more });
const make = (more) =>
  parseTemplate({ id: 't', title: 'T', wall: wallOf(), ask: [{ step: 'thrust' }], ...more });
const posed = (more, seed = 'a') => ({ definition: make(more), ...drawVariant(make(more), seed) });
const marks = (variant, answers) =>
  gradeAnswers({ ...variant, rules: markingRules(variant.definition, Object.keys(answers)), answers }).steps;

it("mixes an author's steps with a wall's, and follows a mistake from one into the other", () => {
  const steps = [
    { id: 'M', label: 'Moment', unit: 'kN-m/m', formula: 'thrust * height / 3 + 0 * layer1.c * height^2' },
  ];
  const variant = posed({ steps, ask: [{ step: 'M' }, { step: 'thrust' }] });
  expect([variant.ask, referenceAnswers(variant).M]).toEqual([['thrust', 'M'], expect.closeTo(216, 9)]);
  expect(marks(variant, { thrust: '150', M: '300' })[1].verdict).toBe('follow-through');
  expect(marks(variant, { M: '1944' })[0].mistake).toBe('active-passive-swapped');
});

it("works a wall's fields from the givens, and states each number once", () => {
  const givens = { H: { label: 'Cut', unit: 'cm', min: 400, max: 700, step: 50 } };
  const wall = wallOf({ thickness: { formula: 'H' } }, { waterDepth: { formula: 'H / 3', step: 0.5 } });
  for (const seed of 'abcdef') {
    const variant = posed({ givens, wall }, seed);
    expect(variant.wall).toMatchObject({
      layers: [{ thickness: variant.givens.H / 100 }],
      waterDepth: Math.round(variant.givens.H / 150) / 2,
    });
    expect(variant.statement).not.toContain('Cut');
  }
});

it('states a given that a step needs, where the wall has it only rounded', () => {
  const { statement } = posed({
    givens: { H: { label: 'Cut', unit: 'm', value: 5.8 } },
    wall: wallOf({ thickness: { formula: 'H', step: 0.5 } }),
    steps: [{ id: 'spare', label: 'Spare height', unit: 'm', formula: 'height - H' }],
  });
  expect(statement).toMatch(/Height: H = 6 m[^]*Cut: H = 5\.8 m/);
});

describe('a case', () => {
  const loaded = {
    cases: { loaded: { surcharge: 20 } },
    steps: [{ id: 'rise', label: 'Rise', unit: '%', formula: 'loaded.thrust / thrust - 1' }],
    ask: [{ step: 'thrust' }, { step: 'loaded.thrust' }, { step: 'rise' }],
  };

  it('is the wall again, with steps that can be asked and followed through', () => {
    const variant = posed(loaded);
    expect(referenceAnswers(variant)).toMatchObject({
      'loaded.thrust': expect.closeTo(148, 9),
      rise: expect.closeTo(37.037, 3),
    });
    expect(variant.statement).toMatch(
      /“loaded” is the same wall, but for this:\n\n- Uniform surcharge on the surface: q = 20 kPa/,
    );
    expect(marks(variant, { thrust: '108', 'loaded.thrust': '228', rise: '111' })).toMatchObject([
      {},
      { mistake: 'surcharge-without-k' },
      { verdict: 'follow-through' },
    ]);
    expect(offeredSteps(variant.definition).map(({ id }) => id)).toEqual(
      expect.arrayContaining(['thrust', 'loaded.thrust', 'rise']),
    );
  });

  it('keeps what was drawn for it, changes one layer, takes a field away, and converts', () => {
    const cases = {
      loaded: { surcharge: { min: 20, max: 60, step: 1 } },
      dry: { waterDepth: null, layers: [{ gamma: 20 }] },
    };
    const variant = posed({ ...loaded, cases, wall: wallOf({}, { waterDepth: 3 }) });
    const values = referenceAnswers(JSON.parse(JSON.stringify(variant)));
    expect(values['loaded.thrust'] - values.thrust).toBeCloseTo(2 * variant.givens['loaded.surcharge'], 9);
    expect(values['dry.thrust']).toBeCloseTo(120, 9);
    expect(variant.statement).toContain('There is no water table.');
    expect(inUnits(make(loaded), 'US').cases).toEqual({ loaded: { surcharge: 425 } });
  });
});

describe('a hidden given', () => {
  const backwards = {
    wall: wallOf({ phi: 33 }),
    hide: ['layer1.phi'],
    givens: { P: { label: 'Measured thrust', unit: 'kN/m', formula: 'thrust', step: 0.1 } },
    steps: [
      {
        id: 'phi',
        label: 'Friction angle',
        unit: 'deg',
        formula: '90 - 2 * atan(sqrt(2 * P / (layer1.gamma * height^2)))',
      },
    ],
    ask: [{ step: 'phi' }],
  };

  it('is left out of the statement and the wall, and found from what is stated', () => {
    const variant = posed(backwards);
    // tan² 28.5° × 324 = 95.5 kN/m.
    expect(variant.statement).toContain('γ = 18 kN/m³, φ = ?, c = 0.');
    expect(variant.statement).toContain('P = 95.5 kN/m');
    expect(shownValues(variant)).toEqual({ wall: null, givens: { P: 95.5 } });
    expect(referenceAnswers(variant).phi).toBeCloseTo(33, 1);
  });

  it('is hidden under each of its names, and with whatever would give it away', () => {
    const layers = [
      { ...sand, thickness: { formula: 'h' } },
      { ...sand, thickness: 2, phi: 36 },
    ];
    const variant = posed({
      givens: { h: { unit: 'm', value: 3.7 } },
      wall: { state: 'active', layers },
      hide: ['h'],
    });
    expect(variant.statement).not.toMatch(/[35]\.7/);
    expect(variant.statement).toMatch(/H = \? m[^]*\? m thick[^]*2 m thick/);
    expect(shownValues(variant)).toEqual({ wall: null, givens: {} });
  });

  it('is not placed by the unit weights that are stated, if it is the water table', () => {
    const layers = ['loose-sand', 'dense-sand'].map((soil) => ({ thickness: 3, soils: [soil], phi: 30 }));
    const statements = [0, 1, 3, 4].map(
      (waterDepth) =>
        posed({ wall: { state: 'active', layers, waterDepth }, hide: ['waterDepth'] }).statement,
    );
    expect(new Set(statements).size).toBe(1);
    expect(statements[0].match(/γ = [\d.]+ kN\/m³ above the water table, γ_sat = \d/g)).toHaveLength(2);
    expect(statements[0]).toContain('The water table is ? m below the surface.');
  });
});

it("names an author's mistake on a wall's own step", () => {
  const mistakes = [
    {
      step: 'thrust',
      id: 'pressure-third',
      title: 'A third',
      feedback: 'It is a triangle.',
      formula: 'basePressure * height / 3',
    },
  ];
  expect(marks(posed({ mistakes }), { basePressure: '36', thrust: '72' })[1]).toMatchObject({
    mistake: 'pressure-third',
    feedback: expect.stringContaining('It is a triangle.'),
  });
});

it.each([
  [
    { wall: wallOf({}, { surcharge: { formula: 'height' } }) },
    /^wall\.surcharge\.formula: The wall depends on this/,
  ],
  [
    {
      givens: { P: { unit: 'kN/m', formula: 'thrust' } },
      wall: wallOf({}, { surcharge: { formula: 'P / 1 [m]' } }),
    },
    /^givens\.P\.formula: /,
  ],
  [
    { givens: { H: { unit: 'm', value: 3 } }, wall: wallOf({}, { surcharge: { formula: 'H' } }) },
    /This gives a length, but kPa is a pressure/,
  ],
  [{ steps: [{ id: 'thrust', label: 'T', formula: '1' }] }, /The wall has a step `thrust` already/],
  [{ steps: [{ id: 'x', label: 'X', formula: 'thrust / trust' }] }, /`trust` is not defined: `thrust`\?/],
  [
    { mistakes: [{ step: 'K1', id: 'm', title: 'M', formula: 'thrust' }] },
    /`thrust` is not worked out before `K1`/,
  ],
  [{ cases: { wet: { waterDeep: 1 } } }, /^cases\.wet\.waterDeep: is not a field/],
  [{ hide: ['layer1.fi'] }, /^hide\[0\]: "layer1\.fi" is not a given/],
])('refuses fault %#', (more, message) => {
  expect(() => make(more)).toThrow(message);
});

it("keeps a worksheet's inner names from authors, but not the loads that a wall states", () => {
  const mistakes = (formula) => [{ step: 'thrust', id: 'm', title: 'M', formula }];
  const pile = wallOf({}, { waterDepth: 2, sheetPile: { dredgeDepth: 4 } });
  expect(() => make({ wall: pile, mistakes: [{ ...mistakes('z_f')[0], step: 'embedment' }] })).toThrow(
    /`z_f` is not defined/,
  );
  const wall = wallOf({}, { elasticLoads: [{ kind: 'line', load: 50, distance: 3 }] });
  const steps = [{ id: 'share', label: 'Share', formula: 'thrust / elasticLoad1.load' }];
  expect(referenceAnswers(posed({ wall, steps })).share).toBeCloseTo(108 / 50, 9);
});

it('refuses a case that is named as a part of the wall, and a number for a case that it would not use', () => {
  expect(() => make({ cases: { layer1: { surcharge: 5 } } })).toThrow(/cases\.layer1: is the name of a part/);
  expect(() =>
    pose(make({ cases: { loaded: { surcharge: 20 } } }), { givens: { 'loaded.surcharge': 30 } }),
  ).toThrow(/loaded\.surcharge: is not a given/);
});

it("converts a limit and a tolerance on a strut's force", () => {
  const { limits, ask } = inUnits(
    make({
      wall: wallOf({}, { bracedCut: { struts: [1, 4], spacing: 3 } }),
      limits: [{ value: 'strutLoad1', max: 500 }],
      ask: [{ step: 'strutLoad*', tolerance: { absolute: 2 } }],
    }),
    'US',
  );
  // 1 kN is 224.8 lb.
  expect([limits[0].max, ask[0].tolerance.absolute]).toEqual([112_000, 450]);
});

it('says which case is impossible', () => {
  expect(checkTemplate(make({ cases: { steep: { backfillSlope: 40 } } })).failures[0].reason).toMatch(
    /^Impossible case steep: backfillSlope/,
  );
});

describe("last year's question, with its own numbers", () => {
  it('can be set though a mistake would earn the marks, with a warning', () => {
    expect(checkTemplate(make({ wall: wallOf({}, { surcharge: 0.05 }) }))).toMatchObject({
      usable: true,
      warnings: [{ reason: expect.stringContaining('"Surcharge left out" would earn the marks') }],
    });
  });

  it('may give K with no φ, c as an unconfined strength, and base friction as a coefficient', () => {
    const thrustOf = (layer) => referenceAnswers(posed({ wall: wallOf(layer) })).thrust;
    expect(thrustOf({ phi: undefined, K: 0.25 })).toBeCloseTo(81, 9);
    // c = 18 kPa, so the crack is 2 m deep and the thrust ½ × 72 × 4.
    expect(thrustOf({ phi: 0, qu: 36 })).toBeCloseTo(144, 9);
    // A block of 24 × 3 × 6 = 432 kN/m, and 0.5 × 432 / 108.
    const structure = {
      baseWidth: 3,
      stemTop: 3,
      stemBottom: 3,
      taper: 'front',
      gamma: 24,
      frictionCoefficient: 0.5,
    };
    const block = posed({ wall: wallOf({}, { structure }), ask: [{ step: 'fsSliding' }] });
    expect(referenceAnswers(block).fsSliding).toBeCloseTo(2, 9);
  });
});

it('refuses to hide a given of a layer whose number depends on chance', () => {
  const wall = { state: 'active', layers: [sand, { ...sand, chance: 0.5 }, sand] };
  expect(() => make({ wall, hide: ['layer3.phi'] })).toThrow(/layers\[1\]\.chance: .*layer3\.phi is hidden/);
  expect(make({ wall, hide: ['layer1.phi'] }).hide).toEqual(['layer1.phi']);
});
