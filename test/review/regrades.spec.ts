import pg from 'pg';
import { createCourse, hoursFromNow, RIGHT } from '../support/course.js';
import { eventually, startService, type Service } from '../support/service.js';
import { changeRule, handIn, NEAR_MISS, pointsOf, type Course } from './graded-work.js';

const WIDER = { tolerance: { relative: 0.05 } };

let service: Service;
let course: Course;

beforeAll(async () => {
  service = await startService();
});
beforeEach(async () => {
  course = await createCourse(service);
});
afterAll(() => service.stop());

function reaching(path: string, status: string) {
  return eventually(async () => {
    const regrade = await course.instructor.get(path);
    return regrade.status === status && regrade;
  });
}

async function preview(assignment: { id: string }) {
  const { id } = await course.instructor.post(`/assignments/${assignment.id}/regrades`);
  const path = `/assignments/${assignment.id}/regrades/${id}`;
  return { ...(await reaching(path, 'previewed')), path };
}

async function apply(path: string) {
  await course.instructor.post(`${path}/apply`, { reason: 'The tolerance was too tight' });
  return reaching(path, 'applied');
}

const regradeEvents = async () =>
  (await course.ta.get(`/courses/${course.id}/grading-log?kind=regraded&limit=1000`)).items;

it('previews who goes up or down without changing a mark, and then applies just that', async () => {
  const assignment = await course.assign();
  const [rises, falls, stays] = [course.student, await course.enrol(), await course.enrol()];
  await handIn(course, assignment, rises, NEAR_MISS);
  await handIn(course, assignment, falls, { K1: '1/3' });
  await handIn(course, assignment, stays, RIGHT);
  await changeRule(course, assignment, 'thrust', { ...WIDER, points: 2 });
  const outdated = async () =>
    (await course.instructor.get(`/assignments/${assignment.id}/regrades`)).outdated;
  const points = () =>
    Promise.all([rises, falls, stays].map((student) => pointsOf(course, assignment, student)));

  const { path, ...previewed } = await preview(assignment);
  const changes = [
    { id: falls.id, name: falls.name, before: 2.5, after: 2 },
    { id: rises.id, name: rises.name, before: 7.5, after: 10 },
  ];
  expect(previewed).toMatchObject({ total: 3, done: 3, up: 1, down: 1 });
  expect((await course.instructor.get(`${path}/changes`)).items).toEqual(changes);
  expect((await course.instructor.get(`${path}/changes?cursor=${falls.id}`)).items).toEqual([changes[1]]);
  expect([await points(), await regradeEvents(), await outdated()]).toEqual([[7.5, 2.5, 10], [], true]);

  await apply(path);
  expect([await points(), await outdated()]).toEqual([[10, 2, 10], false]);
  expect((await course.instructor.get(`${path}/changes`)).items).toEqual(changes);
  expect((await regradeEvents())[0]).toMatchObject({
    actor: course.instructor.name,
    reason: 'The tolerance was too tight',
  });
  await apply(path);
  expect(await regradeEvents()).toHaveLength(3);
  expect(await preview(assignment)).toMatchObject({ changed: 0, up: 0, down: 0 });
});

it('keeps overrides, and judges lateness by the time of submission', async () => {
  const assignment = await course.assign({ closesAt: hoursFromNow(1), lateCredit: 0.5 });
  const [stepSet, scoreSet, late] = [course.student, await course.enrol(), await course.enrol()];
  const first = await handIn(course, assignment, stepSet, NEAR_MISS);
  const second = await handIn(course, assignment, scoreSet, NEAR_MISS);
  await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: second.receivedAt });
  await handIn(course, assignment, late, NEAR_MISS);
  await course.ta.post(`/submissions/${first.id}/overrides`, {
    stepId: 'K1',
    share: 0,
    reason: 'No working',
  });
  await course.ta.post(`/submissions/${second.id}/overrides`, { share: 0.3, reason: 'Agreed' });

  await changeRule(course, assignment, 'thrust', WIDER);
  await apply((await preview(assignment)).path);
  expect(
    await Promise.all([stepSet, scoreSet, late].map((student) => pointsOf(course, assignment, student))),
  ).toEqual([7.5, 3, 5]);
});

