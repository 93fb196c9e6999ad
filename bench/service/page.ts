import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '#config';
import { report, whole } from './report.js';

const WEB = join(packageRoot, 'dist/web');

/** The paths of all that the student's page names: its script and any modules that it imports. */
export function studentAssets(): string[] {
  return readFileSync(join(WEB, 'student.html'), 'utf8').match(/(?<==")\/assets\/[^"]+/g) ?? [];
}

/** The two fonts that a browser fetches for the steps' symbols, once the problems have come. */
export function symbolFonts(): string[] {
  const page = readFileSync(join(WEB, 'student.html'), 'utf8');
  return page.match(/\/assets\/KaTeX_(Main-Regular|Math-Italic)-[\w-]+\.woff2/g) ?? [];
}

function compressedKb(extension: string): number {
  const paths = studentAssets().filter((path) => path.endsWith(extension));
  return paths.reduce((sum, path) => sum + readFileSync(join(WEB, `${path}.gz`)).length, 0) / 1000;
}

export async function run(): Promise<void> {
  console.log("The student's page, gzipped as it is served, before a worked solution is opened");
  const scripts = compressedKb('.js');
  report('JavaScript', `${whole(scripts)} kB`, 'at most 200 kB', scripts <= 200);
  report(
    'The page, with its styles',
    `${whole(readFileSync(join(WEB, 'student.html.gz')).length / 1000)} kB`,
  );
}
