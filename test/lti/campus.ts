import { PLAIN_SAND } from '../support/course.js';
import { eventually, joinService, startService, type SharedService } from '../support/service.js';
import { INSTRUCTOR, type Activity, type LmsCourse, type User } from './mock/course.js';
import type { Visit } from './mock/launches.js';
import { MockLms } from './mock/mock-lms.js';
import type { Quirks } from './mock/quirks.js';

export const LTI_ENV = { LTI_ALLOW_PRIVATE_ADDRESSES: 'true', RATE_LIMIT: '0' };

/** The first two of plain sand's four steps. */
export const HALF = { K1: '1/3', basePressure: '36' };

const BUSY = `
  SELECT 1 FROM "LtiScoreChange"
  UNION SELECT 1 FROM "LtiScore" WHERE "platformId" = $1 AND "dueAt" <= now()
  UNION SELECT 1 FROM "LtiContext" x LEFT JOIN "Assignment" a USING ("courseId") LEFT JOIN "LtiColumn" c ON c."assignmentId" = a."id"
  WHERE "platformId" = $1 AND least("rosterDueAt", "columnsDueAt", "checkDueAt") <= now()`;

export function postForm(
  url: string,
  fields: Record<string, string>,
  headers: object = {},
): Promise<Response> {
  return fetch(url, {
    method: 'POST',
    body: new URLSearchParams(fields),
    headers: { ...headers },
    redirect: 'manual',
  });
}

/** Logs in as a window of its own would, and gives the LMS's launch form with the browser's cookie. */
export async function logIn(lms: MockLms, visit: Visit) {
  const login = await postForm(lms.tool.loginUrl, lms.launches.loginFields(visit));
  if (login.status !== 302) throw new Error(`The login gave ${login.status}: ${await login.text()}`);
  const request = Object.fromEntries(new URL(login.headers.get('location')!).searchParams);
  return {
    fields: await lms.launches.launchFields(request),
    cookie: login.headers.getSetCookie()[0]!.split(';')[0]!,
  };
}

/** The assignment that a launch led to. */
export const assignmentOf = ({ path }: { path: string }) => path.split('/').at(-1)!;

