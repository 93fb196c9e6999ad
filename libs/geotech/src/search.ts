const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a function with at most one turning point is greatest, by golden section. It never tries the ends. */
export function peakBetween(
  value: (x: number) => number,
  low: number,
  high: number,
  precision: number,
): number {
  let left = high - GOLDEN * (high - low);
  let right = low + GOLDEN * (high - low);
  let atLeft = value(left);
  let atRight = value(right);
  while (high - low > precision) {
    if (atLeft > atRight) {
      high = right;
      right = left;
      atRight = atLeft;
      left = high - GOLDEN * (high - low);
      atLeft = value(left);
    } else {
      low = left;
      left = right;
      atLeft = atRight;
      right = low + GOLDEN * (high - low);
      atRight = value(right);
    }
  }
  return (low + high) / 2;
}

/**
 * Where a function that is negative at `low` and not at `high` reaches zero, by false position with the
 * Illinois correction. The result is on the side where it is not negative.
 */
export function rootBetween(value: (x: number) => number, low: number, high: number): number {
  let atLow = value(low);
  let atHigh = value(high);
  let lastMoved: 'low' | 'high' | undefined;
  for (let round = 0; round < 100 && atHigh > 0 && high - low > high * 1e-10; round++) {
    const x = (low * atHigh - high * atLow) / (atHigh - atLow);
    const atX = value(x);
    if (atX < 0) {
      if (lastMoved === 'low') atHigh /= 2;
      [low, atLow, lastMoved] = [x, atX, 'low'];
    } else {
      if (lastMoved === 'high') atLow /= 2;
      [high, atHigh, lastMoved] = [x, atX, 'high'];
    }
  }
  return high;
}
