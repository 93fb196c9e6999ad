import { InputError } from '#grading';
import { parseWall } from './index.js';

const wall = { state: 'active', layers: [{ thickness: 5, gamma: 18, phi: 30 }] };
const design = { stemTop: 1, taper: 'front', gamma: 24, baseFriction: 30 };

test('a possible wall comes back as an equal copy, with no defaults added', () => {
  expect(parseWall(wall)).toStrictEqual(wall);
  expect(parseWall(wall).layers).not.toBe(wall.layers);
});

test.each([
  ['layers[0].phi', { ...wall, layers: [{ thickness: 5, gamma: 18 }] }],
  ['__proto__', JSON.parse('{"__proto__": {}, "state": "active"}')],
  ['design.baseFriction', { ...wall, design: { ...design, baseFriction: 0 } }],
  ['design.allowableBearing', { ...wall, design: { ...design, allowableBearing: 20 } }],
  [
    'layers[0].c',
    {
      ...wall,
      layers: [{ ...wall.layers[0], c: 50 }],
      structure: { ...design, baseWidth: 2, stemBottom: 2 },
    },
  ],
])('an InputError names %s', (field, input) => {
  expect(() => parseWall(input)).toThrow(InputError);
  expect(() => parseWall(input)).toThrow(
    expect.objectContaining({ field, message: expect.stringContaining(field) }),
  );
});
