import { texDigits } from '#formula';
import { criteriaFor, designMargin, narrowestBase, sizeDesign, type Criterion, type Wall } from '#geotech';
import type { Part, Section, StepSpec } from '#grading';
import { byShape, inRadians, without, type Kind } from '../kind.js';
import { sandOf, type Sand } from '../sloping/sand.js';
import { BOOK } from '../wall/wall-givens.js';
import { heelThrustSections, OVERTURNING_MOMENT, sandCoefficientStep } from './heel-thrust-steps.js';
import { widthWorking } from './width-working.js';
import { Widths } from './widths.js';
import { stabilityWording } from './wording.js';

interface Shape {
  criteria: Criterion[];
  /** Under a slope there is no one thrust to ask for, only the sand's K. */
  slope: Sand | undefined;
  byAngle: boolean;
  /** A rule of the course, which seldom differs between draws. */
  margin: number;
}

const CRITERIA: Record<Criterion, { id: string; label: string; symbol: string; choice: string }> = {
  sliding: { id: 'slidingWidth', label: 'against sliding', symbol: 'B_\\text{s}', choice: 'Sliding' },
  overturning: {
    id: 'overturningWidth',
    label: 'against overturning',
    symbol: 'B_\\text{o}',
    choice: 'Overturning',
  },
  'middle-third': {
    id: 'middleThirdWidth',
    label: 'for no tension under the base',
    symbol: 'B_\\text{t}',
    choice: 'No tension (middle third)',
  },
  bearing: {
    id: 'bearingWidth',
    label: 'for the allowable bearing pressure',
    symbol: 'B_\\text{b}',
    choice: 'Bearing',
  },
};

function widthStep({ slope, byAngle }: Shape, criterion: Criterion, at: number): StepSpec<Widths> {
  const { id, label, symbol } = CRITERIA[criterion];
  const load = (of: Criterion, name: string): string =>
    criterion === of ? `criteria.${of} * ${name}` : name;
  const loads = slope ? 'K1' : `${load('sliding', 'thrust')}, ${load('overturning', 'overturningMoment')}`;
  return {
    id,
    label: `Least base width ${label}`,
    symbol,
    unit: 'length',
    formula: `leastWidth(${at}, withSoil, friction, ${loads})`,
    why: (value, widths) =>
      widthWorking(
        widths.wall,
        criterion,
        widths.deadLoad(),
        slope ? [] : [value('thrust'), value('overturningMoment')],
      ),
    hint: 'The weight and its lever arm both change with the width: write them in terms of B, or try widths.',
    mistakes: {
      'heel-soil-omitted': without('withSoil'),
      radians: criterion === 'sliding' && byAngle && inRadians('design.baseFriction'),
    },
  };
}

function adoptionSteps({ criteria, margin }: Shape): StepSpec<Widths>[] {
  const widths = criteria.map((criterion) => CRITERIA[criterion]);
  const ids = widths.map(({ id }) => id).join(', ');
  const governs = (at: number): string =>
    `widest > B_min and ${widths[at]!.id} = widest or widest <= B_min and floorCriterion() = ${at}`;
  return [
    {
      id: 'governingCriterion',
      label: 'Which criterion governs the width?',
      choices: [
        ...criteria.map((id, at) => ({ id, label: CRITERIA[id].choice, when: governs(at) })),
        { id: 'stem', label: 'None: the narrowest base that holds the stem will do' },
      ],
      where: { widest: `max(${ids})` },
      // Of widths that are equal, any may be said to govern.
      routes: Object.fromEntries(
        widths.map(({ id }, at) => [`tie-${at}`, `if(${id} = widest, ${at}, governingCriterion)`]),
      ),
      why: (value) => ({
        formula: `\\max(${widths.map(({ symbol }) => symbol).join(', ')})`,
        substitution: `\\max(${widths.map(({ id }) => texDigits(value(id))).join(', ')})`,
        why: 'The criterion that needs the widest base governs.',
      }),
      hint: 'Compare the widths that the criteria need.',
    },
    {
      id: 'baseWidth',
      label: 'Base width to adopt',
      symbol: 'B',
      unit: 'length',
      formula: `max(${ids}, B_min)`,
      shows: `max(${ids})`,
      why: (_value, { interact }) =>
        interact
          ? 'Widening this base for one criterion undoes another, so it must grow until all hold at once.'
          : 'The base must meet every criterion at once, so take the widest, and round up, never down.',
      hint: 'The base must meet every criterion at once, with no more to spare than the margin allows.',
      bound: { margin },
      headline: true,
    },
  ];
}

const designPart = byShape((shape: Shape): Part<Widths> => ({
  where: {
    ...BOOK,
    P_h: 'thrust',
    friction: shape.byAngle ? 'tan(design.baseFriction)' : 'design.frictionCoefficient',
    withSoil: { formula: '1', symbol: '' },
    B_min: { formula: 'floorWidth()', symbol: 'B_\\text{min}', unit: 'length' },
  },
  functions: {
    leastWidth: {
      unit: 'length',
      search: (widths, at, withSoil, friction, ...load) =>
        widths.least(shape.criteria[at]!, withSoil === 1, friction, load),
    },
    floorWidth: { unit: 'length', search: ({ floor }) => floor },
    floorCriterion: { unit: 'ratio', search: ({ floorCriterion }) => floorCriterion },
  },
  steps: [
    shape.slope ? sandCoefficientStep(shape.slope) : OVERTURNING_MOMENT,
    ...shape.criteria.map((criterion, at) => widthStep(shape, criterion, at)),
    ...adoptionSteps(shape),
  ],
}));

function designSections(wall: Wall): Section[] {
  const design = wall.design!;
  const slope = wall.backfillSlope ? sandOf(wall) : undefined;
  const part = designPart({
    criteria: criteriaFor(design),
    slope,
    byAngle: design.baseFriction !== undefined,
    margin: designMargin(design),
  });
  const thrust = slope ? [] : heelThrustSections(wall, sizeDesign(design, narrowestBase(design)));
  return [...thrust, { part, source: new Widths(wall) }];
}

/** The least base width for each criterion, the width to adopt, and the criterion that governs it. */
export const DESIGN: Kind = { sections: designSections, wording: stabilityWording };
