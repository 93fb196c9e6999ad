import { RIGHT } from '../support/course.js';
import { useSharedCampus } from './campus.js';
import { INSTRUCTOR, LEARNER, SPEC } from './mock/course.js';
import { MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

const SWITCHED = { [`${SPEC}/lti/claim/roles`]: LEARNER };

test('"Switch role to student" is a test student: the other tab stays a teacher, and nothing is counted or sent', async () => {
  const lesson = await campus.lesson(MOODLE);
  const { lms, course, instructor: user, activity, assignment, teacher, student, compared } = lesson;
  const switchRole = () => campus.launch(lms, { course, user, activity, claims: SWITCHED });
  const [preview, again] = await Promise.all([switchRole(), switchRole()]);
  expect(preview).toMatchObject({ id: again.id, role: 'student', name: 'Teacher 001 (as a student)' });
  const { items } = await preview.post(`/assignments/${assignment.id}/variants`);
  await preview.post(`/variants/${items[0].id}/submissions`, { answers: RIGHT });
  const ada = await student();
  await ada.submit({ K1: '1/3' });
  await ada.reaches(2.5);

  expect((await teacher.get(`/courses/${teacher.courseId}`)).role).toBe('instructor');
  expect(await teacher.get(`/assignments/${assignment.id}/analytics`)).toMatchObject({
    students: 1,
    graded: 1,
  });
  expect([(await compared()).columns[0].counts.sent, lms.calls(/scores/).length]).toEqual([1, 1]);
});

test('a teacher whom the roster too now calls a learner is one', async () => {
  const { lms, course, activity } = await campus.lesson(MOODLE);
  const user = course.enrol(INSTRUCTOR);
  const { id } = await campus.launch(lms, { course, user, activity });
  user.roles = LEARNER;
  expect(await campus.launch(lms, { course, user, activity })).toMatchObject({ id, role: 'student' });
});

test('the administrator may make non-editing teachers assistants, from their very first launch', async () => {
  const { lms, course, instructor, activity } = await campus.lesson(MOODLE);
  const roleOf = async (user: any) => (await campus.launch(lms, { course, user, activity })).role;
  const nonEditing = () => course.enrol(INSTRUCTOR, { rosterRoles: ['Learner'] });
  const known = nonEditing();
  expect(await roleOf(known)).toBe('instructor');
  await campus.service().admin.patch(`/lms/platforms/${lms.platformId}`, { nonEditingAsTa: true });
  const manager = { id: 'manager', name: 'Teacher 100', roles: INSTRUCTOR };
  const roles = [];
  for (const user of [known, nonEditing(), instructor, course.enrol(INSTRUCTOR), manager])
    roles.push(await roleOf(user));
  expect(roles).toEqual(['ta', 'ta', 'instructor', 'instructor', 'instructor']);

  lms.interfere = ({ url }) => (url.pathname.endsWith('members') ? { status: 403 } : undefined);
  const unknown = course.enrol(INSTRUCTOR);
  expect([await roleOf(unknown), await roleOf(instructor)]).toEqual(['ta', 'instructor']);
  await campus.launch(lms, { course, user: unknown });
  expect(await roleOf(unknown)).toBe('instructor');
});

test('the activity and the registration have an icon, which anyone may fetch', async () => {
  const { activity } = await campus.lesson(MOODLE);
  const lms = await campus.startLms(MOODLE);
  await fetch(lms.registrationUrl((await campus.service().admin.post('/lms/invitations')).url));
  expect(lms.registration.logo_uri).toBe(activity.icon);
  const reply = await fetch(activity.icon!);
  expect([reply.headers.get('content-type'), await reply.text()]).toEqual([
    'image/svg+xml',
    expect.stringMatching(/^<svg /),
  ]);
});
