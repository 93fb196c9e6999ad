import {
  criteriaFor,
  criteriaOf,
  deadLoadCubics,
  designMargin,
  leastBaseWidth,
  leastWidthFor,
} from '#geotech';
import { narrowestBase, resolveThrust, sizeDesign, slopingHeelThrust, virtualHeight } from '#geotech';
import type { Criterion, Cubic, DeadLoadCubics, Design, Sizing, Wall } from '#geotech';
import { tex, type Choice, type Rule, type Step, type Working, type Worksheet } from '#grading';
import { inRadians, once } from '../sloping/misreadings.js';
import { deg } from '../sloping/sand-steps.js';
import { heelThrustSteps, sandCoefficientStep } from './heel-thrust-steps.js';

const CRITERIA: Record<Criterion, { id: string; label: string; symbol: string; choice: string }> = {
  sliding: { id: 'slidingWidth', label: 'against sliding', symbol: 's', choice: 'Sliding' },
  overturning: { id: 'overturningWidth', label: 'against overturning', symbol: 'o', choice: 'Overturning' },
  'middle-third': {
    id: 'middleThirdWidth',
    label: 'for no tension under the base',
    symbol: 't',
    choice: 'No tension (middle third)',
  },
  bearing: {
    id: 'bearingWidth',
    label: 'for the allowable bearing pressure',
    symbol: 'b',
    choice: 'Bearing',
  },
};

/** A polynomial in B, highest power first, without the terms that are only rounding noise. */
function polynomialTex(cubic: Cubic): string {
  const noise = 1e-7 * Math.max(...cubic.map(Math.abs));
  const terms = cubic.map((factor, power) =>
    Math.abs(factor) <= noise
      ? ''
      : tex` ${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${['', 'B', 'B^2', 'B^3'][power]!}`,
  );
  return terms.reverse().join('').replace(/^ \+/, '').trim();
}

/** The condition that a criterion sets on B. Under a slope the thrust depends on B too, and stays a symbol. */
function widthWorking(
  wall: Wall,
  criterion: Criterion,
  deadLoad: DeadLoadCubics,
  [P, Mo]: number[],
): Working {
  const { baseFriction, adhesion, allowableBearing = 0 } = wall.design!;
  const { sliding, overturning } = criteriaOf(wall);
  const sloping = Boolean(wall.backfillSlope);
  const V = `(${polynomialTex(deadLoad.weight)}${sloping ? ' + P_v' : ''})`;
  const Mr = polynomialTex(deadLoad.moment) + (sloping ? ' + P_v B' : '');
  const [push, tip] = sloping ? ['P_h', 'M_o'] : [tex`${P!}`, tex`${Mo!}`];
  const e = tex`\tfrac{B}{2} - (${Mr} - ${tip}) / ${V}`;
  const conditions: Record<Criterion, [formula: string, substitution: string, why: string]> = {
    sliding: [
      tex`V \tan\delta_b${adhesion ? ' + c_a B' : ''} \ge F_\text{s} P_h`,
      tex`${V} \tan ${deg(baseFriction)}${adhesion ? tex` + ${adhesion} B` : ''} \ge ${sliding} \times ${push}`,
      'Write the load on the base in terms of B, and widen the base until its resistance is enough',
    ],
    overturning: [
      tex`M_r \ge F_\text{o} M_o`,
      tex`${Mr} \ge ${overturning} \times ${tip}`,
      'Write the resisting moment about the toe in terms of B, and widen the base until it is enough',
    ],
    'middle-third': [
      tex`|\tfrac{B}{2} - (M_r - M_o) / V| \le \tfrac{B}{6}`,
      tex`|${e}| \le \tfrac{B}{6}`,
      'The base is free of tension once the resultant reaches the edge of the middle third',
    ],
    bearing: [
      tex`q_\text{max}(V, e) \le q_a`,
      tex`q_\text{max}(${V.slice(1, -1)},\ ${e}) \le ${allowableBearing}`,
      'Try widths until the greatest base pressure, from the trapezoid or the triangle, falls to the allowable one',
    ],
  };
  const [formula, substitution, why] = conditions[criterion];
  const least = (condition: string): string => tex`\text{least } B \text{ with } ${condition}`;
  return {
    formula: least(formula),
    substitution: least(substitution),
    why: why + (sloping ? '; the thrust grows with B too, so work it afresh for each width.' : '.'),
  };
}

