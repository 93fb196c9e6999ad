import { execFileSync } from 'node:child_process';
import { createCourse, PLAIN_SAND, RIGHT } from '../support/course.js';
import { phonePhoto } from '../support/files.js';
import { startService } from '../support/service.js';

let service, course, assignment;
beforeAll(async () => {
  service = await startService();
  course = await createCourse(service);
  assignment = await course.assign();
});
afterAll(() => service.stop());

const helpers = (tasks) =>
  execFileSync('ps', ['-A', '-o', 'pid=,ppid=,args='], { encoding: 'utf8' })
    .split('\n')
    .map((line) => line.trim().split(/\s+/))
    .filter(
      ([, parent, ...command]) => Number(parent) === service.pid('api') && command.join().includes(tasks),
    )
    .map(([pid]) => Number(pid));

// Stopping the processes that do such work stands for a file or a template that takes them for ever.
it.each([
  ['a roster', () => [`/courses/${course.id}/roster`, 'Name,Email\nStudent A,a@example.edu\n']],
  ["a template's check", () => [`/courses/${course.id}/template-checks`, JSON.stringify(PLAIN_SAND)]],
  ['a preview', () => [`/courses/${course.id}/template-previews`, { definition: PLAIN_SAND, seed: 'a' }]],
  ['a key', () => [`/assignments/${assignment.id}/key`, {}]],
  [
    'an export to Moodle',
    () => [`/courses/${course.id}/moodle-xml`, { problems: [{ definition: PLAIN_SAND }], variants: 2 }],
  ],
])('a student opens and submits while %s is stuck', async (_, request) => {
  const send = () => course.instructor.post(...request());
  await Promise.all([send(), send()]);
  const stopped = helpers('staff-tasks');
  for (const pid of stopped) process.kill(pid, 'SIGSTOP');
  let answered = false;
  const stuck = send().finally(() => (answered = true));
  try {
    const student = await course.enrol();
    const variant = await course.open(assignment, student);
    expect(await student.post(`/variants/${variant.id}/submissions`, { answers: RIGHT })).toMatchObject({
      score: 1,
    });
    expect([stopped.length > 0, answered]).toEqual([true, false]);
  } finally {
    for (const pid of stopped) process.kill(pid, 'SIGCONT');
  }
  await stuck;
});

it('a file that finds the queue full just before the deadline is on time when it is sent again, and no other is', async () => {
  const homework = await course.assign();
  const path = `/variants/${(await course.open(homework)).id}/attachments`;
  const upload = (file) => course.student.request('POST', path, file);
  const [photo, other] = [await phonePhoto(), await phonePhoto(0)];
  await upload('Starts the process');
  const [pid] = helpers('file-tasks');
  process.kill(pid, 'SIGSTOP');
  // Twenty may wait.
  const crowd = Array.from({ length: 21 }, () => upload('Not a photo'));
  try {
    await Promise.race(crowd);
    expect((await upload(photo)).status).toBe(503);
    await course.instructor.patch(`/assignments/${homework.id}`, { dueAt: new Date().toISOString() });
  } finally {
    process.kill(pid, 'SIGCONT');
  }
  await Promise.all(crowd);
  expect(await upload(photo)).toMatchObject({ status: 201, body: { late: false } });
  expect((await upload(other)).body.detail).toMatch(/closed/);
});
