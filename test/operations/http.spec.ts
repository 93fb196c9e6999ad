import { once } from 'node:events';
import { request } from 'node:http';
import { setTimeout as sleep } from 'node:timers/promises';
import { withConnection } from '#database/migrate';
import { assign, enrolCohort } from '../support/cohort.js';
import { eventually, startService } from '../support/service.js';

const env = {
  RATE_LIMIT: '50',
  TRUST_PROXY: 'loopback',
  METRICS_TOKEN: 'for-prometheus',
  PUBLIC_URL: 'https://soil.example.edu',
};
let service, courseId, tokens, assignmentId;

beforeAll(async () => {
  service = await startService({ worker: false, env });
  ({ courseId, tokens } = await enrolCohort(service.admin, 9));
  assignmentId = await assign(service.admin, courseId);
});
afterAll(() => service.stop());

const open = (client) => client.request('POST', `/assignments/${assignmentId}/variants`);

/** Counts begin again with each minute of the clock. If one began during `count`, a fresh student does it again. */
async function withinAMinute(count) {
  const minute = () => Math.floor(Date.now() / 60_000);
  const began = minute();
  const turned = () => minute() !== began;
  const result = await count(tokens.pop(), turned);
  return turned() ? withinAMinute(count) : result;
}

test('answers health checks without a token', async () => {
  for (const probe of ['live', 'ready']) {
    expect(await (await fetch(`${service.url}/health/${probe}`)).json()).toMatchObject({ status: 'ok' });
  }
});

test('sends the student’s page whole, with its styles and icon, and compressed only if that is accepted', async () => {
  const [plain, gzipped] = await Promise.all(
    ['identity', 'gzip'].map((coding) =>
      fetch(`${service.url}/student`, { headers: { 'accept-encoding': coding } }),
    ),
  );
  expect([plain, gzipped].map(({ headers }) => headers.get('content-encoding'))).toEqual([null, 'gzip']);
  const html = await plain.text();
  expect(await gzipped.text()).toBe(html);
  expect(html).toContain('.sheet-columns');
  expect(html.match(/(?<=(?:src|href)=")\/[^"]+/g)).toEqual([
    expect.stringMatching(/^\/assets\/student-.+\.js$/),
  ]);
});

test('gives metrics by route pattern, to the holder of METRICS_TOKEN', async () => {
  expect((await fetch(`${service.url}/metrics`)).status).toBe(401);
  const response = await fetch(`${service.url}/metrics`, {
    headers: { authorization: 'Bearer for-prometheus' },
  });
  expect(response.headers.get('content-type')).toMatch(/^text\/plain/);
  const text = await response.text();
  expect(text).toContain('_count{method="POST",route="/api/v1/courses/:id/members",status="201"} 9');
  expect(text).toMatch(/^geograde_queue_depth\{queue="marking"\} \d+$/m);
  expect(text).toMatch(/^geograde_grading_lag_seconds 0$/m);
});

test.each(['/student', '/api/v1/courses', '/nowhere', '/%zz'])(
  'sends security headers with %s',
  async (path) => {
    const { headers } = await fetch(service.url + path);
    expect(headers.get('content-security-policy')).toMatch(
      /default-src '(self|none)'.*frame-ancestors '(self|none)'$/,
    );
    expect(headers.get('x-content-type-options')).toBe('nosniff');
    expect(headers.get('referrer-policy')).toBe('no-referrer');
    expect(headers.get('strict-transport-security')).toBe('max-age=31536000');
    expect(headers.get('x-request-id')).toMatch(/^[\da-f-]{36}$/);
  },
);

