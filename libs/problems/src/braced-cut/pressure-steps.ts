import type { StepSpec, Terms } from '#grading';
import { inOrder, sum, without } from '../kind.js';
import { activeCoefficientSteps, unconfinedTerms } from '../wall/soil-steps.js';
import type { CutShape } from './shape.js';

const over = (count: number, term: (layer: string, n: number) => string | false): string =>
  sum(...Array.from({ length: count }, (_, at) => term(`layer${at + 1}`, at + 1)));

/** The books' letters. A layered cut's are its averages. */
export function cutTerms({ soils, envelope }: CutShape): Terms {
  const layered = soils.length > 1;
  return {
    ...unconfinedTerms(soils),
    H: 'height',
    quarter: { formula: 'H / 4', symbol: '\\tfrac{H}{4}', unit: 'length' },
    threeQuarters: { formula: '3/4 * H', symbol: '\\tfrac{3H}{4}', unit: 'length' },
    q: 'surcharge',
    s: 'bracedCut.spacing',
    p: 'apparentPressure',
    p_q: 'surchargePressure',
    z: 'zeroShearDepth',
    gamma: layered ? 'averageUnitWeight' : 'layer1.gamma',
    c: layered ? 'averageCohesion' : 'layer1.c',
    K: envelope !== 'sand' ? '1' : layered ? 'averageK' : 'K1',
  };
}

function sandSteps({ soils }: CutShape): StepSpec[] {
  return inOrder(
    activeCoefficientSteps(
      soils,
      "Peck scaled the pressures that he measured in sand by Rankine's coefficient.",
    ),
    soils.length > 1 && {
      id: 'averageK',
      label: 'Average active coefficient',
      symbol: 'K_\\text{av}',
      formula: `(${over(soils.length, (layer, n) => `K${n} * ${layer}.thickness`)}) / H`,
      why: 'Each layer counts by its thickness.',
      coefficient: true,
    },
  );
}

function averageCohesionStep({ soils }: CutShape): StepSpec {
  const mixed = soils.some(({ cohesive }) => !cohesive);
  const strength = (layer: string, n: number): string => {
    if (soils[n - 1]!.cohesive) return `${mixed ? '0.75 * ' : ''}${layer}.c * ${layer}.thickness`;
    const stress = sum(
      over(n - 1, (above) => `${above}.gamma * ${above}.thickness`),
      `1/2 * ${layer}.gamma * ${layer}.thickness`,
    );
    return `(${stress}) * tan(${layer}.phi) * ${layer}.thickness`;
  };
  return {
    id: 'averageCohesion',
    label: 'Average cohesion',
    symbol: 'c_\\text{av}',
    unit: 'pressure',
    formula: `(${over(soils.length, strength)}) / H`,
    why: `Each layer's strength counts by its thickness${mixed ? ': a sand by its friction at mid-depth, and a clay at three quarters' : ''}.`,
    hint: "Weight each layer's strength by its thickness.",
  };
}

const SOFT = 'max(gamma * H - 4 * c, 0.3 * gamma * H)';

const CLAY_STEPS: StepSpec[] = [
  {
    id: 'stabilityNumber',
    label: 'Stability number, γH/c',
    symbol: 'N',
    formula: 'gamma * H / c',
    why: 'This compares the weight beside the cut with the strength of the clay.',
    hint: 'Divide the total vertical stress at the floor by the undrained cohesion.',
  },
  {
    id: 'envelope',
    label: 'Which envelope applies?',
    choices: [
      { id: 'stiff', label: 'Stiff clay', when: 'stabilityNumber <= 4' },
      { id: 'soft', label: 'Soft to medium clay' },
    ],
    why: 'Clay counts as stiff while the stability number is at most 4.',
    hint: 'It depends on the depth of the cut as well as on the clay.',
  },
];

export function pressureSteps(shape: CutShape): StepSpec[] {
  const { soils, envelope, loaded } = shape;
  const [isSand, layered] = [envelope === 'sand', soils.length > 1];
  return inOrder(
    layered && {
      id: 'averageUnitWeight',
      label: 'Average unit weight',
      symbol: '\\gamma_\\text{av}',
      unit: 'unitWeight',
      formula: `(${over(soils.length, (layer) => `${layer}.gamma * ${layer}.thickness`)}) / H`,
      why: 'Each layer counts by its thickness.',
    },
    isSand ? sandSteps(shape) : inOrder(layered && averageCohesionStep(shape), CLAY_STEPS),
    {
      id: 'apparentPressure',
      label: `Greatest ordinate of the apparent pressure envelope${loaded ? ', without the surcharge' : ''}`,
      symbol: 'p',
      unit: 'pressure',
      formula: isSand ? '0.65 * K * gamma * H' : `if(envelope = 0, 0.3 * gamma * H, ${SOFT})`,
      why: 'Struts go in as the cut deepens and stop the top from yielding, so the pressure is not a triangle. This envelope covers the strut loads that were measured in such ground.',
      hint: 'Check which envelope this ground calls for.',
      mistakes: {
        'rankine-for-envelope': isSand ? 'K * gamma * H' : 'gamma * H - 2 * c',
        'wrong-envelope': envelope === 'soft-clay' && 'min(gamma * H - 4 * c, 0.3 * gamma * H)',
      },
    },
    loaded && {
      id: 'surchargePressure',
      label: 'Pressure from the surcharge',
      symbol: 'p_q',
      unit: 'pressure',
      formula: isSand ? 'K * q' : 'q',
      why: `A surcharge adds the same pressure at every depth${isSand ? '' : ', and with φ = 0 its coefficient is 1'}.`,
      mistakes: { 'surcharge-omitted': '0', 'surcharge-without-k': isSand && 'q' },
    },
  );
}

export function heaveSteps({ heave, soils }: CutShape): StepSpec[] {
  if (!heave) return [];
  const widths = [
    heave.width && 'bracedCut.width / sqrt(2)',
    heave.clayBelow && 'bracedCut.clayBelow',
  ].filter(Boolean);
  const side = over(soils.length, (layer, n) => soils[n - 1]!.cohesive && `${layer}.c * ${layer}.thickness`);
  const bearing = `5.14 * layer${soils.length}.c${heave.length ? ' * (1 + 0.2 * sqrt(2) * heaveWidth / bracedCut.length)' : ''}`;
  return [
    {
      id: 'heaveWidth',
      label: 'Width of the block that would sink beside the cut',
      symbol: "B'",
      unit: 'length',
      formula: `min(${widths.join(', ')})`,
      why: 'The clay under the floor fails to a depth of B/√2, unless a hard layer stops it sooner; the block is as wide as that.',
      hint: 'Compare B/√2 with the thickness of clay below the floor.',
    },
    {
      id: 'fsHeave',
      label: 'Factor of safety against heave of the floor',
      symbol: 'F_\\text{heave}',
      formula: `(${bearing} + (${side}) / heaveWidth) / (gamma * H + q)`,
      why: 'The block bears on the clay at the level of the floor as a footing would, and hangs partly on the shear along its side.',
      hint: "Add the clay's bearing capacity and the shear on the block's side, and divide by the weight on it.",
      mistakes: {
        'side-shear-omitted': `${bearing} / (gamma * H + q)`,
        'surcharge-omitted': without('q'),
      },
      headline: true,
    },
  ];
}
