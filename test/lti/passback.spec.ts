import { createCourse, hoursFromNow, PLAIN_SAND, RIGHT } from '../support/course.js';
import { eventually } from '../support/service.js';
import { HALF, useCampus } from './campus.js';
import { json, type MockReply, type MockRequest } from './mock/exchange.js';
import { BLACKBOARD, CANVAS, EVERY_LMS, MOODLE, OPEN_EDX } from './mock/quirks.js';

const campus = useCampus();

// Plain sand has four steps of equal weight, and is worth 10 points.
const QUARTER = { K1: '1/3' };

const onScores =
  (answer: (userId: string) => MockReply | undefined | Promise<undefined>) => (request: MockRequest) =>
    request.url.pathname.endsWith('/scores') ? answer(JSON.parse(request.body).userId) : undefined;

test.each(EVERY_LMS)('%s gets each new total, with the time of the work behind it', async (_, quirks) => {
  const { lms, course, student, shown } = await campus.lesson(quirks);
  const ada = await student();
  await ada.submit(QUARTER);
  await ada.reaches(2.5);
  const { receivedAt } = await ada.submit(RIGHT);
  expect(await ada.reaches(10)).toMatchObject({ maximum: 10, submittedAt: receivedAt, published: true });
  expect(await shown(ada, 'sent')).toMatchObject({ points: 10, maxPoints: 10, reason: null });
  expect([lms.services.conflicts, course.columns.length]).toEqual([0, 1]);
});

test('overrides, regrades and new weights go too, and spend no attempt in Canvas', async () => {
  const { assignment, activity, teacher, student } = await campus.lesson(CANVAS);
  const ada = await student();
  const { id, receivedAt } = await ada.submit({ ...HALF, thrust: '112' });
  await ada.reaches(5);
  await ada.submit(QUARTER);

  const path = `/assignments/${assignment.id}`;
  const ask = PLAIN_SAND.ask.map((entry) => ({ ...entry, tolerance: { relative: 0.05 } }));
  const problem = { id: assignment.problems[0].id, definition: { ...PLAIN_SAND, ask } };
  await teacher.patch(path, { problems: [problem] });
  const regrade = `${path}/regrades/${(await teacher.post(`${path}/regrades`)).id}`;
  await eventually(() => teacher.post(`${regrade}/apply`, { reason: 'A wider tolerance' }));
  await ada.reaches(7.5);
  await teacher.post(`/submissions/${id}/overrides`, { share: 1 / 3, reason: 'Checked by hand' });
  await ada.reaches((1 / 3) * 10);
  await teacher.patch(path, { problems: [{ id: problem.id, points: 30 }, { definition: PLAIN_SAND }] });
  expect(await ada.reaches(10)).toMatchObject({ maximum: 40, attempts: 1, submittedAt: receivedAt });
  expect(activity.column!.posts).toHaveLength(4);
});

test('a zero is sent as 0, and staff learn what Open edX will not show', async () => {
  const { activity, student, shown } = await campus.lesson(OPEN_EDX, { closesAt: hoursFromNow(1) });
  const ada = await student();
  await ada.submit({ K1: '7' });
  expect((await ada.reaches(0)).published).toBe(false);
  await shown(ada, 'differs', /accepts a zero/);
  activity.dueAt = hoursFromNow(-1);
  const ben = await student();
  await ben.submit(RIGHT);
  expect((await ben.reaches(10)).published).toBe(false);
  await shown(ben, 'differs', /after the due date/);
});

test('a withheld mark waits for its time, which an extension moves', async () => {
  const dueAt = hoursFromNow(1);
  const { assignment, teacher, student, shown } = await campus.lesson(MOODLE, {
    dueAt,
    feedback: 'after-due',
  });
  const [ada, ben] = [await student(), await student()];
  await teacher.put(`/assignments/${assignment.id}/extensions/${ben.id}`, { dueAt: hoursFromNow(2) });
  await Promise.all([ada.submit(RIGHT), ben.submit(RIGHT)]);
  expect([(await shown(ada, 'held')).nextTryAt, ada.grade()]).toEqual([dueAt, undefined]);
  await teacher.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(1 / 3600) });
  await ada.reaches(10);
  await shown(ben, 'held');
  expect(ben.grade()).toBeUndefined();
  await teacher.delete(`/assignments/${assignment.id}/extensions/${ben.id}`);
  await ben.reaches(10);
});

