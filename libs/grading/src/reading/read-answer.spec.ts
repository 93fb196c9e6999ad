import fc from 'fast-check';
import { convertUnits, MAX_ANSWER_LENGTH, readAnswer, UNIT_SYSTEMS, unitOf } from './index.js';

const field = (dimension, units = 'SI', more = {}) => ({ dimension, units, ...more });
const [force, ratio, length, pressure, angle, moment] = [
  'force',
  'ratio',
  'length',
  'pressure',
  'angle',
  'moment',
].map((dimension) => field(dimension));

function reads(name, where, value, texts, options?) {
  it.each(texts)(`${name}: %j`, (text) => {
    const reading = readAnswer(text, where, options);
    expect(reading).toMatchObject({ kind: 'value' });
    expect(Math.abs(reading.value - value)).toBeLessThanOrEqual(2e-4 * Math.abs(value));
  });
}

function refuses(where, cause, texts, options?) {
  it.each(texts)(`refuses %j`, (text) => {
    expect(readAnswer(text, where, options)).toEqual({
      kind: 'unreadable',
      reason: expect.stringMatching(cause),
    });
  });
}

const list = (texts) => texts.split(/\s*\|\s*/).map((text) => text.trim());

describe('numbers', () => {
  reads(
    'marks and grouping',
    force,
    1056.6,
    list(`1056.6 | 1056,6 | 1,056.6 | 1.056,6 | 1 056,6 | 1\u00a0056.6
    | 1\u202f056,6 | 1'056.6 | 1’056,60 | 1_056.6 | +1056.6 | 01056.60 | 1056,600 | 1056.6. | 1056,6. | "1056.6"`),
  );
  reads('large groups', force, 1234567, list(`1,234,567 | 1.234.567 | 12,34,567 | 1 234 567 | 1'234'567.0`));
  reads(
    'below one',
    ratio,
    0.333,
    list(`.333 | ,333 | 0,333 | 0·333 | 0.333 000 | 33.3% | 33,3 percent | 333 ‰`),
  );
  reads('a point is a decimal point', length, 2.125, ['2.125']);
  reads(
    'exponents',
    force,
    1056.6,
    list(`1.0566e3 | 1.0566 E+3 | 1,0566E03 | 1.0566 e 3 | 1.0566D3 | 1.0566EE3
    | 1.0566×10³ | 1.0566 x 10^3 | 1.0566X10^(3) | 1.0566*10**3 | 1,0566·10³ | 1.0566 10^3 | 10566e-1 | 10566×10⁻¹
    | 1,0566е3 | 1.0566 \\times 10^{3} | 1.0566e(3) | 1.0566 × 10^+3 kN/m`),
  );
  reads('a comma before a power of ten', force, 1057, ['1,057e3', '1,057×10³']);
  reads(
    'fractions',
    ratio,
    1 / 3,
    list('1/3 | 1 / 3 | ⅓ | 1⁄3 | ¹⁄₃ | 1÷3 | 1:3 | \\frac{1}{3} | $\\frac{1}{3}$'),
  );
  reads('mixed numbers', length, 4.5, list('4 1/2 | 4½ | 4 ½ m | 4¹⁄₂ | 4\\frac{1}{2}'));
  reads(
    'signs',
    force,
    -215.75,
    list('-215.75 | −215.75 | – 215,75 | －２１５．７５ | minus 215.75 | -215.75 (tension)'),
  );
  reads(
    'other scripts',
    length,
    4.32,
    list('４.３２ | ٤٫٣٢ | ۴٫۳۲ | ४.३२ | ৪.৩২ | 4。32 | 𝟒.𝟑𝟐 | \u200f4.32\u200b'),
  );
  reads('zero', force, 0, list('0 | -0 | 0.0 kN/m | zero | P = nil'));

  refuses(force, /1057 or 1\.057/, ['1,057', '1,057 kN/m', 'P = 1,057', '1,057+3']);
  refuses(force, /not one number/, list('1.05.6 | 1,05,6 | 1,056.6.1 | 10,56.6 | 1056.6 100'));
  refuses(
    force,
    /more than one/,
    list(`1056 or 1057 | 1056 1057 | 1056, 6 | 10 56 | 1056; 1057 | 1O56 | 1056~1057`),
  );
  refuses(force, /more than one/, ['1\n056', '1056 kN/m (1057 kN/m)']);
  refuses(
    force,
    /start with a number/,
    list('about a thousand | NaN | Infinity | n/a | - | ? | H/3 | ①5 | = | half 200'),
  );
  refuses(force, /out of range|too large/, list('1e999 | 1e20 | 9^9^9 | 99999999999999999999'));
  refuses(length, /Persian/, ['۴/۳۲']);
  refuses(force, /bound or a range/, list('>1000 | P <= 1100 | 1056 ± 5 | 1056 +/- 5 | P != 3'));

  it.each([
    ['1.0001', 5, 4],
    ['0.0330', 3, 4],
    ['1200', 2, 0],
    ['1200.', 4, 0],
    ['1 200,0', 5, 1],
    ['4.320e2', 4, 1],
    ['4.32×10^-1', 3, 3],
    ['432 cm', 3, 2],
    ['1/3', null, null],
    ['2+2.32', null, null],
  ])('counts the figures and decimals of %s', (text, figures, decimals) => {
    expect(readAnswer(text, length)).toMatchObject({ figures, decimals });
  });

  it.each(['', '   ', '\u00a0\u200b\n'])('finds %j blank', (text) => {
    expect(readAnswer(text, force)).toEqual({ kind: 'blank' });
  });
});

