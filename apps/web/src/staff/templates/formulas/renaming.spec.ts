import { renamed } from './renaming.js';

const template = {
  statement: 'A layer {m} thick, in m.',
  givens: { a: { value: 1 }, m: { unit: 'm', value: 2 }, z: { formula: 'm / 2', step: 0.1 } },
  steps: [
    { id: 'e', label: 'e', formula: 'm / 2 [m] + 1e5 * mv + layer1.m' },
    { id: 'D', label: 'Depth', equation: 'D = e * m', between: ['0', '3 * m'] },
  ],
  limits: [{ holds: 'e < m' }, { value: 'e', of: 'm', max: 1 }],
  ask: [{ step: 'e' }],
  hide: ['m'],
};

test('a given is renamed in its place and in every formula, but not in units, words or longer names', () => {
  const next = renamed(template, 'm', 'H');
  expect(Object.keys(next.givens)).toEqual(['a', 'H', 'z']);
  expect(next).toMatchObject({
    statement: 'A layer {H} thick, in m.',
    givens: { H: { unit: 'm' }, z: { formula: 'H / 2', step: 0.1 } },
    steps: [
      { formula: 'H / 2 [m] + 1e5 * mv + layer1.m' },
      { equation: 'D = e * H', between: ['0', '3 * H'] },
    ],
    limits: [{ holds: 'e < H' }, { of: 'H' }],
    hide: ['H'],
  });
});

test('a renamed step is still asked', () => {
  expect(renamed(template, 'e', 'e_0')).toMatchObject({
    steps: [{ id: 'e_0', label: 'e_0', formula: template.steps[0].formula }, { equation: 'D = e_0 * m' }],
    ask: [{ step: 'e_0' }],
    limits: [{ holds: 'e_0 < m' }, { value: 'e_0' }],
  });
});
