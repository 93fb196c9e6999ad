import { describeInBrowser, PHONE, useSite } from '../support/browser.js';
import { createCourse, ONE_SLIP, PLAIN_SAND, RIGHT } from '../support/course.js';
import { pdfOf, phonePhoto } from '../support/files.js';
import { eventually } from '../support/service.js';

/** One typed mark and a drawing of four, so that the drawing is 8 of the problem's 10 points. */
const CULMANN = {
  ...PLAIN_SAND,
  wall: { ...PLAIN_SAND.wall, theory: 'wedge', construction: 'culmann' },
  ask: [{ step: 'thrust' }],
  staffSteps: [{ id: 'drawing', label: 'Your construction', points: 4, guide: 'Look for the scale.' }],
};

describeInBrowser('marks that staff give', () => {
  const site = useSite();
  let course, photo;
  beforeAll(async () => (photo = await phonePhoto()));
  beforeEach(async () => (course = await createCourse(site.service())));

  async function visit(person, link, device) {
    const visitor = await site.visit(person, device);
    await visitor.follow(link);
    return visitor;
  }

  test('a drawing is sent from a phone, and a TA marks a class by keyboard', async () => {
    const assignment = await course.assign({ problems: [{ definition: CULMANN }] });
    await course.open(assignment);
    const classmate = await course.enrol();
    const other = `/variants/${(await course.open(assignment, classmate)).id}`;
    await classmate.post(`${other}/attachments?name=scan.pdf`, pdfOf(photo));
    await classmate.post(`${other}/submissions`, { answers: { thrust: '108' } });

    const student = await visit(course.student, /Earth pressure/, PHONE);
    await student.step('thrust').fill('108');
    // Enter goes to the button, past the field for files.
    await student.page.getByRole('button', { name: 'Attach a photo or PDF' }).waitFor();
    for (const key of ['Enter', 'Enter']) await student.page.keyboard.press(key);
    await student.see('You have attached no file');
    await student.page.locator('.files input').setInputFiles([
      { name: 'notes.jpg', mimeType: 'image/jpeg', buffer: Buffer.from('Not a photo') },
      { name: 'wall.jpg', mimeType: 'image/jpeg', buffer: photo },
    ]);
    await student.see('notes.jpg was not attached');
    await student.page.getByRole('img', { name: /wall\.jpg/ }).waitFor();
    await student.press('Submit answers');
    await student.check('8 points still to mark');

    const ta = await visit(course.ta, 'Drawings');
    const picture = ta.page.getByRole('img', { name: /wall\.jpg/ });
    await eventually(() =>
      picture.evaluate(({ naturalWidth, naturalHeight }) => naturalWidth === 40 && naturalHeight === 60),
    );
    const figure = ta.page.getByRole('region', { name: 'The solution' }).getByRole('img').first();
    expect(await figure.textContent()).toMatch(/Culmann/);
    expect((await figure.boundingBox()).x).toBeGreaterThan((await picture.boundingBox()).x);
    await ta.check();
    for (const key of ['p', '6', 'Escape', 'c']) await ta.page.keyboard.press(key);
    await ta.page.keyboard.type('State the scale of forces.\n');

    await ta.page.getByRole('img', { name: 'scan.pdf, page 1 of 1' }).waitFor();
    await eventually(async () => {
      const corner = await ta.page
        .locator('canvas')
        .evaluate((canvas) => [...canvas.getContext('2d').getImageData(50, 50, 1, 1).data]);
      expect(corner.map((part) => part > 127)).toEqual([true, false, false, true]);
      return true;
    });
    await ta.check();
    for (const key of ['1', 'Enter']) await ta.page.keyboard.press(key);
    await ta.see('All are marked');
    expect((await course.ta.get(`/courses/${course.id}/gradebook`)).items.map(({ total }) => total)).toEqual([
      8, 8,
    ]);

    await ta.follow('The whole attempt');
    await ta.see(/marked “Your construction”: 75%/);
    await ta.see('6 of 8', ta.page.locator('[data-explained="drawing"]'));
    await ta.page.getByRole('img', { name: 'scan.pdf, page 1 of 1' }).waitFor();
    await ta.check();
    await student.page.reload();
    await student.see('State the scale of forces.');
    await student.see('8 / 10');
  });

  test("a marker's comment outlasts a colleague's mark that came first", async () => {
    const variant = await course.open(await course.assign({ problems: [{ definition: CULMANN }] }));
    await course.student.post(`/variants/${variant.id}/submissions`, { answers: { thrust: '108' } });
    const ta = await visit(course.ta, 'Drawings');
    await ta.press('Full');
    await ta.page.getByLabel('Comment to the student').fill('Neatly drawn.');
    await course.instructor.put(`/variants/${variant.id}/marking/drawing`, { share: 0.5, comment: 'Half.' });
    await ta.press('Save and go on');
    await ta.see('gave 4.');
    await ta.see('someone else has marked it');
    expect(await ta.page.getByLabel('Comment to the student').inputValue()).toBe('Neatly drawn.');
    await ta.press('Save and go on');
    await ta.see('8 of 8 saved');
  });

  test("an appeal carries a photo to the queue, and is answered in the student's points", async () => {
    const variant = await course.open(await course.assign());
    await course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
    const student = await visit(course.student, /Earth pressure/);
    await student.page.locator('.attempts summary').click();
    await student.press('Appeal this mark');
    await student.page.getByLabel('Why should this step earn more?').fill('See my working.');
    await student.page
      .getByLabel(/A photo or PDF/)
      .setInputFiles({ name: 'working.jpg', mimeType: 'image/jpeg', buffer: photo });
    await student.press('Send appeal');
    await student.page.getByRole('img', { name: /working\.jpg/ }).waitFor();
    await student.check();

    const ta = await visit(course.ta, /Appeals/);
    await ta.page.getByRole('img', { name: /working\.jpg/ }).waitFor();
    // Four steps of one mark each share the problem's 10 points.
    await ta.check('0 of 2.5');
    await ta.press('Accept');
    await ta.page.getByLabel('Points, out of 2.5').fill('1');
    await ta.page.getByLabel('Reply').fill('In part.');
    await ta.press('Accept and send');
    await ta.see('was accepted');
    expect((await course.student.get(`/variants/${variant.id}`)).score).toBeCloseTo(0.85);
  });

  test('a TA submits what a student only typed, then enters a mark and excuses them', async () => {
    const variant = await course.open(await course.assign());
    const student = await visit(course.student, /Earth pressure/);
    await student.page.clock.install();
    await student.answer(RIGHT);
    await student.page.clock.fastForward(10_000);
    await eventually(
      async () => (await course.student.get(`/variants/${variant.id}/draft`)).answers.thrustHeight,
    );

    const ta = await visit(course.ta, 'Gradebook');
    const save = async (reason, button = 'Save') => {
      await ta.page.getByLabel('Reason').fill(reason);
      await ta.check();
      await ta.press(button);
      await ta.page.getByRole('dialog').waitFor({ state: 'detached' });
    };
    await ta.press(/Enter a mark for/);
    await ta.page.getByLabel('Points, out of 10').fill('6.5');
    await save('Sat on paper');
    await ta.see('Entered');
    await student.page.reload();
    await student.see('6.5 / 10');

    await ta.follow(course.student.name);
    await ta.press('Enter a mark, or excuse');
    await ta.page.getByRole('menuitem').click();
    await ta.page.getByLabel('Excuse the student').check();
    await save('In hospital');
    await ta.see('Earth pressure: excused');
    await student.page.reload();
    await student.see('You are excused');

    await ta.follow('Plain sand');
    await ta.press('Submit it for them');
    await save('Their laptop died', 'Submit');
    await ta.see('Attempt 1: 100%');
  });
});
