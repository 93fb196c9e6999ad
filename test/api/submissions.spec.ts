import { createCourse, hoursFromNow, ONE_SLIP, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually, startService } from '../support/service.js';

let service, course, student;
beforeAll(async () => {
  service = await startService();
  course = await createCourse(service);
  ({ student } = course);
});
afterAll(() => service.stop());

const submit = (variant, answers, key) =>
  student.request(
    'POST',
    `/variants/${variant.id}/submissions`,
    { answers },
    key && { 'idempotency-key': key },
  );
const reload = (variant) => student.get(`/variants/${variant.id}`);
const total = async (assignment) =>
  (await student.post(`/assignments/${assignment.id}/variants`)).assignment.points;
const change = (assignment, body) => course.instructor.patch(`/assignments/${assignment.id}`, body);
const fresh = async (more) => {
  const assignment = await course.assign(more);
  return [await course.open(assignment), assignment];
};

describe('variants', () => {
  const problems = ['layered-soil', 'tension-crack', 'passive-c-phi', 'surcharge-water-table'].map(
    (template) => ({ template }),
  );

  test('are drawn once for a student, in order, even by requests at the same moment, and differ between students', async () => {
    const { id } = await course.assign({ problems });
    const open = async (as) => (await as.post(`/assignments/${id}/variants`)).items;
    const [first, ...again] = await Promise.all(Array.from({ length: 6 }, () => open(student)));
    expect(first.map(({ template }) => ({ template }))).toEqual(problems);
    for (const items of again) expect(items).toEqual(first);
    const other = await open(await course.enrol());
    expect(other.map(({ wall }) => wall)).not.toEqual(first.map(({ wall }) => wall));
  });

  test('come with a figure of their wall, unless it is declined', async () => {
    const [{ figure, ...rest }, { id }] = await fresh();
    expect(figure.svg).toMatch(/^<svg.*18.kN\/m³/s);
    expect((await student.post(`/assignments/${id}/variants?figures=false`)).items).toEqual([rest]);
  });

  test('stay as they were issued when their problem is edited', async () => {
    const [variant, assignment] = await fresh();
    const wall = { state: 'active', layers: [{ thickness: 9, gamma: 20, phi: 36 }] };
    await change(assignment, {
      problems: [{ id: assignment.problems[0].id, definition: { ...PLAIN_SAND, wall } }],
    });
    expect(await reload(variant)).toEqual(variant);
    expect((await submit(variant, RIGHT)).body.score).toBe(1);
    expect((await course.open(assignment, await course.enrol())).wall).toMatchObject(wall);
  });

  test('give no reference value away before the policy allows', async () => {
    const [variant, assignment] = await fresh({ dueAt: hoursFromNow(1) });
    const reply = await submit(variant, { thrust: '5', basePressure: '7' });
    const { id, problemId, figure, submissions, ...shown } = await reload(variant);
    const seen = JSON.stringify([
      shown,
      reply.body.steps,
      submissions[0].steps,
      figure.svg.replace(/<[^>]*>/g, ' '),
      figure.alt,
    ]);
    expect(seen).not.toMatch(/\b(108|36|0\.33+)\b|"(reference|seed|explanation)"/);
    expect((await student.request('GET', `/variants/${variant.id}/solution`)).status).toBe(403);
    await change(assignment, { dueAt: hoursFromNow(-1) });
    const { steps } = await student.get(`/variants/${variant.id}/solution`);
    expect(steps.find((step) => step.id === 'thrust').value).toBeCloseTo(108, 9);
  });

  test('never run out in practice, which has no total', async () => {
    const assignment = await course.assign({ practice: true, problems: [{ template: 'layered-soil' }] });
    const first = await course.open(assignment);
    await submit(first, {});
    const second = await student.post(`/variants/${first.id}/next`);
    expect(second.wall).not.toEqual(first.wall);
    expect((await student.post(`/variants/${first.id}/next`)).id).toBe(second.id);
    expect((await course.open(assignment)).id).toBe(second.id);
    expect(await total(assignment)).toBeNull();
    const [graded] = await fresh();
    expect((await student.request('POST', `/variants/${graded.id}/next`)).status).toBe(409);
  });
});

