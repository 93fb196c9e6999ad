import {
  binary,
  branchTaken,
  check,
  evaluate,
  FormulaError,
  isName,
  namesIn,
  parse,
  parseUnit,
  scopeOf,
  symbolFor,
  tableFunction,
  toTex,
  toText,
  whyNoValue,
  withoutZeros,
} from './index.js';

const GIVENS = {
  H: [6, 'm'],
  gamma: [18, 'kN/m3'],
  phi: [30, '°'],
  c: [10, 'kPa'],
  q: [0, 'kPa'],
  w: [8.6, '%'],
  k: [2e-3, 'cm/s'],
  e: [0.8, ''],
  'layer1.phi': [20, '°'],
};
const table = {
  rows: [
    [20, 6.4],
    [25, 10.7],
    [30, 18.4],
  ],
  from: parseUnit('°'),
  to: parseUnit(''),
};
const units = Object.fromEntries(Object.entries(GIVENS).map(([name, [, unit]]) => [name, unit]));
const scope = scopeOf(units, 'SI', new Map([['N_q', tableFunction(table, 'SI')]]));
const values = (name) => GIVENS[name][0];

function refusal(text, unit = undefined) {
  try {
    check(parse(text), scope, unit === undefined ? undefined : parseUnit(unit));
  } catch (error) {
    if (error instanceof FormulaError) return [error.message, text.slice(error.start, error.end)];
    throw error;
  }
}

test.each([
  ['1/2 * tan(45 - phi/2)^2 * gamma * H^2', 'kN/m', 108],
  ['-2^2 + 2^-1 + 2^3^2', '', 508.5],
  ['H² × 2 − 1 [m2]', 'm2', 71],
  ['H / 100', 'mm', 60],
  ['gamma / (1 + w)', 'kN/m3', 16.574586],
  ['e / (1 + e)', '%', 44.444444],
  ['50% * H + 20 [cm]', 'm', 3.2],
  ['k * H^2', 'm3/day', 62.208],
  ['sqrt(c * 40 [kPa])', 'kPa', 20],
  ['(H^3)^(1/3)', 'ft', 19.685039],
  ['atan(1) + layer1.phi', '°', 65],
  ['tan(1/2 * 1 [rad]) + phi / 1 [rad] + sin(60/2°)', '', 1.5699013],
  ['radians(phi) + sin(phi)', '', 1.0235988],
  ['phi * pi / 180 + sin(phi)', '', 1.0235988],
  ['if(5 [m] < H <= 6 [m] and not c > 1 [MPa], c, 0)', 'kPa', 10],
  ['if(0.1 + 0.2 = 0.3 or 1/0 > 1, 1, 2)', '', 1],
  ['max(0, q - c, -c)', 'kPa', 0],
  ['1 + if(H > 7 [m], 1, if(e > 0.5, e, 2)) * if(e < 1, 10, 20)', '', 9],
  ['(e + 1) * solve(x, x^2 = 5 * e, 0, 9) + (e + 2)', '', 6.4],
  ['ln(exp(2)) * log10(1000)', '', 6],
  ['N_q(27.5)', '', 14.55],
  ['lookup(H, 0, 0, 4 [m], 2 [kPa], 8 [m], 10 [kPa])', 'kPa', 6],
  ['solve(D, D^3 = 2 * H * D^2 - 27 [m2] * D, 0, H)', 'm', 3],
  ['solve(x, sqrt(x - 1) = 0.01, 0, 100)', '', 1.0001],
  ['solve(x, tan(x) = -1, 1, 179)', '°', 135],
])('%s in %s', (text, unit, expected) => {
  check(parse(text), scope, parseUnit(unit));
  expect(evaluate(parse(text), scope, values, parseUnit(unit))).toBeCloseTo(expected, 5);
});

test('a test with no value takes neither branch', () => {
  expect(evaluate(parse('1 + if(sqrt(-e) > 1, 2, 3)'), scope, values)).toBeNaN();
});

test('a formula of any length is worked, as that of a wall of many layers must be', () => {
  const doubled = (tree, times) => (times === 0 ? tree : doubled(binary('+', tree, tree), times - 1));
  expect(evaluate(doubled(parse('H * 1.5'), 15), scope, values)).toBe(9 * 2 ** 15);
});

test.each(['constructor', 'valueOf', 'pi', 'or'])('%s cannot name a quantity', (name) => {
  expect(isName(name)).toBe(false);
});

test('wrong dimensions give the number that a student would get in feet and pounds', () => {
  const american = scopeOf({ H: 'ft', gamma: 'pcf' }, 'US');
  const value = (name) => ({ H: 20, gamma: 120 })[name];
  expect(evaluate(parse('gamma * H / 2'), american, value, parseUnit('lb/ft'))).toBe(1200);
});

