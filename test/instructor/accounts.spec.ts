import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import pg from 'pg';
import { setupLink } from '../../apps/cli/src/accounts/index.js';
import { createCourse, RIGHT } from '../support/course.js';
import { cleanEnvironment, startService, type Service } from '../support/service.js';

const PASSWORD = 'active wedge slides out';
const OTHER = 'passive wedge heaves up';

let service: Service;
beforeAll(async () => (service = await startService()));
afterAll(() => service.stop());

const keyOf = (link: string) => link.trim().split('#key=')[1];
const signIn = (email: string, password: string) =>
  service.as().request('POST', '/sessions', { email, password });
const accept = (link: string, fields: object) =>
  service.as().request('POST', '/account-links/accept', { key: keyOf(link), ...fields });
const status = async (token: string, path = '/me') => (await service.as(token).request('GET', path)).status;

function geograde(...args: string[]) {
  const env = { ...cleanEnvironment(), DATABASE_URL: service.databaseUrl };
  return promisify(execFile)(process.execPath, ['dist/services/cli.js', ...args], { env });
}

/** A new course, and an invitation to it. */
async function invite(email: string) {
  const course = await createCourse(service);
  const member = await course.instructor.post(`/courses/${course.id}/members`, {
    name: 'Invited',
    email,
    role: 'instructor',
  });
  const { link } = await course.instructor.post(`/members/${member.id}/invitation`);
  return { ...course, member, link, path: `/courses/${course.id}` };
}

