import { hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { assignmentOf, useSharedCampus } from './campus.js';
import { INSTRUCTOR, LEARNER, MEMBERSHIP } from './mock/course.js';
import { MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

const follow = ({ link }: { link: string }) => campus.service().as(link.split('#token=')[1]);

/** A course whose one assignment two students have done, and which has since closed. */
async function lastYear(more: object = {}, settings: object = {}) {
  const lesson = await campus.lesson(MOODLE, more, settings);
  const [repeater, graduate] = [await lesson.student(), await lesson.student()];
  for (const each of [repeater, graduate]) await each.submit(RIGHT);
  for (const each of [repeater, graduate]) await each.reaches(10);
  await lesson.teacher.patch(`/assignments/${lesson.assignment.id}`, { dueAt: new Date().toISOString() });
  return { ...lesson, repeater, graduate };
}

test('a new term gives a repeater a clean start, sends nothing old, and keeps the old work readable', async () => {
  const { lms, course, activity, assignment, teacher, repeater, student, teach, base } = await lastYear();
  await teacher.post(`/courses/${teacher.courseId}/templates`, PLAIN_SAND);
  course.reset();
  repeater.user.suspended = false;
  const term = await teacher.post(`${base}/terms`, { endedTitle: 'Soil Mechanics 2026' });
  const current = follow(term);
  expect((await teacher.request('POST', `${base}/terms`, { endedTitle: 'Twice' })).status).toBe(409);
  expect((await repeater.request('GET', '/me')).status).toBe(401);

  const early = await campus.launch(lms, { course, activity, user: course.enrol() });
  const copy = `/assignments/${assignmentOf(early)}`;
  expect([early.courseId, (await early.request('POST', `${copy}/variants`)).status]).toEqual([
    term.courseId,
    404,
  ]);
  expect(await current.get(`/courses/${term.courseId}/lms`)).toMatchObject({
    assignments: [{ awaitsDates: true, linked: true }],
    columns: [{ counts: { sent: 0 } }],
    terms: [{ title: 'Soil Mechanics 1', endedAt: null }, { title: 'Soil Mechanics 2026' }],
    resetSigns: [],
  });
  expect((await current.request('GET', `/courses/${term.courseId}/templates/plain-sand`)).status).toBe(200);
  await current.patch(copy, { dueAt: hoursFromNow(24), published: true });
  const again = await student(repeater.user);
  expect((await again.get(`/courses/${term.courseId}/my-assignments`)).items).toMatchObject([
    { points: null, submitted: false },
  ]);
  await again.submit({ K1: '1/3' });
  await campus.cell(activity, repeater.user, 2.5);

  const archive = follow(
    await (await teach()).post(`/courses/${term.courseId}/lms/terms/${teacher.courseId}/sessions`),
  );
  const { items } = await archive.get(`/courses/${teacher.courseId}/gradebook`);
  expect(items.map(({ scores }: any) => scores[assignment.id].points)).toEqual([10, 10]);
  expect((await archive.get(base)).columns).toEqual([]);
});

test('a third term, and a copy of the course, start from the latest; dates can move with it', async () => {
  const { lms, course, instructor: user, activity, teacher, teach, base } = await lastYear();
  const second = await teacher.post(`${base}/terms`, { endedTitle: 'First', shiftDays: 364 });
  const editor = await teach();
  const edited = await editor.patch(`/assignments/${assignmentOf(editor)}`, {
    title: 'Edited in its second year',
  });
  expect([edited.published, Date.parse(edited.dueAt) > Date.now()]).toEqual([true, true]);
  await editor.post(`/courses/${second.courseId}/lms/terms`, { endedTitle: 'Second' });
  const next = lms.addCourse([course.id]);
  for (const heir of [
    await teach(),
    await campus.launch(lms, { course: next, user, activity: next.copyActivity(activity) }),
  ]) {
    expect(await heir.get(`/assignments/${assignmentOf(heir)}`)).toMatchObject({
      title: edited.title,
      courseId: heir.courseId,
    });
  }
});

test('a column that the LMS lists just as the term ends is not given to the old term', async () => {
  const { lms, course, instructor, teacher, base, compared } = await campus.lesson(MOODLE);
  await compared();
  let term: Promise<unknown> | undefined;
  lms.interfere = async ({ url }) => {
    if (url.pathname.endsWith('lineitems') && course.columns.length === 2)
      await (term ??= teacher.post(`${base}/terms`, { endedTitle: 'Old' }));
    return undefined;
  };
  await campus.deepLink(lms, course, instructor, { title: 'Picked last' });
  await eventually(() => term);
  expect((await compared()).columns).toEqual([]);
});

test("this term's teachers may read an earlier one, but an earlier teacher opens no later one, nor anyone another course", async () => {
  const { lms, course, activity, teacher, base } = await campus.lesson(MOODLE);
  const elsewhere = await campus.lesson(MOODLE);
  const term = await teacher.post(`${base}/terms`, { endedTitle: 'Old' });
  const successor = await campus.launch(lms, { course, activity, user: course.enrol(INSTRUCTOR) });
  const terms = `/courses/${term.courseId}/lms/terms`;
  const archive = follow(await successor.post(`${terms}/${teacher.courseId}/sessions`));
  expect((await archive.get(`/courses/${teacher.courseId}`)).title).toBe('Old');
  expect((await successor.request('POST', `${terms}/${elsewhere.teacher.courseId}/sessions`)).status).toBe(
    404,
  );
  const [{ id }] = (await follow(term).get('/me')).memberships;
  await successor.patch(`/members/${id}`, { active: false });
  expect((await teacher.request('POST', `${base}/terms/${term.courseId}/sessions`)).status).toBe(403);
});

test('sharing an email with a teacher of another term opens nothing there', async () => {
  const { lms, course, activity, teacher, base } = await campus.lesson(MOODLE);
  const term = await teacher.post(`${base}/terms`, { endedTitle: 'Old' });
  const successor = await campus.launch(lms, { course, activity, user: course.enrol(INSTRUCTOR) });
  const email = 'successor@example.edu';
  await successor.patch(`/members/${(await successor.get('/me')).memberships[0].id}`, { email });
  const service = campus.service();
  const { id } = await teacher.post(`/courses/${teacher.courseId}/members`, {
    name: 'Namesake',
    email,
    role: 'instructor',
  });
  const namesake = service.as((await service.admin.post(`/members/${id}/tokens`)).token);
  expect((await namesake.post(`${base}/terms/${term.courseId}/sessions`)).link).not.toContain('token');
});

test('an assistant who saw only their sections still does in a new term', async () => {
  const { lms, course, activity, teacher, base } = await campus.lesson();
  const user = course.enrol([`${MEMBERSHIP}/Instructor#TeachingAssistant`]);
  const { id } = await campus.launch(lms, { course, activity, user });
  await teacher.patch(`/members/${id}`, { sections: ['Monday'], sectionsOnly: true });
  const term = await teacher.post(`${base}/terms`, { endedTitle: 'Old' });
  const { items } = await follow(term).get(`/courses/${term.courseId}/members`);
  expect(items).toContainEqual(
    expect.objectContaining({ role: 'ta', sections: ['Monday'], sectionsOnly: true }),
  );
});

test('a reset is suggested by its signs, holds back last term from a newcomer, and can be denied', async () => {
  const { lms, course, activity, teacher, teach, compared, base } = await lastYear({}, { zeroMissing: true });
  expect((await compared()).resetSigns).toEqual([]);
  course.reset(hoursFromNow(24 * 60));
  const newcomer = course.enrol();
  const held = await campus.tryLaunch(lms, { course, activity, user: newcomer });
  expect([held.status, await held.text()]).toEqual([403, expect.stringContaining('start the new term')]);
  await teach();
  await eventually(async () => (await teacher.get(base)).resetSigns.length === 3);
  await compared();
  expect(activity.column!.grades.size).toBe(0);

  await teacher.delete(`${base}/reset-signs`);
  expect((await compared()).resetSigns).toEqual([]);
  await campus.launch(lms, { course, activity, user: newcomer });
  await campus.cell(activity, newcomer, 0);
});

test("a reset that puts a column's first maximum back does not bring a repeater's old grade after it", async () => {
  const { lms, course, activity, repeater, graduate, compared, reweigh } = await lastYear();
  await reweigh(20);
  await Promise.all([repeater.reaches(20), graduate.reaches(20)]);
  await compared();
  course.reset();
  activity.column!.scoreMaximum = 10;
  repeater.user.suspended = false;
  expect([(await compared()).resetSigns, activity.column!.grades.size]).toEqual([['grades-cleared'], 0]);
  expect((await campus.tryLaunch(lms, { course, activity, user: course.enrol() })).status).toBe(403);
});

test("a copied quiz that lost its dates waits for the instructor's, whoever picks or copies it again", async () => {
  const { lms, course, instructor: user, activity } = await lastYear({ feedback: 'immediate' });
  const next = lms.addCourse([course.id]);
  const copied = next.copyActivity(activity);
  next.users.push(user);
  const ada = await campus.launch(lms, { course: next, user: next.enrol(), activity: copied });
  const path = `/assignments/${assignmentOf(ada)}`;
  const picker = await campus.launch(lms, { course: next, user });
  const lmsPath = `/courses/${picker.courseId}/lms`;
  await picker.post(`${lmsPath}/choices`, { ticket: picker.ticket, assignmentId: assignmentOf(ada) });
  expect((await ada.request('POST', `${path}/variants`)).status).toBe(404);
  const third = lms.addCourse([next.id, course.id]);
  const heir = await campus.launch(lms, { course: third, user, activity: third.copyActivity(copied) });
  expect((await heir.get(`/courses/${heir.courseId}/lms`)).assignments).toMatchObject([
    { awaitsDates: true },
  ]);

  await picker.patch(path, { dueAt: hoursFromNow(1), feedback: 'after-due', published: true });
  expect((await picker.get(lmsPath)).assignments).toMatchObject([{ awaitsDates: false }]);
  const { items } = await ada.post(`${path}/variants`);
  expect(
    (await ada.post(`/variants/${items[0].id}/submissions`, { answers: RIGHT })).progress.score,
  ).toBeNull();
});

test('a time zone that the LMS does not give is asked for once, and a copy of the course keeps it', async () => {
  const { lms, course, activity, assignment, teacher, base } = await campus.lesson({
    ...MOODLE,
    timeZone: '99',
  });
  expect((await teacher.get(base)).zoneUnknown).toBe(true);
  expect((await teacher.request('PUT', `${base}/time-zone`, { timeZone: '99' })).status).toBe(400);
  await teacher.put(`${base}/time-zone`, { timeZone: 'America/Denver' });
  expect((await teacher.get(base)).zoneUnknown).toBe(false);
  // Denver is seven hours behind UTC in winter.
  expect((await teacher.patch(`/assignments/${assignment.id}`, { dueAt: '2099-01-15T23:59' })).dueAt).toBe(
    '2099-01-16T06:59:00.000Z',
  );
  lms.quirks.timeZone = 'Asia/Tokyo';
  const next = lms.addCourse([course.id]);
  const abroad = await campus.launch(lms, {
    course: next,
    user: next.enrol(LEARNER),
    activity: next.copyActivity(activity),
  });
  expect((await abroad.get(`/courses/${abroad.courseId}`)).timeZone).toBe('America/Denver');
});
