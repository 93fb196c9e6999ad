import fc from 'fast-check';
import { angle, field, force, length, list, ratio } from '../../../../test/fixtures/typed-answers.js';
import { MAX_ANSWER_LENGTH, readAnswer } from './index.js';

describe('any text', () => {
  const pieces = [
    ...`0123456789.,'_ -+*/^()[]{}=:eEx·°%"\\$`,
    ...list('10|tan|sqrt|pi|kN|m|ft|in|per|²|½|−|٣|at|\\frac'),
  ];
  const texts = fc.oneof(
    fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map((parts) => parts.join('')),
    fc.array(fc.constantFrom(...pieces), { maxLength: 150, size: 'max' }).map((parts) => parts.join('')),
    fc.string({ unit: 'binary', maxLength: 60 }),
  );
  const fields = fc.constantFrom(force, ratio, length, angle, field('moment', 'US'));

  it('gives a finite value, a blank or a reason that can be stored', () => {
    fc.assert(
      fc.property(texts, fields, fc.boolean(), (text, where, arithmetic) => {
        const reading = readAnswer(text, where, { arithmetic });
        if (reading.kind === 'value') return Number.isFinite(reading.value);
        return reading.kind === 'blank' || /^[^\p{Cc}\p{Cs}]{10,300}$/u.test(reading.reason);
      }),
      { seed: 3, numRuns: 20_000 },
    );
  });

  it('finishes on the repetitions that make patterns backtrack', () => {
    // A pattern that backtracked exponentially would not end on 200 characters, and the test would time out.
    for (const [first, second] of pieces.flatMap((a) => pieces.map((b) => [a, b]))) {
      const text = `1${(first + second).repeat(100)}`.slice(0, MAX_ANSWER_LENGTH - 1) + '@';
      expect(readAnswer(text, length).kind).toBe('unreadable');
    }
  });

  it('reads a number as each locale prints it', () => {
    const locales = list(
      'en-US | de-DE | fr-FR | de-CH | en-IN | es-ES | pt-BR | ru-RU | sv-SE | ar-EG | fa-IR | bn-BD',
    );
    const formats = locales.map((locale) => new Intl.NumberFormat(locale, { minimumFractionDigits: 2 }));
    fc.assert(
      fc.property(fc.integer({ min: -1e9, max: 1e9 }), fc.constantFrom(...formats), (hundredths, format) => {
        expect(readAnswer(format.format(hundredths / 100), force)).toMatchObject({
          value: hundredths / 100,
          decimals: 2,
        });
      }),
      { seed: 4, numRuns: 2000 },
    );
  });
});
