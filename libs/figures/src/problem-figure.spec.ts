import type { Wall } from '#geotech';
import { drawnShapes, writtenLines } from '../../../test/support/svg.js';
import { problemFigure } from './problem-figure.js';
import { FILLS } from './svg/style.js';

const sand = { thickness: 6, gamma: 18, phi: 30 };
const design = { stemTop: 0.5, taper: 'front', gamma: 24, baseFriction: 30 } as const;
const shapes = (wall: Wall): string =>
  problemFigure(wall)
    .svg.match(/ d="[^"]*"(?= fill)/g)!
    .join();

test('every given is written on the figure, and again in its alternative', () => {
  const { svg, alt } = problemFigure({
    state: 'active',
    units: 'US',
    layers: [
      { thickness: 10.1, gamma: 110, gammaSat: 122.5, phi: 32 },
      { thickness: 8.2, gamma: 118, phi: 12, c: 300 },
    ],
    waterDepth: 4,
    surcharge: 250,
  });
  for (const given of [
    '18.3 ft',
    '250 psf',
    '110 pcf',
    '122.5 pcf',
    '118 pcf',
    '32°',
    '12°',
    '300 psf',
    '62.4 pcf',
    '4 ft',
  ]) {
    expect(writtenLines(svg).join('\n')).toContain(given);
    expect(alt).toContain(given);
  }
  expect(writtenLines(svg)).toEqual(expect.arrayContaining(['6.1 ft', '8.2 ft']));
});

test('a layer too thin for its label has its givens under the drawing', () => {
  const { svg } = problemFigure({
    state: 'active',
    layers: [{ thickness: 0.1, gamma: 15.5, phi: 21 }, sand],
  });
  expect(writtenLines(svg)).toContain('From 0 to 0.1 m deep: γ = 15.5 kN/m³, φ = 21°.');
});

test('a structure is drawn to one scale in both directions', () => {
  const structure = { ...design, baseWidth: 2.4, stemBottom: 2.4 };
  const [outline] = drawnShapes(
    problemFigure({ state: 'active', layers: [sand], structure }).svg,
    FILLS.concrete.colour,
  );
  const extent = (values: number[]): number => Math.max(...values) - Math.min(...values);
  expect(extent(outline.map(({ x }) => x)) / extent(outline.map(({ y }) => y))).toBeCloseTo(2.4 / 6, 2);
});

test("a layer's name stays text", () => {
  const { svg } = problemFigure({ state: 'active', layers: [{ ...sand, name: '"><script>&x' }] });
  expect(svg).not.toContain('<script');
  expect(svg).toContain('&quot;&gt;&lt;script&gt;&amp;x');
});

describe('the figure gives no answer away', () => {
  test('in the width of a base that is to be designed', () => {
    const slippery = { ...design, baseFriction: 15 };
    expect(shapes({ state: 'active', layers: [sand], design })).toBe(
      shapes({ state: 'active', layers: [sand], design: slippery }),
    );
    expect(writtenLines(problemFigure({ state: 'active', layers: [sand], design }).svg)).toContain('B = ?');
  });

  test('in a crack, whether or not one opens', () => {
    const clay = (c: number): Wall => ({ state: 'active', layers: [{ ...sand, c }], surcharge: 40 });
    expect(shapes(clay(5))).toBe(shapes(clay(60)));
  });

  test('in the cohesion that a failed cut implies', () => {
    const { svg, alt } = problemFigure({ state: 'active', layers: [sand], failedCutHeight: 4 });
    expect(writtenLines(svg)).toContain('c = ?');
    expect(alt).not.toContain('kPa');
  });

  test('by calling a wall active when that is the question', () => {
    const movement = { soil: 'loose-sand', measured: 3 } as const;
    expect(problemFigure({ state: 'active', layers: [sand], movement }).svg).not.toContain('active');
  });
});
