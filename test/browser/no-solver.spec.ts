import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { execFileSync } from 'node:child_process';
import { gunzipSync } from 'node:zlib';
import { worksheetFor } from '#problems';
import { describeInBrowser, useSite } from '../support/browser.js';
import { createCourse } from '../support/course.js';

const WEB = 'dist/web';
const files = readdirSync(WEB, { recursive: true, encoding: 'utf8' }).filter((name) => /\.\w+$/.test(name));

/** By hand: Ka = (1 − sin 31°)/(1 + sin 31°) = 0.320099, and P = ½ Ka γ H² with γ = 17.3 and H = 6.7. */
const WALL = { state: 'active', layers: [{ thickness: 6.7, gamma: 17.3, phi: 31 }] };
const ANSWERS = [0.320099, 124.294];

test("no file that is served holds a worksheet's words or formulas, or is a source map", () => {
  const labels = worksheetFor(WALL)
    .steps.map(({ name }) => name.label)
    .filter((label) => label.length > 24);
  expect(labels.length).toBeGreaterThan(2);
  const holding = files.filter((name) => {
    const bytes = readFileSync(join(WEB, name));
    const text = (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString();
    return (
      /\.map(\.gz)?$/.test(name) ||
      /sourceMappingURL=|tan\(45|sin\(phi/.test(text) ||
      labels.some((label) => text.includes(label))
    );
  });
  expect(holding).toEqual([]);
});

test("the student's script is within 200 kB, as it is sent", () => {
  const scripts = files.filter((name) => /student-.*\.js\.gz$/.test(name));
  expect(scripts).toHaveLength(1);
  expect(readFileSync(join(WEB, scripts[0])).length).toBeLessThanOrEqual(200_000);
});

test('the build fails if a page imports a solver', () => {
  const folder = mkdtempSync(join(tmpdir(), 'geograde-page-'));
  const solver = JSON.stringify(resolve('libs/geotech/src/index.ts'));
  writeFileSync(
    join(folder, 'page.js'),
    `import { rankineActive } from ${solver}; alert(rankineActive(Date.now()));`,
  );
  const options = { input: join(folder, 'page.js') };
  const script = `import { build } from 'vite';
    await build({ root: 'apps/web', build: { outDir: ${JSON.stringify(join(folder, 'out'))}, rolldownOptions: ${JSON.stringify(options)} } });`;
  try {
    expect(() =>
      execFileSync(process.execPath, ['--input-type=module', '-e', script], { stdio: 'pipe' }),
    ).toThrow(/may not reach a browser[^]*libs\/geotech\/src\/coefficients\.ts/);
  } finally {
    rmSync(folder, { recursive: true });
  }
});

describeInBrowser('a student who runs the scripts', () => {
  const { service, visit } = useSite();

  test('gets no answer from any function that any of them exports, and no solution from the server', async () => {
    const course = await createCourse(service());
    const definition = { id: 'sand', title: 'Sand', wall: WALL, ask: [{ step: 'K1' }, { step: 'thrust' }] };
    const assignment = await course.assign({ solutions: 'never', problems: [{ definition }] });
    const [variant] = (await course.student.post(`/assignments/${assignment.id}/variants`)).items;
    expect(variant.wall).toMatchObject(WALL);
    expect((await course.student.request('GET', `/variants/${variant.id}/solution?html=true`)).status).toBe(
      403,
    );

    const { page, faults } = await visit(course.student);
    const scripts = files
      .filter((name) => name.endsWith('.js'))
      .map((name) => `/${name.replaceAll('\\', '/')}`);
    // As text, so that no compiler rewrites the import.
    const { called, numbers } = await page.evaluate<{ called: number; numbers: number[] }>(`(async () => {
      const [scripts, wall] = ${JSON.stringify([scripts, variant.wall])};
      const found = { called: 0, numbers: [] };
      for (const script of scripts) {
        const exported = await import(script).catch(() => ({}));
        for (const tool of Object.values(exported).filter((value) => typeof value === 'function')) {
          for (const given of [structuredClone(wall), wall.layers[0].phi]) {
            found.called++;
            try {
              const result = tool(given);
              result?.catch?.(() => {});
              found.numbers.push(...(JSON.stringify(result).match(/\\d+\\.\\d+/g) ?? []).map(Number));
            } catch {}
          }
        }
      }
      return found;
    })()`);
    // Functions that were called with what they do not expect may fail later.
    await page.close();
    faults.length = 0;
    expect(called).toBeGreaterThan(100);
    expect(
      numbers.filter((number) => ANSWERS.some((answer) => Math.abs(number / answer - 1) < 1e-4)),
    ).toEqual([]);
  });
});
