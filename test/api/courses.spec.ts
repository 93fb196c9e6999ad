import { createHash } from 'node:crypto';
import { createCourse, PLAIN_SAND } from '../support/course.js';
import { joinService } from '../support/service.js';

let service, course;
beforeAll(async () => {
  service = await joinService();
  course = await createCourse(service);
});
afterAll(() => service.stop());

describe('tokens', () => {
  const status = async (client) => (await client.request('GET', '/me')).status;

  test('are stored only as hashes', async () => {
    const stored = JSON.stringify(await service.sql(`SELECT * FROM "Token"`));
    expect(stored).not.toContain(course.student.token);
    expect(stored).toContain(createHash('sha256').update(course.student.token).digest('hex'));
  });

  test('can be revoked one at a time or all at once', async () => {
    const student = await course.enrol();
    const { id, token } = await student.post(`/members/${student.id}/tokens`);
    expect((await student.get(`/members/${student.id}/tokens`)).items).toHaveLength(2);
    await student.delete(`/members/${student.id}/tokens/${id}`);
    expect([await status(service.as(token)), await status(student)]).toEqual([401, 200]);
    await course.instructor.delete(`/members/${student.id}/tokens`);
    expect(await status(student)).toBe(401);
  });

  test('stop working when they expire, or while their member has left', async () => {
    const student = await course.enrol();
    await course.instructor.patch(`/members/${student.id}`, { active: false });
    expect(await status(student)).toBe(401);
    await course.instructor.patch(`/members/${student.id}`, { active: true });
    expect(await status(student)).toBe(200);
    await service.sql(`UPDATE "Token" SET "expiresAt" = now() - interval '1 s' WHERE "memberId" = $1`, [
      student.id,
    ]);
    expect(await status(student)).toBe(401);
  });
});

describe('members', () => {
  test('are listed in pages that miss and repeat nobody', async () => {
    const members = `/courses/${course.id}/members`;
    for (let i = 0; i < 5; i++) await course.instructor.post(members, { name: 'Same Name', role: 'student' });
    const ids = [];
    for (let page = { next: '' }; page.next !== null;) {
      page = await course.instructor.get(`${members}?limit=2${page.next && `&cursor=${page.next}`}`);
      ids.push(...page.items.map(({ id }) => id));
    }
    const stored = await service.sql(`SELECT "id" FROM "Member" WHERE "courseId" = $1`, [course.id]);
    expect(ids.sort()).toEqual(stored.map(({ id }) => id).sort());
    expect((await course.instructor.get(`${members}?search=%25`)).items).toEqual([]);
  });

  test('cannot share an email, in any letter case', async () => {
    const member = { name: 'Student 99', email: ' 1@EXAMPLE.edu', role: 'student' };
    const { status, body } = await course.instructor.request('POST', `/courses/${course.id}/members`, member);
    expect([status, body.errors[0].field]).toEqual([409, 'email']);
  });

  test('cannot lock themselves out', async () => {
    const { instructor } = course;
    expect((await instructor.request('PATCH', `/members/${instructor.id}`, { role: 'student' })).status).toBe(
      409,
    );
  });
});

describe('a bad request', () => {
  const good = { title: 'Sheet 1', problems: [{ template: 'layered-soil' }] };
  const impossible = {
    ...PLAIN_SAND,
    wall: { state: 'active', layers: [{ thickness: -1, gamma: 18, phi: 30 }] },
  };

  test.each([
    [{ problems: good.problems }, /^title: is required/],
    [{ ...good, atempts: 3 }, /^atempts: is not a known field/],
    [{ ...good, attempts: 0 }, /^attempts: /],
    [{ ...good, title: 'a\u0000b' }, /^title: holds a character/],
    [{ ...good, title: 'a\ud800' }, /^title: holds a character/],
    [{ ...good, dueAt: 'tomorrow' }, /^dueAt: is not a time/],
    [{ ...good, dueAt: '2027-02-30T10:00:00Z' }, /^dueAt: /],
    [{ ...good, dueAt: '2027-02-02T10:00Z', closesAt: '2027-02-01T10:00Z' }, /^closesAt: cannot come before/],
    [{ ...good, problems: [] }, /^problems: /],
    [{ ...good, problems: [{}] }, /^problems\[0\]\.template: is required/],
    [{ ...good, problems: [{ template: 'nope' }] }, /^problems\[0\]\.template: there is no template "nope"/],
    [{ ...good, problems: [{ definition: impossible }] }, /^problems\[0\]\.definition: .*thickness/],
    [[], /^body: /],
    [undefined, /^body: is required/],
    ['{"title":', /not valid JSON/],
    [`{"title":${'['.repeat(5000)}${']'.repeat(5000)}}`, /nested over 32 deep/],
  ])('names its cause: %#', async (sent, cause) => {
    const path = `/courses/${course.id}/assignments`;
    const { status, headers, body } = await course.instructor.request('POST', path, sent, {
      'content-type': 'application/json',
    });
    expect([status, headers.get('content-type')]).toEqual([400, 'application/problem+json; charset=utf-8']);
    expect(body).toMatchObject({ status: 400, title: 'Bad Request', detail: expect.stringMatching(cause) });
  });

  test.each([
    ['/courses/12/members', 404],
    ['/courses/%00', 404],
    ['/courses/%E0%A4', 400],
    ['/courses?cursor=abc', 400],
    ['/courses?limit=0', 400],
    ['/nothing', 404],
  ])('for %s gets a %d problem document', async (path, expected) => {
    const { status, headers } = await service.admin.request('GET', path);
    expect([status, headers.get('content-type')]).toEqual([
      expected,
      expect.stringContaining('application/problem+json'),
    ]);
  });
});
