import { ROUTE_TABLE } from '../api/route-table.js';
import { createCourse, PLAIN_SAND, RIGHT } from '../support/course.js';
import type { Client } from '../support/service.js';
import { useSharedCampus } from './campus.js';
import { MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

const STUDENT_ROUTES = ROUTE_TABLE.flatMap(([admitted, routes]) =>
  admitted.includes('student') ? routes : [],
);

async function titles(student: Client, courseId: string): Promise<string[]> {
  return (await student.get(`/courses/${courseId}/my-assignments`)).items
    .map(({ title }: any) => title)
    .sort();
}

/** An exam and a homework that each have an activity, one assignment that has none, and a link to the whole course. */
async function classroom() {
  const lesson = await campus.lesson(MOODLE, { title: 'Exam' });
  const { lms, course, instructor, teacher } = lesson;
  const homework = await campus.deepLink(lms, course, instructor, { title: 'Homework' });
  const loose = { title: 'Loose', published: true, problems: [{ definition: PLAIN_SAND }] };
  await teacher.post(`/courses/${teacher.courseId}/assignments`, loose);
  const everything = course.addActivity({ custom: { geograde_assignment: 'all' } });
  return { ...lesson, homework, everything };
}

test('a picked assignment is in no list but that of its own activity, even before anyone has opened it', async () => {
  const { lms, course, homework, everything, assignment, teacher } = await classroom();
  const user = course.enrol();
  const wanderer = await campus.launch(lms, { course, user, activity: everything });
  expect(await titles(wanderer, teacher.courseId)).toEqual(['Loose']);
  expect((await wanderer.request('POST', `/assignments/${assignment.id}/variants`)).status).toBe(404);
  const diligent = await campus.launch(lms, { course, user, activity: homework.activity });
  expect(await titles(diligent, teacher.courseId)).toEqual(['Homework', 'Loose']);
  expect(
    await campus.service().sql('SELECT 1 FROM "Standing" WHERE "assignmentId" = $1', [assignment.id]),
  ).toEqual([]);
});

test("every student's route to it is closed to any other session, a personal link and a token made from its own", async () => {
  const { lms, course, homework, everything, assignment, teacher, student } = await classroom();
  const ada = await student();
  const { id: submission, variantId } = await ada.submit(RIGHT);
  const ids = { assignments: assignment.id, variants: variantId, submissions: submission };
  const { link } = await teacher.post(`/members/${ada.id}/student-links`);
  const others = [
    await campus.launch(lms, { course, user: ada.user, activity: everything }),
    await campus.launch(lms, { course, user: ada.user, activity: homework.activity }),
    campus.service().as(link.split('#token=')[1]),
    campus.service().as((await ada.post(`/members/${ada.id}/tokens`)).token),
  ];
  const routes = STUDENT_ROUTES.filter((route) => /^\w+ (assignments|variants|submissions)\//.test(route));
  expect(routes.length).toBeGreaterThan(9);
  for (const route of routes) {
    const [method, pattern] = route.split(' ') as [string, string];
    const path = `/${pattern.replace(/:\w+/g, ids[pattern.split('/')[0]!])}`;
    for (const other of others) {
      const { status, body } = await other.request(method, path);
      expect([route, status, body.detail]).toEqual([route, 404, expect.stringContaining('its own activity')]);
    }
  }
  expect((await ada.request('GET', `/variants/${variantId}`)).status).toBe(200);
  expect((await teacher.request('GET', `/variants/${variantId}`)).status).toBe(200);

  // A new route that gives a student things of the whole course must leave out what is hidden, and be added here.
  expect(
    STUDENT_ROUTES.filter((route) => /^\w+ (courses|members)\//.test(route) && !/tokens/.test(route)).sort(),
  ).toEqual(['GET courses/:id', 'GET courses/:id/my-assignments']);
});

test('the instructor may open it from the list too, and its grade then arrives though nobody opened its activity', async () => {
  const { lms, course, everything, assignment, activity, teacher } = await classroom();
  const user = course.enrol();
  const ada = await campus.launch(lms, { course, user, activity: everything });
  expect(await teacher.patch(`/assignments/${assignment.id}/lms`, { listed: true })).toEqual({
    listed: true,
    zeroMissing: false,
  });
  expect(await titles(ada, teacher.courseId)).toEqual(['Exam', 'Loose']);
  const { items } = await ada.post(`/assignments/${assignment.id}/variants`);
  await ada.post(`/variants/${items[0].id}/submissions`, { answers: RIGHT });
  await campus.cell(activity, user, 10);
  const history = await teacher.get(`/courses/${teacher.courseId}/history`);
  expect(history.items.map(({ summary }: any) => summary)).toContain(
    '“Exam” now opens from the list of assignments too',
  );

  const plain = await createCourse(campus.service());
  const { status } = await plain.instructor.request(
    'PATCH',
    `/assignments/${(await plain.assign()).id}/lms`,
    { listed: true },
  );
  expect(status).toBe(409);
});

test('a copy of it in another course is as hidden', async () => {
  const { lms, course, instructor, activity, everything } = await classroom();
  const next = lms.addCourse([course.id]);
  next.users.push(instructor);
  const { courseId } = await campus.launch(lms, {
    course: next,
    user: instructor,
    activity: next.copyActivity(activity),
  });
  const ada = await campus.launch(lms, {
    course: next,
    user: next.enrol(),
    activity: next.copyActivity(everything),
  });
  expect(await titles(ada, courseId)).toEqual([]);
});
