import { wallHeight, wallKind, type Wall } from '#geotech';
import type { Part, Section, StepSpec } from '#grading';
import { byShape, inOrder, shown, sum, without, WITHOUT_HALF, type Kind } from '../kind.js';
import { rankineRule } from '../wall/soil-steps.js';
import { frontWording } from './wording.js';

interface Front {
  /** Whether any of the soil is above the water, and any below it. */
  dry: boolean;
  wet: boolean;
  water: boolean;
  cohesive: boolean;
  givenK: boolean;
  keyed: boolean;
}

function soilSteps({ dry, wet, cohesive, givenK, keyed }: Front): StepSpec[] {
  const buoyant = '(gamma_sat - gamma_w)';
  const weight =
    dry && wet
      ? `1/2 * Kp * gamma * d^2 + Kp * gamma * d * (D - d) + 1/2 * Kp * ${buoyant} * (D - d)^2`
      : `1/2 * Kp * ${wet ? buoyant : 'gamma'} * D^2`;
  const why = 'A wall that slides forward pushes into this soil.';
  const rule = rankineRule('passive', 'front', why, givenK && 'front.K');
  return [
    {
      id: 'frontK',
      label: 'Passive earth pressure coefficient of the soil in front',
      symbol: 'K_p',
      ...rule,
      mistakes: { ...rule.mistakes, 'active-in-front': '1 / frontK' },
    },
    {
      id: 'frontSoilThrust',
      label: 'Passive thrust of the soil in front',
      symbol: 'P_p',
      unit: 'force',
      formula: sum(weight, cohesive && '2 * c * sqrt(Kp) * D'),
      why: `This is the area of the passive pressure diagram, down to ${keyed ? 'the tip of the key' : 'the base'}.`,
      hint: 'Measure depths from the surface of the soil in front.',
      mistakes: {
        'half-omitted': WITHOUT_HALF,
        'buoyancy-omitted': wet && without('gamma_w'),
        'cohesion-omitted': cohesive && weight,
        'key-omitted': keyed && { replace: { D: 'front.depth' } },
      },
    },
  ];
}

const WATER: StepSpec = {
  id: 'frontWaterThrust',
  label: 'Thrust of the water in front',
  symbol: 'P_{wf}',
  unit: 'force',
  formula: '1/2 * gamma_w * h_f^2',
  why: 'Water presses back on the wall from its surface down to the base.',
  hint: 'Measure the water from its surface to the underside of the base.',
  mistakes: { 'water-omitted': '0', 'half-omitted': WITHOUT_HALF },
};

const frontPart = byShape((shape: Front): Part<Wall> => {
  const soil = shape.dry || shape.wet;
  const total: StepSpec = {
    id: 'frontThrust',
    label: `Thrust of the ${[soil && 'soil', shape.water && 'water'].filter(Boolean).join(' and ')} in front`,
    symbol: shape.water ? 'P_f' : 'P_p',
    unit: 'force',
    formula: sum(soil && 'frontSoilThrust', shape.water && 'frontWaterThrust'),
    why: 'All of it acts against the thrust from behind.',
    hint: 'Use the passive coefficient of the soil in front, and measure depths from its own surface.',
    obvious: !(soil && shape.water),
  };
  return {
    where: {
      Kp: 'frontK',
      gamma: 'front.gamma',
      gamma_sat: 'front.gammaSat',
      gamma_w: 'gammaWater',
      c: 'front.c',
      D: shape.keyed ? shown('D_1', 'front.depth + structure.keyDepth', 'length') : 'front.depth',
      h_f: shown('h_f', 'height - front.waterDepth', 'length'),
      d: shown('d', 'front.depth + front.waterDepth - height', 'length'),
    },
    steps: inOrder(soil && soilSteps(shape), shape.water && WATER, total),
  };
});

/** The steps down to `frontThrust`. */
export function frontSection(wall: Wall): Section<Wall> {
  const { depth, c, K, waterDepth = Infinity } = wall.front!;
  const key = wall.structure?.keyDepth ?? 0;
  const table = waterDepth - (wallHeight(wall) - depth);
  const shape = {
    dry: depth + key > 0 && table > 1e-9,
    wet: depth + key > 0 && table < depth + key - 1e-9,
    water: waterDepth < wallHeight(wall),
    cohesive: Boolean(c),
    givenK: K !== undefined,
    keyed: key > 0,
  };
  return { part: frontPart(shape), source: wall };
}

const netPart = byShape((behind: string): Part => ({
  steps: [
    {
      id: 'netThrust',
      label: `Net horizontal thrust${behind === 'totalThrust' ? ' with the loads' : ''}, positive away from the fill`,
      symbol: 'P_\\text{net}',
      unit: 'force',
      formula: `${behind} - frontThrust`,
      why: 'What stands in front pushes back.',
      hint: 'Take the thrust in front from the horizontal thrust behind.',
      mistakes: { 'front-omitted': behind },
      headline: true,
    },
  ],
}));

/** Soil and water before a wall, and the thrust that is left. */
export const FRONT: Kind = {
  sections(wall) {
    if (wall.structure) return [];
    const soil = wallKind(wall) === 'rankine' ? 'thrust' : 'horizontalThrust';
    return [
      frontSection(wall),
      { part: netPart(wall.elasticLoads?.length ? 'totalThrust' : soil), source: wall },
    ];
  },
  wording: frontWording,
};
