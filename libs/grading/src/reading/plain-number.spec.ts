import fc from 'fast-check';
import { readAnswer } from './index.js';
import { plainNumber } from './plain-number.js';

describe('a plain number', () => {
  it.each([
    ['12.50', 12.5, 4, 2],
    ['-0.0330', -0.033, 3, 4],
    ['1200', 1200, 2, 0],
    ['1200.0', 1200, 5, 1],
    ['007', 7, 1, 0],
    ['0', 0, 1, 0],
    ['1.0001', 1.0001, 5, 4],
  ])('%s is %d, to %d figures and %d decimals', (text, value, figures, decimals) => {
    expect(plainNumber(text)).toEqual({ value, figures, decimals });
  });

  it.each(['', '-', '.', '.5', '5.', '-.5', '1.2.3', '1,5', '1e3', '--1', '1-', '１', '1234567890123456'])(
    'leaves "%s" to the full reader',
    (text) => expect(plainNumber(text)).toBeNull(),
  );

  it('has the value that JavaScript gives it, and the precision that the full reader does', () => {
    const field = { dimension: 'force', units: 'SI' };
    fc.assert(
      fc.property(fc.stringMatching(/^-?\d{1,7}(\.\d{1,8})?$/), (text) => {
        const { value, figures, decimals } = plainNumber(text);
        expect(value).toBe(Number(text));
        expect(readAnswer(`P = ${text}`, field)).toMatchObject({ figures, decimals });
      }),
      { seed: 7, numRuns: 500 },
    );
  });
});
