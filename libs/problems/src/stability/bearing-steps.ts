import { isBaseSubmerged, type Wall } from '#geotech';
import type { StepSpec } from '#grading';
import { inOrder, shown, sum, without } from '../kind.js';

/** What decides the formulas for the foundation's capacity. */
export interface Footing {
  frictional: boolean;
  cohesive: boolean;
  submerged: boolean;
  /** What stands above the level of the base in front. */
  cover: 'none' | 'foundation' | 'front' | 'wet front';
  waterInFront: boolean;
}

export function footingOf(wall: Wall, waterInFront: boolean): Footing {
  const { phi, c, depth } = wall.foundation!;
  const front = wall.front?.depth ? (waterInFront ? 'wet front' : 'front') : 'none';
  return {
    frictional: phi > 0,
    cohesive: Boolean(c),
    submerged: isBaseSubmerged(wall),
    cover: depth ? 'foundation' : front,
    waterInFront,
  };
}

const OVERBURDEN = {
  foundation: 'foundation.gamma * D',
  front: 'front.gamma * D',
  'wet front': 'front.gamma * (D - min(D, h_toe)) + (front.gammaSat - gammaWater) * min(D, h_toe)',
};

function factorSteps({ frictional, cohesive }: Footing): StepSpec[] {
  const factor = (id: string, symbol: string, formula: string, why: string): StepSpec => ({
    id,
    label: `Bearing capacity factor ${id.replace('gamma', 'γ').replace('N', 'N_')}`,
    symbol,
    formula,
    why,
    hint: 'Use the friction angle of the soil under the base.',
    coefficient: true,
  });
  const ofWeight = "This is Vesić's factor for the weight of the soil under the base.";
  return inOrder(
    factor(
      'Nq',
      'N_q',
      'exp(pi * tan(phi)) * tan(45 + phi / 2)^2',
      'This is what the soil beside the base is worth.',
    ),
    cohesive &&
      factor('Nc', 'N_c', frictional ? '(Nq - 1) / tan(phi)' : 'pi + 2', 'This is what cohesion is worth.'),
    frictional && factor('Ngamma', 'N_\\gamma', '2 * (Nq + 1) * tan(phi)', ofWeight),
  );
}

function capacityStep({ frictional, cohesive, submerged, cover }: Footing): StepSpec {
  const buried = cover !== 'none';
  const gamma = submerged ? '(foundation.gamma - gammaWater)' : 'foundation.gamma';
  return {
    id: 'bearingCapacity',
    label: 'Ultimate bearing capacity',
    symbol: 'q_\\text{ult}',
    unit: 'pressure',
    where: {
      psi: 'loadInclination',
      D: cover === 'foundation' ? 'foundation.depth' : 'front.depth',
      q_0: shown('q_0', buried ? OVERBURDEN[cover] : '0', 'pressure'),
      k: shown('k', 'if(D <= effectiveWidth, D / effectiveWidth, radians(atan(D / effectiveWidth)))'),
      d_c: shown('d_c', '1 + 0.4 * k'),
      d_q: shown('d_q', '1 + 2 * k * tan(phi) * (1 - sin(phi))^2'),
      i_q: shown('i_q', '(1 - psi / 90°)^2'),
      i_gamma: shown('i_\\gamma', 'max(0, 1 - psi / phi)^2'),
    },
    formula: sum(
      cohesive && `foundation.c * Nc * ${buried ? 'd_c * ' : ''}i_q`,
      buried && 'q_0 * Nq * d_q * i_q',
      frictional && `1/2 * ${gamma} * effectiveWidth * Ngamma * i_gamma`,
    ),
    why: 'The base is a strip of width B′ under a leaning load, and the lean takes away much of its capacity.',
    hint: 'Work out the depth and inclination factors first, on the effective width.',
    mistakes: {
      'inclination-omitted': without('psi'),
      'buoyancy-omitted': submerged && without('gammaWater'),
    },
  };
}

/** The true factor of safety against bearing failure. The part that these are in must name B, V, e, phi, P_h and h_toe. */
export function capacitySteps(footing: Footing): StepSpec[] {
  return [
    {
      id: 'effectiveWidth',
      label: 'Effective width of the base',
      symbol: "B'",
      unit: 'length',
      formula: 'B - 2 * abs(e)',
      why: 'This is the width on which the resultant is central.',
      hint: 'Find the width that has the resultant at its middle.',
      mistakes: { 'full-width-bearing': 'B' },
    },
    {
      id: 'loadInclination',
      label: 'Angle of the resultant from vertical',
      symbol: '\\psi',
      unit: 'angle',
      formula: `atan(${footing.waterInFront ? 'abs(P_h - frontWaterThrust)' : 'P_h'} / V)`,
      why: 'The base carries the horizontal thrust as well as the vertical load.',
      hint: 'Compare the horizontal load on the base with the vertical.',
    },
    ...factorSteps(footing),
    capacityStep(footing),
    {
      id: 'fsBearingCapacity',
      label: 'Factor of safety against bearing failure',
      symbol: 'F_\\text{b}',
      formula: 'bearingCapacity / max(toePressure, heelPressure)',
      why: 'A factor of safety compares the pressure that would fail the ground with the greatest that it carries.',
      hint: 'Divide the ultimate capacity, not an allowable pressure, by the greatest pressure under the base.',
    },
  ];
}
