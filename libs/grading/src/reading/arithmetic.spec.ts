import { toText } from '#formula';
import { readAnswer } from './index.js';
import {
  angle,
  force,
  length,
  list,
  ratio,
  reads,
  refuses,
} from '../../../../test/fixtures/typed-answers.js';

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
    'half a radian',
    ratio,
    0.546302,
    list(`tan(1/2 rad) | tan(1.5/3 rad) | tan(2^-1 rad) | tan(1 rad/2) | tan((1/2) rad) | tan(1/2) rad | tan 0.5 rad
    | tan(1/4 rad + 1/4 rad) | tan(20° + 0.301868/2 rad)`),
  );
  reads('a unit after a quotient', length, 0.01905, list('3/4 in | 1.5/2 in | 38.1/2 mm | 381/20000 m'));
  reads(
    'angles',
    angle,
    60,
    list('45+30/2 | 45° + 30°/2 | atan(sqrt(3)) | tan^-1(√3) | cos⁻¹(0.5) | pi/3 rad'),
  );
  reads(
    'logarithms',
    ratio,
    2,
    list('log(100) | log100 | log10(100) | log₁₀(100) | lg 100 | ln(100)/ln(10)'),
  );

  it.each([
    ['½(0.333)(18)6²', '1 / 2 * 0.333 * 18 * 6^2'],
    ['P = 0.5x18 x tan²30 = 3 kN/m', '0.5 * 18 * tan(30)^2'],
  ])('keeps the working of %s', (text, formula) => {
    expect(toText(readAnswer(text, force).working)).toBe(formula);
  });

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