it('goes by the newest of several grades, with the overrides made before and between them', async () => {
  const assignment = await course.assign();
  const { id } = await handIn(course, assignment, course.student, NEAR_MISS);
  const override = (stepId: string, share: number) =>
    course.ta.post(`/submissions/${id}/overrides`, { stepId, share, reason: 'No working' });
  const regradeWith = async (rule: object) => {
    await changeRule(course, assignment, 'thrust', rule);
    await apply((await preview(assignment)).path);
  };
  await override('K1', 0);
  await regradeWith(WIDER);
  await override('basePressure', 0.5);
  await regradeWith({ ...WIDER, points: 5 });

  // Of 1 + 1 + 5 + 1 points: none for K1, half for the pressure, and all for the thrust and its height.
  const { steps, score } = await course.student.get(`/submissions/${id}`);
  expect([steps.map(({ points }: any) => points), score]).toEqual([[0, 0.5, 5, 1], 6.5 / 8]);
  expect(await regradeEvents()).toHaveLength(2);
});

it('mends a stored reference that was wrong, and goes past a variant that cannot be graded', async () => {
  const assignment = await course.assign();
  const variant = await course.open(assignment);
  await service.sql(
    `UPDATE "Variant" SET "reference" = ("reference"::jsonb || '{"thrust": 500}')::json WHERE "id" = $1`,
    [variant.id],
  );
  expect((await handIn(course, assignment, course.student, { thrust: '500' })).score).toBe(0.25);
  const other = await course.enrol();
  const broken = await handIn(course, assignment, other, RIGHT);
  await service.sql(`UPDATE "Variant" SET "ask" = '{noSuchStep}' WHERE "id" = $1`, [broken.variantId]);

  const applied = await apply((await preview(assignment)).path);
  expect(applied).toMatchObject({
    changed: 1,
    down: 1,
    failed: 1,
    failure: expect.stringContaining('noSuchStep'),
  });
  expect((await course.ta.get(`/variants/${variant.id}/review`)).reference.thrust).toBeCloseTo(108);
  expect(await pointsOf(course, assignment, other)).toBe(10);
});

it('refuses to apply a preview that an edit has overtaken, or without a reason', async () => {
  const assignment = await course.assign();
  const { path } = await preview(assignment);
  expect((await course.instructor.request('POST', `${path}/apply`, {})).body.errors).toMatchObject([
    { field: 'reason' },
  ]);
  await changeRule(course, assignment, 'thrust', WIDER);
  expect((await course.instructor.request('POST', `${path}/apply`, { reason: 'x' })).status).toBe(409);
  const elsewhere = path.replace(assignment.id, (await course.assign()).id);
  expect((await course.instructor.request('DELETE', elsewhere)).status).toBe(404);
  await course.instructor.delete(path);
  expect((await course.instructor.get(`/assignments/${assignment.id}/regrades`)).items).toEqual([]);
});

it('goes on after the worker is killed half-way, and regrades each submission once', async () => {
  const assignment = await course.assign();
  const students = [course.student, await course.enrol(), await course.enrol()].sort((a, b) =>
    a.id.localeCompare(b.id),
  );
  // The first two students fill a batch, so the third never shares one with the first.
  const [last] = await Promise.all(
    students
      .toReversed()
      .map((student, index) =>
        handIn(course, assignment, student, ...Array(index === 0 ? 1 : 150).fill(NEAR_MISS)),
      ),
  );
  await changeRule(course, assignment, 'thrust', WIDER);
  const { path } = await preview(assignment);

  // A lock on that student's row holds the worker inside that batch's transaction.
  const holder = new pg.Client(service.databaseUrl);
  await holder.connect();
  await holder.query('BEGIN');
  await holder.query(`SELECT FROM "Standing" WHERE "variantId" = $1 FOR UPDATE`, [last.variantId]);
  await course.instructor.post(`${path}/apply`, { reason: 'Wider' });
  await eventually(async () => (await course.instructor.get(path)).done >= 150);
  expect((await course.instructor.request('POST', `/assignments/${assignment.id}/regrades`)).status).toBe(
    409,
  );
  await service.stopWorker('SIGKILL');
  await holder.end();
  expect(await course.instructor.get(path)).toMatchObject({ status: 'applying', total: 301 });

  await service.startWorker();
  expect(await reaching(path, 'applied')).toMatchObject({ done: 301, changed: 301, up: 3 });
  const regraded = (await regradeEvents()).map(({ submissionId }: any) => submissionId);
  expect([regraded.length, new Set(regraded).size]).toEqual([301, 301]);
});
