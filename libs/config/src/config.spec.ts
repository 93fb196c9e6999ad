import { loadConfig, readSettings } from './config.js';

test('needs no setting, and listens on loopback', () => {
  expect(readSettings({})).toMatchObject({
    host: '127.0.0.1',
    port: 3000,
    publicUrl: 'http://127.0.0.1:3000',
    trustProxy: false,
    ltiAllowPrivateAddresses: false,
  });
});

test('takes an empty setting as unset', () => {
  expect(readSettings({ REDIS_URL: '', PORT: ' ' })).toEqual(readSettings({}));
});

test.each([
  [{ HOST: '0.0.0.0', PORT: '80' }, { publicUrl: 'http://127.0.0.1:80' }],
  [{ HOST: '::1' }, { publicUrl: 'http://[::1]:3000' }],
  [{ PUBLIC_URL: 'HTTPS://Soil.example.edu:443/' }, { publicUrl: 'https://soil.example.edu' }],
  [{ TRUST_PROXY: 'loopback, 10.0.0.0/8' }, { trustProxy: ['loopback', '10.0.0.0/8'] }],
  [{ TRUST_PROXY: 'TRUE' }, { trustProxy: true }],
  [{ DATABASE_URL: 'postgresql://me@/db?host=/run' }, { databaseUrl: 'postgresql://me@/db?host=/run' }],
])('reads %j', (env, expected) => {
  expect(readSettings(env)).toMatchObject(expected);
});

test.each([
  ['PORT', '80a'],
  ['PORT', '70000'],
  ['HOST', 'http://localhost'],
  ['PUBLIC_URL', 'soil.example.edu'],
  ['PUBLIC_URL', 'https://example.edu/geograde'],
  ['TRUST_PROXY', '10.0.0.0/33'],
  ['LOG_LEVEL', 'loud'],
  ['RATE_LIMIT', '-1'],
  ['LTI_ALLOW_PRIVATE_ADDRESSES', 'maybe'],
])('refuses %s=%s in one sentence', (name, text) => {
  expect(() => readSettings({ [name]: text })).toThrow(new RegExp(`^${name} must be .*, not "${text}"\\.$`));
});

test('never repeats an address that may hold a password', () => {
  expect(() => readSettings({ DATABASE_URL: 'mysql://me:secret@db/x' })).toThrow(
    /^DATABASE_URL must be (?!.*secret)/,
  );
});

test('says what to do when a process has no database', () => {
  expect(() => loadConfig({})).toThrow('Set DATABASE_URL');
});