test('logs each request as JSON with its id, and no token or answer', async () => {
  const student = service.as(tokens[0]);
  const [variant] = (await open(student)).body.items;
  const path = `/variants/${variant.id}/submissions`;
  await fetch(`${service.url}/student/${tokens[0]}?token=${tokens[0]}`);
  await student.request('POST', path, '{"answers": 987.654321', { 'content-type': 'application/json' });
  const answers = { [variant.steps[0].id]: '987.654321' };
  const { headers } = await student.request(
    'POST',
    path,
    { answers },
    { 'x-request-id': 'from-the-proxy', 'x-forwarded-for': '192.0.2.7' },
  );
  expect(headers.get('x-request-id')).toBe('from-the-proxy');

  await eventually(() => /from-the-proxy.*\n$/.test(service.logs()));
  const lines = service
    .logs()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines.at(-1)).toMatchObject({
    level: 'info',
    requestId: 'from-the-proxy',
    ip: '192.0.2.7',
    route: '/api/v1/variants/:id/submissions',
    status: 202,
  });
  for (const secret of [tokens[0], service.adminToken, '987.654321'])
    expect(service.logs()).not.toContain(secret);
});

test('refuses a body that is too large before it has been sent', async () => {
  const headers = {
    authorization: `Bearer ${service.adminToken}`,
    'content-type': 'application/json',
    'content-length': 300_000,
  };
  const upload = request(`${service.url}/api/v1/courses`, { method: 'POST', headers });
  upload.write('{');
  const [response] = await once(upload, 'response');
  expect(response.statusCode).toBe(413);
  expect(response.headers['content-type']).toMatch('application/problem+json');
  upload.destroy();
});

test('limits one member, and not the others at the same address', async () => {
  const replies = await withinAMinute((token) =>
    Promise.all(Array.from({ length: 60 }, () => open(service.as(token)))),
  );
  const refused = replies.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(10);
  expect(Number(refused[0].headers.get('retry-after'))).toBeGreaterThan(0);
  expect(refused[0].body.detail).toMatch('50 requests in a minute');
  expect((await open(service.as(tokens[2]))).status).toBeLessThan(300);
});

test("pools a member's count over API processes", async () => {
  const other = await startService({ worker: false, env, databaseUrl: service.databaseUrl });
  try {
    const more = await withinAMinute(async (token, turned) => {
      const burst = (api, length) => Array.from({ length }, () => open(api.as(token)));
      await service.sql('TRUNCATE "RequestCount"');
      for (const api of [service, other]) await Promise.all(burst(api, 25));
      const pooled = 'SELECT FROM "RequestCount" WHERE "count" >= 40';
      await eventually(async () => turned() || (await service.sql(pooled)).length > 0);
      return Promise.all([...burst(service, 15), ...burst(other, 15)]);
    });
    // Each process alone has seen only 40.
    expect(more.map(({ status }) => status)).toContain(429);
  } finally {
    await other.stop();
  }
});

test('finishes a request in hand when told to stop, and logs no error for one whose caller has gone', async () => {
  const body = JSON.stringify({ title: 'Sent slowly' });
  const headers = {
    authorization: `Bearer ${service.adminToken}`,
    'content-type': 'application/json',
    'content-length': body.length,
    expect: '100-continue',
  };
  await withConnection(service.databaseUrl, async (client) => {
    await client.query('BEGIN; LOCK "Variant"');
    const abandoned = request(`${service.url}/api/v1/assignments/${assignmentId}/variants`, {
      method: 'POST',
      headers: { authorization: `Bearer ${tokens[4]}` },
    });
    abandoned.on('error', () => {}).end();
    const waiting = 'SELECT FROM pg_locks WHERE pg_backend_pid() = ANY(pg_blocking_pids(pid))';
    await eventually(async () => (await client.query(waiting)).rowCount);
    abandoned.destroy();

    const slow = request(`${service.url}/api/v1/courses`, { method: 'POST', headers });
    await once(slow, 'continue');
    const stopped = service.stopApi();
    await eventually(() => service.logs().includes('"stopping"'));
    const [response] = await once(slow.end(body), 'response');
    expect(response.statusCode).toBe(201);
    // If the API is still there, the abandoned request now goes on to its next statement.
    await Promise.race([stopped, sleep(1000)]);
    await client.query('COMMIT');
    await stopped;
  });
  expect(service.logs()).not.toMatch(/stopped before all work was finished|"level":"error"/);
});
