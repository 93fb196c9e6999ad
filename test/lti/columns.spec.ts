import { hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { HALF, useSharedCampus } from './campus.js';
import { BLACKBOARD, CANVAS, MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

const worth = (points: number) => ({ problems: [{ definition: PLAIN_SAND, points }] });

test.each(Object.entries({ MOODLE, CANVAS }))(
  "%s's column follows the assignment from 10 to 20 points",
  async (_, quirks) => {
    const { assignment, activity, student, reweigh } = await campus.lesson(quirks);
    const ada = await student();
    await ada.submit(HALF);
    await campus.cell(activity, ada.user, 5);
    await reweigh(20);
    await ada.reaches(10);
    await campus.cell(activity, ada.user, 10);
    expect(activity.column).toMatchObject({
      scoreMaximum: 20,
      label: 'Earth pressure',
      resourceId: assignment.id,
      resourceLinkId: activity.id,
    });
  },
);

test('the zeros that Moodle makes of blank cells when the maximum changes are taken out again', async () => {
  const { course, activity, student, compared, reweigh } = await campus.lesson(MOODLE, {
    dueAt: hoursFromNow(1),
    feedback: 'after-due',
  });
  const [withheld, typed] = [await student(), await student()];
  await withheld.submit(RIGHT);
  await compared();
  const stranger = course.enrol();
  const essay = course.addColumn({ label: 'Essay', scoreMaximum: 10 });
  for (const user of [withheld.user, stranger]) course.type(essay, user, 6);
  course.type(activity.column!, typed.user, 8);
  await reweigh(20);
  await eventually(() => activity.column!.scoreMaximum === 20);
  for (const user of [withheld.user, stranger]) await campus.cell(activity, user, undefined);
  expect([typed.grade()!.shown, activity.column!.posts.length]).toEqual([8, 2]);
});

test('a maximum that a teacher chose in the LMS stays, until they ask for ours', async () => {
  const { activity, teacher, student, compared, reweigh, base } = await campus.lesson(CANVAS);
  activity.column!.scoreMaximum = 100;
  const ada = await student();
  await ada.submit(HALF);
  await reweigh(20);
  await ada.reaches(10);
  const [column] = (await compared()).columns;
  expect([column.maxPoints, column.lmsMaximum, ada.grade()!.shown]).toEqual([20, 100, 50]);
  await teacher.post(`${base}/columns/${column.id}/maximum`);
  await campus.cell(activity, ada.user, 10);
  expect(activity.column!.scoreMaximum).toBe(20);
});

test.each([
  [7.5, 8],
  [110, 100],
  [0.25, 1],
])("%d points pass Moodle's form as %d, and the grade keeps its share", async (points, taken) => {
  const { activity, teacher, student, compared, base } = await campus.lesson(MOODLE, worth(points));
  await eventually(async () => (await teacher.get(base)).columns[0]?.lmsMaximum === taken);
  const ada = await student();
  await ada.submit(HALF);
  await campus.cell(activity, ada.user, taken / 2);
  expect((await compared()).columns).toMatchObject([
    { maxPoints: points, lmsMaximum: taken, counts: { sent: 1 } },
  ]);
});

test("Moodle's column gets its points again after a renaming has put the first ones back", async () => {
  const { activity, compared, reweigh } = await campus.lesson(MOODLE);
  await reweigh(19.5);
  await eventually(() => activity.column!.scoreMaximum === 20);
  activity.column!.scoreMaximum = 10;
  expect((await compared()).columns).toMatchObject([{ lmsMaximum: 20 }]);
});

test('a column is found when its form is saved a while after the choice', async () => {
  const { lms, course, instructor, teacher, base } = await campus.lesson(MOODLE);
  await eventually(async () => (await teacher.get(base)).columns.length === 1);
  const { id } = await teacher.post(`/courses/${teacher.courseId}/assignments`, {
    title: 'Slow',
    ...worth(10),
  });
  const picker = await campus.launch(lms, { course, user: instructor });
  const lists = lms.calls(/lineitems$/).length;
  await picker.post(`${base}/choices`, { ticket: picker.ticket, assignmentId: id });
  await eventually(() => lms.calls(/lineitems$/).length > lists);
  course.addActivity({ lineItem: { label: 'Slow', scoreMaximum: 10, resourceId: id } });
  await eventually(async () => (await teacher.get(base)).columns[1]?.assignmentId === id);
});

describe('an activity that is pointed at another assignment', () => {
  async function graded(quirks: object, more: object = {}) {
    const lesson = await campus.lesson(quirks);
    const { lms, course, instructor, teacher, student, base } = lesson;
    const [ada, ben] = [await student(), await student()];
    await Promise.all([ada.submit(RIGHT), ben.submit(RIGHT)]);
    await Promise.all([ada.reaches(10), ben.reaches(10)]);
    const second = await teacher.post(`/courses/${teacher.courseId}/assignments`, {
      title: 'Second',
      ...worth(20),
      ...more,
    });
    const picker = await campus.launch(lms, { course, user: instructor });
    await picker.post(`${base}/choices`, { ticket: picker.ticket, assignmentId: second.id });
    lesson.activity.custom = { ...lesson.activity.custom, geograde_assignment: second.id };
    return { ...lesson, ada, ben, second };
  }

  test.each(Object.entries({ CANVAS, BLACKBOARD }))(
    "loses the first one's grades in %s, and takes the second's",
    async (_, quirks) => {
      const { activity, ada, ben, second, student, compared } = await graded(quirks);
      await (await student(ada.user)).submit(HALF);
      await campus.cell(activity, ben.user, undefined);
      await eventually(() => ada.grade()!.maximum === 20 && activity.column!.scoreMaximum === 20);
      await campus.cell(activity, ada.user, 10);
      await eventually(async () => (await compared()).columns[0].counts.sent === 1);
      expect((await compared()).columns).toMatchObject([
        { assignmentId: second.id, counts: { sent: 1, waiting: 0, differs: 0 } },
      ]);
    },
  );

  test('loses them before any launch where the LMS renames the column, and while the new marks are withheld', async () => {
    const { activity, ada, ben, second, student, shown } = await graded(MOODLE, {
      dueAt: hoursFromNow(1),
      feedback: 'after-due',
    });
    activity.column!.resourceId = second.id;
    await Promise.all([
      campus.cell(activity, ada.user, undefined),
      campus.cell(activity, ben.user, undefined),
    ]);
    await (await student(ada.user)).submit(RIGHT);
    await shown(ada, 'held');
    expect(ada.grade()!.shown).toBeUndefined();
  });

  test('loses them to the whole course too, and has them again when it is pointed back', async () => {
    const { activity, assignment, ada, teach, teacher, base } = await graded(CANVAS);
    activity.custom.geograde_assignment = 'all';
    await teach();
    await campus.cell(activity, ada.user, undefined);
    expect((await teacher.get(base)).columns).toEqual([]);
    activity.custom.geograde_assignment = assignment.id;
    await teach();
    await campus.cell(activity, ada.user, 10);
  });

  test('is not taken back by a name that the LMS never updated', async () => {
    const { lms, course, instructor, assignment, second, teach, base, compared } = await graded(CANVAS);
    await teach();
    const picker = await campus.launch(lms, { course, user: instructor });
    await picker.post(`${base}/choices`, { ticket: picker.ticket, assignmentId: assignment.id });
    expect((await compared()).columns).toMatchObject([{ assignmentId: second.id }]);
  });
});