test('a withheld mark is not sent while an outage holds up work that is due', async () => {
  const service = campus.service();
  const { assignment, teacher, student, shown } = await campus.lesson(MOODLE, {
    dueAt: hoursFromNow(1),
    feedback: 'after-due',
  });
  const ada = await student();
  await ada.submit(RIGHT);
  await shown(ada, 'held');
  // The LMS asks the API for our keys, so let the worker finish its other calls first.
  const busy = `SELECT FROM "LtiContext" x, "LtiColumn" c WHERE x."courseId" = $1 AND c."assignmentId" = $2
    AND coalesce(x."rosterDueAt", c."checkDueAt") <= now() + interval '10 s'`;
  await eventually(async () => (await service.sql(busy, [teacher.courseId, assignment.id])).length === 0);
  const dueAt = hoursFromNow(5 / 3600);
  await teacher.patch(`/assignments/${assignment.id}`, { dueAt });
  await service.stopApi('SIGKILL');
  const lookedSince = `SELECT FROM "LtiScore" WHERE "memberId" = $1 AND ("state" = 'sent' OR "dueAt" > $2)`;
  await eventually(async () => (await service.sql(lookedSince, [ada.id, dueAt])).length > 0);
  await service.startApi();
  await eventually(async () => Date.parse((await shown(ada, 'held')).nextTryAt) > Date.parse(dueAt) + 50_000);
  expect(ada.grade()).toBeUndefined();
});

test('practice and a course with no LMS owe nothing, and what is owed outlives a killed worker', async () => {
  const service = campus.service();
  const practice = await campus.lesson({}, { practice: true });
  const { student, shown } = await campus.lesson();
  const plain = await createCourse(service);
  const [variant, ada, ben] = [
    await plain.open(await plain.assign()),
    await student(),
    await practice.student(),
  ];
  await eventually(async () => {
    const busy = `SELECT 1 FROM "Standing" WHERE "owed" UNION SELECT 1 FROM "LtiScoreChange" UNION SELECT 1 FROM "LtiPlatform" WHERE "leaseId" IS NOT NULL`;
    return (await service.sql(busy)).length === 0;
  });
  await service.stopWorker('SIGKILL');
  await plain.student.post(`/variants/${variant.id}/submissions`, { answers: RIGHT });
  await ada.submit(RIGHT);
  expect(await service.sql('SELECT "memberId" FROM "LtiScoreChange"')).toEqual([{ memberId: ada.id }]);
  await ben.submit(RIGHT);
  await shown(ada, 'waiting');
  await service.startWorker();
  await ada.reaches(10);
  expect([practice.course.columns, (await practice.teacher.get(practice.base)).columns]).toEqual([[], []]);
});

test('a missing column is made once if that is allowed, and explained if not', async () => {
  for (const noColumnManagement of [false, true]) {
    const { course, activity, student, shown } = await campus.lesson({ ...BLACKBOARD, noColumnManagement });
    course.columns = [];
    const [ada, ben] = [await student(), await student()];
    await Promise.all([ada.submit(RIGHT), ben.submit(HALF)]);
    if (noColumnManagement) await shown(ada, 'failed', /no grade column/);
    else await eventually(() => course.columns[0]?.grades.size === 2);
    const made = { label: 'Earth pressure', scoreMaximum: 10, resourceLinkId: activity.id };
    expect(course.columns).toMatchObject(noColumnManagement ? [] : [made]);
  }
});

test('a conflict of stamps is neither success nor final', async () => {
  const { lms, student } = await campus.lesson(MOODLE);
  const ada = await student();
  await ada.submit(QUARTER);
  const first = await ada.reaches(2.5);
  first.storedAt += 3_600_000;
  await ada.submit(RIGHT);
  await eventually(() => lms.services.conflicts > 0);
  first.storedAt -= 3_600_000;
  await ada.reaches(10);
});

test('a total that moves while an older one is in the air ends as the newer', async () => {
  const { lms, activity, student } = await campus.lesson(CANVAS);
  const ada = await student();
  lms.interfere = onScores(async () => {
    lms.interfere = undefined;
    await ada.submit(RIGHT);
    return undefined;
  });
  await ada.submit(QUARTER);
  await ada.reaches(10);
  expect(activity.column!.posts.map((post) => post.scoreGiven)).toEqual([2.5, 10]);
});

test("a stalled worker's post, arriving after a newer one, changes nothing", async () => {
  const { lms, student, shown } = await campus.lesson(OPEN_EDX);
  const ada = await student();
  lms.interfere = onScores(async () => {
    lms.interfere = undefined;
    await ada.submit(RIGHT);
    const lapse = 'UPDATE "LtiPlatform" SET "leaseId" = NULL, "leasedUntil" = now() WHERE "id" = $1';
    await campus.service().sql(lapse, [lms.platformId]);
    await ada.reaches(10);
    return undefined;
  });
  await ada.submit(QUARTER);
  await eventually(() => lms.services.conflicts === 1);
  expect([(await shown(ada, 'sent')).points, ada.grade()!.points]).toEqual([10, 10]);
});