function widthSteps(wall: Wall, design: Design, widths: Partial<Record<Criterion, number>>): Step[] {
  const deadLoad = deadLoadCubics(wall, design);
  const wallAlone = once(() => deadLoadCubics(wall, design, ({ material }) => material === 'wall'));
  const thrustFrom = (first: number, second: number): Sizing['thrustOn'] => {
    if (wall.backfillSlope)
      return (structure) => slopingHeelThrust(wall, first, virtualHeight(wall, structure));
    const thrust = { ...resolveThrust(first, 0), thrustHeight: second / first };
    return () => thrust;
  };
  return criteriaFor(design).map((criterion): Step => {
    const ruleFor =
      (read: Design, load: () => DeadLoadCubics): Rule =>
      (first, second) => {
        const sizing = { wall, design: read, deadLoad: load(), thrustOn: thrustFrom(first, second) };
        return first > 0 ? leastWidthFor(sizing, criterion) : NaN;
      };
    const { id, label, symbol } = CRITERIA[criterion];
    const search = ruleFor(design, () => deadLoad);
    return {
      id,
      label: `Least base width ${label}`,
      symbol: tex`B_\text{${symbol}}`,
      dimension: 'length',
      uses: wall.backfillSlope ? ['K1'] : ['thrust', 'overturningMoment'],
      // Bearing may allow only a narrow window of widths, which the quick search steps over.
      compute: (first, second) => search(first, second) || (criterion === 'bearing' ? widths.bearing! : NaN),
      explain: (...used) => widthWorking(wall, criterion, deadLoad, used),
      hint: 'The weight and its lever arm both change with the width: write them in terms of B, or try widths.',
      mistakes: () => ({
        'heel-soil-omitted': ruleFor(design, wallAlone),
        radians:
          criterion === 'sliding'
            ? ruleFor({ ...design, baseFriction: inRadians(design.baseFriction) }, () => deadLoad)
            : undefined,
      }),
    };
  });
}

/** The least base width for each criterion, the width to adopt, and the criterion that governs it. */
export function designWorksheet(wall: Wall): Worksheet {
  const design = wall.design!;
  const solved = leastBaseWidth(wall);
  const criteria = criteriaFor(design);
  const uses = criteria.map((criterion) => CRITERIA[criterion].id);
  const choices: Choice[] = [
    ...criteria.map((id) => ({ id, label: CRITERIA[id].choice })),
    { id: 'stem', label: 'None: the narrowest base that holds the stem will do' },
  ];
  // Rarely, widening for one criterion undoes another, and the base must be wider than each needs alone.
  const interacting = solved.baseWidth > Math.max(...Object.values(solved.widths)) * (1 + 1e-9);
  const floor = interacting ? solved.baseWidth : narrowestBase(design);
  const governing = (...widths: number[]): number => {
    const widest = Math.max(...widths);
    if (widest > floor * (1 + 1e-9)) return widths.indexOf(widest);
    return choices.findIndex(({ id }) => id === (interacting ? solved.governs : 'stem'));
  };
  const greatest = (...widths: number[]): Pick<Working, 'formula' | 'substitution'> => ({
    formula: tex`\max(${criteria.map((criterion) => tex`B_\text{${CRITERIA[criterion].symbol}}`).join(', ')})`,
    substitution: tex`\max(${[...widths, ...(interacting ? [floor] : [])].map((width) => tex`${width}`).join(', ')})`,
  });

  const steps: Step[] = [
    ...(wall.backfillSlope
      ? [sandCoefficientStep(wall)]
      : heelThrustSteps(wall, sizeDesign(design, narrowestBase(design)))),
    ...widthSteps(wall, design, solved.widths),
    {
      id: 'governingCriterion',
      label: 'Which criterion governs the width?',
      symbol: '',
      dimension: 'ratio',
      choices,
      uses,
      compute: governing,
      explain: (...widths) => ({
        ...greatest(...widths),
        why: 'The criterion that needs the widest base governs.',
      }),
      hint: 'Compare the widths that the criteria need.',
    },
    {
      id: 'baseWidth',
      label: 'Base width to adopt',
      symbol: 'B',
      dimension: 'length',
      uses,
      compute: (...widths) => Math.max(floor, ...widths),
      explain: (...widths) => ({
        ...greatest(...widths),
        why: interacting
          ? 'Widening this base for one criterion undoes another, so it must grow until all hold at once.'
          : 'The base must meet every criterion at once, so take the widest, and round up, never down.',
      }),
      hint: 'The base must meet every criterion at once, with no more to spare than the margin allows.',
      bound: { margin: designMargin(design) },
      headline: true,
    },
  ];
  return { units: wall.units ?? 'SI', steps };
}
