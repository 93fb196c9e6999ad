import { createCourse, hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { assignmentOf, useSharedCampus } from './campus.js';
import { INSTRUCTOR } from './mock/course.js';
import { BRIGHTSPACE, CANVAS, MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

test('a deep link publishes its assignment, carries its id and due date, and makes its column', async () => {
  const dueAt = hoursFromNow(24);
  const problems = [{ definition: PLAIN_SAND, points: 7.5 }, { definition: PLAIN_SAND }];
  const { assignment, activity, teacher, student, teach } = await campus.lesson(CANVAS, { dueAt, problems });
  expect(activity).toMatchObject({
    title: 'Earth pressure',
    dueAt,
    custom: { geograde_assignment: assignment.id },
  });
  expect(activity.column).toMatchObject({ label: 'Earth pressure', scoreMaximum: 17.5 });
  expect((await student()).path).toBe(`/student/assignments/${assignment.id}`);
  expect((await teach()).path).toBe(`/staff/courses/${teacher.courseId}/assignments/${assignment.id}`);
});

test("a choice needs the chooser's own ticket and an assignment of the course", async () => {
  const { lms, course, teacher, assignment, base } = await campus.lesson();
  const colleague = await campus.launch(lms, { course, user: course.enrol(INSTRUCTOR) });
  const elsewhere = await (await createCourse(campus.service())).assign();
  const choose = async (ticket: unknown, assignmentId: string) =>
    (await teacher.request('POST', `${base}/choices`, { ticket, assignmentId })).status;
  expect(await choose(colleague.ticket, assignment.id)).toBe(410);
  expect(await choose('rubbish', assignment.id)).toBe(410);
  expect(await choose(teacher.ticket, elsewhere.id)).toBe(404);
});

test('a copied course gets one copy of its own, with no work and no past dates', async () => {
  const { lms, activity, assignment, teacher, student, course } = await campus.lesson(MOODLE);
  const ada = await student();
  await ada.submit(RIGHT);
  await ada.reaches(10);
  await teacher.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString(), attempts: 3 });

  const next = lms.addCourse([course.id]);
  const copy = next.copyActivity(activity);
  const visits = [ada.user, next.enrol(), next.enrol(), next.enrol()].map((user) => ({
    course: next,
    user,
    activity: copy,
  }));
  const people = await Promise.all(visits.map((visit) => campus.launch(lms, visit)));
  const { items } = await campus.service().admin.get(`/courses/${people[0]!.courseId}/assignments`);
  expect(items).toMatchObject([{ title: 'Earth pressure', published: false, dueAt: null, attempts: 3 }]);
  expect(people.map(assignmentOf)).toEqual(Array(4).fill(items[0].id));
  expect(items[0].id).not.toBe(assignment.id);
  expect(
    await campus.service().sql('SELECT 1 FROM "Standing" WHERE "assignmentId" = $1', [items[0].id]),
  ).toEqual([]);

  await campus
    .service()
    .admin.patch(`/assignments/${items[0].id}`, { dueAt: hoursFromNow(1), published: true });
  const [variant] = (await people[1]!.post(`/assignments/${items[0].id}/variants`)).items;
  await people[1]!.post(`/variants/${variant.id}/submissions`, { answers: { K1: '1/3' } });
  await eventually(() => copy.column!.grades.get('1')?.points === 2.5);
  expect(activity.column!.posts).toHaveLength(1);
});

test('a copy of a copy starts from the newest course in its history, even if the first is deleted', async () => {
  const { lms, activity, assignment, teacher, course, instructor: user } = await campus.lesson(CANVAS);
  const second = lms.addCourse([course.id]);
  const editor = await campus.launch(lms, { course: second, user, activity: second.copyActivity(activity) });
  await editor.patch(`/assignments/${assignmentOf(editor)}`, { title: 'Edited in its second year' });
  for (const deleted of [false, true]) {
    if (deleted) await teacher.delete(`/assignments/${assignment.id}`);
    const third = lms.addCourse(['never-launched', second.id, course.id]);
    const heir = await campus.launch(lms, {
      course: third,
      user,
      activity: third.copyActivity(second.activities[0]!),
    });
    expect(await heir.get(`/assignments/${assignmentOf(heir)}`)).toMatchObject({
      title: 'Edited in its second year',
      courseId: heir.courseId,
    });
  }
});