/** Mock LMSs, and what their people do in the service. */
export function campusOf<S extends SharedService>(service: () => S) {
  const started: MockLms[] = [];

  async function startLms(quirks: Quirks = {}): Promise<MockLms> {
    started.push(await MockLms.start(quirks));
    return started.at(-1)!;
  }

  /** An LMS that is registered by hand. */
  async function connect(quirks: Quirks = {}) {
    const lms = await startLms(quirks);
    lms.tool = await service().admin.get('/lms/tool');
    const { id } = await service().admin.post('/lms/platforms', lms.details());
    return Object.assign(lms, { platformId: id as string });
  }

  async function tryLaunch(lms: MockLms, visit: Visit): Promise<Response> {
    const { fields, cookie } = await logIn(lms, visit);
    return postForm(lms.tool.launchUrl, fields, { cookie });
  }

  /** Launches, and gives a client with the session, the address that it was sent to, and its member. */
  async function launch(lms: MockLms, visit: Visit) {
    const reply = await tryLaunch(lms, visit);
    if (reply.status !== 302) throw new Error(`The launch gave ${reply.status}: ${await reply.text()}`);
    const address = new URL(reply.headers.get('location')!);
    const client = service().as(address.hash.replace('#token=', ''));
    const { name, memberships } = await client.get('/me');
    const [{ id, course }] = memberships;
    const ticket = address.searchParams.get('ticket');
    return Object.assign(client, {
      path: address.pathname,
      ticket,
      name,
      id,
      role: course.role,
      courseId: course.id,
    });
  }

  /** Has an instructor deep-link a new assignment, of plain sand unless other problems are given. */
  async function deepLink(
    lms: MockLms,
    course: LmsCourse,
    user: User,
    more: object = {},
    settings: object = {},
  ) {
    const teacher = await launch(lms, { course, user });
    const body = { title: 'Earth pressure', problems: [{ definition: PLAIN_SAND }], ...more };
    const assignment = await teacher.post(`/courses/${teacher.courseId}/assignments`, body);
    const choice = { ticket: teacher.ticket, assignmentId: assignment.id, ...settings };
    const { returnTo } = await teacher.post(`/courses/${teacher.courseId}/lms/choices`, choice);
    await postForm(returnTo.url, { JWT: returnTo.jwt }, { 'user-agent': 'Mozilla/5.0' });
    return { teacher, assignment, activity: course.activities.at(-1)! };
  }

  /** An LMS with a course, its instructor, and one deep-linked assignment. */
  async function lesson(quirks: Quirks = {}, more: object = {}, settings: object = {}) {
    const lms = await connect(quirks);
    const course = lms.addCourse();
    const instructor = course.enrol(INSTRUCTOR);
    const linked = await deepLink(lms, course, instructor, more, settings);
    const { teacher, assignment } = linked;
    const base = `/courses/${teacher.courseId}/lms`;

    /** A student who has launched an activity and opened its assignment. */
    async function student(user = course.enrol(), activity: Activity = linked.activity) {
      const client = await launch(lms, { course, user, activity });
      const { items } = await client.post(`/assignments/${assignmentOf(client)}/variants`);
      const submit = (answers: object, problem = 0) =>
        client.post(`/variants/${items[problem].id}/submissions`, { answers });
      const grade = () => activity.column?.grades.get(user.id);
      /** Waits until the LMS has these points. */
      const reaches = (points: number) => eventually(() => grade()?.points === points && grade());
      return Object.assign(client, { user, submit, grade, reaches });
    }

    /** Waits until staff see a student's grade in this state, and gives what they see. */
    const shown = (who: { id: string }, state: string, reason = /.*/) =>
      eventually(async () => {
        const { columns } = await teacher.get(base);
        const { items } = await teacher.get(`${base}/columns/${columns[0].id}/grades?state=${state}`);
        const row = items.find((item: any) => item.id === who.id && reason.test(item.reason));
        return row && { ...row, column: `${base}/columns/${columns[0].id}` };
      });

    /** The instructor opens the activity. */
    const teach = () => launch(lms, { course, user: instructor, activity: linked.activity });

    /** Has the gradebooks compared, waits until the worker has nothing in hand, and gives what staff see. */
    async function compared() {
      const idle = () => eventually(async () => (await service().sql(BUSY, [lms.platformId])).length === 0);
      await idle();
      await teacher.post(`${base}/comparisons`);
      await idle();
      return teacher.get(base);
    }

    /** Makes the assignment's one problem worth these points. */
    const reweigh = (points: number) =>
      teacher.patch(`/assignments/${assignment.id}`, {
        problems: [{ id: assignment.problems[0].id, points }],
      });

    return { lms, course, instructor, ...linked, base, student, shown, teach, compared, reweigh };
  }

  /** Waits until the LMS's gradebook shows this; undefined is a blank. */
  const cell = ({ column }: Activity, user: User, points: number | undefined) =>
    eventually(() => column!.grades.get(user.id)?.shown === points);

  /** Stops the LMSs, and gives the rules of theirs that the service broke. */
  async function stopAll(): Promise<string[]> {
    const mocks = started.splice(0);
    await Promise.all(mocks.map((lms) => lms.down()));
    return mocks.flatMap((lms) => lms.breaches);
  }

  return { cell, service, started, startLms, stopAll, connect, tryLaunch, launch, deepLink, lesson };
}

/** A service, and mock LMSs that are checked for breaches and stopped after each test. */
function useCampusOn<S extends SharedService>(open: () => Promise<S>) {
  let service: S;
  const campus = campusOf(() => service);
  beforeAll(async () => {
    service = await open();
  });
  afterAll(() => service.stop());
  afterEach(async () => {
    await service.sql('UPDATE "LtiPlatform" SET "enabled" = false WHERE "jwksUrl" = ANY($1)', [
      campus.started.map((lms) => lms.details().jwksUrl),
    ]);
    expect(await campus.stopAll()).toEqual([]);
  });
  return campus;
}

export const useSharedCampus = () => useCampusOn(joinService);

/** With a service of the spec file's own. */
export const useCampus = ({ worker = true, env = async () => ({}) } = {}) =>
  useCampusOn(async () => startService({ worker, env: { ...LTI_ENV, ...(await env()) } }));