describe('a submission', () => {
  test('is graded in the same request, with one slip costing once', async () => {
    const [variant] = await fresh();
    const { status, body } = await submit(variant, ONE_SLIP);
    expect([status, body.status, body.score]).toEqual([201, 'graded', 0.75]);
    expect(body.steps.map((step) => step.verdict)).toEqual([
      'incorrect',
      'follow-through',
      'follow-through',
      'correct',
    ]);
    expect(await student.get(`/submissions/${body.id}`)).toEqual(body);
  });

  test('spends no attempt if an answer is unreadable or names no step', async () => {
    const [variant] = await fresh({ attempts: 1 });
    const unreadable = await submit(variant, { ...RIGHT, thrust: '108 kPa' });
    expect([unreadable.status, unreadable.body.errors.map(({ field }) => field)]).toEqual([
      422,
      ['answers.thrust'],
    ]);
    const unknown = await submit(variant, { trust: '108' });
    expect([unknown.status, unknown.body.errors[0].field]).toEqual([400, 'answers.trust']);
    expect((await submit(variant, RIGHT)).body).toMatchObject({ attempt: 1, score: 1 });
  });

  test('counts once however often its key is sent, even after the last attempt and the deadline', async () => {
    const [variant, assignment] = await fresh({ attempts: 1 });
    const replies = await Promise.all(Array.from({ length: 12 }, () => submit(variant, RIGHT, 'once')));
    expect(new Set(replies.map(({ status, body }) => `${status} ${body.id}`)).size).toBe(1);
    expect((await submit(variant, ONE_SLIP, 'once')).status).toBe(409);
    await change(assignment, { dueAt: new Date().toISOString() });
    expect((await submit(variant, RIGHT, 'once')).body).toEqual({
      ...replies[0].body,
      progress: { ...replies[0].body.progress, solutionsOpen: true },
    });
    expect((await reload(variant)).submissions).toHaveLength(1);
  });

  test('cannot pass the attempt limit by racing others', async () => {
    const [variant] = await fresh({ attempts: 3 });
    const replies = await Promise.all(Array.from({ length: 20 }, () => submit(variant, ONE_SLIP)));
    expect(replies.map(({ status }) => status).sort()).toEqual([
      ...Array(3).fill(201),
      ...Array(17).fill(409),
    ]);
    expect((await reload(variant)).submissions.map(({ attempt }) => attempt)).toEqual([1, 2, 3]);
  });

  test('and its events cannot be changed or deleted', async () => {
    await submit((await fresh())[0], RIGHT);
    await expect(service.sql(`UPDATE "Submission" SET "answers" = '{}'`)).rejects.toThrow('append-only');
    await expect(service.sql(`DELETE FROM "GradingEvent"`)).rejects.toThrow('append-only');
  });
});

describe('policy', () => {
  test('hides an unpublished assignment, and says when a future one opens', async () => {
    const open = async (more) =>
      student.request('POST', `/assignments/${(await course.assign(more)).id}/variants`);
    expect((await open({ published: false })).status).toBe(404);
    expect((await open({ opensAt: '2099-03-01T09:00' })).body.detail).toBe(
      'This assignment opens on 1 March 2099 at 09:00 UTC.',
    );
  });

  test('refuses work after closing, until the student is given more time', async () => {
    const [variant, assignment] = await fresh({ dueAt: hoursFromNow(-1) });
    expect((await submit(variant, RIGHT)).status).toBe(409);
    await course.instructor.put(`/assignments/${assignment.id}/extensions/${student.id}`, {
      dueAt: hoursFromNow(1),
    });
    expect((await submit(variant, RIGHT)).body).toMatchObject({ late: false, creditedScore: 1 });
  });

  test('gives late credit, and moves the total when the terms change', async () => {
    const [variant, assignment] = await fresh({
      dueAt: hoursFromNow(-1),
      closesAt: hoursFromNow(1),
      lateCredit: 0.5,
      attempts: 1,
    });
    const extension = `/assignments/${assignment.id}/extensions/${student.id}`;
    expect((await submit(variant, RIGHT)).body).toMatchObject({ late: true, score: 1, creditedScore: 0.5 });
    expect(await total(assignment)).toBe(5);
    await course.instructor.put(extension, { dueAt: hoursFromNow(1), extraAttempts: 1 });
    expect(await total(assignment)).toBe(10);
    await submit(variant, ONE_SLIP);
    expect(await total(assignment)).toBe(10);
    await change(assignment, { counting: 'last' });
    expect(await total(assignment)).toBe(7.5);
    await course.instructor.delete(extension);
    expect(await total(assignment)).toBe(3.75);
  });

  test('withholds every trace of the marks from the student, but not from staff', async () => {
    const [variant, assignment] = await fresh({
      dueAt: hoursFromNow(1),
      feedback: 'after-due',
      solutions: 'after-finishing',
    });
    const { progress, ...body } = (await submit(variant, RIGHT)).body;
    expect(progress).toEqual({
      score: null,
      countedSubmissionId: null,
      attemptsLeft: null,
      solutionsOpen: false,
    });
    expect(Object.keys(body).sort()).toEqual([
      'answers',
      'attempt',
      'feedbackAt',
      'id',
      'late',
      'receivedAt',
      'status',
      'variantId',
    ]);
    expect(await reload(variant)).toMatchObject({
      score: null,
      countedSubmissionId: null,
      solutionsOpen: false,
      submissions: [body],
    });
    expect(await total(assignment)).toBeNull();
    expect((await course.ta.get(`/submissions/${body.id}`)).score).toBe(1);
    await change(assignment, { dueAt: new Date().toISOString() });
    expect((await student.get(`/submissions/${body.id}`)).score).toBe(1);
  });

  test('never lets an edit take answered work away', async () => {
    const [variant, { id }] = await fresh();
    await submit(variant, RIGHT);
    const attempt = async (method, body) =>
      (await course.instructor.request(method, `/assignments/${id}`, body)).status;
    expect(await attempt('PATCH', { problems: [{ template: 'layered-soil' }] })).toBe(409);
    expect(await attempt('PATCH', { practice: true })).toBe(409);
    expect(await attempt('DELETE')).toBe(409);
  });
});

