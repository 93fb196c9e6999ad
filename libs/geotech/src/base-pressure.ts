/** The ground's pressure on the base, which varies linearly over the width in contact. */
export interface BasePressure {
  toe: number;
  heel: number;
  /** The whole base while the resultant is within the middle third; else less, from the loaded edge. */
  contactWidth: number;
}

/** e = B/2 − (Mr − Mo)/V, positive towards the toe. Moments are about the toe. */
export function eccentricityOf(width: number, load: number, resisting: number, overturning: number): number {
  return width / 2 - (resisting - overturning) / load;
}

/** |e| ≤ B/6: the whole base presses on the ground. */
export function withinMiddleThird(width: number, eccentricity: number): boolean {
  return Math.abs(eccentricity) <= (width / 6) * (1 + 1e-9);
}

/** V/B (1 ± 6e/B). Beyond the middle third this has tension in it, which soil cannot give. */
export function trapezoidPressure(width: number, load: number, eccentricity: number): BasePressure {
  const spread = (6 * eccentricity) / width;
  return { toe: (load / width) * (1 + spread), heel: (load / width) * (1 - spread), contactWidth: width };
}

/**
 * The trapezoid while |e| ≤ B/6. Beyond that, a triangle 3 (B/2 − |e|) wide with a peak of 2V over that width.
 * Null when |e| ≥ B/2: the resultant is outside the base, and the wall overturns.
 */
export function basePressureOf(width: number, load: number, eccentricity: number): BasePressure | null {
  if (Math.abs(eccentricity) < (width / 6) * (1 - 1e-12)) return trapezoidPressure(width, load, eccentricity);
  const contactWidth = 3 * (width / 2 - Math.abs(eccentricity));
  if (!(contactWidth > width * 1e-9)) return null;
  const peak = (2 * load) / contactWidth;
  return eccentricity > 0 ? { toe: peak, heel: 0, contactWidth } : { toe: 0, heel: peak, contactWidth };
}
