import type { Forms, StepSpec, Term } from '#grading';
import { inOrder, sum, without } from '../kind.js';
import { weightOf } from '../rankine/layout.js';
import { grouped, less, type Piece } from '../wall/pieces.js';
import { activeCoefficientSteps, rankineRule } from '../wall/soil-steps.js';
import type { PileShape, Stretch } from './shape.js';

/** A level of the diagram: the ending of its steps' ids, its place in words, and its depth as a formula. */
interface Level {
  id: string;
  place: string;
  depth: string;
}

function levelOf({ level, layer }: Stretch, at: number): Level {
  const crack = layer === 0 ? 'crackDepth' : `crackDepth${layer + 1}`;
  return {
    top: { id: 'Top', place: 'the top', depth: '0' },
    dredge: { id: 'Dredge', place: 'the dredge line', depth: 'H' },
    interface: { id: `Top${layer + 1}`, place: `the top of layer ${layer + 1}`, depth: `level${at}` },
    water: { id: 'WaterTable', place: 'the water table', depth: 'waterDepth' },
    frontWater: { id: 'FrontWater', place: 'the level of the water in front', depth: 'z_f' },
    crack: { id: `Crack${layer + 1}`, place: 'the foot of the tension crack', depth: crack },
  }[level];
}

export function coefficientSteps({ soils, stretches, factored }: PileShape): StepSpec[] {
  const actives = activeCoefficientSteps(soils, 'The pile moves away from the soil behind it.');
  const factor = factored ? 'sheetPile.passiveFactor' : undefined;
  const why = `The pile pushes into the soil in front${factored ? ', of which only a share is relied on' : ''}.`;
  return soils.flatMap(({ givenKp, hasPhi }, at) => {
    const [n, layer] = [at + 1, `layer${at + 1}`];
    const rule = rankineRule('passive', layer, why, givenKp ? `${layer}.Kp` : !hasPhi && `1 / K${n}`, factor);
    return inOrder(
      actives[at],
      stretches.some(({ layer, buried }) => buried && layer === at) && {
        id: `Kp${n}`,
        label: `Passive earth pressure coefficient${soils.length > 1 ? ` of layer ${n}` : ''}${factored ? ', after its factor of safety' : ''}`,
        symbol: soils.length > 1 ? `K_{p${n}}` : 'K_p',
        ...rule,
        why,
        mistakes: { ...rule.mistakes, 'passive-factor-omitted': factor && { replace: { [factor]: '1' } } },
      },
    );
  });
}

/** The vertical effective stresses at a level, and the water's pressures there. */
interface Stresses {
  behind: string;
  inFront: string;
  water: string;
  waterInFront: string;
}

const times = (K: string, stress: string): string => (stress === '0' ? '0' : `${K} * ${grouped(stress)}`);

/** The net pressure in a stretch. `reversed` has the passive soil behind and the active in front. */
function netFormula(
  shape: PileShape,
  stretch: Stretch,
  at: Stresses,
  depth: string,
  reversed = false,
): string {
  const { cohesive, undrained, frictionless } = shape.soils[stretch.layer]!;
  const n = stretch.layer + 1;
  const [c, Ka, Kp] = [`layer${n}.c`, `K${n}`, `Kp${n}`];
  const water = stretch.crack === 'flooded' ? times('gamma_w', depth) : undrained ? '0' : at.water;
  const behind = undrained ? sum(at.behind, at.water) : at.behind;
  const active = (stress: string): string =>
    frictionless
      ? less(stress, cohesive ? `2 * ${c}` : '0')
      : less(times(Ka, stress), cohesive ? `2 * ${c} * sqrt(${Ka})` : '0');
  if (!stretch.buried) return sum(stretch.crack ? '0' : active(behind), less(water, at.waterInFront));
  if (frictionless) {
    const strength = cohesive && `${reversed ? '' : '-'}4 * ${c}`;
    return sum(less(at.behind, at.inFront), strength, less(at.water, at.waterInFront));
  }
  const inFront = undrained ? sum(at.inFront, at.waterInFront) : at.inFront;
  const passive = (stress: string): string => sum(times(Kp, stress), cohesive && `2 * ${c} * sqrt(${Kp})`);
  const soil = reversed ? less(passive(behind), active(inFront)) : less(active(behind), passive(inFront));
  return sum(soil, undrained ? '0' : less(at.water, at.waterInFront));
}

/** The steps down to the top of the toe's stretch, and what later steps need of them. */
export class NetDiagram {
  readonly steps: StepSpec[] = [];
  readonly terms: Record<string, Term> = {};
  /** One for each stretch but the toe's. */
  readonly pieces: Piece[] = [];
  /** At the top of the toe's stretch: its depth, the net pressure, and the net pressure if reversed. */
  toe = { depth: '0', pressure: '0', reversed: '0' };
  private stresses: Stresses;
  private corners = 0;

