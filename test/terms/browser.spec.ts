import { handIn, pointsOf } from '../review/graded-work.js';
import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse, hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';

describeInBrowser('terms in the browser', () => {
  const site = useSite();
  let course;
  beforeEach(async () => (course = await createCourse(site.service())));

  async function visit(person, options) {
    const visitor = await site.visit(person, options);
    await visitor.follow(/Earth pressure/);
    return visitor;
  }

  test('an exam is sat through a reload, a second tab, a lost connection and its expiry', async () => {
    const problems = [{ definition: PLAIN_SAND }, { template: 'tension-crack' }];
    const assignment = await course.assign({ problems, timeLimit: 30, accessCode: 'loam', attempts: 1 });
    const { page, press, see, step, check } = await visit(course.student);
    const alert = (text) => page.getByRole('alert').filter({ hasText: text }).waitFor();
    await see('30 minutes');
    await page.getByLabel('Access code').fill('silt');
    await press('Start the clock');
    await alert('The access code is not right.');
    expect(await page.content()).not.toContain('Plain sand');
    await check();
    await page.getByLabel('Access code').fill('Loam');
    await press('Start the clock');
    await step('K1').fill('1/3');

    // The device's clock is a day out, and the exam's is not.
    await page.addInitScript(`{ const now = Date.now; Date.now = () => now() + 86_400_000; }`);
    await page.reload();
    expect(await page.getByRole('timer').textContent()).toMatch(/^(30:00|2\d:\d\d) left/);
    expect(await step('K1').inputValue()).toBe('1/3');

    const second = await page.context().newPage();
    const tab = actionsOn(() => second);
    await second.goto(course.student.link);
    await tab.follow(/Earth pressure/);
    await tab.step('basePressure').fill('36');
    await eventually(async () => (await step('basePressure').inputValue()) === '36');
    await second.close();

    await page.context().setOffline(true);
    await step('thrust').fill('108');
    await alert('The server cannot be reached');
    await page.context().setOffline(false);
    await see('Answers saved');
    const phone = await visit(course.student, PHONE);
    await eventually(async () => (await phone.step('thrust').inputValue()) === '108');
    await phone.check();

    const start = `UPDATE "Sitting" SET "startedAt" = now() - $2::interval, "checkAt" = now() WHERE "assignmentId" = $1`;
    await site.service().sql(start, [assignment.id, '29 min 1 s']);
    await page.reload();
    await alert('Less than 1 minute left.');
    await check();
    await site.service().sql(start, [assignment.id, '29 min 57 s']);
    await page.evaluate(`dispatchEvent(new Event('online'))`);
    await alert('Time is up. The answers that were saved have been submitted.');
    await see('Attempt 1: 75%');
    expect(await step('K1').isEditable()).toBe(false);
    expect(await pointsOf(course, assignment, course.student)).toBe(7.5);
    await check();
  });

  test('a device that was cut off adds its changes to those made on another, and undoes none', async () => {
    const assignment = await course.assign({ timeLimit: 30 });
    const laptop = await visit(course.student);
    await laptop.page.route('**/draft', (route) => route.abort());
    await laptop.press('Start the clock');
    await laptop.step('K1').fill('1/3');
    await laptop.see('Not saved yet');

    const { id } = await course.open(assignment);
    await course.student.put(`/variants/${id}/draft`, { answers: { K1: '0.5', thrust: '108' } });
    await laptop.step('basePressure').fill('9'.repeat(2001));
    await laptop.page.unrouteAll();
    await laptop.see('Answers saved');
    expect((await course.student.get(`/variants/${id}/draft`)).answers).toEqual({
      K1: '1/3',
      basePressure: '9'.repeat(2000),
      thrust: '108',
    });
    expect(await laptop.step('thrust').inputValue()).toBe('108');
  });

  test('answers that were refused at the deadline still reach staff as a draft', async () => {
    const assignment = await course.assign();
    const { id } = await course.open(assignment);
    const { page, press, see, step } = await visit(course.student);
    await step('K1').waitFor();
    await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString() });
    await step('thrust').fill('108');
    await press('Submit answers');
    await see('This assignment has closed.');
    await page.goto('about:blank');
    await eventually(
      async () => (await course.student.get(`/variants/${id}/draft`)).answers.thrust === '108',
    );
  });

  test('an instructor sets a time limit, watches a student start and hand in, and adds time', async () => {
    await course.assign();
    await course.enrol();
    const staff = await visit(course.instructor);
    await staff.follow('Edit');
    await staff.page.getByLabel('Time limit').fill('45');
    await staff.check();
    await staff.press('Save changes');
    await staff.see('Not started: 2');

    const { page, press, see, step, check } = await visit(course.student);
    await press('Start the clock');
    await staff.see('Working: 1');
    await staff.press('Add time for everyone');
    await staff.page.getByLabel('Reason').fill('Fire alarm');
    await staff.check();
    await staff.press('Add time');
    await staff.see('Time added for everyone: 0 min → 10 min');
    await page.evaluate(`dispatchEvent(new Event('online'))`);
    await see('You have been given 10 more minutes.');
    await staff.check();

    await step('K1').fill('1/3');
    await press('Hand in');
    await check();
    await press('Hand in and finish');
    await see('Attempt 1: 25%');
    await staff.see('Handed in: 1');
  });

  test('a student is asked before a late attempt that could lower their score', async () => {
    const assignment = await course.assign({ counting: 'last', lateCredit: 0, closesAt: hoursFromNow(1) });
    await handIn(course, assignment, course.student, RIGHT);
    const { press, see, step } = await visit(course.student);
    await step('thrust').fill('108.0');
    // The page was opened in time, and does not know that it is now late.
    await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString() });
    await press('Submit answers');
    await see('it could lower your score');
    expect(await pointsOf(course, assignment, course.student)).toBe(10);
    await press('Submit anyway');
    await see('Attempt 2: full marks');
    expect(await pointsOf(course, assignment, course.student)).toBe(0);
  });

  test('an extension after a solution tells both sides of the new numbers, and a TA can trace it', async () => {
    const { student, instructor } = course;
    const assignment = await course.assign({ attempts: 1, solutions: 'after-finishing' });
    const { variantId } = await handIn(course, assignment, student, { K1: '1/3' });
    await student.get(`/variants/${variantId}/solution`);
    const staff = await visit(instructor);
    await staff.press('Grant an extension');
    await staff.page.getByPlaceholder('Find a student').click();
    await staff.page.getByRole('option', { name: student.name }).click();
    await staff.page.getByLabel('Extra attempts').fill('1');
    await staff.check();
    await staff.press('Save extension');
    await staff.see(`${student.name} had already seen a solution`);
    const { check } = await visit(student);
    await check('You keep your 2.5 of 10 points');

    const ta = await visit(course.ta);
    await ta.follow('History');
    await ta.check('Reopened for a student who has seen a solution');
    await ta.follow(student.name);
    await ta.check('New numbers for “Plain sand”');
  });
});