test('an activity copied within its course feeds both columns, with the grades already given', async () => {
  const { course, activity, student } = await campus.lesson(CANVAS);
  const ada = await student();
  await ada.submit(RIGHT);
  await ada.reaches(10);
  const twin = course.copyActivity(activity);
  await student(course.enrol(), twin);
  await eventually(() => twin.column!.grades.get(ada.user.id)?.points === 10);
  expect(activity.column!.posts).toHaveLength(1);
});

test("an activity that names another tenant's assignment copies nothing", async () => {
  const { activity } = await campus.lesson();
  const lms = await campus.connect();
  const course = lms.addCourse(['1']);
  const stolen = course.copyActivity(activity);
  const refused = await campus.tryLaunch(lms, { course, user: course.enrol(), activity: stolen });
  expect([refused.status, await refused.text()]).toEqual([
    404,
    expect.stringContaining('Ask your instructor'),
  ]);
  const teacher = await campus.launch(lms, { course, user: course.enrol(INSTRUCTOR), activity: stolen });
  expect(teacher.path).toMatch(/lms\/choose$/);
  expect((await teacher.get(`/courses/${teacher.courseId}/assignments`)).items).toEqual([]);
});

test("a link made by hand gets its assignment at an instructor's launch, and its copy keeps it", async () => {
  const { lms, course, instructor: user, assignment, base } = await campus.lesson(BRIGHTSPACE);
  const [activity, overview] = [course.addActivity(), course.addActivity()];
  const learner = course.enrol();
  expect((await campus.launch(lms, { course, user: learner, activity })).path).toBe('/student');
  for (const [link, assignmentId] of [
    [activity, assignment.id],
    [overview, null],
  ]) {
    const teacher = await campus.launch(lms, { course, user, activity: link });
    expect(await teacher.post(`${base}/choices`, { ticket: teacher.ticket, assignmentId })).toEqual({
      returnTo: null,
    });
  }
  expect(assignmentOf(await campus.launch(lms, { course, user: learner, activity }))).toBe(assignment.id);
  expect((await campus.launch(lms, { course, user, activity: overview })).path).toMatch(/assignments$/);
  const next = lms.addCourse();
  const heir = await campus.launch(lms, { course: next, user, activity: next.copyActivity(activity) });
  expect(await heir.get(`/assignments/${assignmentOf(heir)}`)).toMatchObject({
    title: 'Earth pressure',
    courseId: heir.courseId,
  });
});

test("a share code brings an existing course's assignments in, once, as drafts", async () => {
  const own = await createCourse(campus.service());
  await own.assign({ title: 'From my own course' });
  expect((await own.ta.request('POST', `/courses/${own.id}/lms/share-codes`)).status).toBe(403);
  const { code } = await own.instructor.post(`/courses/${own.id}/lms/share-codes`);
  const { teacher, base } = await campus.lesson();
  for (const wrong of [code.slice(0, -4), teacher.ticket]) {
    expect((await teacher.request('POST', `${base}/imports`, { code: wrong })).status).toBe(400);
  }
  const { assignmentIds } = await teacher.post(`${base}/imports`, { code: ` ${code}\n` });
  expect(await teacher.get(`/assignments/${assignmentIds[0]}`)).toMatchObject({
    title: 'From my own course',
    published: false,
  });
  expect(await teacher.post(`${base}/imports`, { code })).toEqual({ assignmentIds: [] });
});

