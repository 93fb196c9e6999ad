import { checkPublicUrl, isPublicAddress } from './addresses.js';

// These judge text alone: nothing here opens a connection.

test.each([
  ...[
    '127.0.0.1',
    '0.0.0.0',
    '10.1.2.3',
    '172.31.255.255',
    '192.168.0.1',
    '169.254.1.1',
    '100.64.0.1',
    '224.0.0.1',
  ],
  ...[
    '::1',
    '::',
    'fe80::1',
    'fd00::1',
    'fec0::1',
    '::ffff:10.0.0.1',
    '::7f00:1',
    '64:ff9b::a00:1',
    '2002:a00:1::',
  ],
])('%s is not public', (address) => {
  expect(isPublicAddress(address)).toBe(false);
});

test.each(['172.32.0.1', '11.0.0.1', '::ffff:11.0.0.1', '2a00::1'])('%s is public', (address) => {
  expect(isPublicAddress(address)).toBe(true);
});

test.each(['https://2130706433/', 'https://0x7f.1/', 'https://[::ffff:7f00:1]/'])(
  '%s is seen to be private',
  (url) => {
    expect(() => checkPublicUrl(new URL(url))).toThrow(/private address/);
  },
);

test('a public platform must use HTTPS', () => {
  expect(() => checkPublicUrl(new URL('http://lms.example.edu/'))).toThrow(/HTTPS/);
  expect(() => checkPublicUrl(new URL('https://lms.example.edu/'))).not.toThrow();
});
