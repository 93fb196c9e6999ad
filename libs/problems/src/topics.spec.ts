import fc from 'fast-check';
import katex from 'katex';
import { InputError } from '#grading';
import { exactResults } from '../../../test/fixtures/exact-results.js';
import { grade } from '../../../test/fixtures/outcomes.js';
import { askedSteps, parseWall, referenceAnswers, statementFor, workedSteps } from './index.js';

const oneOf = (...values) => fc.constantFrom(...values);
const layer = (more = {}) =>
  fc.record({
    thickness: oneOf(0.001, 2, 6.5, 1000),
    gamma: oneOf(0.01, 18, 1000),
    phi: oneOf(1, 20, 32, 45, 60),
    ...more,
  });
const fill = {
  state: oneOf('active', 'active', 'passive'),
  units: oneOf('SI', 'US', 'tonne'),
  layers: fc.tuple(layer()),
  surcharge: oneOf(0, 0, 12, 1e6),
};
const backfillSlope = oneOf(0, 0, 10, 20, -20, 32, -45);
const wedge = {
  ...fill,
  backfillSlope,
  wallFriction: oneOf(0, 1, 20, 45),
  wallBatter: oneOf(0, 10, -10, 45, -45),
};
const searched = {
  ...wedge,
  lineLoads: fc.array(fc.record({ load: oneOf(0, 80, 1e7), distance: oneOf(0, 1e-7, 3, 3, 9, 1e4) }), {
    maxLength: 3,
  }),
  trialAngles: oneOf(undefined, [25], [55, 62]),
};
const section = {
  stemTop: oneOf(0, 0.4, 1),
  stemBottom: oneOf(0.001, 1, 3),
  baseThickness: oneOf(0, 0.6),
  toe: oneOf(0, 0, 0.8),
  taper: oneOf('front', 'back'),
  gamma: oneOf(0.01, 24, 1000),
  baseFriction: oneOf(0, 30, 60),
  adhesion: oneOf(0, 20),
  allowableBearing: oneOf(undefined, 0.001, 300),
};
const cohesive = layer({ c: oneOf(0, 12, 1e6) });
const retained = {
  ...fill,
  state: oneOf('active', 'active', 'rest'),
  layers: fc.oneof(fill.layers, fc.array(cohesive, { minLength: 1, maxLength: 3 })),
  backfillSlope: oneOf(0, 0, 15),
  crack: oneOf('dry', 'dry', 'none', 'flooded'),
};

/** Ordinary walls mixed with the most extreme that each field allows. */
const WALLS = {
  sloping: { ...fill, backfillSlope: oneOf(1, 20, -20, 60) },
  coulomb: { ...wedge, theory: oneOf('coulomb') },
  wedge: { ...searched, theory: oneOf('wedge') },
  culmann: { ...searched, construction: oneOf('culmann') },
  rebhann: { ...wedge, construction: oneOf('rebhann') },
  stability: { ...retained, structure: fc.record({ ...section, baseWidth: oneOf(0.001, 1, 3, 4, 1000) }) },
  design: { ...retained, design: fc.record({ ...section, stemBottom: oneOf(undefined, undefined, 1) }) },
  mohr: { ...fill, layers: fc.tuple(cohesive), mohrDepth: oneOf(0.001, 2) },
  movement: {
    ...fill,
    movement: fc.record({ soil: oneOf('dense-sand', 'soft-clay'), measured: oneOf(0, 9) }),
  },
};

function coveredWalls(kind, count) {
  return fc.sample(fc.record(WALLS[kind]), { seed: 4, numRuns: count }).flatMap((input) => {
    try {
      return [parseWall(input)];
    } catch (error) {
      if (!(error instanceof InputError && error.field)) throw error;
      return [];
    }
  });
}

describe.each(Object.keys(WALLS))('%s walls', (kind) => {
  const walls = coveredWalls(kind, 700);

  test('are refused by field, or have finite steps that agree with the mechanics', () => {
    expect(walls.length).toBeGreaterThan(25);
    for (const wall of walls) {
      const answers = referenceAnswers(wall);
      const results = exactResults(wall);
      const shared = Object.keys(answers).filter((id) => id in results);
      const differs = (id) => Math.abs(answers[id] - results[id]) > 1e-5 * Math.abs(results[id]) + 1e-7;
      const faults = [
        ...Object.keys(answers).filter((id) => !Number.isFinite(answers[id])),
        ...shared.filter(differs),
      ];
      expect(shared).not.toEqual([]);
      expect({ wall, faults }).toEqual({ wall, faults: [] });
    }
  });

  test('have a statement, and working that typesets', () => {
    for (const wall of walls.slice(0, 12)) {
      expect(statementFor(wall)).not.toMatch(/undefined|NaN/);
      for (const { symbol, formula, substitution, why } of workedSteps(wall)) {
        expect(formula + substitution + why).not.toMatch(/undefined|NaN|Infinity/);
        katex.renderToString(`${symbol} = ${formula} = ${substitution}`, { output: 'mathml', strict: true });
      }
    }
  });

  test('can be graded whatever the earlier answers are', () => {
    for (const [index, wall] of walls.slice(0, 25).entries()) {
      const ask = Object.keys(referenceAnswers(wall));
      const wild = ['0', '-3', '0.3', '45', '90', '1e9', '1e-9', '200'];
      const typed = askedSteps(wall, ask).map(({ id, choices }, n) => [
        id,
        choices?.[0].id ?? wild[(index + n * n) % 8],
      ]);
      expect(grade(wall, Object.fromEntries(typed)).score).toBeLessThan(1);
    }
  });
});