describe('accounts', () => {
  it('makes the administrator from the newest set-up link, once', async () => {
    const older = (await setupLink(service.databaseUrl, service.url))!;
    const link = (await setupLink(service.databaseUrl, service.url))!;
    const fields = { name: 'Admin', email: 'Admin@Example.edu', password: PASSWORD };
    expect((await accept(older, fields)).status).toBe(410);
    expect(await status(keyOf(link)!)).toBe(401);
    expect((await accept(link, { ...fields, password: 'aaaaaaaaaaaa' })).body.detail).toMatch(/too easy/);

    const replies = await Promise.all([accept(link, fields), accept(link, fields)]);
    expect(replies.map((reply) => reply.status).sort()).toEqual([201, 410]);
    const { token } = (await signIn('admin@example.edu', PASSWORD)).body;
    expect(await service.as(token).get('/me')).toMatchObject({ name: 'Admin', admin: true });
    expect(await setupLink(service.databaseUrl, service.url)).toBeNull();
    expect(JSON.stringify(await service.sql('SELECT * FROM "Account"')) + service.logs()).not.toContain(
      PASSWORD,
    );
  });

  it('ends a session on sign-out, on expiry, and on a change of password elsewhere', async () => {
    const email = 'sessions@example.edu';
    const first = (await accept((await invite(email)).link, { password: PASSWORD })).body;
    const second = (await signIn(email, PASSWORD)).body;
    expect((Date.parse(second.expiresAt) - Date.now()) / 3_600_000).toBeCloseTo(12, 1);
    await service.as(second.token).put('/me/password', { current: PASSWORD, password: OTHER });
    expect([await status(first.token), await status(second.token)]).toEqual([401, 200]);
    await service.as(second.token).delete('/sessions/current');
    expect(await status(second.token)).toBe(401);

    const third = (await signIn(email, OTHER)).body;
    await service.sql(`UPDATE "Token" SET "expiresAt" = now() WHERE "kind" = 'session'`);
    expect(await status(third.token)).toBe(401);
  });

  it('ends with a password every token and invitation that stemmed from it, but no student’s link', async () => {
    const email = 'minted@example.edu';
    const { id, link, member, student, ta, path } = await invite(email);
    const session = service.as((await accept(link, { password: PASSWORD })).body.token);
    await service.sql(`UPDATE "Account" SET "admin" = true WHERE "email" = $1`, [email]);
    const mint = async (by, memberId) => (await by.post(`/members/${memberId}/tokens`)).token;
    const [own, forOther] = [await mint(session, member.id), await mint(session, ta.id)];
    const copy = await service.as(own).post(`${path}/copies`, { title: 'Copy' });
    const minted = [own, forOther, await mint(service.as(forOther), ta.id), copy.link.split('=')[1]];
    const invitation = await session.post(`/members/${ta.id}/invitation`);
    const studentLink = (await session.post(`/members/${student.id}/student-links`)).link.split('=')[1];
    await service.sql(`UPDATE "Account" SET "admin" = false WHERE "email" = $1`, [email]);

    let changed = false;
    const meanwhile = (async () => {
      while (!changed) minted.push(await mint(service.as(own), member.id).catch(() => own));
    })();
    await session.put('/me/password', { current: PASSWORD, password: OTHER }).finally(() => (changed = true));
    await meanwhile;
    for (const token of minted) expect(await status(token)).toBe(401);
    expect((await accept(invitation.link, { password: PASSWORD })).status).toBe(410);
    for (const token of [session.token, studentLink, ta.token])
      expect(await status(token, `/courses/${id}`)).toBe(200);
  });

  it('voids the invitations of an instructor who steps down', async () => {
    const { link, member, instructor, ta } = await invite('former@example.edu');
    const session = service.as((await accept(link, { password: PASSWORD })).body.token);
    const invitation = await session.post(`/members/${ta.id}/invitation`);
    await instructor.patch(`/members/${member.id}`, { active: false });
    expect((await accept(invitation.link, { password: PASSWORD })).status).toBe(410);
  });

  it('counts no guess against someone who is turned away by a crowd', async () => {
    const email = 'crowded@example.edu';
    await accept((await invite(email)).link, { password: PASSWORD });
    // While this lock is held the queue stands still, however fast the machine is at hashing.
    const holder = new pg.Client(service.databaseUrl);
    await holder.connect();
    await holder.query('BEGIN; LOCK "PasswordGuess"');
    const crowd = Array.from({ length: 25 }, (_, n) => signIn(`nobody${n}@example.edu`, OTHER));
    const tries = await Promise.race(crowd)
      .then(() => Promise.all(Array.from({ length: 14 }, () => signIn(email, PASSWORD))))
      .finally(() => holder.end());
    await Promise.all(crowd);
    expect(tries.map(({ body }) => body.detail)).toEqual(
      Array(14).fill(expect.stringMatching(/^Many people/)),
    );
    expect((await signIn(email, PASSWORD)).status).toBe(201);
  });

  it('allows ten guesses in a quarter of an hour, even all at once', async () => {
    const email = 'guessed@example.edu';
    await accept((await invite(email)).link, { password: PASSWORD });
    const guesses = await Promise.all(
      Array.from({ length: 13 }, (_, guess) => signIn(email, `guess ${guess}`)),
    );
    expect(guesses.map((reply) => reply.status).sort()).toEqual([...Array(10).fill(401), 429, 429, 429]);
    expect((await signIn(email, PASSWORD)).status).toBe(429);
    expect((await signIn('nobody@example.edu', PASSWORD)).body).toEqual(
      guesses.find((reply) => reply.status === 401)!.body,
    );
    await service.sql(`UPDATE "PasswordGuess" SET "since" = "since" - interval '15 minutes'`);
    expect((await signIn(email, PASSWORD)).status).toBe(201);
  });

  it("never lets an invitation set an existing account's password, or join an account by its email alone", async () => {
    const email = 'colleague@example.edu';
    const own = await invite(email);
    const { token } = (await accept(own.link, { password: PASSWORD })).body;
    expect((await own.instructor.request('POST', `/members/${own.member.id}/invitation`)).status).toBe(409);

    const other = await invite(email);
    expect(await status(token, other.path)).toBe(404);
    expect(await service.as().post('/account-links/inspect', { key: keyOf(other.link) })).toMatchObject({
      choosePassword: false,
    });
    expect((await accept(other.link, { password: OTHER })).status).toBe(400);
    expect((await accept(other.link, { password: PASSWORD })).status).toBe(201);
    expect([await status(token, own.path), await status(token, other.path)]).toEqual([200, 200]);
  });

  it('voids an invitation whose member has lost access', async () => {
    const { instructor, member, link, student } = await invite('left@example.edu');
    await instructor.patch(`/members/${member.id}`, { active: false });
    expect((await accept(link, { password: PASSWORD })).status).toBe(410);
    expect((await instructor.request('POST', `/members/${student.id}/invitation`)).status).toBe(409);
  });

  it('resets a password from the command line', async () => {
    const email = 'forgetful@example.edu';
    const { token } = (await accept((await invite(email)).link, { password: PASSWORD })).body;
    const { stdout } = await geograde('reset-password', 'Forgetful@example.edu', '--url', service.url);
    expect(stdout).toContain(`${service.url}/staff/welcome#key=`);
    expect([await status(token), (await signIn(email, PASSWORD)).status]).toEqual([401, 401]);
    const session = (await accept(stdout, { password: OTHER })).body;
    expect(await service.as(session.token).get('/me')).toMatchObject({
      admin: false,
      memberships: [expect.anything()],
    });
    await expect(geograde('reset-password', 'nobody@example.edu')).rejects.toThrow(
      'No account has the email',
    );
  });
});

