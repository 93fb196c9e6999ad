import { execFileSync } from 'node:child_process';
import { createHash, randomUUID } from 'node:crypto';
import { createCourse, hoursFromNow, ONE_SLIP, PLAIN_SAND } from '../support/course.js';
import { pdfOf, phonePhoto } from '../support/files.js';
import { startService } from '../support/service.js';
import { EVERYONE, OUTSIDERS, ROUTE_TABLE } from './route-table.js';

const ROUTES = ROUTE_TABLE.flatMap(([admitted, routes]) => routes.map((route) => [route, admitted]));
const fullPath = (path) => (path.startsWith('/') ? path : `/api/v1/${path}`);

let service, here, elsewhere;
beforeAll(async () => {
  service = await startService({ env: { RATE_LIMIT: '0' } });
  elsewhere = await populate();
  here = await populate();
});
afterAll(() => service.stop());

/** A token for an account that is an instructor of the course. */
async function signedIn(course) {
  const token = randomUUID();
  await service.sql(
    `WITH account AS (INSERT INTO "Account" ("email", "name") VALUES ($1, 'Instructor 09') RETURNING "id"),
       member AS (INSERT INTO "Member" ("courseId", "accountId", "name", "role") SELECT $2, "id", 'Instructor 09', 'instructor' FROM account)
     INSERT INTO "Token" ("hash", "kind", "accountId") SELECT $3, 'api', "id" FROM account`,
    [`${randomUUID()}@example.edu`, course.id, createHash('sha256').update(token).digest('hex')],
  );
  return service.as(token);
}

/** A course with one of everything that a path can name. */
async function populate() {
  const course = await createCourse(service);
  const assignment = await course.assign({
    problems: [
      { definition: { ...PLAIN_SAND, staffSteps: [{ id: 'drawing', label: 'Your diagram', points: 1 }] } },
    ],
  });
  const variant = await course.open(assignment);
  const submission = await course.student.post(`/variants/${variant.id}/submissions`, { answers: ONE_SLIP });
  const file = await course.student.post(`/variants/${variant.id}/attachments`, pdfOf(await phonePhoto()));
  // Closing it opens the solution.
  await course.instructor.patch(`/assignments/${assignment.id}`, { dueAt: new Date().toISOString() });
  const ids = {
    courses: course.id,
    assignments: assignment.id,
    variants: variant.id,
    submissions: submission.id,
    members: course.student.id,
  };
  const [classmate, inside, outside] = [
    await course.enrol(),
    await course.enrol('ta'),
    await course.enrol('ta'),
  ];
  const section = (name, ...members) =>
    course.instructor.put(`/courses/${course.id}/sections`, { name, memberIds: members.map(({ id }) => id) });
  await Promise.all([section('A', course.student, inside), section('B', classmate, outside)]);
  for (const { id } of [inside, outside])
    await course.instructor.patch(`/members/${id}`, { sectionsOnly: true });
  const assistants = { 'section ta': inside, 'ta of another section': outside };
  return { ...course, ...assistants, ids, file, classmate, account: await signedIn(course) };
}

/** The body is never a valid one, so that few of the admitted calls change anything. */
async function call(route, caller, world) {
  const { token } =
    {
      admin: service.admin,
      'signed-in instructor': world.account,
      'other instructor': elsewhere.instructor,
      'other ta': elsewhere.ta,
      'other student': elsewhere.student,
      'other account': elsewhere.account,
      nobody: {},
      'wrong token': { token: 'gg_wrong' },
    }[caller] ?? world[caller];
  const [method, pattern] = route.split(' ');
  const path = fullPath(
    pattern
      .replace(':id', world.ids[pattern.split('/')[0]])
      .replace(':attachmentId', world.file.id)
      .replace(/:\w+/g, randomUUID()),
  );
  const body = method.startsWith('P') ? '[]' : undefined;
  const response = await fetch(service.url + path, {
    method,
    body,
    redirect: 'manual',
    headers: {
      ...(token && { authorization: `Bearer ${token}` }),
      ...(body && { 'content-type': 'application/json' }),
    },
  });
  return { status: response.status, text: await response.text() };
}

function refusalFor(route, caller) {
  if (caller === 'nobody' || caller === 'wrong token') return 401;
  if (!route.includes(':id')) return 403;
  const hidden =
    OUTSIDERS.includes(caller) || (caller === 'classmate' && / (variants|submissions|members)\//.test(route));
  return hidden ? 404 : 403;
}

test('the table knows every route, and the documentation every versioned one', async () => {
  const served = JSON.parse(
    execFileSync(process.execPath, ['dist/test/support/list-routes.js'], { encoding: 'utf8' }),
  ).sort();
  expect(ROUTES.map(([route]) => route.replace(/\S+$/, fullPath)).sort()).toEqual(served);

  const { paths } = await (await fetch(`${service.url}/api/openapi.json`)).json();
  const documented = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { summary }]) => summary)
      .map(([method]) => `${method.toUpperCase()} ${path.replace(/\{(\w+)\}/g, ':$1')}`),
  );
  expect(served.filter((route) => route.includes('/api/v1/') && !documented.includes(route))).toEqual([]);
});

