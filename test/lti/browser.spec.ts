import { once } from 'node:events';
import { request } from 'node:http';
import { actionsOn, describeInBrowser, useBrowser } from '../support/browser.js';
import { hoursFromNow, RIGHT } from '../support/course.js';
import { patientServer } from '../support/patient-server.js';
import { freePort } from '../support/ports.js';
import { eventually } from '../support/service.js';
import { useCampus } from './campus.js';
import { INSTRUCTOR } from './mock/course.js';
import type { Visit } from './mock/launches.js';
import type { MockLms } from './mock/mock-lms.js';
import { BLACKBOARD, CANVAS, MOODLE } from './mock/quirks.js';

describeInBrowser('inside a cross-site frame, with third-party cookies blocked', () => {
  const open = useBrowser({ args: ['--test-third-party-cookie-phaseout'] });
  let toolUrl: string;
  /** Chromium still keeps partitioned cookies. With this, a frame sends none at all, as in Safari. */
  let noFrameCookies = false;
  const proxy = patientServer((incoming, response) => {
    const { method, headers } = incoming;
    if (noFrameCookies && headers['sec-fetch-dest'] === 'iframe') delete headers.cookie;
    const onward = request(campus.service().url + incoming.url, { method, headers }, (reply) =>
      reply.pipe(response.writeHead(reply.statusCode!, reply.headers)),
    );
    incoming.pipe(onward.on('error', () => response.destroy()));
  });
  const campus = useCampus({
    env: async () => {
      const port = await freePort();
      await once(proxy.listen(port, '127.0.0.1'), 'listening');
      return { PUBLIC_URL: (toolUrl = `http://127.0.0.1:${port}`) };
    },
  });

  afterAll(() => proxy.close().closeAllConnections());

  /** One of the LMS's pages, and what can be done in the tool's frame on it. */
  async function openFrame(lms: MockLms, address: string) {
    const { page, faults } = await open([toolUrl, lms.url, lms.signOnUrl], { timezoneId: 'America/Denver' });
    await page.goto(address);
    const frame = await eventually(() => page.frame('tool'));
    return { page, faults, frame, ...actionsOn(() => frame) };
  }

  const visit = (lms: MockLms, what: Visit) => openFrame(lms, lms.launches.pageUrl(what));
  const framing = (lms: MockLms, resume: string) => `${lms.url}/page?${new URLSearchParams({ resume })}`;

  async function submit(
    student: Awaited<ReturnType<typeof visit>>,
    answers: Record<string, string>,
  ): Promise<void> {
    await student.answer(answers);
    await student.press('Submit answers');
    await student.frame.locator('.feedback[data-verdict]').first().waitFor();
  }

  test("a deep link, a launch and a submission end as a grade in Canvas's gradebook, with no cookie at all", async () => {
    noFrameCookies = true;
    const lms = await campus.connect(CANVAS);
    const course = lms.addCourse();
    const teacher = await visit(lms, { course, user: course.enrol(INSTRUCTOR) });
    await teacher.check('No assignments yet');
    await teacher.press('New assignment');
    await teacher.frame
      .getByRole('button', { name: /dry sand/ })
      .first()
      .click();
    await teacher.frame.getByLabel('Title').fill('Homework 1');
    await teacher.press('Save and use it');
    await teacher.see('Activity added');

    const [activity, user] = [course.activities[0]!, course.enrol()];
    const student = await visit(lms, { course, user, activity });
    await student.frame.getByRole('heading', { name: 'Homework 1' }).waitFor();
    const [{ ask, reference }] = await eventually(async () => {
      const rows = await campus.service().sql('SELECT * FROM "Variant" WHERE "reference" IS NOT NULL');
      return rows.length > 0 && rows;
    });
    await submit(
      student,
      Object.fromEntries(ask.map((step: string) => [step, reference[step].toPrecision(5)])),
    );
    expect(await eventually(() => activity.column!.grades.get(user.id))).toMatchObject({
      points: 10,
      maximum: 10,
    });
    expect(await student.page.evaluate('askedHeight')).toBeGreaterThan(640);
  });

  test("Blackboard's storage, named only at the login, serves too; a launch carried to another browser fails", async () => {
    noFrameCookies = true;
    const { lms, course, activity } = await campus.lesson(BLACKBOARD);
    const what = { course, user: course.enrol(), activity };
    await (await visit(lms, what)).frame.getByRole('heading', { name: 'Earth pressure' }).waitFor();

    lms.interfere = ({ url }) => (url.pathname === '/auth' ? { status: 204 } : undefined);
    await visit(lms, what);
    const begun = await eventually(() => lms.calls(/auth/)[1]);
    lms.interfere = undefined;
    const elsewhere = await openFrame(lms, framing(lms, begun.url.href));
    await elsewhere.check('cannot tell that this launch began in this browser');
  });

  test("Moodle's frame signs in by a partitioned cookie and scrolls, and staff can resend a refused grade", async () => {
    noFrameCookies = false;
    const { lms, course, instructor, activity } = await campus.lesson(MOODLE);
    const user = course.enrol();
    const student = await visit(lms, { course, user, activity });
    await student.frame.getByRole('heading', { name: 'Earth pressure' }).waitFor();
    user.suspended = true;
    await submit(student, RIGHT);
    expect(await student.frame.evaluate('scrollY')).toBeGreaterThan(0);

    const staff = await visit(lms, { course, user: instructor, activity });
    await staff.follow(/^LMS/);
    await staff.frame
      .getByRole('row', { name: /1 failed/ })
      .getByRole('link')
      .click();
    await staff.check('does not have this person as a student');
    user.suspended = false;
    await staff.press(`Resend the grade of ${user.name}`);
    await eventually(() => activity.column!.grades.get(user.id)?.points === 10);
  });

  test.each([
    ['Moodle, which has no storage', MOODLE],
    ["Canvas's mobile app, whose storage never answers", { ...CANVAS, storageSilent: true }],
  ])('with no cookie, a new window is offered in %s', async (_, quirks) => {
    noFrameCookies = true;
    const { lms, course, activity } = await campus.lesson(quirks);
    const { page, follow } = await visit(lms, { course, user: course.enrol(), activity });
    const opened = page.context().waitForEvent('page');
    await follow('Open in a new window');
    await (await opened).getByRole('heading', { name: 'Earth pressure' }).waitFor();
  });

  test("Moodle's frame asks for the time zone, offers zeros, holds the whole menu, and shows a student no second title", async () => {
    noFrameCookies = false;
    const { lms, course, instructor, teacher, base } = await campus.lesson({ ...MOODLE, timeZone: '99' });
    const picker = await visit(lms, { course, user: instructor });
    expect(await picker.frame.getByLabel('Time zone', { exact: true }).inputValue()).toBe('America/Denver');
    await picker.check();
    await picker.press('Use this zone');
    await picker.frame.getByText('Which time zone').waitFor({ state: 'detached' });
    await picker.frame.getByLabel('Send zero for missing work').check();
    await picker.press('Choose Earth pressure');
    await picker.see('Activity added');
    expect((await teacher.get(`/courses/${teacher.courseId}`)).timeZone).toBe('America/Denver');
    expect((await teacher.get(base)).assignments).toMatchObject([{ zeroMissing: true, listed: false }]);

    const activity = course.activities.at(-1)!;
    const { page, frame, press } = await visit(lms, { course, user: instructor, activity });
    const last = frame.getByRole('navigation', { name: 'Pages' }).getByRole('link').last();
    expect(await last.evaluate((link) => link.getBoundingClientRect().bottom)).toBeLessThan(446);
    const opened = page.context().waitForEvent('page');
    await press('New window');
    await (await opened).getByRole('heading', { name: 'Earth pressure' }).waitFor();

    const student = await visit(lms, { course, user: course.enrol(), activity });
    expect((await student.frame.getByRole('heading', { name: 'Earth pressure' }).boundingBox())!.height).toBe(
      1,
    );
  });

  test('after a reset, an instructor starts a new term in the frame, dates its copy and reads the old work', async () => {
    noFrameCookies = false;
    const { lms, course, instructor, activity, assignment, teacher, student, compared } =
      await campus.lesson(MOODLE);
    const ada = await student();
    await ada.submit(RIGHT);
    await ada.reaches(10);
    await teacher.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(0) });
    course.reset();
    await compared();
    const { frame, press, follow, see, check } = await visit(lms, { course, user: instructor, activity });
    await follow(/^LMS 1 different/);
    await check('Assignments with an activity');
    await frame.getByRole('alert').getByRole('button', { name: 'Start a new term' }).click();
    await frame.getByRole('dialog').getByRole('button', { name: 'Start a new term' }).click();
    await press('Set dates for Earth pressure');
    await frame.getByLabel('Due', { exact: true }).fill('2099-03-01');
    await check();
    await press('Publish');
    await frame.getByText('Waiting for your dates').waitFor({ state: 'detached' });
    await follow(/^LMS/);
    await press(/^Open Soil Mechanics/);
    await see('This term has ended');
    await frame.getByRole('row', { name: new RegExp(`${ada.user.name}.*10`) }).waitFor();
  });

  test("Canvas's own host shows the page that closes a registration", async () => {
    const lms = await campus.startLms(CANVAS);
    const { url } = await campus.service().admin.post('/lms/invitations');
    const { see } = await openFrame(lms, framing(lms, lms.registrationUrl(url)));
    await see('geograde is registered');
  });

  test('a site that is not registered cannot frame the pages, and its users are told why', async () => {
    const stranger = await campus.startLms();
    stranger.tool = await campus.service().admin.get('/lms/tool');
    const course = stranger.addCourse();
    const { page, faults, see } = await visit(stranger, { course, user: course.enrol() });
    await see('This LMS is not registered');
    await page.goto(framing(stranger, `${toolUrl}/student`));
    await eventually(() => faults.some((fault) => /frame-ancestors/.test(fault)));
    await page.close();
    faults.length = 0;
  });

  test('an administrator registers an LMS by hand', async () => {
    const lms = await campus.startLms();
    const { page, press, check } = await open(toolUrl);
    await page.goto(`${toolUrl}/staff/lms/register#token=${campus.service().adminToken}`);
    expect(
      JSON.parse(await page.getByRole('textbox', { name: 'Canvas JSON' }).inputValue()).public_jwk_url,
    ).toBe(`${toolUrl}/lti/jwks`);
    const { issuer, clientId, deploymentId, authUrl, tokenUrl, jwksUrl } = lms.details();
    const typed = {
      'Addresses of': lms.url,
      Name: 'Typed in',
      Issuer: issuer,
      'Client id': clientId,
      'Deployment id': deploymentId,
      Authentication: authUrl,
      'Access token': tokenUrl,
      'Public keyset': jwksUrl,
    };
    for (const [name, value] of Object.entries(typed)) await page.getByRole('textbox', { name }).fill(value);
    await check();
    await press('Save');
    await page.getByRole('heading', { name: 'Typed in' }).waitFor();
    lms.tool = await campus.service().admin.get('/lms/tool');
    const course = lms.addCourse();
    expect((await campus.launch(lms, { course, user: course.enrol(INSTRUCTOR) })).role).toBe('instructor');
  });
});
