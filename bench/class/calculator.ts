import type { Pencil } from './student.js';

export type Calculator = Record<'sin' | 'cos' | 'tan', (angle: number) => number>;

function calculatorIn(unit: number): Calculator {
  return {
    sin: (angle) => Math.sin(angle * unit),
    cos: (angle) => Math.cos(angle * unit),
    tan: (angle) => Math.tan(angle * unit),
  };
}

export const DEGREE = Math.PI / 180;
export const IN_DEGREES = calculatorIn(DEGREE);
const IN_RADIANS = calculatorIn(1);

/** A student's calculator, in whichever mode they have left it. */
export function calculatorOf(pencil: Pencil): Calculator {
  return pencil.makes('radians') ? IN_RADIANS : IN_DEGREES;
}
