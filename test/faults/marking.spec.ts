import { assign, enrolCohort, typedAnswers } from '../support/cohort.js';
import { eventually, startService } from '../support/service.js';

let service;
beforeAll(async () => (service = await startService({ worker: false })));
afterEach(() => service.stopWorker());
afterAll(() => service.stop());

/** One student submits all four problems while no worker runs. */
async function submitAll() {
  const { courseId, tokens } = await enrolCohort(service.admin, 1);
  const student = service.as(tokens[0]);
  const assignmentId = await assign(service.admin, courseId, { dueAt: '2999-01-01T00:00:00Z' });
  const { items } = await student.post(`/assignments/${assignmentId}/variants`);
  const submissions = [];
  for (const variant of items) {
    submissions.push(
      await student.post(`/variants/${variant.id}/submissions`, { answers: typedAnswers(variant) }),
    );
  }
  expect(submissions.map(({ status }) => status)).toEqual(Array(4).fill('pending'));
  const graded = ({ id }) =>
    eventually(async () => {
      const submission = await student.get(`/submissions/${id}`);
      return submission.status === 'graded' && submission;
    });
  return { courseId, assignmentId, items, submissions, graded };
}

const metric = async (name) =>
  Number(new RegExp(`^${name} (.*)`, 'm').exec(await (await fetch(`${service.url}/metrics`)).text())[1]);

test('a submission received before the deadline is on time, however late it is graded', async () => {
  const { assignmentId, submissions, graded } = await submitAll();
  const dueAt = new Date(Date.parse(submissions[3].receivedAt) + 1);
  await service.sql('UPDATE "Assignment" SET "dueAt" = $2, "lateCredit" = 0.5 WHERE "id" = $1', [
    assignmentId,
    dueAt,
  ]);
  expect(await metric('geograde_variants_pending')).toBe(4);
  expect(await metric('geograde_grading_lag_seconds')).toBeGreaterThan(0);
  await eventually(async () => (await metric('geograde_queue_depth{queue="marking"}')) > 0);

  await service.startWorker();
  for (const submission of submissions) {
    expect(await graded(submission)).toMatchObject({ late: false, score: 1, creditedScore: 1 });
  }
  expect(await metric('geograde_grading_lag_seconds')).toBe(0);
});

test('a variant that always fails is shown to staff, blocks no other, and is graded once mended', async () => {
  const { courseId, items, submissions, graded } = await submitAll();
  const [broken] = items;
  const setWall = (wall) =>
    service.sql('UPDATE "Variant" SET "wall" = $2 WHERE "id" = $1', [broken.id, wall]);
  await setWall({ ...broken.wall, layers: null });
  await service.startWorker();

  for (const submission of submissions.slice(1)) expect((await graded(submission)).score).toBe(1);
  const stuck = await eventually(
    async () => (await service.admin.get(`/courses/${courseId}/stuck-work`)).items[0],
  );
  expect(stuck).toMatchObject({ variantId: broken.id, student: 'Student 1', failure: expect.any(String) });
  expect(await metric('geograde_variants_failing')).toBe(1);

  await setWall(broken.wall);
  expect((await graded(submissions[0])).score).toBe(1);
  expect((await service.admin.get(`/courses/${courseId}/stuck-work`)).items).toEqual([]);
});
