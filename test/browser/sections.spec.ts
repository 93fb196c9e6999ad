import { actionsOn, describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse, hoursFromNow, ONE_SLIP } from '../support/course.js';

const ROSTER = [
  'Student Name,PID,Candidate,Registration Status,Level,Section,Email',
  'Student 01,A1000001,5001,Registered,Senior,Monday,1@example.edu',
  'Student 04,A1000004,5004,Registered,Senior,Friday,4@example.edu',
  'Student 05,A1000005,5005,Withdrawn,Junior,Friday,5@example.edu',
  'Student 06,A1000006,5006,Provisional,Junior,Friday,6@example.edu',
  'Student 07,A1000007,5007,Wait Listed,Junior,Friday,7@example.edu',
].join('\n');

describeInBrowser('a course with sections', () => {
  const { service, open, visit } = useSite({ story: true });
  let course, page;
  const { press, follow, choose, field, see, check, upload, download } = actionsOn(() => page);

  beforeAll(async () => {
    course = await createCourse(service());
    const assignment = await course.assign({ dueAt: hoursFromNow(24) });
    for (const student of [course.student, await course.enrol(), await course.enrol()]) {
      const variant = await course.open(assignment, student);
      const { id } = await student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
      await student.post(`/submissions/${id}/appeals`, { stepId: 'K1', message: 'Please look again.' });
    }
    ({ page } = await visit(course.instructor, {
      viewport: { width: 1280, height: 850 },
      reducedMotion: 'reduce',
    }));
  });

  const text = (words) => page.getByRole('main').getByText(words).filter({ visible: true });

  async function go(name) {
    await follow(new RegExp(`^${name}`));
    await page.getByRole('heading', { level: 1, name }).waitFor();
  }

  it('takes them from a roster, whose reading the instructor corrects', async () => {
    await go('People');
    await press('Import roster');
    await upload('Choose a file', 'class.csv', ROSTER, 'text/csv');
    await check('“PID” as student number');
    await page.getByText('Change how the columns are read').click();
    await field('Candidate').selectOption('Student number');
    await check('“Candidate” as student number');
    await see('1 new, 2 updated, 0 already here, 1 to lose access');
    await press('Import');
    await check('Imported: 1 added, 2 updated, 1 left.');
    await page.getByRole('row', { name: /Student 04 .* 5004 Friday/ }).waitFor();
  });

  it('makes one by hand, and limits an assistant', async () => {
    await press('New section');
    await field('Name').fill('Honours');
    await page.getByRole('combobox', { name: 'Students and staff' }).fill('06');
    await press('Student 06, 5006', 'option');
    await field('Name').click();
    await check('several sections');
    await press('Save section');
    await page.getByRole('button', { name: 'Actions for section Honours' }).waitFor();

    await choose('Actions for Ta 03', 'Edit');
    await page.getByRole('combobox', { name: 'Sections' }).click();
    await press('Monday', 'option');
    await field('Name').click();
    await field('Sees only the students of these sections').check();
    await check('Edit Ta 03');
    await press('Save');
    await see('Sees only Monday');
  });

  it('gives one its own dates', async () => {
    await go('Assignments');
    await follow('Earth pressure');
    await press('Change the dates of Friday');
    await field('Due').fill('2031-03-07');
    await field('Time of day: Due').fill('17:00');
    await check('Dates for Friday');
    await press('Save dates');
    await check('Due Fri 7 Mar 2031, 17:00');
  });

  it.each(['Grading log', 'Appeals', 'Gradebook'])('filters %s', async (name) => {
    await go(name);
    await text('Student 01').first().waitFor();
    await field('Section').selectOption('Friday');
    await text('Student 01').first().waitFor({ state: 'detached' });
    await check('Student 04');
  });

  it('exports that section for an LMS, and says who may be missed', async () => {
    await choose('Export for an LMS', 'Blackboard');
    await check('2 students with no username');
    expect((await download('Download')).trim().split('\r\n').slice(1)).toEqual([
      '"04","Student","4@example.edu","5004","7.5"',
      '"06","Student","6@example.edu","5006",',
    ]);
  });

  it('filters analytics', async () => {
    await go('Analytics');
    await text('2 of 3').waitFor();
    await field('Section').selectOption('Friday');
    await check('1 of 2');
  });

  it('shows the limited assistant their own students alone, on a phone', async () => {
    ({ page } = await open({ ...PHONE, reducedMotion: 'reduce' }));
    const refused = [];
    page.on('response', (response) => response.status() >= 400 && refused.push(response.url()));
    await page.goto(course.ta.link);
    for (const name of ['Gradebook', 'Grading log', 'Appeals', 'History']) {
      await press('Navigation');
      await go(name);
      await check('Student 01');
      expect(await text('Student 04').count()).toBe(0);
    }
    expect(refused).toEqual([]);
  });
});