test('a 401 gets one new token, once', async () => {
  const { lms, student, shown } = await campus.lesson(MOODLE);
  const [ada, ben, cy] = [await student(), await student(), await student()];
  const tokens = () => lms.calls(/token/).filter(({ fields }) => fields.scope!.endsWith('score')).length;
  await ada.submit(RIGHT);
  await ada.reaches(10);
  lms.services.tokens.clear();
  await ben.submit(RIGHT);
  await ben.reaches(10);
  expect(tokens()).toBe(2);
  lms.interfere = onScores(() => ({ status: 401 }));
  await cy.submit(RIGHT);
  await shown(cy, 'failed', /does not let geograde/);
  expect([tokens(), lms.calls(/scores/).length]).toEqual([3, 5]);
});

test("Moodle's 404 for keys that it cannot fetch is explained, and waited out", async () => {
  const { lms, teacher, base, student, shown } = await campus.lesson(MOODLE);
  const ada = await student();
  await eventually(async () => (await teacher.get(base)).roster.syncedAt);
  lms.cannotFetchKeys = true;
  await ada.submit(RIGHT);
  await shown(ada, 'waiting', /cannot fetch geograde's public keys/);
  lms.cannotFetchKeys = false;
  await ada.reaches(10);
});

test('a search for columns that keeps failing holds up no grade', async () => {
  const { lms, assignment, teacher, student, compared } = await campus.lesson(MOODLE);
  const ada = await student();
  await compared();
  let searches = 0;
  lms.interfere = ({ url }) =>
    url.pathname.endsWith('lineitems') && ++searches ? { status: 503 } : undefined;
  const { sql } = campus.service();
  await sql('UPDATE "LtiAssignment" SET "soughtSince" = now() WHERE "assignmentId" = $1', [assignment.id]);
  await sql('UPDATE "LtiContext" SET "columnsDueAt" = now() WHERE "courseId" = $1', [teacher.courseId]);
  await eventually(() => searches);
  await ada.submit(RIGHT);
  expect(await ada.reaches(10)).toMatchObject({ maximum: 10 });
});

test("one student's refusal or fault stops no other; a refusal waits for a resend", async () => {
  const { lms, teacher, student, shown, base } = await campus.lesson(MOODLE);
  const [left, faulty, fine] = [await student(), await student(), await student()];
  left.user.suspended = true;
  lms.interfere = onScores((userId) => (userId === faulty.user.id ? { status: 500 } : undefined));
  for (const each of [left, faulty, fine]) await each.submit(RIGHT);
  await fine.reaches(10);
  const { column, nextTryAt } = await shown(left, 'failed', /not have this person as a student/);
  await shown(faulty, 'waiting', /HTTP 500/);
  await shown(fine, 'sent');
  expect([nextTryAt, (await teacher.get(base)).columns[0].counts]).toEqual([
    null,
    { failed: 1, differs: 0, waiting: 1, held: 0, sent: 1 },
  ]);
  const { items, next } = await teacher.get(`${column}/grades?limit=2`);
  expect(
    [...items, ...(await teacher.get(`${column}/grades?cursor=${next}`)).items].map(({ id }) => id),
  ).toEqual([left.id, faulty.id, fine.id]);

  const outsider = await createCourse(campus.service());
  const borrowed = column.replace(teacher.courseId, outsider.id);
  expect((await outsider.instructor.request('POST', `${borrowed}/resend`)).status).toBe(404);
  expect((await fine.request('GET', `${column}/grades`)).status).toBe(403);
  left.user.suspended = false;
  expect(await teacher.post(`${column}/resend`, { onlyFailed: true })).toEqual({ queued: 1 });
  await left.reaches(10);
});

test('an LMS that hangs holds up no other, and grades go to no host that is not registered', async () => {
  const [slow, other] = [await campus.lesson(), await campus.lesson()];
  const stranger = await campus.startLms();
  const [ada, ben, cy] = [await slow.student(), await other.student(), await other.student()];
  slow.lms.interfere = onScores(() => new Promise(() => {}));
  await ada.submit(RIGHT);
  await eventually(() => slow.lms.calls(/scores/).length > 0);
  await ben.submit(RIGHT);
  await ben.reaches(10);
  expect((await slow.shown(ada, 'waiting')).reason).toBeNull();
  other.lms.interfere = onScores(() => json({}, 307, { location: `${stranger.url}/scores` }));
  await cy.submit(RIGHT);
  await other.shown(cy, 'failed', /not a registered address/);
  expect(stranger.requests).toEqual([]);
});

test('a student, a column and an assignment can be removed with all that hangs from them', async () => {
  const { teacher, assignment, student, shown, base } = await campus.lesson();
  const ada = await student();
  await ada.submit(RIGHT);
  const { column } = await shown(ada, 'sent');
  await teacher.delete(`/members/${ada.id}/data`);
  expect((await teacher.get(`${column}/grades`)).items).toEqual([]);
  await teacher.delete(column);
  expect((await teacher.get(base)).columns).toEqual([]);
  await student();
  await teacher.delete(`/assignments/${assignment.id}`);
  expect((await teacher.get(base)).columns).toEqual([]);
});
