import fc from 'fast-check';
import katex from 'katex';
import { checkWall, rankine } from '#geotech';
import { Evaluation } from '#grading/evaluation';
import { Sheet } from '#grading/sheet';
import { CATALOGUE } from '../mistake-catalogue.js';
import { MISTAKES } from '../mistakes.js';
import {
  askedSteps,
  defaultRules,
  gradeAnswers,
  referenceAnswers,
  workedSteps,
  worksheetFor,
} from '../worksheet.js';

const halves = (least, most) => fc.integer({ min: least * 2, max: most * 2 }).map((n) => n / 2);
const layer = fc.record(
  {
    thickness: halves(0.5, 6),
    gamma: halves(15, 20),
    phi: fc.oneof(fc.constant(0), fc.integer({ min: 5, max: 42 })),
    gammaSat: halves(20, 22),
    c: fc.integer({ min: 0, max: 60 }),
    undrained: fc.boolean(),
    K: fc.constantFrom(undefined, undefined, 0.33),
  },
  { requiredKeys: ['thickness', 'gamma', 'phi'] },
);
const loads = { waterDepth: halves(0, 12), surcharge: fc.integer({ min: 0, max: 60 }) };
const states = fc.constantFrom('active', 'active', 'passive', 'rest');
const anyWall = fc.oneof(
  fc.record(
    {
      state: states,
      layers: fc.array(layer, { minLength: 1, maxLength: 3 }),
      crack: fc.constantFrom('none', 'dry', 'flooded'),
      ...loads,
    },
    { requiredKeys: ['state', 'layers'] },
  ),
  fc.record({ state: states, layers: fc.tuple(layer), risenWaterDepth: halves(0, 2), ...loads }),
  fc.record({ state: states, layers: fc.tuple(layer), failedCutHeight: halves(1, 8) }),
);

function isPossible(wall) {
  try {
    checkWall(wall);
    return true;
  } catch {
    return false;
  }
}

const WALLS = fc
  .sample(anyWall, { numRuns: 800, seed: 1 })
  .map((wall) => JSON.parse(JSON.stringify(wall)))
  .filter(isPossible);
const differ = (a, b) => !(Math.abs(a - b) <= 1e-7 * Math.max(1, Math.abs(b)));

/** Collects what `check` reports, so that a failure shows the wall. */
const faultsIn = (walls, check) =>
  walls.flatMap((wall) => check(wall).map((fault) => `${fault} in ${JSON.stringify(wall)}`)).slice(0, 3);

describe('the worksheet of any level Rankine wall', () => {
  it('agrees with the analysis of the whole diagram', () => {
    expect(WALLS.length).toBeGreaterThan(400);
    const faults = faultsIn(WALLS, (wall) => {
      const steps = referenceAnswers(wall);
      const analysis = rankine(wall);
      const ids = ['basePressure', 'thrust', 'thrustHeight', 'waterThrust', 'crackDepth', 'criticalHeight'];
      const wrong = ids.filter((id) => id in steps && differ(steps[id], analysis[id]));
      const missing = ['thrustHeight', 'criticalHeight'].filter(
        (id) => id in steps !== (analysis[id] !== null),
      );
      return [...wrong, ...missing, ...Object.keys(steps).filter((id) => !Number.isFinite(steps[id]))];
    });
    expect(faults).toEqual([]);
  });

  it('gives the thrust in the other state of cracking too', () => {
    const faults = faultsIn(WALLS, (wall) => {
      const steps = referenceAnswers(wall);
      const others = { thrustBeforeCracking: 'none', thrustAfterCracking: 'dry' };
      return Object.keys(others).filter(
        (id) => id in steps && differ(steps[id], rankine({ ...wall, crack: others[id] }).thrust),
      );
    });
    expect(faults).toEqual([]);
  });

  it('reaches the same values by every route', () => {
    const faults = faultsIn(WALLS, (wall) => {
      const sheet = new Sheet(worksheetFor(wall));
      const reference = Evaluation.of(sheet);
      return reference.candidates(sheet.routes, ...sheet.steps.keys()).flatMap((route) => {
        const other = reference.replacing(route);
        return sheet.steps
          .filter((_step, at) => differ(other.at(at), reference.at(at)))
          .map(({ name }) => `${name.id} by ${route.key}`);
      });
    });
    expect(faults).toEqual([]);
  });

  it('has only mistakes that the catalogue describes', () => {
    const keys = new Set();
    for (const wall of WALLS) {
      const sheet = new Sheet(worksheetFor(wall));
      for (const { key } of Evaluation.of(sheet).candidates(sheet.mistakes, ...sheet.steps.keys()))
        keys.add(key);
    }
    const ids = [...keys, ...CATALOGUE.pairs.flat()]
      .flatMap((key) => key.split('+'))
      .map((key) => key.split(':')[0]);
    expect(ids.filter((id) => !(id in MISTAKES))).toEqual([]);
    expect([...keys]).toEqual(expect.arrayContaining(CATALOGUE.usualForms));
  });

  it('shows working that can be typeset', () => {
    const lines = WALLS.slice(0, 150).flatMap((wall) => workedSteps(wall));
    const texts = lines.flatMap(({ symbol, formula, substitution }) => [symbol, formula, substitution]);
    expect(texts.filter((text) => /NaN|undefined|Infinity/.test(text))).toEqual([]);
    for (const text of new Set(texts.map((one) => one.replace(/[\d.]+/g, '1'))))
      katex.renderToString(text, { strict: 'error' });
  });

  it('marks any numbers without failing, and puts no value in its feedback', () => {
    const numbers = fc.sample(fc.oneof(fc.constantFrom(0, 1, -1, 1e12, 1e-9), halves(-50, 400)), {
      numRuns: 997,
      seed: 2,
    });
    let next = 0;
    const faults = faultsIn(WALLS.slice(0, 200), (wall) => {
      const ask = Object.keys(referenceAnswers(wall)).filter(
        (id, at) => id !== 'tensionDevelops' && at % 3 === next % 3,
      );
      const answers = Object.fromEntries(ask.map((id) => [id, String(numbers[next++ % numbers.length])]));
      const { score, steps } = gradeAnswers({ wall, answers, rules: defaultRules(wall, ask) });
      // A slip is told in the formula's own symbols and constants, such as p_2top or "a factor 2".
      const ofFormula = /_\w+|(?<![\d.])(1|2|3|6|45)(?!\d|\.\d)/g;
      const told = steps
        .filter(({ verdict }) => verdict !== 'unreadable')
        .map(({ feedback, explanation }) =>
          explanation.slip || explanation.possible ? feedback.replace(ofFormula, '') : feedback,
        );
      return [
        ...(score >= 0 && score <= 1 ? [] : [score]),
        ...told.filter((text) => /\d/.test(text.replace(/layer \d/, ''))),
      ];
    });
    expect(faults).toEqual([]);
  });
});

it('keeps a question mark at the end of a label that names its stage', () => {
  const wall = { state: 'active', risenWaterDepth: 1, layers: [{ thickness: 6, gamma: 18, phi: 20, c: 15 }] };
  expect(askedSteps(wall, ['tensionDevelopsAfterRise'])[0].label).toMatch(/wall, after the water rises\?$/);
});

it('shows a student the same steps whether or not a surcharge closes the crack', () => {
  const shown = (surcharge) => {
    const wall = { state: 'active', surcharge, layers: [{ thickness: 6, gamma: 18, phi: 20, c: 15 }] };
    return askedSteps(wall, Object.keys(referenceAnswers(wall)));
  };
  expect(shown(80)).toEqual(shown(5));
});
