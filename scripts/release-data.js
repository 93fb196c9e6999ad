// Stores the demo and other samples as this version writes them, for test/operations/releases.spec.ts to open ever after.
// Run it once for each release, when its migrations are final: node scripts/release-data.js
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { root } from './build-stamp.js';
import { setUp } from './set-up.js';

setUp();
// The build leaves out the mock LMS, which otherwise only Jest loads.
const { transformFile } = await import('@swc/core');
for (const name of ['campus.ts', ...readdirSync(join(root, 'test/lti/mock')).map((file) => `mock/${file}`)]) {
  const target = join(root, 'dist/test/lti', name.replace(/\.ts$/, '.js'));
  mkdirSync(dirname(target), { recursive: true });
  writeFileSync(target, (await transformFile(join(root, 'test/lti', name), { cwd: root })).code);
}

const { packageVersion } = await import('#config');
const { seedDemo } = await import('../dist/apps/cli/src/demo/index.js');
const { LTI_ENV } = await import('../dist/test/lti/campus.js');
const { addAccount, addExamCourse, addLmsCourse } = await import('../dist/test/support/release-course.js');
const { lastingReplies, RELEASES, rowCounts } = await import('../dist/test/support/release-data.js');
const { runCommand } = await import('../dist/test/support/service-command.js');
const { startService } = await import('../dist/test/support/service.js');

const service = await startService({ env: LTI_ENV });
try {
  const { admin, databaseUrl } = service;
  await seedDemo(service);
  await addAccount(service);
  await addExamCourse(service);
  await addLmsCourse(service);
  const replies = await lastingReplies(admin, databaseUrl);
  await service.stopApi();
  const name = join(RELEASES, packageVersion);
  const env = { DATABASE_URL: databaseUrl };
  const { status, stdout, stderr } = await runCommand(['backup', `${name}.backup`], { env });
  if (status !== 0) throw new Error(stderr);
  writeFileSync(`${name}.json`, `${JSON.stringify({ replies, rows: await rowCounts(databaseUrl) })}\n`);
  console.log(stdout.trim());
} finally {
  await service.stop();
}
