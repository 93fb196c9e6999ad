import { availableParallelism } from 'node:os';

const shared = {
  testEnvironment: '<rootDir>/test/support/environment.js',
  transform: { '\\.ts$': '@swc/jest' },
  extensionsToTreatAsEsm: ['.ts'],
  moduleNameMapper: { '^(\\.{1,2}/.*)\\.js$': ['$1.js', '$1'] },
  modulePathIgnorePatterns: ['<rootDir>/dist'],
  testEnvironmentOptions: { customExportConditions: ['geograde-source', 'node'] },
};

/** These lie beside their code too, but work through hundreds of draws, so `npm run test:unit` leaves them out. */
const SWEEPS = [
  'bench/class/accuracy',
  'apps/api/src/reports/flags/copying-rule',
  'apps/api/src/teaching/moodle-export/moodle-xml',
  'apps/web/src/diagram/pressure-scale',
  'libs/figures/src/lettering',
  'libs/figures/src/solution/document',
  'libs/problems/src/any-answers',
  'libs/problems/src/rankine/worksheet',
  'libs/problems/src/structures',
  'libs/problems/src/templates/inspect-template',
  'libs/problems/src/topics',
  'libs/problems/src/true-of-the-problem',
].map((name) => `<rootDir>/${name}.spec.ts`);

export default {
  testTimeout: 240_000,
  // Service tests spend much of their time waiting for other processes, so there are more workers than cores.
  maxWorkers: Math.min(availableParallelism() + 2, 6),
  testSequencer: '<rootDir>/test/support/longest-first.js',
  workerIdleMemoryLimit: '1GB',
  // A worker with a large heap can take seconds to exit on a busy machine. One that leaks never does, and is reported.
  workerGracefulExitTimeout: 10_000,
  projects: [
    {
      ...shared,
      displayName: 'unit',
      testMatch: ['<rootDir>/{apps,libs,bench}/**/*.spec.ts'],
      testPathIgnorePatterns: SWEEPS,
    },
    { ...shared, displayName: 'sweep', testMatch: SWEEPS },
    {
      ...shared,
      displayName: 'service',
      testMatch: ['<rootDir>/test/**/*.spec.ts'],
      globalSetup: '<rootDir>/test/support/set-up.js',
      globalTeardown: '<rootDir>/test/support/tear-down.js',
    },
  ],
};