  constructor(private readonly shape: PileShape) {
    this.stresses = { behind: shape.loaded ? 'q' : '0', inFront: '0', water: '0', waterInFront: '0' };
    let upper: Omit<Piece, 'bottom' | 'atBottom'> | undefined;
    shape.stretches.forEach((stretch, at) => {
      const level = levelOf(stretch, at);
      const above = shape.stretches[at - 1];
      if (above) this.descend(above, upper!.top, level, at, stretch.level === 'crack');
      // The soil's pressure is zero on both sides of the foot of a crack.
      const own = stretch.level === 'crack' ? { ...stretch, crack: 'dry' as const } : stretch;
      const formula = netFormula(shape, own, this.stresses, level.depth);
      const before = above && netFormula(shape, above, this.stresses, level.depth);
      const jumps = before !== undefined && before !== formula;
      const isDredge = stretch.level === 'dredge';
      const atBottom = jumps
        ? this.corner(isDredge ? 'Dredge' : `Above${level.id}`, `just above ${level.place}`, before, above!)
        : undefined;
      const id = jumps && isDredge ? 'BelowDredge' : level.id;
      const atTop = this.corner(id, `${jumps ? 'just below' : 'at'} ${level.place}`, formula, stretch);
      if (upper)
        this.pieces.push({ ...upper, bottom: level.depth, atBottom: atBottom ?? atTop, length: `h_${at}` });
      upper = { top: level.depth, atTop };
      this.toe = {
        depth: level.depth,
        pressure: atTop,
        reversed: netFormula(shape, stretch, this.stresses, level.depth, true),
      };
    });
  }

  /** Carries the stresses down a stretch to the next level. */
  private descend(
    stretch: Stretch,
    from: string,
    { id, place, depth }: Level,
    at: number,
    isCrack: boolean,
  ): void {
    const { layer, wet, wetInFront, buried } = stretch;
    const { behind, inFront } = this.stresses;
    if (isCrack) this.addCrack(stretch, from, depth);
    this.terms[`h_${at}`] = { formula: less(depth, from), symbol: `h_{${at}}`, unit: 'length' };
    const stress = (name: string, side: string, symbol: string, above: string, isWet: boolean): string => {
      this.steps.push({
        id: name + id,
        label: `Vertical effective stress ${side} the pile, at the level of ${place.replace('the level of ', '')}`,
        symbol: `\\sigma'_{${symbol}${at}}`,
        unit: 'pressure',
        formula: sum(above, `${weightOf(`layer${layer + 1}`, isWet)} * h_${at}`),
        why: `This adds the ${isWet ? 'buoyant ' : ''}weight of the soil down to ${place}.`,
        hint: `Add the weight of all the soil above, on this side of the pile${isWet ? '; it is buoyant under water' : ''}.`,
        mistakes: {
          'buoyancy-omitted': isWet && without('gamma_w'),
          'surcharge-omitted': above === 'q' && without('q'),
        },
      });
      return name + id;
    };
    const water = (level: string): string => `gamma_w * (${depth} - ${level})`;
    this.stresses = {
      behind: stress('stress', 'behind', 'v', behind, wet),
      inFront: buried ? stress('frontStress', 'in front of', 'f', inFront, wetInFront) : '0',
      water: wet ? water('waterDepth') : '0',
      waterInFront: wetInFront ? water(this.shape.balanced ? 'waterDepth' : 'z_f') : '0',
    };
  }

  private addCrack({ layer, wet }: Stretch, from: string, id: string): void {
    const { undrained } = this.shape.soils[layer]!;
    const stress = undrained ? sum(this.stresses.behind, this.stresses.water) : this.stresses.behind;
    const open = less(`2 * layer${layer + 1}.c / sqrt(K${layer + 1})`, stress);
    this.steps.push({
      id,
      label:
        layer === 0 ? 'Depth of the tension crack' : `Depth at which the tension in layer ${layer + 1} ends`,
      symbol: layer === 0 ? 'z_0' : `z_{0,${layer + 1}}`,
      unit: 'length',
      formula: sum(from, `max(0, (${open}) / ${weightOf(`layer${layer + 1}`, wet, undrained)})`),
      why: 'The active pressure is zero here. Above it the soil would be in tension, so it does not press on the pile.',
      hint: 'Find the depth at which the active pressure passes zero.',
      mistakes: { 'surcharge-omitted': stress === 'q' && without('q') },
    });
  }

  private corner(id: string, place: string, formula: string, { layer, buried }: Stretch): string {
    if (formula === '0') return formula;
    const c = `layer${layer + 1}.c`;
    const has = (piece: string): boolean => formula.includes(piece);
    const mistakes: Forms = {
      'surcharge-omitted': /\bq\b/.test(formula) && without('q'),
      'water-omitted': has('gamma_w') && !this.shape.soils[layer]!.undrained && without('gamma_w'),
      'cohesion-one-side': has(`4 * ${c}`) && { replace: { [c]: `${c} / 2` } },
      'overburden-omitted-in-clay': has(`4 * ${c}`) && `-4 * ${c}`,
    };
    this.steps.push({
      id: `netPressure${id}`,
      label: `Net pressure ${place}`,
      symbol: `p_{${++this.corners}}`,
      unit: 'pressure',
      formula,
      why: has(`4 * ${c}`)
        ? 'With φ = 0 the clay takes 2c off the pressure behind and adds 2c to that in front, so it resists with 4c less the overburden.'
        : `This is the active pressure behind${buried ? ' less the passive in front' : ''}${has('gamma_w') ? ', and the water behind less that in front' : ''}.`,
      hint: 'Take all that presses from the front away from all that presses from behind.',
      mistakes,
    });
    return `netPressure${id}`;
  }
}
