import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { CLAY } from '../fixtures/clay-template.js';
import { createCourse, ONE_SLIP, PLAIN_SAND } from '../support/course.js';
import { pngOf } from '../support/png.js';

const DESK = { viewport: { width: 1280, height: 720 } };
const FRAME = { viewport: { width: 971, height: 446 } };

describeInBrowser("the layout of the student's page", () => {
  const site = useSite();
  let course, page;
  const { press, follow, see, step, answer, check, fitsWidth } = actionsOn(() => page);
  beforeAll(async () => (course = await createCourse(site.service())));

  async function visit(assignment, device) {
    ({ page } = await site.visit(course.student, device, `/student/assignments/${assignment.id}`));
    await page.locator('.step').first().waitFor();
  }

  /** Whether it is whole in the window, with nothing lying over its middle. */
  const inView = (element) =>
    element.evaluate((one) => {
      const { top, bottom, left, right } = one.getBoundingClientRect();
      const uppermost = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
      return top >= 0 && bottom <= innerHeight + 1 && one.contains(uppermost);
    });

  test.each([
    ['a desk', DESK, ['.sheet-figure', '.diagram-panel:visible']],
    ["an LMS's frame", FRAME, ['.sheet-figure', '.diagram-panel:visible']],
    ['a phone', PHONE, ['.diagram-panel:visible']],
  ])(
    'on %s the figure comes first, and each pressure is typed in sight of its diagram',
    async (_, device, pictures) => {
      await visit(await course.assign({ problems: [{ template: 'layered-c-phi' }] }), device);
      await page.locator('.sheet-figure svg').waitFor();
      const topOf = async (selector) => (await page.locator(selector).boundingBox()).y;
      expect(await topOf('.sheet-figure')).toBeLessThanOrEqual(await topOf('.sheet-statement'));

      const ids = await page
        .locator('[data-ordinate]')
        .evaluateAll((all) => all.map((one) => one.dataset.ordinate));
      expect(ids.length).toBeGreaterThan(3);
      for (const id of [...ids.slice(1), ...ids.slice(1).toReversed()]) {
        const field = step(id);
        await field.fill('40');
        const seen = await Promise.all([field, ...pictures.map((one) => page.locator(one))].map(inView));
        expect([id, seen]).toEqual([id, seen.map(() => true)]);
      }
      if (device === PHONE) {
        await press('Figure');
        expect(await inView(page.locator('.diagram-figure'))).toBe(true);
      }
      await fitsWidth();
    },
  );

  test('in a frame as tall as the page, where nothing can stick, the pictures follow the field', async () => {
    const assignment = await course.assign({ problems: [{ template: 'layered-c-phi' }] });
    await visit(assignment, DESK);
    await page.evaluate((src) => {
      const frame = Object.assign(document.createElement('iframe'), { src, width: 1100, height: 4000 });
      document.body.replaceChildren(frame);
    }, page.url());
    const frame = page.frameLocator('iframe');
    const field = frame.locator('[data-step="basePressure"] input');
    await field.fill('40');
    const [typed, diagram] = await Promise.all(
      [field, frame.locator('.diagram')].map((one) => one.boundingBox()),
    );
    expect(Math.abs(typed.y - diagram.y)).toBeLessThan(200);
  });

  test('a problem with no figure has its words beside its fields', async () => {
    const definition = {
      id: 'sum',
      title: 'Sum',
      statement: 'Add 2 and 3.',
      steps: [{ id: 'total', label: 'Total', formula: '2 + 3' }],
      ask: [{ step: 'total' }],
    };
    await visit(await course.assign({ problems: [{ definition }] }), DESK);
    const [words, fields] = await Promise.all(
      ['.sheet-statement', '.sheet-answers'].map((one) => page.locator(one).boundingBox()),
    );
    expect([words.y, words.x + words.width < fields.x, await page.locator('.sheet-figure').count()]).toEqual([
      fields.y,
      true,
      0,
    ]);
  });

  test('the conventions fold, and stay as they were left', async () => {
    await visit(await course.assign(), DESK);
    const convention = page.getByText("Use Rankine's theory");
    expect(await convention.isVisible()).toBe(false);
    await page.getByText(/^Conventions/).click();
    await page.waitForFunction(() => localStorage.getItem('geograde.conventions'));
    await page.reload();
    await convention.waitFor();
  });

  test('a long assignment is one line on a phone, and opens into a list with titles', async () => {
    const problems = Array.from({ length: 12 }, (_, n) => ({
      definition: { ...PLAIN_SAND, title: `Wall ${n + 1}` },
    }));
    await visit(await course.assign({ problems }), PHONE);
    const nav = page.getByRole('navigation', { name: 'Problems' });
    expect((await nav.boundingBox()).height).toBeLessThan(60);
    await nav.getByRole('link', { name: 'Next problem' }).click();
    await nav.getByRole('button', { name: /Problem 2 of 12/ }).click();
    await check();
    await nav.getByRole('link', { name: /11\. Wall 11/ }).click();
    await page.locator('h2:focus', { hasText: 'Wall 11' }).waitFor();
  });

  test('points are on one scale, and the solution leads to the first wrong step', async () => {
    const assignment = await course.assign({ attempts: 1, solutions: 'after-finishing' });
    const variant = await course.open(assignment);
    await course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
    await visit(assignment, FRAME);
    // Four steps of one mark each share the problem's 10 points.
    expect(await page.locator('.step .feedback-points').allTextContents()).toEqual([
      '0/2.5',
      ...Array(3).fill('2.5/2.5'),
    ]);
    expect(await page.locator('main').innerText()).not.toMatch(/\d marks?\b/);

    await page.getByText('Worked solution').click();
    await press(/^step 1: /);
    expect(await inView(page.locator('[data-first-wrong][data-worked="K1"]'))).toBe(true);
    const colours = await page
      .locator('.worked-yours')
      .evaluateAll((all) => all.map((one) => getComputedStyle(one).color));
    expect(new Set(colours).size).toBe(3);
    await check();
  });

  describe("an instructor's own problem", () => {
    async function pose(problem, device) {
      const assignment = await course.assign({ problems: [problem] });
      const variant = await course.open(assignment);
      await visit(assignment, device);
      await page.locator('.sheet-figure svg').waitFor();
      return variant;
    }

    test('has its drawing with their values, and its table, on a phone', async () => {
      const { givens } = await pose({ template: 'consolidation-rate' }, PHONE);
      expect(await page.locator('.sheet-figure svg').textContent()).toContain(`H = ${givens.H} m`);
      expect(await page.getByRole('row', { name: /^90 0\.848$/ }).count()).toBe(1);
      await check();
    });

    test("has its TeX and its picture, and a TA sees the author's name for their mistake", async () => {
      const statement =
        'A fill costs $5 or $6. Use $$s = \\frac{C_c H}{1 + e_0} \\log_{10} \\frac{\\sigma_f}{\\sigma_0}$$ with $H = {H}$.';
      const { givens } = await pose({
        definition: { ...CLAY, statement, figure: { alt: 'A borehole log.', image: pngOf(300, 120) } },
      });
      expect(await page.locator('.sheet-statement').first().innerText()).toContain('A fill costs $5 or $6.');
      expect(await page.locator('.sheet-statement .katex').count()).toBe(2);
      expect((await page.getByRole('img', { name: 'A borehole log.' }).boundingBox()).height).toBeGreaterThan(
        100,
      );
      await check();

      const { H, e_0, q, sigma_0 } = givens;
      const s = ((270 * H) / (1 + e_0)) * Math.log10(q / sigma_0);
      await answer({ sigma_f: `${sigma_0 + q}`, s: s.toPrecision(4) });
      await press('Submit answers');
      await see('The ratio compares the final stress');
      await page.goto(course.ta.link);
      await follow('Grading log');
      await see('Stress increase used for the final stress', page.getByRole('list', { name: 'Entries' }));
    });

    test('shows a question mark for a hidden given, and no diagram that would need it', async () => {
      const givens = { P: { label: 'Measured thrust', unit: 'kN/m', formula: 'thrust', step: 0.1 } };
      await pose({
        definition: {
          ...PLAIN_SAND,
          givens,
          hide: ['layer1.phi'],
          cases: { loaded: { surcharge: 20 } },
          ask: [{ step: 'basePressure' }, { step: 'loaded.thrust' }],
        },
      });
      expect(await page.locator('.sheet-figure svg').textContent()).toMatch(/φ.=.\?/);
      expect(await page.locator('.sheet-diagram').count()).toBe(0);
    });
  });
});
