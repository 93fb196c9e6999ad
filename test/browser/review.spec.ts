import { seedDemo } from '../../apps/cli/src/demo/index.js';
import { describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse } from '../support/course.js';
import { startService } from '../support/service.js';

describeInBrowser('marking and reading the demo class', () => {
  const { service, visit } = useSite({ start: startService });
  let ta, instructor;
  beforeAll(async () => {
    const links = await seedDemo(service());
    [ta, instructor] = ['Teaching assistant', 'Instructor'].map((role) => ({
      link: links.find(({ label }) => label === role).url,
    }));
  });

  it('takes a teaching assistant from the log to a dry run and an override', async () => {
    const { page, follow, press, download, check } = await visit(ta);
    const dialog = page.getByRole('dialog');
    await follow('Grading log');
    await check('Demo Assistant waived the late rule');
    expect(await page.getByRole('link', { name: 'Regrade', exact: true }).count()).toBe(0);

    await page.getByRole('combobox', { name: 'Student' }).fill('Student 11');
    await page.getByRole('option', { name: 'Student 11' }).click();
    await page.getByLabel('Assignment').selectOption({ label: 'Homework 2: Layers and cohesion' });
    await page.getByLabel('Mistake').selectOption({ label: 'Height measured from the top' });
    await page.waitForURL(/mistake=/);
    expect(await download('Export CSV')).toMatch(/Student 11,.*height-from-top/);
    await follow(/Student 11.*Layered sands/);
    await check('What the student saw');
    const height = page.locator('[data-explained="thrustHeight"]');
    // Its 2 marks are of 10, or with a third layer of 13, and the problem has 10 points.
    expect(await height.innerText()).toMatch(
      /0 of (2|1\.54)\s.*Typed.*Reference.*Within 1%.*measured from the top.*known mistake.*declined/s,
    );
    const reference = await height.locator('dt:text-is("Reference") + dd').innerText();

    await press('Try an answer');
    await page.locator('[data-step="thrustHeight"] input').fill(reference);
    await press('Grade without saving');
    await check('This would score 100%');
    await page.keyboard.press('Escape');
    await press('Worked solution');
    await dialog.locator('.katex').first().waitFor();
    await check('Worked solution');
    await page.keyboard.press('Escape');

    await press(/^Override Height/);
    await dialog.getByLabel('Reason').fill(' ');
    await press('Save');
    await check('Give a reason.');
    await dialog.getByLabel('Reason').fill('Right on <b>paper</b>');
    await press('Save');
    await check('Attempt 1: 100%');
    await page
      .getByRole('region', { name: 'History' })
      .filter({ hasText: 'Right on <b>paper</b>' })
      .waitFor();
  });

  it('takes a teaching assistant through appeals and flags', async () => {
    const { page, follow, press, check } = await visit(ta);
    const dialog = page.getByRole('dialog');
    await follow(/^Appeals/);
    await check('Can that count?');
    await page.getByRole('button', { name: 'Accept' }).first().click();
    await dialog.getByLabel('Reply').fill('It can.');
    await check('The student reads it');
    await press('Accept and send');
    await page.getByRole('article', { name: "Student 20's appeal" }).waitFor({ state: 'detached' });
    await page.getByText('Answered', { exact: true }).click();
    await check('It can.');

    await follow('Flags');
    await check(/of Student 15's wrong answers fit Student \d\d's numbers/);
  });

  it('takes an instructor through the gradebook, the analytics and a regrade', async () => {
    const { page, follow, press, download, check } = await visit(instructor);
    await follow('Gradebook');
    await check('Student 28');
    expect((await download('Export CSV')).trim().split('\n')).toHaveLength(30);
    await page.getByLabel('Find a student').fill('student 13');
    await page.getByRole('link', { name: 'Student 28', exact: true }).waitFor({ state: 'detached' });
    await follow('Student 13');
    await check('Show in the log');
    await follow('Layered sands');
    await press('Waive late rule');
    await page.getByLabel('Reason').fill('Illness');
    await check('will keep all of its score');
    await press('Save');
    await page.getByText('Late rule waived').waitFor();

    await follow('Analytics');
    await check('Success at each step');
    await page
      .getByRole('button', { name: /^Height of the thrust/ })
      .first()
      .click();
    await check('Student 15');
    await page.keyboard.press('Escape');

    await follow('Regrade');
    await press('Preview again');
    // The old preview shows until the new one is asked for, and the button is disabled until that one is ready.
    await page.getByRole('button', { name: 'Preview again' }).click({ trial: true });
    await check(/Preview: \d+ students? go(es)? up/);
    await press('Apply regrade');
    await page.getByLabel('Reason').fill('Diagrams were scaled by hand');
    await check('Students see their new marks');
    await press('Apply');
    await press('Show the students');
    // These four were 3.5% out. On a rare wall that lost no marks, so none of them is sure to be listed.
    const nearMiss = /Student (03|09|17|25)/;
    await check(nearMiss);
    const name = await page.getByRole('link', { name: nearMiss }).first().innerText();
    await follow(name);
    await check('Regraded by Demo Instructor');
    await follow(new RegExp(`${name}.*Layered sands`));
    await press('Show these marks');
    await check(/^As graded on/);
  });

  it('fits a phone', async () => {
    const { page, follow, press, check } = await visit(instructor, PHONE);
    const pages = {
      Gradebook: 'Student 01',
      Analytics: 'Common mistakes',
      Flags: 'wrong answers fit',
      'Grading log': 'Layered sands',
    };
    for (const [name, text] of Object.entries(pages)) {
      await press('Navigation');
      await follow(name);
      await check(text);
    }
    await page.locator('.row-link').first().click();
    await check('What the student saw');
  });

  it('says what will appear in an empty course, and warns of work that cannot be marked', async () => {
    const course = await createCourse(service());
    const { page, follow, check } = await visit(course.instructor);
    await follow('Grading log');
    await check('Nothing has been graded yet');
    await follow(/^Appeals/);
    await check('No appeal is waiting');
    await follow('Analytics');
    await check('No assignments yet');

    const { id } = await course.open(await course.assign());
    await service().sql(`UPDATE "Variant" SET "wall" = '{}', "reference" = NULL WHERE "id" = $1`, [id]);
    await service().sql(
      `UPDATE "Standing" SET "owed" = true, "failure" = 'No layers' WHERE "variantId" = $1`,
      [id],
    );
    await follow('Gradebook');
    await page.waitForURL(/gradebook/);
    await page.reload();
    await check('1 problem cannot be marked');
  });
});