describe('arithmetic', () => {
  reads(
    'sums',
    force,
    75,
    list(`50+25 | =100-25 | 0.5*18*5^2/3 | ½×18×5²×⅓ | 1/2(18)(25)(1/3) | 0,5·18·25/3 | 3x25
    | [2+1]*(20+5) | 100+-25 | -5^2+100 | 50 kN/m + 25 kN/m | (50+25) kN/m | 50+25= | 15√25 | 6/2*10^2/4`),
  );
  reads(
    'trigonometry in degrees',
    ratio,
    1 / 3,
    list(`tan(30)^2 | tan²30 | tan^2(45-30/2) | tan²(45° − 30°/2)
    | (1-sin30)/(1+sin30) | (1 - SIN 30°)/(1 + sen(30 deg)) | tg(30)**2 | 1/cot(30)^2 | tan(0.523599 rad)^2`),
  );
  reads(
    'angles',
    angle,
    60,
    list('45+30/2 | 45° + 30°/2 | atan(sqrt(3)) | tan^-1(√3) | cos⁻¹(0.5) | pi/3 rad'),
  );
  reads('a subtraction', force, -215.75, ['252-467.75']);
  reads('powers from the right', force, 512, ['2^3^2']);

  refuses(force, /divides by zero/, list('1/0 | 5/(2-2) | tan(90) | 1.5/0'));
  refuses(force, /no value/, list('sqrt(-1) | asin(2) | (-8)^0.5'));
  refuses(force, /bracket/, list('(1+2 | (1+2] | 34/16(0.7) | tan2(30) | tan 30^2 | 1/2sqrt(3)'));
  refuses(
    force,
    /./,
    list('1+ | 1+2) | 215.75- | --5 | 5**/2 | 0x10a | process.exit(1) | 2^ | constructor(1)'),
  );
  refuses(ratio, /degrees/, ['tan(pi/6)^2', 'sin(30*π/180)']);
  refuses(force, /power of ten/, list('1.0566x10e3 | 1.0566e^3 | 1.0566×103 | 3.33*10-1 kN/m'));
  refuses(length, /range/, ['4-5 m', '1056–1057']);
  refuses(length, /raised dot/, ['4·32']);
  refuses(length, /mixed number/, ['4-1/2 in']);
  refuses(force, /two answers/, ['1056.6 (1057)']);
  refuses(force, /mixes/, ['1.056+0,6']);
  refuses(force, /nested at most 10/, [
    `${'('.repeat(11)}1${')'.repeat(11)}`,
    `${'√'.repeat(50)}4`,
    `${'1^'.repeat(50)}1`,
  ]);
  refuses(force, /at most 200/, ['1+'.repeat(100) + '1', 'ﷺ'.repeat(100)]);

  describe('when it is switched off', () => {
    const off = { arithmetic: false };
    reads(
      'numbers still read',
      length,
      0.25,
      list('1/4 | 2.5×10^-1 | 25e-2 | 25 cm | z = 0,25 | 0.5/2 = 0.25'),
      off,
    );
    refuses(length, /switched off/, list('1+2 | 2*3 | 1.5/3 | tan(30) | 2^3 | 1/2/3 | 1 m + 2 m'), off);
  });
});

