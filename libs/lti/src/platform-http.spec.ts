import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { gzipSync } from 'node:zlib';
import { nextLink } from './access.js';
import { PlatformHttp } from './platform-http.js';

const ROUTES: Record<string, (response: ServerResponse) => unknown> = {
  '/fine': (response) => response.end('\uFEFF{}'),
  '/moved': (response) => response.writeHead(307, { location: '/fine' }).end(),
  '/sign-in': (response) => response.writeHead(303, { location: '/fine' }).end(),
  '/away': (response) => response.writeHead(307, { location: `http://localhost:${port}/fine` }).end(),
  '/circle': (response) => response.writeHead(302, { location: '/circle' }).end(),
  '/large': (response) => response.end('x'.repeat(2000)),
  '/packed': (response) =>
    response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync('x'.repeat(100_000))),
  '/endless': (response) => response.write('x'),
};

let [port, connections] = [0, 0];
let asked: string[] = [];
const server = createServer((request, response) => {
  asked.push(request.url!);
  ROUTES[request.url!]!(response);
}).on('connection', () => connections++);
const [http, hasty, strict] = [
  new PlatformHttp(true, { milliseconds: 60_000, bytes: 1000 }),
  new PlatformHttp(true, { milliseconds: 200, bytes: 1000 }),
  new PlatformHttp(false),
];
const send = (path: string, method?: 'POST', client = http) =>
  client.send([`http://127.0.0.1:${port}`], { url: `http://127.0.0.1:${port}${path}`, method });

beforeAll(async () => {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  port = (server.address() as AddressInfo).port;
});
beforeEach(() => void (asked = []));
afterAll(async () => {
  await Promise.all([http.close(), hasty.close(), strict.close()]);
  server.close();
});

test('a private address is refused before any connection, as a number or by name', async () => {
  for (const origin of [`https://127.0.0.1:${port}`, `https://localhost:${port}`]) {
    await expect(strict.send([origin], { url: `${origin}/fine` })).rejects.toThrow(/private address/);
  }
  expect(connections).toBe(0);
});

test('a redirect is followed only within the registered origins, and not for ever', async () => {
  expect(await send('/moved', 'POST')).toMatchObject({ status: 200, text: '{}' });
  await expect(send('/away')).rejects.toThrow(/not a registered address/);
  expect(asked).toEqual(['/moved', '/fine', '/away']);
  await expect(send('/circle')).rejects.toThrow(/circle/);
});

test('a post that is sent on to a page has not succeeded', async () => {
  expect((await send('/sign-in', 'POST')).status).toBe(303);
});

test.each(['/large', '/packed'])('%s is over the size limit', async (path) => {
  await expect(send(path)).rejects.toThrow(/too large/);
});

test('the time limit covers the body', async () => {
  await expect(send('/endless', undefined, hasty)).rejects.toMatchObject({
    kind: 'unavailable',
    message: 'The LMS did not answer in time.',
  });
});

test.each([
  [
    '<https://lms.test/p?a=1,2>; rel="current",<https://lms.test/p?page=2>; rel="next"',
    'https://lms.test/p?page=2',
  ],
  ['</p?page=2>; title="x"; REL=next, </p>; rel=first', 'https://lms.test/p?page=2'],
  ['<?page=2>; rel="last next"', 'https://lms.test/p?page=2'],
  ['<https://lms.test/next>; rel="differences"', undefined],
  ['<http://[>; rel="next"', 'http://['],
  [null, undefined],
])('the next page of %s', (header, next) => {
  expect(nextLink(header, 'https://lms.test/p')).toBe(next);
});
