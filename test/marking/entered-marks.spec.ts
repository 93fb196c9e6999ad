import { createCourse, hoursFromNow, ONE_SLIP, RIGHT } from '../support/course.js';
import { eventually, joinService } from '../support/service.js';

let service, course, assignment, marks;
beforeAll(async () => (service = await joinService()));
beforeEach(async () => {
  course = await createCourse(service);
  assignment = await course.assign();
  marks = `/assignments/${assignment.id}/marks/${course.student.id}`;
});
afterAll(() => service.stop());

const own = async () => (await course.student.get(`/courses/${course.id}/my-assignments`)).items[0];
const inGradebook = async () =>
  (await course.ta.get(`/courses/${course.id}/gradebook`)).items[0].scores[assignment.id];
const history = async () => (await course.ta.get(`/courses/${course.id}/history`)).items;

test('a mark with no submission is the one score, and is on record', async () => {
  await course.ta.put(marks, { points: 6.5, reason: 'Sat on paper' });
  await course.ta.put(marks, { points: 6.5, reason: 'Sat on paper' });
  expect(await own()).toMatchObject({ points: 6.5, entered: true });
  expect(JSON.stringify(await own())).not.toContain('on paper');
  expect(await inGradebook()).toMatchObject({ points: 6.5, entered: true });
  expect((await history()).filter(({ kind }) => kind === 'mark')).toMatchObject([
    { summary: expect.stringContaining('6.5 out of 10'), reason: 'Sat on paper' },
  ]);
  await expect(service.sql(`UPDATE "EnteredMark" SET "points" = 10`)).rejects.toThrow(/append-only/);
  expect((await course.instructor.request('DELETE', `/assignments/${assignment.id}`)).status).toBe(409);
  await course.instructor.delete(`/members/${course.student.id}/data`);
  expect(await service.sql(`SELECT FROM "EnteredMark" WHERE "assignmentId" = $1`, [assignment.id])).toEqual(
    [],
  );
});

test('a mark or an excusal lies over submitted work, which counts again when it is taken back', async () => {
  const variant = await course.open(assignment);
  await course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
  await course.ta.put(marks, { points: 0, reason: 'Copied' });
  expect((await own()).points).toBe(0);

  await course.ta.put(marks, { excused: true, reason: 'In hospital' });
  expect(await own()).toMatchObject({ points: null, excused: true });
  expect(await inGradebook()).toMatchObject({ points: null, excused: true });
  expect(await course.ta.get(`/courses/${course.id}/gradebook.csv`)).toContain('Excused');

  await course.ta.put(marks, { excused: false, reason: 'The wrong student' });
  expect(await inGradebook()).toEqual({ points: 7.5, late: false, pending: false });
  expect((await course.ta.get(`/members/${course.student.id}/marks`)).items).toEqual([]);
});

test('an entered mark is withheld like any other', async () => {
  await course.instructor.patch(`/assignments/${assignment.id}`, {
    feedback: 'after-close',
    dueAt: hoursFromNow(1),
  });
  await course.ta.put(marks, { points: 4, reason: 'Sat on paper' });
  expect((await own()).points).toBeNull();
});

test('a mark that makes no sense is refused with its cause', async () => {
  const elsewhere = await createCourse(service);
  const practice = await course.assign({ practice: true });
  const reason = 'Why not';
  for (const [path, body, status, cause] of [
    [marks, { points: 5 }, 400, /reason/],
    [marks, { reason }, 400, /points: is required/],
    [marks, { points: 65, reason }, 400, /more than the assignment's 10/],
    [marks, { points: -1, reason }, 400, /points/],
    [marks, { points: 5, excused: true, reason }, 400, /cannot go with/],
    [marks, { points: null, reason }, 409, /to take back/],
    [marks.replace(course.student.id, course.ta.id), { points: 5, reason }, 404, /student/],
    [marks.replace(course.student.id, elsewhere.student.id), { points: 5, reason }, 404, /no such/],
    [marks.replace(assignment.id, practice.id), { points: 5, reason }, 409, /Practice/],
  ]) {
    const reply = await course.ta.request('PUT', path, body);
    expect([reply.status, reply.body.detail]).toEqual([status, expect.stringMatching(cause)]);
  }
});

test('a saved draft is submitted after closing, once, as of when it was saved', async () => {
  const variant = await course.open(assignment);
  const path = `/variants/${variant.id}/draft/submission`;
  expect((await course.ta.request('POST', path, { reason: 'None yet' })).status).toBe(409);
  await course.student.put(`/variants/${variant.id}/draft`, { answers: RIGHT });
  await service.sql(`UPDATE "Draft" SET "savedAt" = now() - interval '2 hours' WHERE "variantId" = $1`, [
    variant.id,
  ]);
  await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(-1) });
  expect((await course.ta.get(`/variants/${variant.id}/review`)).draft.answers).toEqual(RIGHT);

  const replies = await Promise.all(
    [1, 2].map(() => course.ta.request('POST', path, { reason: 'Laptop died' })),
  );
  expect(replies.map(({ status }) => status).sort()).toEqual([201, 409]);
  await eventually(async () => (await own()).points === 10);
  const review = await course.ta.get(`/variants/${variant.id}/review`);
  expect(review).toMatchObject({ draft: null, submissions: [{ late: false, fromDraft: true }] });
  expect((await history()).filter(({ kind }) => kind === 'draft')).toMatchObject([{ reason: 'Laptop died' }]);
});

test('a paper exam that was never published has its column, and cannot become practice', async () => {
  const path = `/assignments/${assignment.id}`;
  const columns = async () => (await course.ta.get(`/courses/${course.id}/gradebook`)).assignments;
  await course.instructor.patch(path, { published: false });
  expect(await columns()).toEqual([]);
  await course.ta.put(marks, { points: 6.5, reason: 'Sat on paper' });
  expect(await columns()).toMatchObject([{ id: assignment.id }]);
  expect(await course.ta.get(`/courses/${course.id}/gradebook.csv?format=moodle`)).toContain('6.5');
  expect((await course.instructor.request('PATCH', path, { practice: true })).status).toBe(409);
});
