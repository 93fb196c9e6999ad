// Takes a bare clone to a built one, doing only what is missing. It must run with nothing installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isBuilt, root } from './build-stamp.js';

const LOCK_FILE = join(root, 'package-lock.json');
const readJson = (file) => (existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : undefined);

function giveUp(sentence) {
  console.error(sentence);
  process.exit(1);
}

/** Progress goes to standard error, because `npm pack` and `--json` are read from standard output. */
function step(doing, command, args, options = {}) {
  console.error(`${doing}…`);
  const { status, signal } = spawnSync(command, args, { cwd: root, stdio: ['ignore', 2, 2], ...options });
  if (signal) process.exit(1);
  if (status !== 0) giveUp(`${doing} failed; the cause is above.`);
}

/** Whether every package of the lock file that this machine must have is there, at its version. */
export function isInstalled() {
  const locked = readJson(LOCK_FILE)?.packages;
  return (
    locked !== undefined &&
    Object.entries(locked).every(
      ([path, { version, optional }]) =>
        path === '' || optional || readJson(join(root, path, 'package.json'))?.version === version,
    )
  );
}

function install() {
  // Nothing here needs an install script. The other flags undo what an npm that started us may have set.
  const flags = '--ignore-scripts --include=dev --include=optional --global=false --dry-run=false';
  const quiet = '--no-audit --no-fund --loglevel=error';
  const command = `npm ${existsSync(LOCK_FILE) ? 'ci' : 'install'} --prefix=. ${flags} ${quiet}`;
  step('Installing packages', command, [], { shell: true });
}

export function setUp() {
  const [major, minor] = process.versions.node.split('.').map(Number);
  if (major < 20 || (major === 20 && minor < 19)) {
    giveUp(`geograde needs Node.js 20.19 or later, and this is ${process.versions.node}.`);
  }
  if (!isInstalled()) install();
  if (!isBuilt()) step('Building', process.execPath, ['scripts/build.js']);
}
