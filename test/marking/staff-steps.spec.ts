import { createCourse, hoursFromNow, ONE_SLIP, PLAIN_SAND, RIGHT } from '../support/course.js';
import { phonePhoto } from '../support/files.js';
import { eventually, joinService } from '../support/service.js';

/** Four typed steps of one mark and a drawing of six, so that a mark is one of the problem's 10 points. */
const DRAWN = {
  ...PLAIN_SAND,
  staffSteps: [{ id: 'drawing', label: 'Your diagram', points: 6, guide: 'Look for the scale.' }],
};

let service, course, assignment, variant, path;
beforeAll(async () => (service = await joinService()));
beforeEach(async () => {
  course = await createCourse(service);
  assignment = await course.assign({ problems: [{ definition: DRAWN }] });
  variant = await course.open(assignment);
  path = `/variants/${variant.id}`;
});
afterAll(() => service.stop());

const submit = (answers) => course.student.post(`${path}/submissions`, { answers });
const attach = async (shade) => course.student.post(`${path}/attachments`, await phonePhoto(shade));
const mark = (body) => course.ta.request('PUT', `${path}/marking/drawing`, body);
const queue = async () => (await course.ta.get(`/assignments/${assignment.id}/marking`)).items;
const waiting = async () => (await queue())[0].students[0].waiting;
const total = async () => (await course.ta.get(`/courses/${course.id}/gradebook`)).items[0].total;

test('it earns nothing until staff mark it; then the student reads the comment, and the log has it', async () => {
  expect(variant.staffSteps).toEqual([{ id: 'drawing', label: 'Your diagram', points: 6 }]);
  const file = await attach(1);
  const { id, score, steps } = await submit(RIGHT);
  expect([score, steps.at(-1).verdict, await waiting()]).toEqual([0.4, 'unmarked', true]);
  const appeal = { stepId: 'drawing', message: 'It has a scale.' };
  expect((await course.student.request('POST', `/submissions/${id}/appeals`, appeal)).status).toBe(409);

  expect((await mark({ share: 0.5, comment: 'No scale.' })).status).toBe(204);
  expect([await total(), await waiting()]).toEqual([7, false]);
  expect((await course.student.get(`/submissions/${id}`)).steps.at(-1)).toMatchObject({
    points: 3,
    feedback: 'No scale.',
  });
  expect((await queue())[0].comments).toEqual([{ comment: 'No scale.', share: 0.5 }]);
  expect((await course.ta.get(`/courses/${course.id}/grading-log?kind=step-mark`)).items).toMatchObject([
    { actor: course.ta.name, stepId: 'drawing', before: 0.4, after: 0.7, reason: 'No scale.' },
  ]);
  expect((await course.student.request('DELETE', `${path}/attachments/${file.id}`)).status).toBe(409);

  const { id: appealId } = await course.student.post(`/submissions/${id}/appeals`, appeal);
  expect((await course.ta.get(`/courses/${course.id}/appeals`)).items).toMatchObject([
    { label: 'Your diagram' },
  ]);
  await course.ta.post(`/courses/${course.id}/appeals/${appealId}/decision`, {
    status: 'accepted',
    reply: 'So it has.',
  });
  expect(await total()).toBe(10);
});

test('the mark holds for whichever attempt counts, and outlives a regrade', async () => {
  await submit(RIGHT);
  await submit(ONE_SLIP);
  await mark({ share: 1 });
  expect(await total()).toBe(10);
  const staffSteps = [{ ...DRAWN.staffSteps[0], points: 1 }];
  const base = `/assignments/${assignment.id}`;
  await course.instructor.patch(base, {
    problems: [{ id: variant.problemId, definition: { ...DRAWN, staffSteps } }],
  });
  const regrade = `${base}/regrades/${(await course.instructor.post(`${base}/regrades`)).id}`;
  await eventually(() => course.instructor.post(`${regrade}/apply`, { reason: 'A lighter drawing' }));
  await eventually(async () => (await course.student.get(path)).submissions[1].score === 0.8);
  expect([await total(), await waiting()]).toEqual([10, false]);
});

test('a later attempt keeps the mark, and a later file puts the work back in the queue', async () => {
  await course.instructor.patch(`/assignments/${assignment.id}`, { counting: 'last' });
  await attach(1);
  await submit(ONE_SLIP);
  await mark({ share: 0.5, comment: 'No scale.' });
  const { id } = await submit(RIGHT);
  const steps = await eventually(async () => (await course.student.get(`/submissions/${id}`)).steps);
  expect(steps.at(-1)).toMatchObject({ points: 3, feedback: 'No scale.' });
  expect([await total(), await waiting()]).toEqual([7, false]);

  const { version } = await course.ta.get(`${path}/marking`);
  await attach(2);
  expect(await waiting()).toBe(true);
  expect((await mark({ share: 1, seen: version })).status).toBe(409);
  expect(await total()).toBe(7);
});

test('a file that was never submitted comes up after closing, and marking it hands in what was typed', async () => {
  await attach(1);
  await course.student.put(`${path}/draft`, { answers: RIGHT });
  expect([await queue(), (await mark({ share: 1 })).status]).toEqual([[], 409]);
  await service.sql(`UPDATE "Draft" SET "savedAt" = now() - interval '2 hours' WHERE "variantId" = $1`, [
    variant.id,
  ]);
  await service.sql(
    `UPDATE "Attachment" SET "createdAt" = now() - interval '2 hours' WHERE "variantId" = $1`,
    [variant.id],
  );
  await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(-1) });
  expect(await waiting()).toBe(true);
  await mark({ share: 1 });
  expect(await total()).toBe(10);
});

test('practice leaves the step out, and a mark names only a step that staff mark', async () => {
  const { id } = await course.assign({ practice: true, problems: [{ definition: DRAWN }] });
  const practice = await course.open({ id });
  expect(practice.staffSteps).toEqual([]);
  expect((await course.student.post(`/variants/${practice.id}/submissions`, { answers: RIGHT })).score).toBe(
    1,
  );
  for (const part of ['papers', 'key']) {
    expect(await course.instructor.post(`/assignments/${assignment.id}/${part}`)).toMatch(
      /Your diagram.*6 points/,
    );
    const printed = await course.instructor.post(`/assignments/${id}/${part}`);
    expect(printed.match(/Your diagram|(?<=<td>)[\d.]+ points?/g)).toEqual(Array(4).fill('2.5 points'));
  }
  expect((await course.ta.get(`/assignments/${id}/analytics`)).problems[0].steps).toHaveLength(4);
  await submit(ONE_SLIP);
  expect((await course.ta.request('PUT', `${path}/marking/K1`, { share: 1 })).status).toBe(404);
});
