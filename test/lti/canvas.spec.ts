import { hoursFromNow, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { useSharedCampus } from './campus.js';
import { LEARNER, MEMBERSHIP } from './mock/course.js';
import { BRIGHTSPACE, CANVAS } from './mock/quirks.js';

const campus = useSharedCampus();

describe("an instructor's launch", () => {
  test("carries one student's later date, which changes no other's and erases nothing", async () => {
    const dates = { opensAt: hoursFromNow(-9), dueAt: hoursFromNow(-1), closesAt: hoursFromNow(5) };
    const { course, activity, assignment, teacher, student, teach, shown } = await campus.lesson(CANVAS, {
      ...dates,
      lateCredit: 0.5,
    });
    await teach();
    const late = await student();
    await late.submit(RIGHT);
    await late.reaches(5);
    course.enrol(LEARNER, { dueAt: hoursFromNow(72) });
    await teach();
    expect((await shown(late, 'sent')).points).toBe(5);
    await student(late.user);
    activity.dueAt = undefined;
    await teach();
    expect(await teacher.get(`/assignments/${assignment.id}`)).toMatchObject(dates);
    expect([(await shown(late, 'sent')).points, activity.column!.posts.length]).toEqual([5, 1]);
  });

  test('moves everyone once Canvas lists a single date, and the history says who brought it', async () => {
    const { activity, assignment, teacher, student, teach } = await campus.lesson(CANVAS, {
      dueAt: hoursFromNow(-1),
      closesAt: hoursFromNow(5),
      lateCredit: 0.5,
    });
    const late = await student();
    await late.submit(RIGHT);
    await late.reaches(5);
    const dueAt = (activity.dueAt = hoursFromNow(2));
    await teach();
    await late.reaches(10);
    expect((await teacher.get(`/assignments/${assignment.id}`)).dueAt).toBe(dueAt);
    const { items } = await teacher.get(`/courses/${teacher.courseId}/history`);
    expect(items).toContainEqual(
      expect.objectContaining({ kind: 'assignment', via: 'the LMS', changes: { dueAt: expect.anything() } }),
    );
  });

  test.each(Object.entries({ CANVAS, BRIGHTSPACE }))(
    'from %s erases no date that its own does not fit',
    async (_, quirks) => {
      const dates = { opensAt: hoursFromNow(-2), dueAt: hoursFromNow(1), closesAt: hoursFromNow(5) };
      const { course, activity, assignment, teacher, teach } = await campus.lesson(quirks, dates);
      course.enrol();
      for (const dueAt of [dates.dueAt, hoursFromNow(9), hoursFromNow(-3), undefined]) {
        activity.dueAt = dueAt;
        await teach();
        expect(await teacher.get(`/assignments/${assignment.id}`)).toMatchObject(dates);
      }
    },
  );

  test("of one section's activity leaves the students of another alone", async () => {
    const { lms, course, instructor, activity, student } = await campus.lesson(CANVAS, {
      dueAt: hoursFromNow(1),
    });
    const ada = await student();
    const twin = Object.assign(course.copyActivity(activity), { dueAt: hoursFromNow(50) });
    await campus.launch(lms, { course, user: instructor, activity: twin });
    expect((await ada.get(`/courses/${ada.courseId}/my-assignments`)).items).toMatchObject([
      { dueAt: activity.dueAt },
    ]);
  });
});

test("a link registers at the school's host, which is not the issuer's, and that host may frame the closing page", async () => {
  const lms = await campus.startLms(CANVAS);
  const { admin } = campus.service();
  const vanity = 'https://canvas.school.invalid';
  const headers = { 'sec-fetch-dest': 'iframe', referer: `${vanity}/accounts/1/developer_keys` };
  const reply = await fetch(lms.registrationUrl((await admin.post('/lms/invitations')).url), { headers });
  expect(lms.requests.map(({ url }) => url.origin + url.pathname)).toEqual([
    `${lms.issuerUrl}/configuration`,
    `${lms.url}/register`,
  ]);
  const framers = /frame-ancestors (.*)/.exec(reply.headers.get('content-security-policy')!)![1]!.split(' ');
  expect(framers).toEqual(expect.arrayContaining([lms.url, vanity]));
  const { items } = await admin.get('/lms/platforms');
  expect(items.find(({ clientId }) => clientId === lms.clientId)).toMatchObject({
    name: new URL(lms.url).host,
    origins: [lms.url, vanity],
  });
});

test.each(['Mentor', 'ContentDeveloper'])(
  'a %s is turned away, and is no student in the gradebook',
  async (role) => {
    const { lms, course, activity, teacher, student, base } = await campus.lesson(CANVAS);
    const roles = [`${MEMBERSHIP}#${role}`];
    const refused = await campus.tryLaunch(lms, { course, activity, user: course.enrol(roles) });
    expect([refused.status, await refused.text()]).toEqual([
      403,
      expect.stringContaining('an observer or a designer'),
    ]);
    const both = await student(course.enrol([...roles, ...LEARNER]));
    const [former, promoted] = [await student(), await student()];
    await teacher.patch(`/members/${promoted.id}`, { role: 'ta' });
    former.user.roles = promoted.user.roles = roles;
    await teacher.post(`${base}/roster-sync`);
    await eventually(async () => !(await teacher.get(base)).roster.reading);
    const { items } = await teacher.get(`/courses/${teacher.courseId}/gradebook`);
    expect(items.filter(({ active }: any) => active).map(({ id }: any) => id)).toEqual([both.id]);
    expect(items).toHaveLength(2);
    expect((await campus.launch(lms, { course, activity, user: promoted.user })).role).toBe('ta');
  },
);

test('an unpublished course is named as the cause, and its grades go by themselves once it is published', async () => {
  const { course, student, teach, shown } = await campus.lesson(CANVAS);
  const [ada, ben] = [await student(), await student()];
  course.published = false;
  await ada.submit(RIGHT);
  expect((await shown(ada, 'failed', /unpublished/)).reason).not.toMatch(/enrol/);
  await teach();
  await ben.submit(RIGHT);
  await shown(ben, 'failed', /^The course is not published/);
  course.published = true;
  await teach();
  await Promise.all([ada.reaches(10), ben.reaches(10)]);
});
