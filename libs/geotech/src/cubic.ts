/** The coefficients of 1, x, x² and x³. */
export type Cubic = readonly [number, number, number, number];

export function cubicAt([a, b, c, d]: Cubic, x: number): number {
  return a + x * (b + x * (c + x * d));
}

/** The cubic that has these four values at `first` and then at every `spacing`, by Newton's differences. */
export function cubicThrough(values: readonly number[], first: number, spacing: number): Cubic {
  const [y0, y1, y2, y3] = values as Cubic;
  const [x0, x1, x2] = [first, first + spacing, first + 2 * spacing];
  const slope = (y1 - y0) / spacing;
  const bend = (y2 - 2 * y1 + y0) / (2 * spacing ** 2);
  const twist = (y3 - 3 * y2 + 3 * y1 - y0) / (6 * spacing ** 3);
  return [
    y0 - slope * x0 + bend * x0 * x1 - twist * x0 * x1 * x2,
    slope - bend * (x0 + x1) + twist * (x0 * x1 + x0 * x2 + x1 * x2),
    bend - twist * (x0 + x1 + x2),
    twist,
  ];
}
