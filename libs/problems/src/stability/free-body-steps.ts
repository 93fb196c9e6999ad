import type { Block, BlockName, Wall } from '#geotech';
import type { GivenSpec, StepSpec, Term, Terms } from '#grading';
import { shown, sum, without } from '../kind.js';
import type { Heads } from './uplift-steps.js';

/** A block of the free body, without its size. `gamma` is the given that is its unit weight. */
export interface BlockShape {
  name: BlockName;
  material: Block['material'];
  isTriangle: boolean;
  gamma: string;
}

export function blockShape({ layers }: Wall, { name, material, corners, unitWeight }: Block): BlockShape {
  const dry = layers.findIndex(({ gamma }) => gamma === unitWeight);
  const soil =
    dry >= 0
      ? `layer${dry + 1}.gamma`
      : `layer${layers.findIndex(({ gammaSat }) => gammaSat === unitWeight) + 1}.gammaSat`;
  const gamma = material === 'soil' ? soil : material === 'wall' ? 'structure.gamma' : 'gammaWater';
  return { name, material, isTriangle: corners.length === 3, gamma };
}

const heightOf = ({ corners }: Block): number => corners.at(-1)!.y - corners[0]!.y;

/** Each block's width (a trapezoid's mean one), height and lever arm. Blocks are numbered as in the figure. */
export function blockGivens(blocks: readonly BlockShape[]): GivenSpec<Block[]>[] {
  return blocks.flatMap(({ name, isTriangle }, at) => {
    const length = (key: string, letter: string, of: (block: Block) => number): GivenSpec<Block[]> => ({
      name: `block${at + 1}.${key}`,
      label: `Block ${at + 1}, the ${name}: ${key}`,
      symbol: `${letter}_{${at + 1}}`,
      unit: 'length',
      of: (all) => of(all[at]!),
    });
    return [
      length('width', 'b', (block) => ((isTriangle ? 2 : 1) * block.area) / heightOf(block)),
      length('height', 'h', heightOf),
      length('arm', 'x', ({ centroid }) => centroid.x),
    ];
  });
}

/** W_1, W_2 and so on. */
export function blockWeights(blocks: readonly BlockShape[]): Terms {
  return Object.fromEntries(
    blocks.map(({ name, isTriangle, gamma }, at): [string, Term] => {
      const n = at + 1;
      const formula = `${isTriangle ? '1/2 * ' : ''}${gamma} * block${n}.width * block${n}.height`;
      return [`W_${n}`, { ...shown(`W_{${n}}`, formula, 'force'), label: `Weight of the ${name}` }];
    }),
  );
}

const MATERIALS = {
  wall: { label: 'the wall', symbol: 'c' },
  soil: { label: 'the soil between the wall and the plane through the heel', symbol: 's' },
  water: { label: 'the water on the toe', symbol: 'w' },
};

const weightOf = (numbers: number[]): string => sum(...numbers.map((n) => `W_${n}`));
const momentOf = (numbers: number[]): string => sum(...numbers.map((n) => `W_${n} * block${n}.arm`));

function numbersOf(blocks: readonly BlockShape[], counts: (block: BlockShape) => boolean): number[] {
  return blocks.flatMap((block, at) => (counts(block) ? [at + 1] : []));
}

/** The weight of one material's blocks, and its moment. */
function materialSteps(blocks: readonly BlockShape[], material: Block['material']): StepSpec[] {
  const own = numbersOf(blocks, (block) => block.material === material);
  const level = own.filter((n) => blocks[n - 1]!.name !== 'sloping soil');
  const slopeMatters = level.length > 0 && level.length < own.length;
  const { label, symbol } = MATERIALS[material];
  // The moment goes on from the student's own weight, at the centroid of the blocks.
  const atCentroid = (numbers: number[]): string =>
    `${material}Weight * ((${momentOf(numbers)}) / (${weightOf(numbers)}))`;
  return [
    {
      id: `${material}Weight`,
      label: `Weight of ${label}`,
      symbol: `W_${symbol}`,
      unit: 'force',
      formula: weightOf(own),
      why: `Each block weighs its area times its unit weight: ${own.map((n) => `${n} is the ${blocks[n - 1]!.name}`).join(', ')}.`,
      hint: 'Cut the section into rectangles and triangles, and check the width and height of each.',
      mistakes: {
        'heel-soil-omitted': material === 'soil' && '0',
        'slope-omitted': slopeMatters && weightOf(level),
      },
    },
    {
      id: `${material}Moment`,
      label: `Moment of the ${material}'s weight about the toe`,
      symbol: `M_${symbol}`,
      unit: 'moment',
      formula: atCentroid(own),
      shows: momentOf(own),
      why: "Each weight acts at its block's centroid, a distance x from the toe.",
      hint: "Measure each lever arm from the toe; a triangle's centroid is a third of its width from its upright side.",
      mistakes: { 'slope-omitted': slopeMatters && atCentroid(level) },
    },
  ];
}

export interface FreeBody {
  blocks: BlockShape[];
  /** The lever arm of the thrust's vertical part, if it has one. */
  arm?: string;
  loaded: boolean;
  heads: Heads;
}

/** The weights on the base, and what they, the thrust's vertical part and the water add up to. */
export function freeBodySteps({ blocks, arm, loaded, heads }: FreeBody): StepSpec[] {
  const lifted = heads.heel || heads.toe;
  const materials = [...new Set(blocks.map(({ material }) => material))];
  const all = numbersOf(blocks, () => true);
  const total = (
    of: 'Weight' | 'Moment',
    inOneTable: string,
    ...others: (string | false | undefined)[]
  ): Partial<StepSpec> => ({
    formula: sum(...materials.map((material) => material + of), ...others),
    mistakes: { 'heel-soil-omitted': materials.includes('soil') && without(`soil${of}`) },
    // Most people add every block in one table, and round only its totals.
    routes: { 'one-table': sum(inOneTable, ...others) },
  });
  return [
    ...materials.flatMap((material) => materialSteps(blocks, material)),
    {
      id: 'verticalLoad',
      label: 'Vertical load on the base',
      symbol: 'V',
      unit: 'force',
      ...total('Weight', weightOf(all), arm && 'verticalThrust', lifted && '-uplift'),
      why: `The base carries every vertical force on the free body${lifted ? ', less the uplift' : ''}${loaded ? ', but a surcharge may be taken away, so it is not counted on' : ''}.`,
      hint: `Add every vertical force on the free body, which ends at ${arm === 'thrustArm' ? 'the back of the wall' : 'the vertical plane through the heel'}.`,
    },
    {
      id: 'resistingMoment',
      label: 'Resisting moment about the toe',
      symbol: 'M_r',
      unit: 'moment',
      ...total(
        'Moment',
        momentOf(all),
        arm && `verticalThrust * ${arm}`,
        heads.toe && 'frontWaterThrust * h_toe / 3',
      ),
      why: `Every ${lifted ? 'downward' : 'vertical'} force acts behind the toe, and so holds the wall down.${heads.toe ? ' So does the water in front.' : ''}`,
      hint: 'Multiply each vertical force by its own distance from the toe.',
    },
  ];
}
