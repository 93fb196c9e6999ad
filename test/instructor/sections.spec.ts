import { handIn } from '../review/graded-work.js';
import { createCourse, hoursFromNow, ONE_SLIP, RIGHT } from '../support/course.js';
import { eventually, joinService } from '../support/service.js';

let service, course, path, instructor, ta, monday, friday;
beforeAll(async () => (service = await joinService()));
afterAll(() => service.stop());
beforeEach(async () => {
  course = await createCourse(service);
  ({ instructor, ta, student: monday } = course);
  [path, friday] = [`/courses/${course.id}`, await course.enrol()];
  await instructor.put(`${path}/sections`, { name: 'Monday', memberIds: [monday.id, ta.id] });
  await instructor.patch(`/members/${friday.id}`, { sections: ['Friday'] });
});

const totals = async () => (await instructor.get(`${path}/gradebook`)).items.map(({ total }) => total);
const setDates = (assignment, dates) => instructor.put(`/assignments/${assignment.id}/section-dates`, dates);
const dueFor = async (student) => (await student.get(`${path}/my-assignments`)).items[0].dueAt;

it('come from a roster or by hand, in one spelling, and can be renamed and deleted', async () => {
  await instructor.post(
    `${path}/roster`,
    'Name,Email,Section\nStudent C,c@example.edu,monday\nStudent D,d@example.edu,Lab 10\n',
  );
  await instructor.post(`${path}/members`, {
    name: 'Student E',
    role: 'student',
    sections: ['Lab 9', 'FRIDAY'],
  });
  const listed = async () =>
    (await ta.get(`${path}/sections`)).items.map(({ name, students }) => `${name}: ${students}`);
  expect(await listed()).toEqual(['Friday: 2', 'Lab 9: 1', 'Lab 10: 1', 'Monday: 2']);

  expect(
    (await instructor.request('PUT', `${path}/sections`, { name: 'Lab 9', newName: 'friday' })).status,
  ).toBe(409);
  await instructor.put(`${path}/sections`, { name: 'Friday', newName: 'Thursday' });
  await instructor.delete(`${path}/sections?name=Lab%2010`);
  expect(await listed()).toEqual(['Lab 9: 1', 'Monday: 2', 'Thursday: 2']);
  const [entry] = (await ta.get(`${path}/history?student=${friday.id}`)).items;
  expect(entry).toMatchObject({ actor: instructor.name, details: ['Sections: Friday → Thursday'] });
});

it('are at most twenty for one person', async () => {
  const sections = Array.from({ length: 20 }, (_, at) => `Lab ${at + 1}`);
  await instructor.patch(`/members/${friday.id}`, { sections });
  const refill = { name: 'Monday', memberIds: [friday.id] };
  await expect(instructor.put(`${path}/sections`, refill)).rejects.toThrow(
    `would put ${friday.name} in more than 20 sections`,
  );
  expect((await instructor.get(`${path}/sections`)).items).toContainEqual({ name: 'Monday', students: 1 });
});

it('filter the gradebook, the log, appeals and analytics', async () => {
  const assignment = await course.assign();
  await handIn(course, assignment, monday, RIGHT);
  const { id } = await handIn(course, assignment, friday, ONE_SLIP);
  await friday.post(`/submissions/${id}/appeals`, { stepId: 'K1', message: 'Please look again.' });
  const analytics = `/assignments/${assignment.id}/analytics`;
  for (const list of [
    `${path}/gradebook?`,
    `${path}/gradebook.csv?`,
    `${path}/grading-log?`,
    `${path}/grading-log.csv?kind=graded&`,
    `${path}/appeals?`,
    `${analytics}/students?band=7&`,
  ]) {
    const shown = async (section) => JSON.stringify(await ta.get(`${list}section=${section}`));
    expect([list, await shown('Friday')]).toEqual([list, expect.stringContaining(friday.name)]);
    expect([list, await shown('Friday')]).toEqual([list, expect.not.stringContaining(monday.name)]);
    expect([list, await shown('Monday')]).toEqual([list, expect.not.stringContaining(friday.name)]);
  }
  expect(await ta.get(`${analytics}?section=Friday`)).toMatchObject({ students: 1, scores: { mean: 0.75 } });
  expect((await ta.get(`${path}/appeals?section=Monday`)).open).toBe(0);

  const many = Array.from({ length: 60 }, (_, n) => `Student ${n} of many,${n}@many.example.edu,Friday`);
  await instructor.post(`${path}/roster`, ['Name,Email,Section', ...many].join('\n'));
  for (const filter of ['', '&kind=graded'])
    expect((await ta.get(`${path}/grading-log?section=Friday${filter}`)).items).toMatchObject([
      { student: { id: friday.id } },
    ]);
});

