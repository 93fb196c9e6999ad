// `npm test`. Arguments after `--` go to Jest.
import { spawnSync } from 'node:child_process';
import { root } from './build-stamp.js';
import { setUp } from './set-up.js';

setUp();
const flags = [
  '--experimental-vm-modules',
  '--disable-warning=ExperimentalWarning',
  '--max-semi-space-size=64',
  // The workers already fill every core.
  '--single-threaded-gc',
  '--require=./test/support/late-optimiser.cjs',
];
const jest = [...flags, 'node_modules/jest/bin/jest.js', ...process.argv.slice(2)];
process.exit(spawnSync(process.execPath, jest, { cwd: root, stdio: 'inherit' }).status ?? 1);
