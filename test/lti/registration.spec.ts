import { eventually, startService } from '../support/service.js';
import { RIGHT, createCourse } from '../support/course.js';
import { postForm, useCampus } from './campus.js';
import { INSTRUCTOR, SPEC } from './mock/course.js';
import { json } from './mock/exchange.js';
import { BRIGHTSPACE, CANVAS, MOODLE } from './mock/quirks.js';

const campus = useCampus();
const admin = () => campus.service().admin;
const invite = async (): Promise<string> => (await admin().post('/lms/invitations')).url;
const registered = async (clientId: string) =>
  (await admin().get('/lms/platforms')).items.find((platform: any) => platform.clientId === clientId);
const kids = async (): Promise<string[]> =>
  ((await (await fetch(`${campus.service().url}/lti/jwks`)).json()) as any).keys.map((key: any) => key.kid);

test('our key is made at the first start, before anyone asks for it', async () => {
  await eventually(async () => (await campus.service().sql('SELECT 1 FROM "LtiKey"')).length === 1);
  const { keys }: any = await (await fetch(`${campus.service().url}/lti/jwks`)).json();
  expect(keys).toEqual([
    { kty: 'RSA', n: expect.any(String), e: 'AQAB', kid: expect.any(String), alg: 'RS256', use: 'sig' },
  ]);
});

test.each(Object.entries({ moodle: MOODLE, canvas: CANVAS, brightspace: BRIGHTSPACE }))(
  'one link registers %s, whose launches then carry names',
  async (product, quirks) => {
    const lms = await campus.startLms(quirks);
    const reply = await fetch(lms.registrationUrl(await invite()));
    expect(await reply.text()).toContain('geograde is registered');
    expect(reply.headers.get('content-security-policy')).toContain(lms.url);
    const course = lms.addCourse();
    const teacher = await campus.launch(lms, { course, user: course.enrol(INSTRUCTOR) });
    expect(teacher.name).toBe('Teacher 001');
    const { name: _, ...details } = lms.details();
    expect(await registered(lms.clientId)).toMatchObject({
      ...details,
      product,
      audience: quirks.tokenAudience ?? null,
    });
    await eventually(async () => (await teacher.get(`/courses/${teacher.courseId}/lms`)).roster.syncedAt);
  },
);

test('a registration that named no deployment takes the first, and no second', async () => {
  const lms = await campus.startLms({ ...CANVAS, deploymentParameter: undefined });
  await fetch(lms.registrationUrl(await invite()));
  const course = lms.addCourse();
  const visit = { course, user: course.enrol(), activity: course.addActivity() };
  expect((await campus.tryLaunch(lms, { ...visit, claims: { aud: 'another' } })).status).toBe(401);
  expect((await registered(lms.clientId)).deploymentId).toBeNull();
  await campus.launch(lms, visit);
  const other = await campus.tryLaunch(lms, {
    ...visit,
    claims: { [`${SPEC}/lti/claim/deployment_id`]: 'second' },
  });
  expect([other.status, await other.text()]).toEqual([403, expect.stringContaining('deployment id: second')]);
});

test('an invitation works once, outlives a failed try, and without one nothing is fetched', async () => {
  const [lms, second] = [await campus.startLms(MOODLE), await campus.startLms(MOODLE)];
  const invitation = await invite();
  expect(await (await fetch(invitation)).text()).toContain('This link is for your LMS');
  lms.interfere = ({ url }) =>
    url.pathname === '/register' ? json({ error: 'token_expired' }, 401) : undefined;
  expect(await (await fetch(lms.registrationUrl(invitation))).text()).toContain('HTTP 401: token_expired');
  lms.interfere = undefined;
  expect((await fetch(lms.registrationUrl(invitation))).status).toBe(200);

  const expired = await invite();
  await campus
    .service()
    .sql(`UPDATE "Token" SET "expiresAt" = now() WHERE "kind" = 'registration' AND "revokedAt" IS NULL`);
  const base = `${campus.service().url}/lti/register`;
  for (const spent of [
    invitation,
    expired,
    `${base}?invitation=${campus.service().adminToken}`,
    `${base}?`,
  ]) {
    const reply = await fetch(second.registrationUrl(spent));
    expect([reply.status, await reply.text()]).toEqual([403, expect.stringContaining('for a new one')]);
  }
  expect(second.requests).toEqual([]);
});