describe("students' links and data", () => {
  it('keeps earlier links on a download, and revokes them on reissue', async () => {
    const { id, instructor, student } = await createCourse(service);
    await instructor.patch(`/members/${student.id}`, { name: '=1+1' });
    const csv = await instructor.post(`/courses/${id}/student-links`);
    const [name, , , link] = csv.trim().split('\r\n')[1].split(',');
    const downloaded = link.split('#token=')[1];
    expect(name).toBe("'=1+1");
    expect([await status(student.token!), await status(downloaded)]).toEqual([200, 200]);

    const reissued = (
      await instructor.post(`/members/${student.id}/student-links`, { reissue: true })
    ).link.split('=')[1];
    expect([await status(student.token!), await status(downloaded), await status(reissued)]).toEqual([
      401, 401, 200,
    ]);
    expect((await instructor.request('POST', `/members/${instructor.id}/student-links`)).status).toBe(404);
  });

  it.each([
    ['by hand', (instructor, id) => instructor.patch(`/members/${id}`, { role: 'ta' })],
    [
      'by any other route',
      (_, id) => service.sql(`UPDATE "Member" SET "role" = 'instructor' WHERE "id" = $1`, [id]),
    ],
  ])("ends a student's links and tokens when they are promoted %s", async (_, promote) => {
    const { instructor, student } = await createCourse(service);
    const link = (await instructor.post(`/members/${student.id}/student-links`)).link.split('=')[1];
    await instructor.patch(`/members/${student.id}`, { role: 'student', name: 'Renamed' });
    expect(await status(link)).toBe(200);
    await promote(instructor, student.id);
    expect([await status(link), await status(student.token!)]).toEqual([401, 401]);
  });

  it('exports one student, and erases them from every table', async () => {
    const { instructor, ta, student, enrol, assign, open } = await createCourse(service);
    const [assignment, classmate] = [await assign(), await enrol()];
    const answers = { ...RIGHT, thrust: '987.654' };
    const variant = await open(assignment);
    const submission = await student.post(`/variants/${variant.id}/submissions`, { answers });
    await student.post(`/submissions/${submission.id}/appeals`, {
      stepId: 'thrust',
      message: 'Please look again.',
    });
    const kept = await classmate.post(`/variants/${(await open(assignment, classmate)).id}/submissions`, {
      answers: RIGHT,
    });

    const { tables } = await instructor.get(`/members/${student.id}/data`);
    expect(tables).toMatchObject({
      Member: [{ name: student.name }],
      Submission: [{ answers }],
      GradingEvent: [{ after: 0.75 }],
      Appeal: [{ message: 'Please look again.' }],
    });
    expect(JSON.stringify(tables)).not.toMatch(new RegExp(`"hash"|"reference"|${classmate.id}`));

    expect((await instructor.request('DELETE', `/members/${ta.id}/data`)).status).toBe(404);
    await instructor.delete(`/members/${student.id}/data`);
    for (const { tablename } of await service.sql(
      `SELECT tablename FROM pg_tables WHERE schemaname = 'public'`,
    )) {
      const traces = await service.sql(`SELECT t::text FROM "${tablename}" t WHERE t::text ~ $1`, [
        `${student.id}|${variant.id}|987\\.654`,
      ]);
      expect({ tablename, traces }).toEqual({ tablename, traces: [] });
    }
    expect(await classmate.get(`/submissions/${kept.id}`)).toMatchObject({ score: 1 });
    await expect(service.sql('DELETE FROM "GradingEvent"')).rejects.toThrow('append-only');
  });
});
