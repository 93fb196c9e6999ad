// Builds into dist/. Name parts to build only those: node scripts/build.js server web
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const run = (script, args, env = {}) =>
  execFileSync(process.execPath, [script, ...args], {
    stdio: ['ignore', 'ignore', 'inherit'],
    env: { ...process.env, ...env },
  });

const parts = {
  // Generating the client needs no schema engine; naming one keeps Prisma from downloading it.
  client: () =>
    run('node_modules/prisma/build/index.js', ['generate', '--schema', 'prisma'], {
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    }),

  async server() {
    const { transformFile } = await import('@swc/core');
    const roots = ['apps/api', 'apps/cli', 'apps/worker', 'libs', 'bench', 'test/support'].filter(existsSync);
    for (const root of roots) rmSync(join('dist', root), { recursive: true, force: true });
    const sources = roots
      .flatMap((root) => readdirSync(root, { recursive: true }).map((name) => join(root, name)))
      .filter((path) => path.endsWith('.ts') && !/\.(spec|d)\.ts$/.test(path));
    await Promise.all(
      sources.map(async (source) => {
        const { code } = await transformFile(source);
        const target = join('dist', source.replace(/\.ts$/, '.js'));
        mkdirSync(dirname(target), { recursive: true });
        writeFileSync(target, code, { mode: code.startsWith('#!') ? 0o755 : 0o644 });
      }),
    );
  },

  web: () => run('node_modules/vite/bin/vite.js', ['build', 'apps/web']),

  types: () => run('node_modules/typescript/bin/tsc', ['-p', 'libs/geotech/tsconfig.types.json']),
};

const asked = process.argv.slice(2);
for (const [name, build] of Object.entries(parts)) {
  if (asked.length === 0 || asked.includes(name)) await build();
}
