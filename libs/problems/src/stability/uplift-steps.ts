import type { StepSpec, Terms } from '#grading';
import { shown, sum, WITHOUT_HALF } from '../kind.js';

/** Whether water stands above the base at the heel, and at the toe. */
export interface Heads {
  heel: boolean;
  toe: boolean;
}

export const HEAD_TERMS: Terms = {
  h_heel: shown('h_\\text{heel}', 'height - waterDepth', 'length'),
  h_toe: shown('h_\\text{toe}', 'height - front.waterDepth', 'length'),
};

export function upliftSteps({ heel, toe }: Heads): StepSpec[] {
  if (!heel && !toe) return [];
  const heads = sum(heel && 'h_heel', toe && 'h_toe');
  return [
    {
      id: 'uplift',
      label: 'Uplift under the base',
      symbol: 'U',
      unit: 'force',
      formula: `1/2 * gammaWater * (${heads}) * B`,
      why: "The water's pressure under the base goes in a straight line from its value at the heel to that at the toe.",
      hint: 'Find the water pressure under each end of the base.',
      mistakes: { 'uplift-omitted': '0', 'half-omitted': WITHOUT_HALF },
    },
    {
      id: 'upliftMoment',
      label: 'Moment of the uplift about the toe',
      symbol: 'M_U',
      unit: 'moment',
      formula:
        heel && toe
          ? `uplift * B / 3 * ((2 * h_heel + h_toe) / (${heads}))`
          : heel
            ? 'uplift * 2/3 * B'
            : 'uplift * B / 3',
      why: 'It acts at the centroid of that pressure, nearer the end with the greater head.',
      hint: 'Find the centroid of the uplift pressure, from the toe.',
      mistakes: { 'uplift-at-middle': 'uplift * B / 2' },
    },
  ];
}
