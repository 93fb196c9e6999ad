// Records what dist/ was built from, so that `npm start` and `npm test` build only after a change.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const STAMP = join(root, 'dist', 'built-from');
const FOLDERS = ['apps', 'libs', 'bench', 'prisma', 'scripts', 'test/support'];
const FILES = ['package.json', 'package-lock.json', '.swcrc'];

export function sourceDigest() {
  const inFolders = FOLDERS.filter((folder) => existsSync(join(root, folder))).flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const hash = createHash('sha256');
  for (const path of [...FILES, ...inFolders].sort()) {
    if (/generated|node_modules|\.spec\.ts$/.test(path)) continue;
    const file = join(root, path);
    if (statSync(file, { throwIfNoEntry: false })?.isFile()) hash.update(path).update(readFileSync(file));
  }
  return hash.digest('hex');
}

export const isBuilt = () => existsSync(STAMP) && readFileSync(STAMP, 'utf8') === sourceDigest();
export const writeStamp = (digest) => writeFileSync(STAMP, digest);
export const clearStamp = () => rmSync(STAMP, { force: true });
