import { RIGHT } from '../support/course.js';
import { eventually, type Client } from '../support/service.js';
import { useSharedCampus } from './campus.js';
import { INSTRUCTOR, LEARNER, MEMBERSHIP } from './mock/course.js';
import { json } from './mock/exchange.js';
import { CANVAS, MOODLE } from './mock/quirks.js';

const campus = useSharedCampus();

/** Has the roster read, and gives how that went and the course's members. */
async function sync(teacher: Client & { courseId: string }) {
  const path = `/courses/${teacher.courseId}`;
  await teacher.post(`${path}/lms/roster-sync`);
  const roster = await eventually(async () => {
    const { roster } = await teacher.get(`${path}/lms`);
    return (!roster.reading || roster.failure) && roster;
  });
  return { ...roster, members: (await teacher.get(`${path}/members?limit=1000`)).items };
}

test('every page is read, and a student who launches later is the same member', async () => {
  const { lms, course, teacher, student } = await campus.lesson(CANVAS);
  const users = Array.from({ length: 120 }, () => course.enrol());
  course.enrol([`${MEMBERSHIP}#Mentor`]);
  course.enrol([...INSTRUCTOR, `${MEMBERSHIP}/Instructor#TeachingAssistant`]);
  const { members, failure } = await sync(teacher);
  const count = (role: string) => members.filter((member: any) => member.role === role).length;
  expect([failure, count('student'), count('ta'), count('instructor')]).toEqual([null, 120, 1, 1]);
  expect(
    lms
      .calls(/members/)
      .slice(-3)
      .map(({ fields }) => fields.start),
  ).toEqual([undefined, '50', '100']);
  users[0]!.name = 'Student 001, renamed';
  expect((await sync(teacher)).members.map((member: any) => member.name)).toContain(users[0]!.name);
  const last = await student(users.at(-1));
  expect(members.find((member: any) => member.id === last.id).email).toBe('121@example.edu');
});

test('sections come from Canvas, and one that was set by hand stays', async () => {
  const { lms, activity, course, teacher, student } = await campus.lesson(CANVAS);
  const [ada, absent] = [course.enrol(), course.enrol()];
  const assistant = course.enrol([...INSTRUCTOR, `${MEMBERSHIP}/Instructor#TeachingAssistant`]);
  [ada.sections, absent.sections] = [['Lab 1, Monday', 'Lecture'], ['Lab 2']];
  Object.assign(assistant, { sections: ['Lab 2'], sectionsOnly: true });
  const { id } = await student(ada);
  await teacher.patch(`/members/${id}`, { sections: [...ada.sections, 'Honours'] });
  ada.sections = ['Lab 2', 'Lecture'];
  const { members } = await sync(teacher);
  const sectionsOf = ({ name }: any) => members.find((member: any) => member.name === name).sections;
  expect([ada, absent].map(sectionsOf)).toEqual([['Honours', 'Lab 2', 'Lecture'], ['Lab 2']]);

  await teacher.put(`/courses/${teacher.courseId}/sections`, {
    name: 'Lab 2',
    memberIds: [id, members.find(({ role }: any) => role === 'ta').id],
  });
  const limited = await campus.launch(lms, { course, user: assistant, activity });
  expect((await limited.get(`/courses/${teacher.courseId}/gradebook`)).items).toMatchObject([{ id }]);
});

test.each(Object.entries({ MOODLE, CANVAS }))(
  'a student who leaves %s keeps their work, and finds it on return',
  async (_, quirks) => {
    const { teacher, student } = await campus.lesson(quirks);
    const ada = await student();
    const { id } = await ada.submit(RIGHT);
    await ada.reaches(10);
    ada.user.suspended = true;
    expect((await sync(teacher)).members).toContainEqual(
      expect.objectContaining({ id: ada.id, active: false }),
    );
    expect((await ada.request('GET', '/me')).status).toBe(401);
    expect((await teacher.request('GET', `/submissions/${id}`)).status).toBe(200);
    ada.user.suspended = false;
    await sync(teacher);
    expect((await ada.request('GET', `/submissions/${id}`)).status).toBe(200);
  },
);

test("Moodle's roster demotes nobody, and drops no staff or test student whom it does not list", async () => {
  const { lms, course, activity, teacher } = await campus.lesson(MOODLE);
  const tester = [...LEARNER, 'http://purl.imsglobal.org/vocab/lti/system/person#TestUser'];
  const users = [
    course.enrol(INSTRUCTOR, { rosterRoles: ['Learner'] }),
    { id: 'manager', name: 'Teacher 100', roles: INSTRUCTOR },
    { id: 'tester', name: 'Test Student', roles: tester },
  ];
  for (const user of users) await campus.launch(lms, { course, user, activity });
  const { members } = await sync(teacher);
  expect(members.map(({ role, active }: any) => [role, active])).toEqual([
    ...Array(3).fill(['instructor', true]),
    ['student', true],
  ]);
});

test('a roster that breaks off, loops or leads to another host changes nothing, and says why', async () => {
  const { lms, teacher, student } = await campus.lesson();
  const stranger = await campus.startLms();
  await student();
  const firstPage = (next: string) => json({ members: [] }, 200, { link: `<${next}>; rel="next"` });
  const cases: [typeof lms.interfere, RegExp][] = [
    [() => firstPage(`${stranger.url}/members`), /not a registered address/],
    [() => ({ status: 302, headers: { location: `${stranger.url}/members` } }), /not a registered address/],
    [() => firstPage('?again'), /never end/],
    [
      ({ fields }) => (fields.page ? json({ message: 'No access' }, 403) : firstPage('?page=2')),
      /HTTP 403: No access/,
    ],
    [() => json({ people: [] }), /cannot be read/],
  ];
  for (const [answer, reason] of cases) {
    lms.interfere = (request) => (/members/.test(request.url.pathname) ? answer!(request) : undefined);
    const { failure, members } = await sync(teacher);
    expect([failure, members.map((member: any) => member.active)]).toEqual([
      expect.stringMatching(reason),
      [true, true],
    ]);
  }
  expect(stranger.requests).toEqual([]);
});
