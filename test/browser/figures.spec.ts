import type { Page } from 'playwright-core';
import { posedFigure, problemFigure, solutionFigures, solutionHtml } from '#figures';
import { drawVariant, inUnits } from '#problems';
import { builtInTemplates } from '#problems/templates/built-in';
import { oddWalls } from '../fixtures/odd-walls.js';
import { describeInBrowser, launchWithOnlyFont, useBrowser } from '../support/browser.js';
import { letteringFaults } from '../support/svg.js';

const templates = builtInTemplates();

const variants = templates.flatMap((template) =>
  [template, inUnits(template, 'US')].map((one) => drawVariant(one, 'text')),
);
const walls = [...variants.flatMap(({ wall }) => wall ?? []), ...oddWalls(3, 2).map(([, wall]) => wall)];
const figures = walls.flatMap((wall) => [problemFigure(wall), ...solutionFigures(wall)]);
const own = templates
  .filter(({ figure }) => figure)
  .flatMap((template) => [template, inUnits(template, 'US')])
  .flatMap((definition) =>
    [...'abcdefghij'].map((seed) => posedFigure({ definition, ...drawVariant(definition, seed) })!),
  );

/** The lines of text, as the browser sets them, that overlap or leave their figure. */
async function faultsInLettering(page: Page): Promise<string[]> {
  const shown = [...figures, ...own];
  await page.setContent(shown.map(({ svg }) => svg).join(''));
  const measured = await page.locator('svg').evaluateAll((drawings: SVGSVGElement[]) =>
    drawings.map((drawing) => {
      const sides = ({ x, y, width, height }: DOMRect) => ({
        left: x,
        top: y,
        right: x + width,
        bottom: y + height,
      });
      const boxes = [...drawing.querySelectorAll('text')].map((line) => {
        // A line's box takes in blank space above its capitals.
        const box = sides(line.getBBox());
        return { ...box, top: box.top + 2, text: line.textContent! };
      });
      return { frame: sides(drawing.viewBox.baseVal), boxes };
    }),
  );
  expect(measured).toHaveLength(shown.length);
  return measured.flatMap(({ frame, boxes }) => letteringFaults(frame, boxes));
}

describeInBrowser('figures and solution files', () => {
  const open = useBrowser();

  test("with real text, no label of a wall or of a template's own drawing overlaps or is cut off, and figures load as images", async () => {
    const { page } = await open([]);
    expect(await faultsInLettering(page)).toEqual([]);

    const widths = await page.evaluate(
      async (drawings) => {
        const images = drawings.map((svg) =>
          Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` }),
        );
        for (const image of images) await image.decode();
        return images.map((image) => image.naturalWidth);
      },
      figures.filter((_, index) => index % 10 === 0).map(({ svg }) => svg),
    );
    expect(new Set(widths)).toEqual(new Set([400]));
  });

  test.each(['KaTeX_Main-Bold', 'KaTeX_Typewriter-Regular'])(
    'nor for a reader whose only font is %s',
    async (face) => {
      const bare = await launchWithOnlyFont(face);
      try {
        expect(await faultsInLettering(await bare.newPage())).toEqual([]);
      } finally {
        await bare.close();
      }
    },
  );

  test('a solution file works by itself on a phone: fonts, layout and the trial plane', async () => {
    const { page, check } = await open([], { viewport: { width: 360, height: 740 }, offline: true });
    const coulomb = templates.find(({ id }) => id === 'coulomb-active')!;
    await page.setContent(solutionHtml(drawVariant(coulomb, 'file')));
    const fonts = await page.evaluate(async () =>
      [...(await document.fonts.ready)]
        .filter(({ status }) => status === 'loaded')
        .map(({ family }) => family),
    );
    expect(fonts).toEqual(expect.arrayContaining(['KaTeX_Main', 'KaTeX_Math']));

    expect(await page.locator('.trial-reading').innerText()).toContain('the largest of all');
    const before = await page.locator('.trial-frame').innerHTML();
    await page.getByRole('slider').press('End');
    expect(await page.locator('.trial-reading').innerText()).toMatch(/^At \d+° .* kN\/m\.$/);
    expect(await page.locator('.trial-frame').innerHTML()).not.toBe(before);
    await check();
  });
});
