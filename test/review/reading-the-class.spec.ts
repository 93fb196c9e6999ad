import { createCourse, ONE_SLIP, PLAIN_SAND, RIGHT, type Person } from '../support/course.js';
import { joinService, type SharedService } from '../support/service.js';
import { handIn, NEAR_MISS, type Course } from './graded-work.js';

let service: SharedService;
let course: Course;
let assignment: any;
let improver: Person, slipper: Person, nearly: Person, absent: Person, tester: Person, leaver: Person;

beforeAll(async () => {
  service = await joinService();
  course = await createCourse(service);
  improver = course.student;
  [slipper, nearly, absent] = [await course.enrol(), await course.enrol(), await course.enrol()];
  [tester, leaver] = [await course.enrol(), await course.enrol()];
  assignment = await course.assign({ title: '=Sand' });
  await handIn(course, assignment, improver, ONE_SLIP, RIGHT);
  await handIn(course, assignment, slipper, ONE_SLIP);
  await handIn(course, assignment, nearly, { ...NEAR_MISS, thrustHeight: '' });
  await handIn(course, assignment, tester, ONE_SLIP);
  await handIn(course, assignment, leaver, ONE_SLIP);
  await handIn(course, await course.assign({ practice: true }), absent, RIGHT);
  await course.assign({ published: false });
  await service.sql(`UPDATE "Member" SET "testUser" = true WHERE "id" = $1`, [tester.id]);
  await service.admin.patch(`/members/${leaver.id}`, { active: false });
});
afterAll(() => service.stop());

it('has a gradebook row for each student, and a column for each graded assignment', async () => {
  const path = `/courses/${course.id}/gradebook`;
  const first = await course.ta.get(`${path}?limit=4`);
  expect(first.assignments).toEqual([{ id: assignment.id, title: '=Sand', maxPoints: 10 }]);
  expect(first.items.map(({ total }: any) => total)).toEqual([10, 7.5, 5, 0]);
  expect((await course.ta.get(`${path}?cursor=${first.next}`)).items).toMatchObject([
    { testUser: true },
    { active: false },
  ]);
  expect((await course.ta.get(`${path}?search=ent+05`)).items).toMatchObject([{ id: nearly.id }]);
});

it('exports the gradebook without test users, and tells no grade from a zero', async () => {
  const { body, headers } = await course.ta.request('GET', `/courses/${course.id}/gradebook.csv`);
  expect(headers.get('content-type')).toBe('text/csv; charset=utf-8');
  expect(body.split('\r\n')).toEqual([
    "Name,Email,Student number,Status,'=Sand (out of 10),Total (out of 10)",
    'Student 01,1@example.edu,,enrolled,10,10',
    'Student 04,4@example.edu,,enrolled,7.5,7.5',
    'Student 05,5@example.edu,,enrolled,5,5',
    'Student 06,6@example.edu,,enrolled,,0',
    'Student 08,8@example.edu,,left,7.5,7.5',
    '',
  ]);
});

it('counts scores, steps and mistakes without test users or those who have left', async () => {
  const analytics = await course.ta.get(`/assignments/${assignment.id}/analytics`);
  expect(analytics).toMatchObject({
    students: 4,
    graded: 3,
    scores: { mean: 0.75, median: 0.75, bands: [0, 0, 0, 0, 0, 1, 0, 1, 0, 1] },
    mistakes: [{ id: 'rest-active-swapped', students: 2 }],
  });
  expect(analytics.problems[0].steps).toMatchObject([
    { id: 'K1', first: { correct: 1, wrong: 2 }, counted: { correct: 2, wrong: 1 } },
    { id: 'basePressure', first: { correct: 1, followThrough: 2, wrong: 0 } },
    { id: 'thrust', label: 'Active thrust', counted: { correct: 1, followThrough: 1, wrong: 1 } },
    { id: 'thrustHeight', counted: { correct: 2, wrong: 1 } },
  ]);
});

it('names the students behind each bar', async () => {
  const path = `/assignments/${assignment.id}/analytics/students`;
  const behind = async (query: string) =>
    (await course.ta.get(`${path}?${query}`)).items.map(({ id }: any) => id);
  expect(await behind('band=9')).toEqual([improver.id]);
  expect(await behind('band=7')).toEqual([slipper.id]);
  expect(await behind('mistake=rest-active-swapped')).toEqual([improver.id, slipper.id]);
  expect(await behind(`mistake=rest-active-swapped&cursor=${improver.id}`)).toEqual([slipper.id]);
  expect(await behind('step=K1&attempt=counted')).toEqual([slipper.id]);
  expect(await behind(`step=thrustHeight&problem=${assignment.problems[0].id}`)).toEqual([nearly.id]);
  expect((await course.ta.request('GET', path)).status).toBe(400);
});

it("flags a classmate's answers for staff, with the evidence and no penalty", async () => {
  const copying = await course.assign();
  await handIn(course, copying, improver, RIGHT);
  // The next student to open it gets another wall.
  const wall = { state: 'active', layers: [{ thickness: 7.5, gamma: 19, phi: 34 }] };
  await course.instructor.patch(`/assignments/${copying.id}`, {
    problems: [{ id: copying.problems[0].id, definition: { ...PLAIN_SAND, wall } }],
  });
  const flags = async () => (await course.ta.get(`/assignments/${copying.id}/flags`)).items;
  await handIn(course, copying, slipper, {
    K1: '0.283',
    basePressure: '40.3',
    thrust: '151',
    thrustHeight: '2.5',
  });
  expect(await flags()).toEqual([]);

  await handIn(course, copying, slipper, RIGHT);
  const [flag, ...others] = await flags();
  expect(others).toEqual([]);
  expect(flag).toMatchObject({ student: { id: slipper.id }, classmate: { id: improver.id }, attempt: 2 });
  expect(flag.matches).toContainEqual(
    expect.objectContaining({
      typed: '108',
      classmateValue: expect.closeTo(108),
      ownReference: expect.closeTo(151.08, 1),
    }),
  );
  expect((await slipper.get(`/variants/${flag.variantId}`)).score).toBe(1);
});