test('a course with no LMS exports variants as Moodle XML, the same for the same seed', async () => {
  const { id, instructor, student } = await createCourse(campus.service());
  const path = `/courses/${id}/moodle-xml`;
  const body = { problems: [{ template: 'layered-soil', units: 'US' }], variants: 3, seed: 'a' };
  const { body: xml, headers } = await instructor.request('POST', path, body);
  expect(headers.get('content-type')).toMatch(/^application\/xml/);
  expect(new Set(xml.match(/base64">[^<]+/g)).size).toBe(3);
  expect(xml).toMatch(/Lost in Moodle: follow-through.*lb\/ft/s);
  expect(await instructor.post(path, body)).toBe(xml);
  expect((await student.request('POST', path, body)).status).toBe(403);
  for (const wrong of [{ variants: 1001 }, { problems: [{ template: 'none' }] }]) {
    const reply = await instructor.request('POST', path, { ...body, ...wrong });
    expect([reply.status, reply.body.errors.length > 0]).toEqual([400, true]);
  }
});

describe("the LMS's due date", () => {
  async function dueFor(student: { id: string }): Promise<string | null> {
    const [row] = await campus
      .service()
      .sql('SELECT "lmsDueAt" FROM "Extension" WHERE "memberId" = $1', [student.id]);
    return row?.lmsDueAt?.toISOString() ?? null;
  }

  test('gives new numbers when it reopens a solution that was seen, and is in the history', async () => {
    const { assignment, activity, teacher, student } = await campus.lesson(CANVAS);
    activity.dueAt = hoursFromNow(-1);
    const ada = await student();
    const open = async () => (await ada.post(`/assignments/${assignment.id}/variants`)).items[0].id;
    const seen = await open();
    await ada.get(`/variants/${seen}/solution`);
    activity.dueAt = hoursFromNow(1);
    await student(ada.user);
    expect(await open()).not.toBe(seen);
    const { items } = await teacher.get(`/courses/${teacher.courseId}/history?student=${ada.id}`);
    expect(items.slice(1, 5).map(({ kind, actor }: any) => `${kind} by ${actor}`)).toEqual(
      ['reopening', 'extension', 'extension', 'member'].map((kind) => `${kind} by The LMS`),
    );
    expect(items.filter(({ actor }: any) => actor === 'geograde')).toMatchObject([{ kind: 'numbers' }]);
  });

  test("is each student's own, rescores their work, and is lifted only by the link that set it", async () => {
    const { course, activity, student } = await campus.lesson(CANVAS, {
      closesAt: hoursFromNow(48),
      lateCredit: 0.5,
    });
    const past = (activity.dueAt = hoursFromNow(-1));
    const [ada, ben] = [await student(), await student()];
    await ada.submit(RIGHT);
    await ada.reaches(5);
    await student(ada.user, course.addActivity({ custom: activity.custom }));
    expect(await dueFor(ada)).toBe(past);
    activity.dueAt = '2099-03-01 17:00:00 -0700';
    await student(ada.user);
    expect([await dueFor(ada), await dueFor(ben)]).toEqual(['2099-03-02T00:00:00.000Z', past]);
    await ada.reaches(10);
    activity.dueAt = undefined;
    expect(await dueFor(await student(ben.user))).toBeNull();
  });

  test("is the class's when an instructor brings it", async () => {
    const { activity, assignment, teacher, student, teach } = await campus.lesson(CANVAS);
    activity.dueAt = hoursFromNow(1);
    await teach();
    const ada = await student();
    const later = (activity.dueAt = hoursFromNow(2));
    await teach();
    expect([(await teacher.get(`/assignments/${assignment.id}`)).dueAt, await dueFor(ada)]).toEqual([
      later,
      later,
    ]);
  });

  test("leaves ours alone when it arrives as the variable's name", async () => {
    const dueAt = hoursFromNow(1);
    const { assignment, student, teach } = await campus.lesson(MOODLE, { dueAt });
    const teacher = await teach();
    expect([
      (await teacher.get(`/assignments/${assignment.id}`)).dueAt,
      await dueFor(await student()),
    ]).toEqual([dueAt, null]);
  });
});
