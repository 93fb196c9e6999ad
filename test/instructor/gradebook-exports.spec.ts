import { createCourse, ONE_SLIP } from '../support/course.js';
import { joinService } from '../support/service.js';

// The expected layouts are those of each LMS's own export, which is what its importer takes back.

let service, instructor, path;

beforeAll(async () => {
  service = await joinService();
  const course = await createCourse(service);
  ({ instructor } = course);
  path = `/courses/${course.id}`;
  const [first, second] = [
    await course.assign({ title: 'Walls, part (2)' }),
    await course.assign({ title: 'Final Score' }),
  ];
  await course.assign({ title: 'final score' });
  await course.student.post(`/variants/${(await course.open(first)).id}/submissions`, { answers: ONE_SLIP });
  await instructor.put(`/assignments/${second.id}/marks/${course.student.id}`, {
    excused: true,
    reason: 'Ill.',
  });
  const roster = [
    'Student,ID,SIS User ID,SIS Login ID,Section,Email',
    '"01, Student",881,0042,s1,Lab 1,1@example.edu',
    '"02, Student",882,,s2,Lab 2,',
  ];
  await instructor.post(`${path}/roster`, roster.join('\n'));
  await instructor.post(`${path}/members`, { name: 'Student 03', role: 'student' });
  await instructor.patch(`/members/${(await course.enrol()).id}`, { active: false });
});
afterAll(() => service.stop());

async function exported(query) {
  const headers = { authorization: `Bearer ${instructor.token}` };
  const response = await fetch(`${service.url}/api/v1${path}/gradebook.csv?${query}`, { headers });
  return Buffer.from(await response.arrayBuffer())
    .toString()
    .trimEnd()
    .split('\r\n');
}

it.each(
  Object.entries({
    canvas: [
      '\ufeffStudent,ID,SIS User ID,SIS Login ID,Section,"Walls, part [2]",Final score,final score #2',
      'Points Possible,,,,,10,10,10',
      'Student 01,881,0042,s1,Lab 1,7.5,EX,',
      'Student 02,882,,s2,Lab 2,,,',
      'Student 03,,,,,,,',
    ],
    moodle: [
      '\ufeffFirst name,Last name,ID number,Username,Email address,"Walls, part (2)",Final Score,final score #2',
      'Student,01,0042,s1,1@example.edu,7.5,-,-',
      'Student,02,,s2,,-,-,-',
    ],
    brightspace: [
      `OrgDefinedId,Username,${['Walls part (2)', 'Final Score', 'final score #2'].map((title) => `${title} Points Grade <Numeric MaxPoints:10>`)},End-of-Line Indicator`,
      '#0042,#s1,7.5,,,#',
      ',#s2,,,,#',
    ],
    blackboard: [
      `\ufeff"Last Name","First Name","Username","Student ID",${['Walls, part (2)', 'Final Score', 'final score #2'].map((title) => `"${title} [Total Pts: 10 Score]"`)}`,
      '"01","Student","s1","0042","7.5",,',
      '"02","Student","s2",,,,',
    ],
  }),
)('writes the gradebook for %s', async (format, lines) => {
  expect(await exported(`format=${format}`)).toEqual(lines);
});

it.each(['canvas', 'moodle', 'brightspace', 'blackboard'])(
  'reads its file for %s back as the same people',
  async (format) => {
    const file = (await exported(`format=${format}&section=Lab%201`)).join('\n');
    expect(await instructor.post(`${path}/roster?dryRun=true`, file)).toMatchObject({
      added: 0,
      updated: 0,
      unchanged: 1,
    });
  },
);

it('counts the students whom each LMS could not find, and refuses an unknown format', async () => {
  expect(await instructor.get(`${path}/gradebook/unidentified`)).toEqual({
    canvas: 1,
    moodle: 1,
    brightspace: 1,
    blackboard: 1,
  });
  expect((await instructor.request('GET', `${path}/gradebook.csv?format=sakai`)).status).toBe(400);
});
