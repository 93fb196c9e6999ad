/** Colour only ever repeats what a line's weight, dash or hatch already says, so figures print in grey. */
export const INK = '#1c2430';
export const MUTED = '#566173';
export const ACCENT = '#1f5f8b';
export const WATER = '#1565a8';
export const CONTRAST = '#a3420e';

export interface Pen {
  colour: string;
  width: number;
  dash?: string;
}

export const PENS = {
  outline: { colour: INK, width: 1.5 },
  thin: { colour: INK, width: 0.9 },
  guide: { colour: MUTED, width: 0.7 },
  dashedGuide: { colour: MUTED, width: 0.8, dash: '4 3' },
  water: { colour: WATER, width: 1.1 },
  waterTable: { colour: WATER, width: 1.1, dash: '7 3' },
  result: { colour: ACCENT, width: 2 },
  force: { colour: INK, width: 2.2 },
  slip: { colour: CONTRAST, width: 2 },
  student: { colour: CONTRAST, width: 2, dash: '6 4' },
} satisfies Record<string, Pen>;

/** Parallel lines, `spacing` apart. A dash of no length draws a dot. */
export interface Hatch extends Pen {
  angle: number;
  spacing: number;
}

export interface Fill {
  colour: string;
  hatch?: Hatch;
  /** Labels keep off a solid fill, and go on a shaded one only if there is no place close by. */
  density?: 'solid' | 'shaded';
}

export const FILLS = {
  concrete: { colour: '#c9cdd3', density: 'solid' },
  ground: { colour: 'none', density: 'solid', hatch: { colour: MUTED, width: 0.7, angle: 45, spacing: 5 } },
  soilPressure: {
    colour: '#f6ecd6',
    density: 'shaded',
    hatch: { colour: '#a08a5a', width: 0.6, angle: 0, spacing: 7 },
  },
  waterPressure: {
    colour: '#dcecf8',
    density: 'shaded',
    hatch: { colour: '#6fa3cc', width: 0.6, angle: 0, spacing: 7 },
  },
  totalPressure: {
    colour: '#e2ebf2',
    density: 'shaded',
    hatch: { colour: '#7d9db5', width: 0.6, angle: 0, spacing: 7 },
  },
  basePressure: {
    colour: '#e2ebf2',
    density: 'shaded',
    hatch: { colour: '#7d9db5', width: 0.6, angle: 90, spacing: 7 },
  },
  tension: { colour: '#fff', hatch: { colour: MUTED, width: 0.6, angle: 45, spacing: 5 } },
  wedge: { colour: '#ecd3a0' },
  plainSoil: { colour: '#f8f1e0' },
  paper: { colour: '#fff' },
} satisfies Record<string, Fill>;

export const penAttributes = ({ colour, width, dash }: Pen): string =>
  `stroke="${colour}" stroke-width="${width}"${dash ? ` stroke-dasharray="${dash}"` : ''}`;
