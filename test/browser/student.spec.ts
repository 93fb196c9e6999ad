import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse, hoursFromNow, ONE_SLIP, RIGHT } from '../support/course.js';
import { eventually, startService } from '../support/service.js';

describeInBrowser("the student's page", () => {
  const { service, open } = useSite({ start: startService });
  let course, page;
  const { press, follow, see, step, answer, check, verdicts } = actionsOn(() => page);
  beforeEach(async () => (course = await createCourse(service())));

  const attempts = async (variant) => (await course.student.get(`/variants/${variant.id}`)).submissions;

  async function visit(options, prepare) {
    ({ page } = await open(options));
    await prepare?.();
    await page.goto(course.student.link);
    await follow(/Earth pressure/);
    await step('K1').waitFor();
  }

  test('credits what follows from a wrong K, gives full marks once it is corrected, and logs both for the TA', async () => {
    await course.open(await course.assign({ attempts: 3 }));
    await visit();
    expect(page.url()).not.toContain('token');
    expect(await page.locator('.sheet-figure svg').textContent()).toMatch(/18.kN\/m³/);
    expect(await page.locator('.step-symbol .katex').count()).toBe(4);

    // By keyboard alone: Enter moves from field to field, and then to the button.
    await step('K1').focus();
    for (const text of Object.values(ONE_SLIP)) {
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    }
    await page.keyboard.press('Enter');
    await see('Attempt 1: 75%');
    expect(await verdicts()).toEqual(['incorrect', 'follow-through', 'follow-through', 'correct']);
    expect(await page.locator('[data-step="K1"] .feedback').textContent()).toMatch(/at.rest/);
    await check('2 attempts left');

    await answer(RIGHT);
    await press('Submit answers');
    await see('Attempt 2: full marks');
    expect(await verdicts()).toEqual(Array(4).fill('correct'));
    await see('10 / 10');

    await page.goto(course.ta.link);
    await follow('Grading log');
    const rows = page
      .getByRole('list', { name: 'Entries' })
      .getByRole('listitem')
      .filter({ hasText: course.student.name });
    await rows.nth(1).waitFor();
    expect(await rows.allTextContents()).toEqual([
      expect.stringContaining('100%'),
      expect.stringContaining('75%'),
    ]);
  });

  test('on a phone: shows how text is read, spends nothing on unreadable text, and keeps a draft over a reload', async () => {
    const variant = await course.open(await course.assign({ attempts: 1 }));
    await visit(PHONE);
    await answer({ thrustHeight: '200 cm', thrust: '108 kPa' });
    await see('Read as 2 m');
    await see('Accuracy: within 1%');
    await press('Submit answers');
    await see('1 answer cannot be read');
    expect(await step('thrust').getAttribute('aria-invalid')).toBe('true');
    await check();

    await page.reload();
    expect(await step('thrust').inputValue()).toBe('108 kPa');
    await answer({ thrust: '108' });
    await press('Submit answers');
    await see('You have left 2 steps blank');
    expect(await attempts(variant)).toEqual([]);
    await press('Submit anyway');
    await see('No attempts left');
  });

  test('keeps the draft on the server when the browser refuses all storage', async () => {
    const variant = await course.open(await course.assign());
    await visit({}, () =>
      page.addInitScript(`for (const area of ['localStorage', 'sessionStorage'])
        Object.defineProperty(window, area, { get() { throw new DOMException('Access is denied', 'SecurityError'); } });`),
    );
    await answer({ thrust: '108' });
    await eventually(async () => (await course.student.get(`/variants/${variant.id}/draft`)).answers.thrust);
    await page.reload();
    await eventually(async () => (await step('thrust').inputValue()) === '108');
  });

  test('sends again after a lost reply and a reload, and it counts once', async () => {
    const variant = await course.open(await course.assign({ attempts: 3 }));
    await visit();
    await page.route('**/submissions', async (route) => {
      await route.fetch();
      await route.abort();
    });
    await answer(RIGHT);
    await press('Submit answers');
    await see('Not received yet');
    page.on('dialog', (dialog) => dialog.accept());
    await page.reload();
    await see('Not received yet');
    await page.unrouteAll({ behavior: 'wait' });
    await see('Attempt 1: full marks');
    expect(await attempts(variant)).toHaveLength(1);
  });

  test('holds answers while the API is dead, takes them while the worker is, and shows the grade when it is back', async () => {
    await service().stopWorker();
    await course.assign();
    await visit();
    await service().stopApi('SIGKILL');
    await answer(RIGHT);
    await press('Submit answers');
    await see('Not received yet');
    await service().startApi();
    await see('It is waiting to be marked');
    await service().startWorker();
    await see('Attempt 1: full marks');
  });

  test("a student's week: the list, an appeal and its answer, the solution after closing, and practice", async () => {
    const hostile = '<img src=x onerror=alert(1)>';
    const assignment = await course.assign({ dueAt: hoursFromNow(24), instructions: hostile });
    await course.assign({ title: 'Next week', opensAt: hoursFromNow(48) });
    await course.assign({ title: 'Drill', practice: true, problems: [{ template: 'tension-crack' }] });
    const variant = await course.open(assignment);
    await course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
    await visit();
    await see(hostile);
    expect(await page.getByText('Worked solution').count()).toBe(0);

    await page.locator('.attempts summary').click();
    await press('Appeal this mark');
    await page.getByLabel('Why should this step earn more?').fill('The wall looked rigid to me.');
    await check();
    await press('Send appeal');
    await see('the teaching staff will answer here');
    const [appeal] = (await course.ta.get(`/courses/${course.id}/appeals`)).items;
    await course.ta.post(`/courses/${course.id}/appeals/${appeal.id}/decision`, {
      status: 'accepted',
      reply: 'A fair reading.',
    });
    await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString() });

    await page.reload();
    await see('10 / 10');
    await page.locator('.attempts summary').click();
    await see('A fair reading.');
    await page.getByText('Worked solution').click();
    await page.locator('details .katex').first().waitFor({ state: 'attached' });
    await check();

    await follow(/All assignments/);
    await see('Coming up');
    expect(await page.getByRole('heading', { level: 2 }).allTextContents()).toEqual([
      'Practice',
      'Coming up',
      'Closed',
    ]);
    await check();
    await follow('Drill');
    const first = await page.locator('.sheet-statement').textContent();
    await press('New numbers');
    await eventually(async () => (await page.locator('.sheet-statement').textContent()) !== first);
  });

  test('tells the holder of a revoked link what to do', async () => {
    await course.instructor.delete(`/members/${course.student.id}/tokens`);
    ({ page } = await open());
    await page.goto(course.student.link);
    await check('ask for a new one');
  });
});