test("a platform cannot register under another's issuer, or over a tenant that is here", async () => {
  const first = await campus.connect(CANVAS);
  const impostor = await campus.startLms({ sharedIssuer: first.url });
  expect(await (await fetch(impostor.registrationUrl(await invite()))).text()).toContain(
    'claims to be that of',
  );
  const twin = await campus.startLms({
    ...CANVAS,
    sharedIssuer: first.issuer,
    sharedClientId: first.clientId,
  });
  expect(await (await fetch(twin.registrationUrl(await invite()))).text()).toContain('already registered');
});

test("registration by hand checks its fields, offers Canvas's JSON, and is the administrator's alone", async () => {
  const { url } = campus.service();
  expect((await admin().get('/lms/tool')).canvas).toMatchObject({
    oidc_initiation_url: `${url}/lti/login`,
    target_link_uri: `${url}/lti/launch`,
    public_jwk_url: `${url}/lti/jwks`,
    scopes: expect.arrayContaining([`${SPEC}/lti-ags/scope/score`, `${SPEC}/lti-ags/scope/lineitem`]),
    custom_fields: { geograde_due_at: '$ResourceLink.submission.endDateTime' },
  });
  const lms = await campus.connect();
  const faults = {
    authUrl: 'javascript:alert(1)',
    tokenUrl: 'lms.example.edu',
    clientId: ' ',
    origins: ['https://*.example.edu'],
  };
  for (const [field, value] of Object.entries(faults)) {
    const { status, body } = await admin().request('POST', '/lms/platforms', {
      ...lms.details(),
      [field]: value,
    });
    expect([status, body.errors[0].field]).toEqual([400, expect.stringContaining(field)]);
  }
  expect((await admin().request('POST', '/lms/platforms', lms.details())).status).toBe(409);
  const { instructor } = await createCourse(campus.service());
  for (const path of ['/lms/platforms', '/lms/invitations', '/lms/keys']) {
    expect((await instructor.request('POST', path, {})).status).toBe(403);
  }
  await admin().delete(`/lms/platforms/${lms.platformId}`);
  expect(await registered(lms.clientId)).toBeUndefined();
});

test('a registration with courses can be switched off but not deleted', async () => {
  const { lms, course, instructor } = await campus.lesson();
  expect((await admin().request('DELETE', `/lms/platforms/${lms.platformId}`)).status).toBe(409);
  await admin().patch(`/lms/platforms/${lms.platformId}`, { enabled: false });
  expect(
    (await postForm(lms.tool.loginUrl, lms.launches.loginFields({ course, user: instructor }))).status,
  ).toBe(403);
});

test("only registered platforms may frame the pages, at a school's own address too", async () => {
  const lms = await campus.connect(CANVAS);
  const framers = async () =>
    /frame-ancestors (.*)/.exec(
      (await fetch(`${campus.service().url}/student`)).headers.get('content-security-policy')!,
    )![1];
  await admin().patch(`/lms/platforms/${lms.platformId}`, {
    origins: ['https://school.lms.invalid/courses/1'],
  });
  expect(await framers()).toBe(`'self' ${lms.issuer} ${lms.signOnUrl} https://school.lms.invalid`);
  await admin().patch(`/lms/platforms/${lms.platformId}`, { enabled: false });
  expect(await framers()).toBe("'self'");
});

test('a rotated key signs at once in every process; the old one stays published unless it is withdrawn', async () => {
  const { lms, student, compared } = await campus.lesson();
  // A call that is on its way when its key is withdrawn is rightly refused, so the first ones are let finish.
  await compared();
  const [old] = await kids();
  const { keys } = await admin().post('/lms/keys');
  expect(await kids()).toEqual([keys[0].kid, old]);
  const { keys: left } = await admin().post('/lms/keys', { withdraw: true });
  expect(await kids()).toEqual([left[0].kid]);
  lms.services.tokens.clear();
  const ada = await student();
  await ada.submit(RIGHT);
  await ada.reaches(10);
});

test('without the setting, a platform on a private address is never called', async () => {
  const { databaseUrl } = campus.service();
  const strict = await startService({ databaseUrl, worker: false });
  try {
    const lms = await campus.startLms();
    const { url } = await strict.admin.post('/lms/invitations');
    expect(await (await fetch(lms.registrationUrl(url))).text()).toContain('LTI_ALLOW_PRIVATE_ADDRESSES');
    expect((await strict.admin.request('POST', '/lms/platforms', lms.details())).body.detail).toMatch(
      /must use https/,
    );
    expect(lms.requests).toEqual([]);
  } finally {
    await strict.stop();
  }
});
