import type { Page } from 'playwright-core';
import { setupLink } from '../../apps/cli/src/accounts/index.js';
import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { eventually, startService } from '../support/service.js';

const PASSWORD = 'active wedge slides out';
const ROSTER =
  'Class list\n\nLast name;First name;E-mail\n01;Student;s1@example.edu\n02;<b>Student</b>;s2@example.edu\n';

describeInBrowser("an instructor's week", () => {
  const { service, open, visit } = useSite({ start: () => startService({ worker: false }), story: true });
  let page: Page;
  let studentLink: string;
  const { press, follow, choose, field, see, check, fitsWidth, upload, download } = actionsOn(() => page);

  beforeAll(async () => {
    const viewport = { width: 1366, height: 850 };
    ({ page } = await open({ viewport, timezoneId: 'Asia/Tokyo', reducedMotion: 'reduce' }));
  });

  const idInAddress = (thing: string) => new RegExp(`${thing}/([\\w-]{36})`).exec(page.url())![1];
  const stored = () => service().admin.get(`/assignments/${idInAddress('assignments')}`);

  it('sets up an account and a course', async () => {
    await page.goto((await setupLink(service().databaseUrl, service().url))!);
    await field('Your name').fill('Instructor 01');
    await field('Email').fill('instructor@example.edu');
    await field('Password').fill('short');
    await press('Create account');
    await check('This needs at least 10 characters.');
    await field('Password').fill(PASSWORD);
    await press('Create account');
    await check('No courses yet');
    await press('New course');
    await field('Title').fill('Soil Mechanics');
    await field('Time zone').selectOption('America/New_York');
    await check('daylight saving included');
    await press('Create course');
    await check('No assignments yet');
  });

  it('imports a roster, mending a bad row first, and hands out links', async () => {
    await follow('People');
    await see('Import the class list');
    await press('Import roster');
    await upload('Choose a file', 'class.csv', `${ROSTER}03;Student;nobody\n`);
    await check('"nobody" is not an email address.');
    await upload('Choose another file', 'class.csv', ROSTER);
    await check('2 new, 0 updated');
    await see('“E-mail” as email');
    await upload(
      'Choose another file',
      'bare.csv',
      '01;Student;s1@example.edu\n02;<b>Student</b>;s2@example.edu\n',
    );
    await check('No header row was found');
    await field('Column A').selectOption('Last name');
    await field('Column B').selectOption('First name');
    await page.getByRole('cell', { name: 'Student 01' }).waitFor();
    await press('Import');
    await check('2 students');
    await page.getByRole('link', { name: '<b>Student</b> 02' }).waitFor();

    await press('Personal links');
    await check('mail merge');
    studentLink = /s1@example\.edu,,(\S+)/.exec(await download('Download links'))![1]!;
    await press('Actions for Student 01');
    await check('Export their data');
    await press('Personal link', 'menuitem');
    await press('Make link');
    await check('Send it to them alone');
    await press('Close');
    await choose('Actions for Student 01', 'Erase');
    await check('cannot be brought back');
    await page.keyboard.press('Escape');
    await page.locator('[aria-label="Actions for Student 01"]:focus').waitFor();
  });

  it('invites a teaching assistant, who cannot change the course', async () => {
    await press('Invite staff');
    await field('Name').fill('Assistant 01');
    await field('Email').fill('assistant@example.edu');
    await check('answers appeals');
    await press('Make invitation');
    await check('It works once');
    const assistant = await visit({ link: await field('Invitation link').inputValue() }, PHONE);
    await press('Close');
    await assistant.field('Password').fill(PASSWORD);
    await assistant.press('Join the course');
    await assistant.press('Navigation');
    const links = assistant.page.getByRole('navigation').getByRole('link');
    await links.getByText('Assignments', { exact: true }).waitFor();
    expect(await links.allInnerTexts()).not.toContain('People');
    await assistant.check();
    await assistant.page.context().close();
  });

  it('writes a template with the form, checks it, and exports it', async () => {
    await follow('Templates');
    await check('Layered sands');
    await follow('New wall problem');
    await field('Title').fill('Loaded yard');
    await choose('Add to the wall', 'Surcharge');
    await field('Surcharge').fill('37');
    await page.locator('.sheet-figure', { hasText: '37 kPa' }).waitFor();
    await field('Layer 1, Friction angle: to').fill('20');
    await check('The preview below is out of date');
    await field('Layer 1, Friction angle: to').fill('36');
    await press('Wording', 'tab');
    await check('listed below it for you');
    await press('Limits', 'tab');
    await press('Add a limit');
    await field('Limit 1: from').fill('6');
    await check('is made again');
    await press('Check');
    await check('“Height” is below its limit of 6');
    await press('Close');
    const yaml = await download('Export YAML');
    expect(yaml).toContain('phi: { min: 28, max: 36, step: 1 }');
    await press('Save');
    await see('Yours');

    await upload('Import YAML', 'yard.yaml', yaml.replace('surcharge: 37', 'surcharge: 25'));
    await see('will be saved as the next version');
    await press('Save');
    await see('saved as version 2');
    await press('Loaded yard');
    await check('Try these answers');
    await follow('Edit');
    await field('Start from').selectOption('1');
    await eventually(async () => (await field('Surcharge').inputValue()) === '37');
  });

  it('signs in again and publishes an assignment, on the clocks of the course', async () => {
    page.once('dialog', (warning) => void warning.accept());
    await follow('Assignments');
    await choose('Account: Instructor 01', 'Change password');
    await check('Current password');
    await press('Cancel');
    await choose('Account: Instructor 01', 'Sign out');
    await field('Email').fill('instructor@example.edu');
    await field('Password').fill('not the password');
    await press('Sign in');
    await check('do not match');
    await field('Password').fill(PASSWORD);
    await press('Sign in');
    await check('Soil Mechanics');
    await follow(/Soil Mechanics/);
    await follow('New assignment');
    await press('Layered sands');
    await field('Due (America/New York)').fill('2097-03-01');
    await press('Fill in the key');
    await press('Try these answers');
    await check('Score: 100%');
    await field('Points').fill('1000');
    // Of 10 marks, or of 13 with a third layer, the first step has one.
    await see(/^(100|76\.92)\/\1$/);

    await press('Add a problem');
    await field('Find a template').fill('yard');
    await check('Yours');
    await press('Loaded yard');
    await field('Units').selectOption('US');
    await press('Steps and ranges');
    await field('Tolerance of every step').fill('2.5');
    await field('Follow-through credit').fill('50');
    await field('Attempts at each problem').fill('3');
    await field('Closes').fill('2097-02-01');
    await press('Publish');
    await see('Closes: cannot come before the due time');
    await field('Closes').fill('2097-03-15');
    await press('Publish');
    await see('Fri 1 Mar 2097, 23:59');

    const { problems, ...assignment } = await stored();
    // New York is 5 hours behind UTC on 1 March, and 4 on 15 March.
    expect(assignment).toMatchObject({
      published: true,
      attempts: 3,
      dueAt: '2097-03-02T04:59:00.000Z',
      closesAt: '2097-03-16T03:59:00.000Z',
    });
    expect(problems[1].definition).toMatchObject({ units: 'US', version: 2, followThrough: 0.5 });
    expect(problems[1].definition.ask[0].tolerance).toEqual({ relative: 0.025 });
  });

  it('grants an extension, prints, and is offered a regrade after changing points', async () => {
    await press('Grant an extension');
    await page.getByRole('combobox', { name: 'Student' }).click();
    await page.getByRole('option', { name: 'Student 01' }).click();
    await field('Extra attempts at each problem').fill('2');
    await check('For the class');
    await press('Save extension');
    await see('2 extra attempts');

    await choose('More for this assignment', 'Print for a paper exam');
    await check('Printing fixes');
    expect(await download('Download the papers')).toContain('&lt;b&gt;Student&lt;/b&gt; 02');
    expect(await download('Download the key')).toContain('Key: Layered sands');
    await press('Close');

    const student = service().as(studentLink.split('=')[1]);
    const [variant] = (await student.post(`/assignments/${idInAddress('assignments')}/variants`)).items;
    expect(variant.attemptsLeft).toBe(5);
    await student.post(`/variants/${variant.id}/submissions`, { answers: { K1: '0.3' } });
    await follow('Edit');
    await page.getByRole('button', { name: 'Steps and ranges' }).first().click();
    await page
      .getByLabel(/: points$/)
      .first()
      .fill('4');
    await press('Save changes');
    await check('Preview a regrade');
    const { ask } = (await stored()).problems[0].definition;
    expect(ask.slice(0, 2)).toMatchObject([
      { step: 'K1', points: 4 },
      { step: 'K2', points: 1 },
    ]);
  });

  it('copies the course to the next term', async () => {
    await follow('Settings');
    await check('Next term');
    await press('Copy this course');
    await page.getByLabel(/Move the first deadline/).fill('2097-08-30');
    await check('26 weeks, so weekdays stay the same');
    await press('Copy course');
    await check('Fri 30 Aug 2097, 23:59');
    expect(await page.getByRole('row').last().innerText()).toContain('Draft');
  });

  it('fits every page to a phone', async () => {
    const course = `/staff/courses/${idInAddress('courses')}`;
    await page.setViewportSize(PHONE.viewport);
    await page.reload();
    const pages = {
      '/assignments': 'Layered sands',
      '/assignments/new?template=layered-soil': 'Try these answers',
      '/templates/cantilever-wall-check/edit': 'Try these answers',
      '/people': 'No students yet',
    };
    for (const [path, text] of Object.entries(pages)) {
      await page.evaluate((address) => history.pushState(null, '', address), course + path);
      await see(text);
      await fitsWidth();
    }
    await check();
  });
});
