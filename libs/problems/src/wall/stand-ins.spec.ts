import { solutionFigures, problemFigure } from '#figures';
import { statementFor } from './statement.js';
import { referenceAnswers, workedSteps } from '../worksheet.js';
import { parseWall } from './parse-wall.js';

const wallOf = (layer, rest = {}) =>
  parseWall({ state: 'active', layers: [{ thickness: 6, gamma: 18, ...layer }], ...rest });
const section = { stemTop: 3, taper: 'front', gamma: 24, frictionCoefficient: 0.5 };

test.each([
  ['level fill', {}],
  ['sloping fill', { backfillSlope: 10 }],
  ["Coulomb's theory", { theory: 'coulomb', wallFriction: 20 }],
  ['a structure', { structure: { ...section, stemBottom: 3, baseWidth: 3 } }],
])('a given K needs no φ under %s', (_, rest) => {
  const wall = wallOf({ K: 0.25 }, rest);
  expect(referenceAnswers(wall).thrust).toBeCloseTo(81);
  expect(referenceAnswers(wall)).not.toHaveProperty('slipAngle');
  expect(statementFor(wall)).not.toContain('φ =');
  const shown = [workedSteps(wall), problemFigure(wall), solutionFigures(wall)];
  expect(JSON.stringify(shown)).not.toMatch(/NaN|undefined/);
});

test('base friction may be a coefficient', () => {
  const wall = wallOf({ K: 0.25 }, { structure: { ...section, stemBottom: 3, baseWidth: 3 } });
  expect(referenceAnswers(wall).fsSliding).toBeCloseTo((0.5 * 432) / 81);
  expect(statementFor(wall)).toContain('μ = 0.5');
  const design = wallOf({ K: 0.25 }, { design: { ...section, stemTop: 0 } });
  expect(referenceAnswers(design).slidingWidth).toBeCloseTo((1.5 * 81) / (0.5 * 72));
});

test('an unconfined strength gives the cohesion', () => {
  expect(referenceAnswers(wallOf({ phi: 0, qu: 36 })).crackDepth).toBeCloseTo(2);
  // Whatever φ is, unconfined soil fails under a vertical stress of qu.
  expect(referenceAnswers(wallOf({ phi: 20, qu: 36 })).crackDepth).toBeCloseTo(2);
  expect(statementFor(wallOf({ phi: 0, qu: 36 }))).toContain('q_u = 36 kPa');
});

test.each([
  [{ structure: { ...section, stemBottom: 3, baseWidth: 3, frictionCoefficient: 1 / 3 } }, 'μ = 0.333333,'],
  [{ design: section, criteria: { sliding: 4 / 3 } }, 'at least 1.33333 against sliding'],
  [{ front: { depth: 1, gamma: 18, K: 10 / 3 } }, 'K_p = 3.33333.'],
  [{ seismic: { kh: 0.1 + 0.2, kv: -1 / 30 } }, 'k_h = 0.3 and k_v = −0.0333333.'],
  [{ elasticLoads: [{ kind: 'point', load: 100 / 3, distance: 2 }] }, 'Q = 33.3333 kN'],
  [{ sheetPile: { dredgeDepth: 3, passiveFactor: 4 / 3 } }, 'factor of safety of 1.33333.'],
])('a statement cuts a number that does not end at six figures: %j', (rest, words) => {
  expect(statementFor(wallOf({ phi: 30 }, rest))).toContain(words);
});
