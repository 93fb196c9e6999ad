import { inUnits, pose, referenceAnswers } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { EXERCISE_ANSWERS } from '../fixtures/exercises/answers.js';
import { PUBLISHED_EXAMPLES } from '../fixtures/published-examples.js';
import { STRUCTURE_EXAMPLES } from '../fixtures/structure-examples.js';

const example = (name) => [...STRUCTURE_EXAMPLES, ...PUBLISHED_EXAMPLES].find((each) => each.name === name);
const sand = (thickness, gamma, phi, rest) => ({
  state: 'active',
  layers: [{ thickness, gamma, phi }],
  ...rest,
});
const cantilever = example('cantilever wall, with soil in front and bearing');
const twoSands = example('das-pge-13.4');
const {
  'moist-sample': sample,
  'seeping-slope': slope,
  'strip-footing': footing,
  'undrained-triaxial': triaxial,
} = EXERCISE_ANSWERS;
const FOOTING = { B: 6, D: 5, gamma: 125, phi: 20, c: 500, F: 3 };

// docs/validation.md credits each. `share` is by how much a value may miss: more where it was printed.
const EXAMPLES = {
  'phase-relations': {
    givens: { V: 1.2, M: 2350, w: 8.6, G_s: 2.71 },
    right: { rho_d: sample.dryDensity, e: sample.e, S: sample.S, V_w: sample.waterVolume },
  },
  compaction: {
    givens: {
      rho_sand: 1570,
      M_cone: 0.545,
      M_1: 7.59,
      M_2: 4.78,
      M: 3.007,
      w: 10.2,
      rho_max: 19_000 / 9.81,
    },
    right: { R: EXERCISE_ANSWERS['sand-cone'].relativeCompaction },
  },
  seepage: { givens: { H: 3, alpha: 8, k: 5.3e-5, n: 0.4 }, right: EXERCISE_ANSWERS['sloping-aquifer'] },
  'effective-stress': {
    givens: { L: 2, h_w: 0.7, h: 1.5, z: 2, e: 0.52, G_s: 2.68 },
    right: { sigma_eff: EXERCISE_ANSWERS['upward-flow'].effective },
  },
  'stress-under-load': {
    givens: { Q: 700, z: 2, r: 1, gamma: 18 },
    right: { Delta_sigma_B: 47.83 },
    share: 2e-4,
  },
  settlement: {
    givens: {
      q: 100,
      h_1: 2,
      gamma_1: 14,
      h_2: 4,
      gamma_2: 18,
      H: 4,
      gamma_3: 19,
      e_0: 0.8,
      C_c: 0.27,
      C_s: 0.045,
      sigma_p: 170,
    },
    right: { s: 1000 * EXERCISE_ANSWERS['three-clays'].pc170 },
  },
  'consolidation-rate': {
    givens: { d: 5000, t_50: 300 * 24 * 60, H: 5, faces: 1, U: 50 },
    right: { t: 1200 },
  },
  'triaxial-test': {
    units: 'US',
    givens: { sigma_3: 12 * 144, Delta_sigma: 9.1 * 144, u: 6.8 * 144 },
    right: { phi_cu: triaxial.phiTotal, phi_eff: triaxial.phiEffective },
  },
  'bearing-capacity': { units: 'US', givens: { ...FOOTING, wet: 0 }, right: { q_u: footing.dry } },
  'bearing-capacity with water': {
    units: 'US',
    givens: { ...FOOTING, wet: 1 },
    right: { q_u: footing.waterAtBase },
  },
  'infinite-slope': {
    givens: { H: 6, beta: 15, gamma_sat: 17.8, c: 10, phi: 20, F_req: 2 },
    right: { F: slope.fs, H_safe: slope.depthForFs2 },
  },
  'pile-in-clay': {
    givens: { D: 0.6, L: 8, c_u: 25, c_b: 25, alpha: 1, F: 3 },
    right: { Q_b: 63.62, Q_s: 377, Q_a: 146.87 },
  },
  'cantilever-pile-sand': example('cantilever pile in sand'),
  'cantilever-pile-clay': example('cantilever pile in clay'),
  'anchored-pile': example('anchored pile in sand'),
  'braced-cut-sand': example('braced cut in sand'),
  'braced-cut-clay': example('braced cut in stiff clay'),
  'seismic-active': example('active thrust in an earthquake'),
  'seismic-passive': example('passive thrust in an earthquake'),
  'line-load': example('line load'),
  'soil-in-front': example('soil in front'),
  'battered-back': example('battered back'),
  'coulomb-adhesion': example('Coulomb with adhesion'),
  'coulomb-wall-check': example("gravity wall under Coulomb's thrust"),
  'wall-with-water': example('dam with uplift'),
  'cantilever-wall-check': cantilever,
  'wall-with-key': {
    wall: {
      ...cantilever.wall,
      front: { ...cantilever.wall.front, depth: 0.8 },
      structure: { ...cantilever.wall.structure, keyDepth: 0.7 },
    },
    right: { fsSliding: cantilever.right.fsSliding },
  },
  'coulomb-water': { wall: { ...twoSands.wall, theory: 'coulomb' }, right: twoSands.right },
  'strip-load': {
    wall: sand(5, 18, 30, { elasticLoads: [{ kind: 'strip', load: 105, distance: 0.75, width: 1.5 }] }),
    right: { loadThrust: (105 / 90) * 5 * (24.22 - 8.53) },
    share: 0.001,
  },
  // The book rounds 1.77 × 0.4² to 0.28.
  'point-load': {
    wall: sand(5, 18, 30, { elasticLoads: [{ kind: 'point', load: 95, distance: 1 }] }),
    right: { loadPressureBase: (0.28 * 95) / 25 / 1.16 ** 3 },
    share: 0.012,
  },
  // The book reads K′ from a table, to one figure.
  'sloping-c-phi': {
    wall: {
      units: 'US',
      state: 'active',
      layers: [{ thickness: 15, gamma: 118, phi: 20, c: 250 }],
      backfillSlope: 10,
    },
    right: { thrust: 2339.8 },
    share: 0.05,
  },
  'three-states': { wall: sand(6, 16, 36), right: { thrust: 74.8, 'pushed.thrust': 1109.2 }, share: 0.001 },
  'surcharge-rise': {
    wall: sand(5, 16, 30, { waterDepth: 2 }),
    givens: { 'loaded.surcharge': 10 },
    right: { 'loaded.thrust': 96 + 16.7633 },
  },
  'fill-from-thrust': {
    wall: sand(6.3, 16.2, 38),
    givens: { P: 75, d: 2.8, gamma_L: 8.2 },
    right: { K: 0.233289, x: 1.85235 },
  },
  'reinforced-earth': {
    units: 'US',
    givens: { H: 16, gamma: 110, phi: 36, T: 960, F: 1.5, z: 16 / 12, S_v: 20 / 12 },
    right: { S_max: 16.808 / 12, l: 8.20192 },
  },
  'partial-factors': {
    units: 'US',
    givens: { H: 25.64, L: 18, gamma: 125, phi: 30, q: 250 },
    right: { F_1: 13_696, CDR: 1.37162, e: 3.87449, sigma_v: 6706.48 },
  },
};

it.each(Object.entries(EXAMPLES))(
  '%s reproduces a published example',
  (name, { wall, givens, units, right, share = 1e-4 }) => {
    const template = inUnits(
      builtInTemplates().find(({ id }) => id === name.split(' ')[0]),
      units ?? wall?.units ?? 'SI',
    );
    const values = referenceAnswers(pose(template, { wall, givens }));
    for (const [step, value] of Object.entries(right))
      expect(Math.abs(values[step] / value - 1)).toBeLessThan(share);
  },
);

it('lists the templates topic by topic, in the order of a course', () => {
  const topics = builtInTemplates().map(({ topic }) => topic);
  const runs = topics.filter((topic, at) => topic !== topics[at - 1]);
  expect(runs).toEqual([...new Set(topics)]);
  expect(runs).not.toContain(undefined);
  expect([runs[0], runs.indexOf('Shear strength') + 1]).toEqual([
    'Phase relations',
    runs.indexOf('Earth pressure'),
  ]);
});
