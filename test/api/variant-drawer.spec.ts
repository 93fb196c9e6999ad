import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packageRoot } from '#config';
import { InputError } from '#grading';
import { drawVariant } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { logger } from '#telemetry';
import { VariantDrawer } from '../../apps/api/src/variants/variant-drawer.js';
import { scratchFolder } from '../support/database.js';

const templates = builtInTemplates();
const definition = templates.find(({ id }) => id === 'rankine-basic')!;
let drawer: VariantDrawer;

beforeAll(() => void (logger.level = 'silent'));
afterEach(() => drawer.onApplicationShutdown());

it('gives each of many callers the variants of their own seeds', async () => {
  drawer = new VariantDrawer();
  const calls = templates.map((definition) => ['a', 'b'].map((seed) => ({ definition, seed })));
  expect(await Promise.all(calls.map((draws) => drawer.draw(draws)))).toEqual(
    calls.map((draws) => draws.map(({ definition, seed }) => drawVariant(definition, seed))),
  );
});

it('fails only the caller whose template is at fault, with the cause', async () => {
  drawer = new VariantDrawer();
  const impossible = { ...definition, limits: [{ value: 'thrust', max: -1 }] };
  const [refused, broken, good] = await Promise.all(
    [impossible, { ...definition, wall: null }, definition].map((one: any) =>
      drawer.draw([{ definition: one, seed: 'a' }]).catch((error) => error),
    ),
  );
  expect(refused).toBeInstanceOf(InputError);
  expect(refused).toMatchObject({ field: 'template', message: expect.stringMatching(/no usable variant/) });
  expect(broken.name).toBe('TypeError');
  expect(good).toEqual([drawVariant(definition, 'a')]);
});

it('fails at once when its thread cannot start, and starts another for the next caller', async () => {
  const folder = scratchFolder();
  const script = join(folder, 'drawing.mjs');
  writeFileSync(script, 'throw new Error("no")');
  drawer = new VariantDrawer(script);
  await expect(drawer.draw([{ definition, seed: 'a' }])).rejects.toThrow(/has stopped/);

  writeFileSync(script, `import ${JSON.stringify(join(packageRoot, 'dist/services/drawing.js'))}`);
  expect(await drawer.draw([{ definition, seed: 'a' }])).toEqual([drawVariant(definition, 'a')]);
  rmSync(folder, { recursive: true });
});
