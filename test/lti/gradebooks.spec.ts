import { hoursFromNow, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { HALF, useSharedCampus } from './campus.js';
import { INSTRUCTOR, LEARNER } from './mock/course.js';
import { CANVAS, MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

const inSeconds = (seconds: number) => hoursFromNow(seconds / 3600);

describe('a zero for missing work', () => {
  test('goes when it closes for that student, and is taken back if it opens again', async () => {
    const lesson = await campus.lesson(MOODLE, { dueAt: hoursFromNow(1) }, { zeroMissing: true });
    const { course, activity, assignment, teacher, student, shown, compared } = lesson;
    const path = `/assignments/${assignment.id}`;
    const [worker, idler, extended] = [await student(), await student(), await student()];
    const absent = course.enrol();
    const assistant = course.enrol(INSTRUCTOR, { rosterRoles: ['Learner'] });
    await worker.submit(HALF);
    await teacher.put(`${path}/extensions/${extended.id}`, { dueAt: hoursFromNow(2) });
    await worker.reaches(5);
    expect(activity.column!.posts).toHaveLength(1);

    await teacher.patch(path, { dueAt: inSeconds(1) });
    await Promise.all([campus.cell(activity, idler.user, 0), campus.cell(activity, absent, 0)]);
    expect(await shown(idler, 'sent')).toMatchObject({ points: 0, missing: true });
    await eventually(() =>
      lesson.lms.calls(/scores/).some(({ body }) => JSON.parse(body).userId === assistant.id),
    );
    expect((await compared()).columns[0].counts).toEqual({
      sent: 3,
      waiting: 0,
      held: 0,
      failed: 0,
      differs: 0,
    });
    expect([extended.grade(), worker.grade()!.shown]).toEqual([undefined, 5]);

    await teacher.put(`${path}/extensions/${idler.id}`, { dueAt: hoursFromNow(2) });
    await campus.cell(activity, idler.user, undefined);
    await idler.submit(RIGHT);
    await campus.cell(activity, idler.user, 10);
    await teacher.patch(`${path}/lms`, { zeroMissing: false });
    await campus.cell(activity, absent, undefined);
  });

  test('reaches a student who never launched, though the column was read just after closing', async () => {
    const lesson = await campus.lesson(MOODLE, { dueAt: hoursFromNow(1) }, { zeroMissing: true });
    const idler = await lesson.student();
    await lesson.compared();
    const absent = lesson.course.enrol();
    // A new date has the column read at once, and this one is past by then.
    await lesson.teacher.patch(`/assignments/${lesson.assignment.id}`, { dueAt: inSeconds(0) });
    await campus.cell(lesson.activity, idler.user, 0);
    expect(await campus.cell(lesson.activity, absent, 0)).toBe(true);
  });

  test("is off unless asked for, spends no attempt in Canvas, and spares a teacher's own grade and a later date", async () => {
    const { course, activity, assignment, teacher, student, teach, compared } = await campus.lesson(CANVAS, {
      dueAt: hoursFromNow(-1),
    });
    const [idler, onPaper] = [await student(), await student()];
    const allowed = course.enrol(LEARNER, { dueAt: hoursFromNow(9) });
    course.type(activity.column!, onPaper.user, 8);
    await teach();
    await compared();
    expect(activity.column!.posts).toEqual([]);
    await teacher.patch(`/assignments/${assignment.id}/lms`, { zeroMissing: true });
    await campus.cell(activity, idler.user, 0);
    expect((await compared()).columns[0].counts).toMatchObject({ sent: 1, differs: 1, waiting: 0 });
    expect([
      idler.grade()!.attempts,
      onPaper.grade()!.shown,
      activity.column!.grades.get(allowed.id),
    ]).toEqual([0, 8, undefined]);

    allowed.dueAt = undefined;
    await teach();
    await campus.cell(activity, allowed, 0);
  });

  test('gives way to a mark that staff enter, and to an excuse', async () => {
    const { activity, assignment, teacher, student } = await campus.lesson(
      CANVAS,
      { dueAt: hoursFromNow(-1) },
      { zeroMissing: true },
    );
    const [onPaper, ill] = [await student(), await student()];
    await Promise.all([campus.cell(activity, onPaper.user, 0), campus.cell(activity, ill.user, 0)]);
    await teacher.put(`/assignments/${assignment.id}/marks/${onPaper.id}`, {
      points: 7,
      reason: 'Done on paper',
    });
    await teacher.put(`/assignments/${assignment.id}/marks/${ill.id}`, { excused: true, reason: 'Ill' });
    await Promise.all([campus.cell(activity, onPaper.user, 7), campus.cell(activity, ill.user, undefined)]);
    expect([onPaper.grade()!.submittedAt, ill.grade()!.attempts]).toEqual([assignment.dueAt, 0]);
  });

  test("leaves a teacher's grade in Canvas even where grades cannot be read", async () => {
    const { course, activity, assignment, teacher, student } = await campus.lesson(
      { ...CANVAS, noResults: true },
      { dueAt: hoursFromNow(-1) },
    );
    const onPaper = await student();
    course.type(activity.column!, onPaper.user, 8);
    await teacher.patch(`/assignments/${assignment.id}/lms`, { zeroMissing: true });
    expect((await onPaper.reaches(0)).shown).toBe(8);
  });
});

test.each(Object.entries({ CANVAS, MOODLE }))(
  '%s gets a mark that was entered with no submission, and loses it when the student is excused',
  async (_, quirks) => {
    const { activity, assignment, teacher, student } = await campus.lesson(quirks);
    const ada = await student();
    const marks = `/assignments/${assignment.id}/marks/${ada.id}`;
    await teacher.put(marks, { points: 6.5, reason: 'Sat on paper' });
    expect(await ada.reaches(6.5)).toMatchObject({ maximum: 10, shown: 6.5 });
    await teacher.put(marks, { excused: true, reason: 'In hospital' });
    await campus.cell(activity, ada.user, undefined);
  },
);

test("Moodle's locked, overridden and cleared grades are each shown, and a resend mends what it can", async () => {
  const { course, activity, teacher, student, shown, compared, base } = await campus.lesson(MOODLE);
  const students = [await student(), await student(), await student(), await student(), await student()];
  const [locked, overridden, cleared, blanked, same] = students as any[];
  for (const each of students) await each.submit(HALF);
  for (const each of students) await each.reaches(5);
  const column = activity.column!;
  locked.grade().locked = true;
  course.type(column, overridden.user, 9);
  course.type(column, blanked.user, undefined);
  column.grades.delete(cleared.user.id);
  await locked.submit(RIGHT);
  await shown(locked, 'differs', /locked/);

  const lms = await compared();
  expect(lms).toMatchObject({
    readsGrades: true,
    platform: { failure: null },
    columns: [{ counts: { differs: 4, sent: 1 } }],
  });
  const path = `${base}/columns/${lms.columns[0].id}`;
  const rows = async () =>
    (await teacher.get(`${path}/grades`)).items.map((row: any) => [
      row.difference,
      row.points,
      row.lmsPoints,
    ]);
  expect(await rows()).toEqual([
    ['locked', 10, 5],
    ['overridden', 5, 9],
    ['cleared', 5, null],
    ['cleared', 5, null],
    [null, 5, null],
  ]);

  locked.grade().locked = false;
  expect(await teacher.post(`${path}/resend`, { onlyDiffering: true })).toEqual({ queued: 4 });
  await Promise.all([campus.cell(activity, locked.user, 10), campus.cell(activity, cleared.user, 5)]);
  await eventually(() => column.posts.length === 9);
  // Moodle accepted all four, and still shows what the teacher typed.
  await eventually(
    async () => (await rows()).map(([difference]: any) => difference).join() === ',overridden,,cleared,',
  );
  expect(column.posts.filter(({ userId }) => userId === same.user.id)).toHaveLength(1);
});

test("Canvas's results are read to their last page, on the tool's scale, and a resend replaces a changed grade", async () => {
  const { course, activity, teacher, student, shown, compared } = await campus.lesson(CANVAS);
  activity.column!.scoreMaximum = 100;
  const students = [await student(), await student(), await student()];
  for (const each of students) await each.submit({ K1: '1/3' });
  for (const each of students) await each.reaches(2.5);
  expect((await compared()).columns[0].counts).toMatchObject({ sent: 3, differs: 0 });
  const last = students[2]!;
  course.type(activity.column!, last.user, 80);
  await compared();
  const { lmsPoints, column } = await shown(last, 'differs', /A resend replaces it/);
  expect(lmsPoints).toBe(8);
  await teacher.post(`${column}/resend`, { memberId: last.id });
  await campus.cell(activity, last.user, 25);
});

test('an LMS that shares no results is not asked for them, and one that fails to changes no state', async () => {
  const closed = await campus.lesson({ noResults: true });
  await (await closed.student()).submit(RIGHT);
  expect([(await closed.compared()).readsGrades, closed.lms.calls(/results/)]).toEqual([false, []]);

  const { lms, student, shown, compared } = await campus.lesson();
  lms.interfere = ({ url }) => (url.pathname.endsWith('results') ? { status: 403 } : undefined);
  const ada = await student();
  await ada.submit(RIGHT);
  await shown(ada, 'sent');
  expect((await compared()).columns).toMatchObject([
    { counts: { sent: 1 }, failure: expect.stringContaining('HTTP 403') },
  ]);
});
