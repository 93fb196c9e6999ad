import type { Wall } from '#geotech';
import { drawnShapes, writtenLines } from '../../../test/support/svg.js';
import { solutionFigures } from './solution-figures.js';
import { CONTRAST, FILLS } from './svg/style.js';

// Every value below is worked by hand for this sand: Ka = 1/3, so 36 kPa at the base and P = 108 kN/m.
const sand = { thickness: 6, gamma: 18, phi: 30 };
const plain: Wall = { state: 'active', layers: [sand] };

const written = (wall: Wall, index = 0): string[] => writtenLines(solutionFigures(wall)[index].svg);
const rings = (svg: string) =>
  [...svg.matchAll(new RegExp(`<circle cx="([^"]*)" cy="([^"]*)"[^>]*stroke="${CONTRAST}"`, 'g'))].map(
    ([, x, y]) => ({ x: +x, y: +y }),
  );

describe('pressure diagrams', () => {
  const wet: Wall = {
    ...plain,
    layers: [{ ...sand, gammaSat: 20 }],
    waterDepth: 3,
    gammaWater: 10,
    surcharge: 18,
  };

  test('show soil, water and total ordinates, and the resultant', () => {
    expect(written(wet)).toEqual(
      expect.arrayContaining(['6', '24', '34', '30', 'Forces: soil 132 kN/m, water 45 kN/m.']),
    );
    expect(written(wet, 1)).toEqual(expect.arrayContaining(['24', '64', 'P = 177 kN/m', '2.02 m']));
  });

  test('are to scale, with soil and water at the same one', () => {
    const { svg } = solutionFigures(wet)[0];
    const [soil] = drawnShapes(svg, FILLS.soilPressure.colour);
    const [water] = drawnShapes(svg, FILLS.waterPressure.colour);
    const perKPa = (water[3].x - water[0].x) / 30;
    expect(soil.slice(0, 4).map(({ x }) => Math.round((x - soil.at(-1)!.x) / perKPa))).toEqual([
      6, 24, 24, 34,
    ]);
    expect(soil[1].y / soil[3].y).toBeCloseTo(0.5);
  });

  test('show the tension that cracking takes away', () => {
    const clay: Wall = { ...plain, layers: [{ thickness: 6, gamma: 20, phi: 0, c: 20 }] };
    expect(written(clay)).toEqual(
      expect.arrayContaining(['−40', '80', 'z0 = 2 m', 'P = 160 kN/m', '1.33 m']),
    );
  });

  test("draw the student's ordinate at the same scale, and name it if it differs", () => {
    const { svg, alt } = solutionFigures(plain, { K1: 0.5, basePressure: 54 })[0];
    const [[apex, base]] = drawnShapes(svg, FILLS.totalPressure.colour);
    const [ring] = rings(svg);
    expect((ring.x - apex.x) / (base.x - apex.x)).toBeCloseTo(1.5);
    expect(ring.y).toBe(base.y);
    expect(writtenLines(svg)).toContain('54');
    expect(alt).toContain('Your diagram is drawn over it: 54 kPa at 6 m.');
  });

  test('put an answer for after the rise on that diagram alone', () => {
    const figures = solutionFigures({ ...plain, risenWaterDepth: 0 }, { basePressureAfterRise: 70 });
    expect(figures.filter(({ svg }) => rings(svg).length > 0).map(({ title }) => title)).toEqual([
      'Pressure on the wall and its resultant, after the rise',
    ]);
  });
});

test("Mohr's circles run from the horizontal stress to the vertical one", () => {
  expect(written({ ...plain, mohrDepth: 5 })).toEqual(expect.arrayContaining(['30', '90', '60°']));
  expect(written({ ...plain, mohrDepth: 5 }, 1)).toEqual(expect.arrayContaining(['30', '90', '270', '30°']));
});

test('a movement is set beside the range that its soil needs', () => {
  const lines = written({ ...plain, movement: { soil: 'loose-sand', measured: 9 } });
  expect(lines).toEqual(
    expect.arrayContaining(['12', '24', 'Δ = 9 mm', 'The wall has not moved enough for the active state.']),
  );
});

test('the wedge of a smooth wall lies at 60°, and its forces close a triangle', () => {
  const { svg } = solutionFigures({ ...plain, theory: 'wedge' })[0];
  const [[foot, , outcrop]] = drawnShapes(svg, FILLS.wedge.colour);
  expect((foot.y - outcrop.y) / (outcrop.x - foot.x)).toBeCloseTo(Math.sqrt(3));
  expect(writtenLines(svg)).toEqual(
    expect.arrayContaining(['θ = 60°', 'W = 187 kN/m', 'P = 108 kN/m', 'R = 216 kN/m']),
  );
});

test("Culmann's figure lists each trial and the critical plane", () => {
  expect(written({ ...plain, theory: 'wedge', construction: 'culmann', trialAngles: [45] })).toEqual(
    expect.arrayContaining(['1: θ = 45°, W = 324, P = 86.8.', 'Critical: θ = 60°, W = 187, P = 108.']),
  );
});

test("Rebhann's triangle has two equal sides, and the area that gives the thrust", () => {
  const { svg, alt } = solutionFigures({ ...plain, construction: 'rebhann' })[0];
  const [[C, E, K]] = drawnShapes(svg, FILLS.totalPressure.colour);
  expect(Math.hypot(C.x - E.x, C.y - E.y) / Math.hypot(K.x - E.x, K.y - E.y)).toBeCloseTo(1);
  expect(alt).toContain('an area of 6 m², which gives P = 108 kN/m');
});

test('a free body shows its weight, the thrust and the pressure under its base', () => {
  // W = 432 kN/m and e = 108 × 2/432 = 0.5 m, which is B/6: the pressure is a triangle with a peak of 2W/B.
  const structure = {
    baseWidth: 3,
    stemTop: 3,
    stemBottom: 3,
    taper: 'front',
    gamma: 24,
    baseFriction: 30,
  } as const;
  expect(written({ ...plain, structure })).toEqual(
    expect.arrayContaining(['W1 = 432 kN/m at 1.5 m: stem.', 'P = 108 kN/m', 'V = 432 kN/m', '288 kPa', '0']),
  );
  expect(written({ ...plain, structure }, 1)).toContain('e = 0.5 m');
});
