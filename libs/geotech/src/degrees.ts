const RADIANS_PER_DEGREE = Math.PI / 180;

export const sin = (angle: number): number => Math.sin(angle * RADIANS_PER_DEGREE);
export const cos = (angle: number): number => Math.cos(angle * RADIANS_PER_DEGREE);
export const tan = (angle: number): number => Math.tan(angle * RADIANS_PER_DEGREE);
export const atan2 = (y: number, x: number): number => Math.atan2(y, x) / RADIANS_PER_DEGREE;