describe('dates of their own', () => {
  it("replace the class's, earlier or later; of two sections the later holds, and an extension only adds", async () => {
    const [early, usual, late, later] = [24, 48, 72, 96].map(hoursFromNow);
    const assignment = await course.assign({ dueAt: usual });
    await setDates(assignment, { name: 'Monday', dueAt: early });
    expect([await dueFor(monday), await dueFor(friday)]).toEqual([early, usual]);
    await setDates(assignment, { name: 'Friday', dueAt: later });
    await instructor.patch(`/members/${monday.id}`, { sections: ['Monday', 'Friday'] });
    await instructor.put(`/assignments/${assignment.id}/extensions/${friday.id}`, { dueAt: late });
    await instructor.put(`${path}/sections`, { name: 'Friday', newName: 'Thursday' });
    expect([await dueFor(monday), await dueFor(friday)]).toEqual([later, later]);
    await setDates(assignment, { name: 'Thursday' });
    expect([await dueFor(monday), await dueFor(friday)]).toEqual([early, late]);
  });

  it('keep a section out until it opens, and are refused out of order', async () => {
    const assignment = await course.assign({ dueAt: hoursFromNow(48) });
    await setDates(assignment, { name: 'Friday', opensAt: hoursFromNow(24) });
    const opening = async (student) =>
      (await student.request('POST', `/assignments/${assignment.id}/variants`)).status;
    expect([await opening(monday), await opening(friday)].map((status) => status < 300)).toEqual([
      true,
      false,
    ]);
    await expect(setDates(assignment, { name: 'Friday', opensAt: hoursFromNow(72) })).rejects.toThrow(
      'must come after',
    );
    await expect(setDates(assignment, { name: 'Sunday', dueAt: hoursFromNow(72) })).rejects.toThrow(
      'no such section',
    );
  });

  it('move scores when they are set, when a student moves, and when the section goes', async () => {
    const assignment = await course.assign({
      dueAt: hoursFromNow(-1),
      closesAt: hoursFromNow(24),
      lateCredit: 0.5,
    });
    for (const student of [monday, friday]) await handIn(course, assignment, student, RIGHT);
    await setDates(assignment, { name: 'Friday', dueAt: hoursFromNow(1) });
    expect(await totals()).toEqual([5, 10]);
    await instructor.post(`${path}/roster`, `Name,Email,Section\n${monday.name},1@example.edu,Friday\n`);
    await eventually(async () => expect(await totals()).toEqual([10, 10]) ?? true);
    await instructor.delete(`${path}/sections?name=Friday`);
    await eventually(async () => expect(await totals()).toEqual([5, 5]) ?? true);
  });

  it('give new numbers to a student who moves to an open section after seeing the solution', async () => {
    const assignment = await course.assign({ dueAt: hoursFromNow(24), solutions: 'after-close' });
    const { variantId } = await handIn(course, assignment, monday, ONE_SLIP);
    await setDates(assignment, { name: 'Monday', dueAt: hoursFromNow(-1) });
    await monday.get(`/variants/${variantId}/solution`);
    const moved = await instructor.patch(`/members/${monday.id}`, { sections: ['Friday'] });
    expect(moved.reopened).toMatchObject([{ id: monday.id }]);
    expect((await course.open(assignment, monday)).id).not.toBe(variantId);
  });
});

it("keep a limited assistant from acting on others' students, whatever names them", async () => {
  const [homework, exam] = [await course.assign(), await course.assign({ timeLimit: 30 })];
  const { id } = await handIn(course, homework, friday, ONE_SLIP);
  const appeal = await friday.post(`/submissions/${id}/appeals`, {
    stepId: 'K1',
    message: 'Please look again.',
  });
  await instructor.patch(`/members/${ta.id}`, { sectionsOnly: true });
  const status = async (to, body) => (await ta.request('POST', to, body)).status;
  const addTime = (memberId) =>
    status(`/assignments/${exam.id}/added-time`, { minutes: 5, memberId, reason: 'A fault.' });
  expect(await status(`${path}/appeals/${appeal.id}/decision`, { status: 'accepted', reply: 'Yes.' })).toBe(
    404,
  );
  expect([await addTime(friday.id), await addTime(undefined), await addTime(monday.id)]).toEqual([
    404, 403, 204,
  ]);
  for (const query of [`student=${friday.id}`, 'section=Friday'])
    expect((await ta.get(`${path}/grading-log?${query}`)).items).toEqual([]);

  await instructor.delete(`${path}/sections?name=Monday`);
  expect((await ta.get(`${path}/gradebook`)).items).toEqual([]);
});