describe('the worker', () => {
  test('may be stopped: the student opens and submits, and is graded, on time, when it is back', async () => {
    await service.stopWorker();
    const assignment = await course.assign({ attempts: 2, lateCredit: 0, closesAt: hoursFromNow(1) });
    const [variant] = (await student.post(`/assignments/${assignment.id}/variants`)).items;
    expect((await submit(variant, { thrust: 'a lot' })).status).toBe(422);
    const { status, body } = await submit(variant, ONE_SLIP);
    expect([status, body.status, body.score]).toEqual([202, 'pending', undefined]);
    await change(assignment, { dueAt: new Date().toISOString() });
    await service.startWorker();
    await eventually(async () => (await student.get(`/submissions/${body.id}`)).status === 'graded');
    expect(await total(assignment)).toBe(7.5);
  });

  test('shows staff a variant that it cannot mark, marks the rest, and takes it up again once mended', async () => {
    await service.stopWorker();
    const assignment = await course.assign({ problems: Array(3).fill({ definition: PLAIN_SAND }) });
    const { items } = await student.post(`/assignments/${assignment.id}/variants`);
    for (const variant of items) await submit(variant, RIGHT);
    const setWall = (wall) =>
      service.sql(`UPDATE "Variant" SET "wall" = $2 WHERE "id" = $1`, [items[1].id, wall]);
    await setWall({ state: 'active' });
    await service.startWorker();
    const stuck = async () => (await course.ta.get(`/courses/${course.id}/stuck-work`)).items;
    expect(await eventually(async () => (await stuck())[0])).toMatchObject({
      variantId: items[1].id,
      student: student.name,
    });
    await eventually(
      async () => (await reload(items[0])).score === 1 && (await reload(items[2])).score === 1,
    );
    await setWall(items[1].wall);
    await course.ta.post(`/courses/${course.id}/stuck-work/retry`);
    await eventually(async () => (await total(assignment)) === 30);
    expect(await stuck()).toEqual([]);
  });
});

describe('drafts', () => {
  test('that come together are each kept for their own variant, and a refused one spoils no other', async () => {
    const assignment = await course.assign();
    const students = await Promise.all(Array.from({ length: 8 }, () => course.enrol()));
    const paths = await Promise.all(
      students.map(async (as) => {
        const { items } = await as.post(`/assignments/${assignment.id}/variants`);
        return `/variants/${items[0].id}/draft`;
      }),
    );
    const answersOf = (turn) => (turn === 3 ? { nothing: '1' } : { K1: `{"0,${turn}\\ ≈ NULL` });
    const replies = await Promise.all(
      [...students.keys(), 0, 0].map((turn) =>
        students[turn].request('PUT', paths[turn], { answers: answersOf(turn) }),
      ),
    );
    expect(replies.map(({ status }) => status)).toEqual([204, 204, 204, 400, 204, 204, 204, 204, 204, 204]);
    const kept = await Promise.all(students.map(async (as, turn) => (await as.get(paths[turn])).answers));
    expect(kept).toEqual(students.map((_, turn) => (turn === 3 ? {} : answersOf(turn))));
  });
});
