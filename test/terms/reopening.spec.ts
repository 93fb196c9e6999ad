import { pointsOf } from '../review/graded-work.js';
import { typedAnswers } from '../support/cohort.js';
import { createCourse, hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { joinService } from '../support/service.js';

let service, course, student, instructor;
beforeAll(async () => {
  service = await joinService();
  course = await createCourse(service);
  ({ student, instructor } = course);
});
afterAll(() => service.stop());

const sand = (thickness) => ({ ...PLAIN_SAND.wall, layers: [{ ...PLAIN_SAND.wall.layers[0], thickness }] });
const problems = [{ definition: { ...PLAIN_SAND, wall: sand({ min: 4, max: 9, step: 0.1 }) } }];
const submit = (variant, answers, more) =>
  student.request('POST', `/variants/${variant.id}/submissions`, { answers, ...more });
const change = (assignment, body) => instructor.patch(`/assignments/${assignment.id}`, body);
const extend = (assignment, body) =>
  instructor.put(`/assignments/${assignment.id}/extensions/${student.id}`, body);
const history = async ({ id }) =>
  (await course.ta.get(`/courses/${course.id}/history?student=${student.id}&assignment=${id}`)).items;

/** The student earns 2.5 points of 10, the assignment ends for them, and they read the solution. */
async function seen(policy, ending) {
  const assignment = await course.assign({ problems, ...policy });
  const variant = await course.open(assignment);
  await submit(variant, { K1: '1/3' });
  if (ending) await change(assignment, ending);
  await student.get(`/variants/${variant.id}/solution`);
  return [assignment, variant];
}

const CLOSED = { dueAt: hoursFromNow(-1) };
const FINISHED = { attempts: 1, solutions: 'after-finishing' };

describe('once a solution has been seen', () => {
  test.each([
    ['an extension', {}, CLOSED, extend, { dueAt: hoursFromNow(1) }],
    ['extra attempts', FINISHED, null, extend, { extraAttempts: 1 }],
    ["the class's due time", { counting: 'last' }, CLOSED, change, { dueAt: hoursFromNow(1) }],
    ['a time for late work', {}, CLOSED, change, { closesAt: hoursFromNow(1) }],
    ["the class's attempts", FINISHED, null, change, { attempts: 2 }],
  ])(
    'reopening by %s gives new numbers, keeps the marks and tells staff',
    async (_, policy, ending, by, body) => {
      const [assignment, old] = await seen(policy, ending);
      expect((await by(assignment, body)).reopened).toEqual([{ id: student.id, name: student.name }]);
      expect((await submit(old, typedAnswers(old))).body.detail).toMatch(/seen the solution/);

      const fresh = await course.open(assignment);
      expect(fresh.wall).not.toEqual(old.wall);
      expect(fresh).toMatchObject({
        score: 0.25,
        earlier: { attempts: 1 },
        attemptsLeft: policy.attempts ?? null,
      });
      expect((await student.request('GET', `/variants/${fresh.id}/solution`)).status).toBe(403);
      expect(await pointsOf(course, assignment, student)).toBe(2.5);
      expect((await history(assignment)).slice(0, 2).map(({ kind }) => kind)).toEqual([
        'numbers',
        'reopening',
      ]);

      expect((await submit(fresh, typedAnswers(fresh))).body.score).toBe(1);
      expect(await pointsOf(course, assignment, student)).toBe(10);
      expect((await course.open(assignment)).id).toBe(fresh.id);
    },
  );

  test('a change that bypasses the API gives new numbers too, and worse work on them loses nothing', async () => {
    const [assignment, old] = await seen({ counting: 'last' }, CLOSED);
    await service.sql(`UPDATE "Assignment" SET "dueAt" = NULL WHERE "id" = $1`, [assignment.id]);
    const [fresh, ...others] = await Promise.all([1, 2, 3].map(() => course.open(assignment)));
    expect([fresh.id === old.id, others]).toEqual([false, [fresh, fresh]]);
    expect((await submit(fresh, { K1: '2' })).body.progress.score).toBe(0.25);
    expect(await pointsOf(course, assignment, student)).toBe(2.5);
  });

  test('the instructor can let the student keep their numbers', async () => {
    const [assignment, old] = await seen({}, CLOSED);
    await extend(assignment, { dueAt: hoursFromNow(1), newNumbers: false });
    expect((await course.open(assignment)).id).toBe(old.id);
    expect((await submit(old, typedAnswers(old))).status).toBe(201);
    expect((await history(assignment))[0].summary).toMatch(/keep the same numbers/);
  });
});

test('a student who has not read the solution keeps their numbers, though staff have read it', async () => {
  const assignment = await course.assign({ problems, ...CLOSED });
  const variant = await course.open(assignment);
  await course.ta.get(`/variants/${variant.id}/solution`);
  expect((await extend(assignment, { dueAt: hoursFromNow(1) })).reopened).toEqual([]);
  expect((await course.open(assignment)).id).toBe(variant.id);
});

test('an extension to yesterday does not hold a student back when the class moves to next week', async () => {
  const assignment = await course.assign({ dueAt: hoursFromNow(-48) });
  await extend(assignment, { dueAt: hoursFromNow(-24) });
  await change(assignment, { dueAt: hoursFromNow(168) });
  expect((await submit(await course.open(assignment), RIGHT)).body).toMatchObject({ late: false, score: 1 });
});

test('work that came within the minute of the deadline is on time', async () => {
  const assignment = await course.assign({ closesAt: hoursFromNow(1), lateCredit: 0 });
  const { id, receivedAt } = (await submit(await course.open(assignment), RIGHT)).body;
  await change(assignment, { dueAt: receivedAt.slice(0, 16) });
  expect(await student.get(`/submissions/${id}`)).toMatchObject({ late: false, creditedScore: 1 });
});

describe('a late attempt', () => {
  async function lateAfter(answers, policy) {
    const assignment = await course.assign({ closesAt: hoursFromNow(1), ...policy });
    const variant = await course.open(assignment);
    await submit(variant, answers);
    await change(assignment, { dueAt: new Date().toISOString() });
    return [variant, () => pointsOf(course, assignment, student)];
  }

  test('that could lower the score is asked about, if the client wants to be asked', async () => {
    const [variant, points] = await lateAfter(RIGHT, { counting: 'last', lateCredit: 0 });
    expect((await submit(variant, RIGHT, { ifLate: 'ask' })).body).toMatchObject({
      status: 409,
      confirm: 'late',
    });
    expect(await points()).toBe(10);
    expect((await submit(variant, RIGHT)).body.attempt).toBe(2);
    expect(await points()).toBe(0);
  });

  test('can have only its gain reduced', async () => {
    const [variant, points] = await lateAfter({ K1: '1/3' }, { lateRule: 'gain', lateCredit: 0.4 });
    expect((await submit(variant, RIGHT, { ifLate: 'ask' })).body.creditedScore).toBeCloseTo(0.55);
    expect(await points()).toBeCloseTo(2.5 + 0.4 * 7.5);
  });
});

describe('a problem that few draws pass', () => {
  // Of 501 heights only 4 m to 4.05 m give a thrust, 3H², of at most 49.3 kN/m: one draw in 83.
  const wall = sand({ min: 4, max: 9, step: 0.01 });
  const narrowed = (max) => ({ ...PLAIN_SAND, wall, limits: [{ value: 'thrust', max }] });

  test('is refused in a new assignment and in an edit', async () => {
    const definition = narrowed(49.3);
    const refusal = /400.*problems\[0\]\.definition: only \d+ of 200 draws.*thrust is above/;
    await expect(course.assign({ problems: [{ definition }] })).rejects.toThrow(refusal);
    const assignment = await course.assign();
    await expect(
      change(assignment, { problems: [{ id: assignment.problems[0].id, definition }] }),
    ).rejects.toThrow(refusal);
  });

  test('and was stored regardless blocks no other, and staff see it until it is mended', async () => {
    const assignment = await course.assign({ problems: [...problems, ...problems] });
    const [broken, sound] = assignment.problems;
    const hopeless = { ...broken.definition, limits: narrowed(1).limits };
    await service.sql(`UPDATE "Problem" SET "definition" = $2 WHERE "id" = $1`, [broken.id, hopeless]);
    const open = () => student.post(`/assignments/${assignment.id}/variants`);
    const undrawn = async () => (await course.ta.get(`/courses/${course.id}/stuck-work`)).undrawn;
    expect(await open()).toMatchObject({ unavailable: [1], items: [{ problemId: sound.id }] });
    expect(await undrawn()).toMatchObject([
      { problem: 'Plain sand', failure: expect.stringMatching(/thrust is above/) },
    ]);
    expect(await instructor.post(`/assignments/${assignment.id}/papers`, {})).toMatch(/could not be drawn/);

    await change(assignment, { problems: [{ id: broken.id, definition: PLAIN_SAND }, { id: sound.id }] });
    expect([(await open()).items.length, await undrawn()]).toEqual([2, []]);
  });
});