test.each([
  ['c + gamma * H + H', 'adds a length to a pressure', 'c + gamma * H + H'],
  ['2 * (H - c)', 'takes a pressure from a length', 'H - c'],
  ['gama * H', '`gama` is not defined: `gamma`?', 'gama'],
  ['constructor + 1', '`constructor` is not defined.', 'constructor'],
  ['toString(1)', 'There is no function', 'toString'],
  ['H < 400', 'compares a length with a pure number', 'H < 400'],
  ['sin(H)', '`sin` takes an angle, not a length', 'H'],
  ['sin(phi * pi / 180)', 'takes degrees', 'phi * pi / 180'],
  ['phi + sin(phi)', 'radians(angle)', 'phi + sin(phi)'],
  ['tan(1/2 [rad])', 'write `1/2 * 1 [rad]`', '1/2 [rad]'],
  ['phi + pi/6 [rad]', 'divides by an angle', 'pi/6 [rad]'],
  ['log10(c)', 'takes a pure number, not a pressure', 'c'],
  ['log(2)', '`log10` or `ln`', 'log'],
  ['H^e', 'a power that varies', 'H^e'],
  ['gamma(H)', 'Put `*` before', 'gamma'],
  ['2c', '`*` is missing before `c`', 'c'],
  ['3 [furlong]', 'not a unit', '3 [furlong]'],
  ['H * [1 + e]', 'round brackets', '[1 + e]'],
  ['(H + 1', 'not closed', '('],
  ['H *', 'unfinished', '*'],
  ['0,5', 'with a point', ','],
  ['if(H, 1, 2)', 'A test', 'H'],
  ['1 + (H > 0)', 'This is a test', 'H > 0'],
  ['0 < if(e > 1, 1, 2) < 3', 'cannot hold a test', '>'],
  ['sqrt(1, 2)', 'takes 1 value, not 2', 'sqrt(1, 2)'],
  ['solve(x, x = solve(y, y = x, 0, 1), 0, 1)', 'cannot hold another', 'solve(y, y = x, 0, 1)'],
  [`${'('.repeat(30)}1${')'.repeat(30)}`, 'at most 24 deep', '('],
  [`${'1+'.repeat(500)}7`, 'at most 1000 characters', '7'],
])('%s is refused at its place', (text, message, place) => {
  expect(refusal(text)).toEqual([expect.stringContaining(message), place]);
});

test('the result must fit its unit', () => {
  expect(refusal('gamma * H', 'kN/m')[0]).toBe('This gives a pressure, but kN/m is a force per length.');
});

test.each([
  ['1 + sqrt(q - c)', '`sqrt(q - c)` takes the root of a negative number.'],
  ['if(q > 0, ln(0), c / q)', '`c / q` divides by zero.'],
  ['tan(3 * phi)', '`tan(3 * phi)` is infinite at this angle.'],
  ['N_q(phi + 1)', '`N_q(phi + 1)` falls outside the table, which runs from 20 to 30°.'],
  ['solve(x, x^2 = -1, 0, 5)', 'The equation has no root between `0` and `5`.'],
  ['solve(x, 1 / (x - 1) = 0, 0, 5)', 'The equation has no root between `0` and `5`.'],
  ['solve(x, x^2 = 2, -5, 5)', expect.stringContaining('several roots')],
])('%s has no value, and says why', (text, message) => {
  expect(whyNoValue(parse(text), scope, values).message).toEqual(message);
});

test('names leave out constants, functions and the unknown', () => {
  expect(namesIn(parse('pi * a + solve(x, x = sin(loaded.thrust), 0, a)'))).toEqual(['a', 'loaded.thrust']);
});

test.each([
  ['sigma_0', '\\sigma_{0}'],
  ['gamma_sat', '\\gamma_{\\text{sat}}'],
  ["sigma'_v", "\\sigma'_{v}"],
  ['Ka', 'K_{a}'],
  ['gammaSat', '\\gamma_{\\text{sat}}'],
  ['delta_sigma', '\\Delta \\sigma'],
  ['delta_b', '\\delta_{b}'],
  ['layer2.phi', '\\varphi_{2}'],
  ['OCR', '\\text{OCR}'],
])('%s is typeset by itself', (name, tex) => expect(symbolFor(name)).toBe(tex));

test.each([
  ['1/2 * gamma * H^2', '\\tfrac{1}{2} \\, \\gamma \\, H^{2}', '\\tfrac{1}{2} \\times 18 \\times 6^{2}'],
  ['c * cos(45 + phi)^2', 'c \\cos^{2}(45^\\circ + \\varphi)', '10 \\cos^{2}(45^\\circ + 30^\\circ)'],
  ['sin(phi) * H', '\\sin \\varphi \\cdot H', '\\sin 30^\\circ \\times 6'],
  ['gamma / (1 + w)', '\\frac{\\gamma}{1 + w}', '\\frac{18}{1 + 8.6\\%}'],
  ['k * H', 'k \\, H', '0.002\\,\\mathrm{cm/s} \\times 6\\,\\mathrm{m}'],
])('%s is typeset with symbols and with numbers', (text, symbols, numbers) => {
  expect([toTex(parse(text), scope), toTex(parse(text), scope, { values })]).toEqual([symbols, numbers]);
});

test('terms that are zero drop out, and so do branches that are not taken', () => {
  const tree = parse('if(c > 0, max(0, (2 * c - q) / gamma) * cos(0 * phi), H)');
  const taken = branchTaken(tree, (part) => evaluate(part, scope, values));
  expect(toText(withoutZeros(taken, (name) => name === 'q'))).toBe('2 * c / gamma');
});