describe('units', () => {
  reads(
    'force',
    force,
    1056.6,
    list(`1056.6 KN/m | 1056.6kN/m run | 1056.6 kN | 1056.6 kn per m | 1056.6 kN m^-1
    | 1056.6 kNm-1 | 1056.6 kN·m⁻¹ | 1056.6 [kN/m] | 1056.6 kN (per metre) | 1056.6 kilonewtons per running metre
    | 1056.6 kN per unit length | 1056.6 kN/ml | 1056,6 кН/м | 1056.6 kN/m' | 1056.6 N/mm | 1.0566 MN/m | 1056600 N/m
    | 72.4 kip/ft | 72.4 klf | 72.4 k/ft | 72400 lbs/ft | 72400 plf | 36.2 tons/ft | 107.74 t/m | 107.74 tonnes
    | 107.74 ton/m | 107743 kgf/m | 1056.6 kPa·m | 1056.6\\,\\mathrm{kN/m} | P (MN/m) = 1.0566`),
  );
  reads(
    'pressure',
    pressure,
    165,
    list(`165 kN/m2 | 165 kN/m² | 165 kN/m^2 | 165 kpa | 165KPA | 165 kN/sq.m | 165 kN/sqm
    | 165 kN per square metre | 165 kN per m squared | 165 kNm-2 | 165 kN/m/m | 165 kN/㎡ | 0.165 MPa | 0.165 N/mm2
    | 165000 Pa | 1.65 bar | 3446 psf | 3446 lb/ft² | 3.446 ksf | 1.723 tsf | 23.93 psi | 23.93 lb/in2 | 16.825 t/m2
    | 1.6825 kg/cm2 | 165 千帕`),
  );
  reads(
    'length',
    length,
    4.318,
    list(`4.318 m | 4.318M | 4.318 metres | 431.8 cm | 4318 mm | 14.167 ft | 170 in | 170"
    | 14'2" | 14′ 2″ | 14'-2" | 14 ft 2 in | 14ft2in | 14 ft-2 in | 4 m 31.8 cm | h [cm] = 431.8 | z in ft: 14.167`),
  );
  reads(
    'moment',
    moment,
    275,
    list(`275 kNm/m | 275 kN·m/m | 275 kN-m | 275 kN.m per m | 275 KNM | 275 kN m
    | 61.82 kip-ft/ft | 61822 ft-lb/ft | 61822 ftlbs/ft | 28.042 tm/m`),
  );
  reads(
    'angle',
    angle,
    60.5,
    list(`60.5° | 60.5º | 60,5 deg | 60.5 degrees from horizontal | 60°30' | 60° 29′ 59.9″
    | 1.05592 rad | 60.5^\\circ`),
  );
  reads(
    'unit weight',
    field('unitWeight'),
    18,
    list('18 kN/m3 | 18 kN/cu.m | 114.59 pcf | 1835.5 kg/m³ | 1.8355 g/cc'),
  );
  reads(
    'US fields',
    field('force', 'US'),
    8400,
    list('8400 | 8400 lb | 8.4 kips | 8.4k | 4.2 tons | 122.59 kN/m'),
  );
  reads('tonne fields', field('pressure', 'tonne'), 3, list('3 | 3 T/m² | 29.42 kPa | 0.3 ksc'));
  reads('movements', field('displacement'), 12.7, list('12.7 | 0.0127 m | 1/2 in | 0.5 in at the top'));

  refuses(force, /unit of a pressure, but .* force per length/, ['1056.6 kPa', '1056.6 kN/m2', '1056 Pa']);
  refuses(force, /unit of a moment/, ['1056.6 kNm', '1056.6 kN·m/m']);
  refuses(pressure, /unit of a force/, ['165 kN', '165 kN/m']);
  refuses(moment, /unit of a force/, ['275 kN', '275 kN/m']);
  refuses(ratio, /no unit/, ['0.33 m', '0.33°', '0.33 kPa']);
  refuses(length, /asks for a length/, ['4.32 m2', '4.32%', '4.32 kN']);
  refuses(force, /per metre or per foot/, ['72.4 kips']);
  refuses(field('force', 'US'), /per metre or per foot/, ['122 kN']);
  refuses(force, /./, list('1.05k | 1.05 mN/m | 1056 kN/furlong | 1056 kN per day | 1056 bananas | 0.33H'));
  refuses(length, /./, list(`14'2 | 4 m 5 m | 4 m 2 in | 14 ft 20 in | 4 m + 2`));

  it('reads back every shown unit in every system', () => {
    for (const dimension of [
      'length',
      'displacement',
      'area',
      'pressure',
      'unitWeight',
      'force',
      'moment',
      'angle',
      'percent',
    ]) {
      for (const [from, to] of UNIT_SYSTEMS.flatMap((a) => UNIT_SYSTEMS.map((b) => [a, b]))) {
        const { value } = readAnswer(`12.5 ${unitOf(dimension, from)}`, field(dimension, to));
        expect(value / convertUnits(12.5, dimension, from, to)).toBeCloseTo(1, 10);
      }
    }
  });
});

