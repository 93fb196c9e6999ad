import type { BrowserContextOptions, Locator, Page } from 'playwright-core';
import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse, PLAIN_SAND } from '../support/course.js';
import { eventually } from '../support/service.js';

/** By hand: Ka = 1/3 over Ka = 0.271, so 18 and 14.6 kPa at the interface, and 30.9 kPa at the base. */
const TWO_SANDS = {
  ...PLAIN_SAND,
  id: 'two-sands',
  wall: {
    state: 'active',
    layers: [
      { thickness: 3, gamma: 18, phi: 30 },
      { thickness: 3, gamma: 20, phi: 35 },
    ],
  },
  ask: [{ step: 'pressureBottom1' }, { step: 'pressureTop2' }, { step: 'basePressure' }],
};

/** A smooth wall, so that P = ½γH² cot θ tan(θ − φ): 108 kN/m at 60°, 99 at 50° and 70°. */
const SMOOTH_WEDGE = {
  ...PLAIN_SAND,
  id: 'smooth-wedge',
  wall: { ...PLAIN_SAND.wall, theory: 'wedge' },
  ask: [{ step: 'thrust' }],
};

const handle = (page: Page, id: string): Locator => page.locator(`[data-ordinate="${id}"]`);

async function centreOf(element: Locator): Promise<{ x: number; y: number }> {
  await element.scrollIntoViewIfNeeded();
  const { x, y, width, height } = (await element.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

/** Where a figure on the pressure axis stands, which is where a student would aim. */
const tickX = async (page: Page, value: number): Promise<number> =>
  (await centreOf(page.locator('.diagram-tick').getByText(String(value), { exact: true }))).x;

describeInBrowser("the student's diagram and worked solution", () => {
  const { service, visit } = useSite();
  let page: Page;
  const { press, step, check, fitsWidth, verdicts } = actionsOn(() => page);

  async function open(definition: object, device?: BrowserContextOptions): Promise<void> {
    const course = await createCourse(service());
    const assignment = await course.assign({
      problems: [{ definition }],
      attempts: 1,
      solutions: 'after-finishing',
    });
    await course.open(assignment);
    ({ page } = await visit(course.student, device, `/student/assignments/${assignment.id}`));
    await page.getByRole('button', { name: 'Submit answers' }).waitFor();
  }

  async function submitAndOpenSolution(): Promise<void> {
    await press('Submit answers');
    await page.getByRole('heading', { name: 'Worked solution' }).click();
    await page.locator('.worked-steps').waitFor();
  }

  test('typing, the arrow keys and the mouse fill in the same steps, which are graded as typed ones', async () => {
    await open(TWO_SANDS);
    expect(await handle(page, 'basePressure').getAttribute('aria-valuetext')).toBe('not answered');
    expect(await page.locator('.diagram-outline').count()).toBe(0);

    await step('pressureBottom1').fill('54/3');
    expect(await handle(page, 'pressureBottom1').getAttribute('aria-valuetext')).toBe('18 kPa');
    expect(await page.locator('.diagram-outline').count()).toBe(1);
    await handle(page, 'pressureBottom1').click();
    expect(await step('pressureBottom1').inputValue()).toBe('54/3');

    await page.keyboard.press('Tab');
    const keys = ['PageUp', ...Array(5).fill('Shift+ArrowRight'), ...Array(4).fill('ArrowLeft')];
    for (const key of keys) await page.keyboard.press(key);
    expect(await step('pressureTop2').inputValue()).toBe('14.6');

    const target = await tickX(page, 40);
    const from = await centreOf(handle(page, 'basePressure'));
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(target, from.y + 30, { steps: 4 });
    await page.mouse.up();
    expect(Number(await step('basePressure').inputValue())).toBeCloseTo(40, 0);
    expect(await page.locator('.diagram-outline').count()).toBe(2);
    await check();

    await submitAndOpenSolution();
    expect(await verdicts()).toEqual(['correct', 'correct', 'incorrect']);
    expect(await handle(page, 'basePressure').getAttribute('aria-disabled')).toBe('true');

    const overlay = page.getByRole('img', { name: /Your diagram is drawn over it/ });
    expect(await overlay.getAttribute('aria-label')).toMatch(
      /30\.9 kPa at 6 m.*over it: 18 kPa at 3 m, 14\.6 kPa at 3 m, (39|40)/,
    );
    expect(await page.locator('[data-worked="basePressure"]').innerText()).toMatch(
      /30\.89 kPa[^]*You answered (39|40)/,
    );
    await check();
  });

  test('a finger drags an ordinate on a phone, and the solution fits the screen', async () => {
    await open(TWO_SANDS, { ...PHONE, viewport: { width: 360, height: 740 } });
    await check();
    const target = await tickX(page, 60);
    const { x, y } = await centreOf(handle(page, 'basePressure'));
    const screen = await page.context().newCDPSession(page);
    await screen.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: target, y }] });
    await screen.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
    await eventually(async () => Math.abs(Number(await step('basePressure').inputValue()) - 60) < 1);

    await step('pressureBottom1').fill('1e9');
    await step('pressureTop2').fill('-40');
    await fitsWidth();
    await submitAndOpenSolution();
    await fitsWidth();
  });

  test('a wedge has no diagram to draw, and its trial plane moves by key and by pointer', async () => {
    await open(SMOOTH_WEDGE);
    expect(await page.locator('.diagram').count()).toBe(0);
    await step('thrust').fill('108');
    await submitAndOpenSolution();
    const reading = (): Promise<string> => page.locator('.trial-reading').innerText();
    const drawn = (): Promise<string | null> => page.locator('.trial-frame').textContent();
    expect(await reading()).toBe(
      'At 60° the wedge weighs 187 kN/m and the thrust is 108 kN/m, the largest of all.',
    );

    const slider = page.getByRole('slider', { name: /Move the trial plane/ });
    for (let degree = 0; degree < 10; degree++) await slider.press('ArrowRight');
    expect(await reading()).toBe('At 70° the wedge weighs 118 kN/m and the thrust is 99 kN/m.');
    expect(await slider.getAttribute('aria-valuetext')).toBe(await reading());
    expect(await drawn()).toContain('θ = 70°');

    // The slip plane is the frame's second path, and the corner of its box is the foot of the wall.
    const plane = page.locator('.trial-frame path').nth(1);
    const grip = await centreOf(plane);
    const { x, y, height } = await plane.evaluate((path) => path.getBoundingClientRect().toJSON());
    await page.mouse.move(grip.x, grip.y);
    await page.mouse.down();
    await page.mouse.move(
      x + 150 * Math.cos((50 * Math.PI) / 180),
      y + height - 150 * Math.sin((50 * Math.PI) / 180),
    );
    await page.mouse.up();
    expect(await reading()).toBe('At 50° the wedge weighs 272 kN/m and the thrust is 99 kN/m.');
    await check();
  });
});
