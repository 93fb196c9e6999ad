import type { Part, Wall } from '#geotech';
import { askedSteps } from '#problems';
import { entriesOf, studentOutline } from './student-diagram.js';

const sand = { thickness: 3, gamma: 18, phi: 30 };
const twoSands: Wall = { state: 'active', layers: [sand, { ...sand, phi: 35 }] };
const clay: Wall = { state: 'active', layers: [{ thickness: 6, gamma: 20, phi: 0, c: 20 }] };
const wet: Wall = { state: 'active', layers: [{ ...sand, thickness: 6 }], waterDepth: 2, surcharge: 15 };

/** Each line as "depth:value" pairs. */
function outline(wall: Wall, values: Record<string, number>, part: Part = 'total'): string[] {
  const entries = entriesOf(wall, askedSteps(wall, Object.keys(values)), values);
  return studentOutline(wall, entries, part, values.crackDepth).map((line) =>
    line.map(({ depth, value }) => `${depth}:${value}`).join(' '),
  );
}

test('a sand starts from zero, and jumps at an interface', () => {
  expect(outline(twoSands, { pressureBottom1: 18, pressureTop2: 15, basePressure: 30 })).toEqual([
    '0:0 3:18',
    '3:15 6:30',
  ]);
});

test('no line crosses an interface whose pressure is not given', () => {
  expect(outline(twoSands, { basePressure: 30 })).toEqual([]);
  expect(outline(twoSands, { pressureBottom1: 18, pressureTop2: NaN, basePressure: 30 })).toEqual([
    '0:0 3:18',
  ]);
});

test('a zero that is itself asked for is not drawn until it is given', () => {
  expect(outline(twoSands, { pressureTop1: NaN, pressureBottom1: 18 })).toEqual([]);
});

test("the line passes zero at the student's own crack depth", () => {
  expect(outline(clay, { soilPressureTop1: -40, crackDepth: 2.5, basePressure: 80 })).toEqual([
    '0:-40 2.5:0 6:80',
  ]);
  expect(outline(clay, { crackDepth: 2, basePressure: 80 })).toEqual(['2:0 6:80']);
});

test('a cracked clay is not drawn as a triangle over the full height', () => {
  expect(outline(clay, { pressureTop1: 0, basePressure: 80 })).toEqual([]);
});

test('soil and total share their ordinates above the water table, where water starts from zero', () => {
  const values = {
    surchargePressure1: 5,
    pressureWaterTable: 17,
    soilPressureBase: 28,
    waterPressureBase: 39,
    basePressure: 67,
  };
  expect(outline(wet, values, 'soil')).toEqual(['0:5 2:17', '2:17 6:28']);
  expect(outline(wet, values, 'water')).toEqual(['2:0 6:39']);
  expect(outline(wet, values, 'total')).toEqual(['0:5 2:17', '2:17 6:67']);
});