describe('words around the number', () => {
  reads(
    'a name or working',
    force,
    1056.6,
    list(`Pa = 1056.6 kN per m | P_a=1056.6 | Pₐ ≈ 1056.6 | Thrust: 1056.6
    | the thrust is about 1056.6 kN/m | ~1056.6 | Pa 1056.6 | 1056.6 = Pa | P = P1 + P2 = 336.6 + 720 = 1056.6
    | P = 0.5 Ka γ H² = 1056.6 | 1057 kN/m = 72.4 kip/ft | ∴ P := 1056.6 | 1056.6 kN/m at 4.32 m above the base
    | 1056.6 kN/m after the tension crack | 1056.6 kN/m → | 1056.6 (5 s.f.)`),
  );
  reads(
    'remarks',
    length,
    4.32,
    list(`4.32 m from the base | 4.32 above base | 4.32 m (from the foot of the wall).
    | 4.32 m in height | 4,32 m über der Sohle | 4.32 m desde la base | 4.32m - measured from bottom`),
  );
  reads(
    'places',
    pressure,
    165,
    list(`165 kPa at z = 14 m | σ'h at 14 m = 165 | 165 in compression | 165 kPa in layer 2`),
  );
  reads(
    'coefficients',
    ratio,
    0.33,
    list('K1 = 0.33 | K₁=0,33 | Ka = 1/3 = 0.33 | 0.33 (-) | 0.33 (no unit)'),
  );

  refuses(
    ratio,
    /more than one/,
    list('K1 = 0.33, K2 = 0.28 | K1=0.33 K2=0.28 | K = 0.33 or K = 3 | 0.33 when φ = 30 | 1/3 = 3'),
  );
  refuses(length, /more than one/, ['2.1 m for H = 7 m', '2.1 m at 7 m']);
  refuses(
    force,
    /may change|not a unit/,
    list(
      '1.05 thousand | 5 squared | 215 kN/m (-ve) | 215 negative | 528 kN/m times two | 72 at base in kips',
    ),
  );
  refuses(length, /not a unit/, ['1/3 of the height']);
  refuses(pressure, /minus sign/, ['24 kPa (tension)', '24 tensile']);
  refuses(field('length', 'SI', { measuredFrom: 'base' }), /from the base/, [
    '4.32 m from the top',
    '4 below ground',
  ]);
  reads('the right datum', field('length', 'SI', { measuredFrom: 'top' }), 2, ['2 m below the surface']);
});

describe('choices', () => {
  const choices = [
    { id: 'yes', label: 'Yes' },
    { id: 'no', label: 'No' },
    { id: 'not-yet', label: 'Not far enough' },
  ];
  const where = field('ratio', 'SI', { choices });
  reads('first', where, 0, list('yes | YES. | y | true | Yes, since c > 0'));
  reads('last', where, 2, list('not-yet | Not yet | not far enough'));
  refuses(where, /Yes; No; Not far enough/, list('maybe | 1 | yes or no | yes, no | ?'));
});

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