test.each(ROUTES)('%s admits its audience, and nobody else', async (route, admitted) => {
  const refused = EVERYONE.filter((caller) => !admitted.includes(caller));
  const statuses = await Promise.all(
    refused.map(async (caller) => [caller, (await call(route, caller, here)).status]),
  );
  expect(statuses).toEqual(refused.map((caller) => [caller, refusalFor(route, caller)]));

  const destroys =
    /^DELETE members\/:id\/\w+$|^DELETE .*:attachmentId|^POST members\/:id\/student-links/.test(route);
  const place = route.split(/[ /]/)[1].slice(0, -1);
  for (const caller of admitted) {
    const { status, text } = await call(route, caller, destroys ? await populate() : here);
    const shutOut = status === 401 || status === 403 || text.includes(`There is no such ${place}.`);
    expect(shutOut || status >= 500 ? `${caller}: ${status} ${text}` : 'admitted').toBe('admitted');
  }
});

test('an assistant who is limited to another section learns nothing of the student, on any route', async () => {
  const world = await populate();
  const { instructor, student, ids } = world;
  await student.post(`/submissions/${ids.submissions}/appeals`, {
    stepId: 'K1',
    message: 'Please look again.',
  });
  await instructor.put(`/assignments/${ids.assignments}/extensions/${student.id}`, {
    dueAt: hoursFromNow(1),
    newNumbers: false,
  });
  expect((await call('GET variants/:id/attachments/:attachmentId', 'section ta', world)).status).toBe(200);
  const traces = new RegExp([student.id, student.name, ids.variants, ids.submissions].join('|'));
  const telling = [];
  for (const [pattern] of ROUTES.filter(([, admitted]) => admitted.includes('ta'))) {
    const route = pattern.replace(':memberId', student.id);
    const { status, text } = await call(route, 'ta of another section', world);
    const namesThem = route !== pattern || !/ (courses|assignments)\/|^[^:]*$/.test(route);
    expect([route, namesThem ? status : traces.exec(text)?.[0]]).toEqual([
      route,
      namesThem ? 404 : undefined,
    ]);
    if (!namesThem && route.startsWith('GET') && traces.test((await call(route, 'section ta', world)).text))
      telling.push(route);
  }
  // These do show the student to their own assistant, so their silence above means something.
  const lists = ['appeals', 'gradebook', 'gradebook.csv', 'grading-log', 'grading-log.csv', 'history'];
  expect(telling).toEqual(
    expect.arrayContaining([
      ...lists.map((list) => `GET courses/:id/${list}`),
      'GET assignments/:id/extensions',
      'GET assignments/:id/marking',
      'GET assignments/:id/sittings',
    ]),
  );
});

test("a path in one's own course cannot name something of another", async () => {
  const appeal = await elsewhere.student.post(`/submissions/${elsewhere.ids.submissions}/appeals`, {
    stepId: 'K1',
    message: 'Please look again.',
  });
  const regrade = await elsewhere.instructor.post(`/assignments/${elsewhere.ids.assignments}/regrades`, {});
  const [token] = (await elsewhere.student.get(`/members/${elsewhere.student.id}/tokens`)).items;
  const [course, assignment] = [`/courses/${here.id}`, `/assignments/${here.ids.assignments}`];
  for (const [method, path, body] of [
    ['POST', `${course}/appeals/${appeal.id}/decision`, { status: 'accepted', reply: 'Yes.' }],
    ['GET', `${assignment}/regrades/${regrade.id}`],
    ['GET', `${assignment}/regrades/${regrade.id}/changes`],
    ['POST', `${assignment}/regrades/${regrade.id}/apply`, { reason: 'A change.' }],
    ['DELETE', `${assignment}/regrades/${regrade.id}`],
    ['PUT', `${assignment}/extensions/${elsewhere.student.id}`, { extraAttempts: 1 }],
    ['DELETE', `/members/${here.student.id}/tokens/${token.id}`],
  ]) {
    expect([method, path, (await here.instructor.request(method, path, body)).status]).toEqual([
      method,
      path,
      404,
    ]);
  }
  for (const filter of [`student=${elsewhere.student.id}`, `assignment=${elsewhere.ids.assignments}`]) {
    expect((await here.ta.get(`${course}/grading-log?${filter}`)).items).toEqual([]);
  }
});
