import { changeRule, handIn } from '../review/graded-work.js';
import { createCourse, hoursFromNow, RIGHT } from '../support/course.js';
import { joinService } from '../support/service.js';

let service;
let course;

beforeAll(async () => {
  service = await joinService();
});
beforeEach(async () => {
  course = await createCourse(service);
});
afterAll(() => service.stop());

const history = async (query = '') => (await course.ta.get(`/courses/${course.id}/history?${query}`)).items;
const told = async (query) =>
  (await history(query)).map(({ actor, summary, details }) => [actor, summary, ...details].join(' | '));

it('says who changed dates, policy, problems and extensions, and from what to what', async () => {
  const { instructor, student } = course;
  const assignment = await course.assign({ dueAt: '2041-03-01T17:00' });
  const path = `/assignments/${assignment.id}`;
  await instructor.patch(path, { dueAt: '2041-03-02T09:30', attempts: 3, counting: 'best' });
  await instructor.patch(path, { attempts: 3 });
  await changeRule(course, assignment, 'thrust', { points: 2 });
  await instructor.put(`${path}/extensions/${student.id}`, { extraAttempts: 2 });
  await instructor.delete(`${path}/extensions/${student.id}`);

  expect((await told(`assignment=${assignment.id}`)).slice(0, 4)).toEqual([
    'Instructor 02 | Extension changed | Extra attempts: 2 → 0',
    'Instructor 02 | Extension added | Extra attempts: 2',
    'Instructor 02 | Problem “Plain sand” changed | Step thrust: points changed',
    'Instructor 02 | Assignment “Earth pressure” changed | Due: 1 March 2041 at 17:00 UTC → 2 March 2041 at 09:30 UTC | Attempts: unlimited → 3',
  ]);
  const [newest] = await history();
  expect(newest).toMatchObject({
    member: { id: student.id },
    changes: { extraAttempts: { from: 2, to: 0 } },
  });
  expect(Date.now() - Date.parse(newest.at)).toBeLessThan(60_000);

  await instructor.delete(path);
  expect((await told('limit=1'))[0]).toMatch(/^Instructor 02 \| Assignment “Earth pressure” removed/);
  expect((await history(`cursor=${newest.id}&limit=1`))[0].summary).toBe('Extension added');
});

it('covers roles and enrolment, by hand or from a roster', async () => {
  const { instructor, student } = course;
  await instructor.patch(`/members/${student.id}`, { role: 'ta' });
  await instructor.patch(`/members/${student.id}`, { active: false });
  await instructor.post(`/courses/${course.id}/roster`, 'name,email\nAda Byron,ada@example.edu\n');
  expect(await told('kind=member&limit=3')).toEqual([
    'Instructor 02 | Ada Byron was enrolled | Role: student',
    'Instructor 02 | Student 01 left the course | Enrolled: yes → no',
    'Instructor 02 | Student 01 was changed | Role: student → teaching assistant',
  ]);
  expect((await history())[0].via).toBe('a roster file');
});

it('records an erasure, and keeps nothing of the person', async () => {
  const { instructor, ta } = course;
  const assignment = await course.assign();
  const erased = await course.enrol('instructor');
  await erased.patch(`/assignments/${assignment.id}`, { dueAt: hoursFromNow(1) });
  await instructor.patch(`/members/${erased.id}`, { role: 'student' });
  await instructor.put(`/assignments/${assignment.id}/extensions/${erased.id}`, { extraAttempts: 1 });
  await handIn(course, assignment, erased, RIGHT);
  expect((await instructor.get(`/members/${erased.id}/data`)).tables.HistoryEntry).toHaveLength(3);

  await instructor.delete(`/members/${erased.id}/data`);
  const [erasure, edit] = await history();
  expect([erasure.kind, erasure.actor, edit.actor]).toEqual(['erasure', instructor.name, 'An erased member']);
  expect(JSON.stringify(await ta.get(`/courses/${course.id}/history`))).not.toContain(erased.id);
  const stored = await service.sql(`SELECT * FROM "HistoryEntry" WHERE "courseId" = $1`, [course.id]);
  expect(JSON.stringify(stored)).not.toContain(erased.name);
});

it('cannot be rewritten', async () => {
  await expect(service.sql(`UPDATE "HistoryEntry" SET "note" = ''`)).rejects.toThrow('append-only');
  await expect(service.sql(`DELETE FROM "HistoryEntry"`)).rejects.toThrow('append-only');
});

it('watches every column of an assignment and of an extension', async () => {
  const unwatched = await service.sql(`
    SELECT attname FROM pg_trigger JOIN pg_attribute ON attrelid = tgrelid
    WHERE tgname = 'history' AND tgrelid IN ('"Assignment"'::regclass, '"Extension"'::regclass)
      AND attnum > 0 AND NOT attisdropped AND pg_get_triggerdef(pg_trigger.oid) NOT LIKE '%''' || attname || '''%'
    ORDER BY 1`);
  expect(unwatched.map(({ attname }) => attname)).toEqual([
    'assignmentId',
    'courseId',
    'createdAt',
    'id',
    'memberId',
  ]);
});

it("explains one student's total: 2 points, then 10 by an extension, then 0", async () => {
  const { instructor, student } = course;
  const assignment = await course.assign({
    dueAt: hoursFromNow(-1),
    closesAt: hoursFromNow(1),
    lateCredit: 0.2,
  });
  const extension = `/assignments/${assignment.id}/extensions/${student.id}`;
  await handIn(course, assignment, student, RIGHT);
  await instructor.put(extension, { dueAt: hoursFromNow(1) });
  await instructor.put(`/assignments/${assignment.id}/extensions/${(await course.enrol()).id}`, {
    extraAttempts: 1,
  });
  await instructor.patch(`/assignments/${assignment.id}`, { lateCredit: 0 });
  await instructor.delete(extension);
  expect((await told(`student=${student.id}&limit=5`)).reverse()).toEqual([
    expect.stringMatching(/^Instructor 02 \| Extension added \| Due: /),
    'geograde | The score for “Plain sand” followed a change of terms | Points: 2 → 10',
    'Instructor 02 | Assignment “Earth pressure” changed | Late credit: 20% → 0%',
    expect.stringMatching(/^Instructor 02 \| Extension changed \| Due: .* → none$/),
    'geograde | The score for “Plain sand” followed a change of terms | Points: 10 → 0',
  ]);
});
