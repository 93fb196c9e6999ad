import { isOutage } from './failures.js';

test.each([
  [{ code: '53100', message: 'could not extend file "base/5/16500": No space left on device' }, true],
  [{ code: 'XX000', message: 'could not extend file "base/5/16500": File too large' }, true],
  [
    { code: 'XX000', message: 'could not write blocks 3..3 in file "base/5/16500": Disk quota exceeded' },
    true,
  ],
  [{ code: 'P2039', meta: { driverAdapterError: { cause: { originalCode: '57P01' } } } }, true],
  [{ code: 'ECONNREFUSED' }, true],
  [{ code: 'XX000', message: 'cache lookup failed for type 1' }, false],
  [{ code: '23505', message: 'duplicate key value violates unique constraint' }, false],
])('%j is an outage: %s', (error, outage) => {
  expect(isOutage(error)).toBe(outage);
});
