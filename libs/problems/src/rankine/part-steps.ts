import type { Forms, Part } from '#grading';
import { inOrder, sum } from '../kind.js';
import { area, partDrawing, trapezoid } from './drawings.js';
import { gained, withUpperKKept } from './kept-coefficient.js';
import { listOf, type Layout, type Point, type RankineStep } from './layout.js';
import type { Pressures } from './pressures.js';

// The thrust cut up by cause. These parts are the same for everyone, however they cut up the diagram.

const hasCrackWater = ({ strata }: Layout): boolean => Boolean(strata[0]!.flooded && strata[0]!.mayCrack);

/** K(σ' − q) at the base: the pressure there without the surcharge and cohesion. */
export function weightPressureStep(layout: Layout): RankineStep {
  const { base, surface, loaded, cohesive } = layout;
  const others = listOf(
    loaded && 'the surcharge',
    cohesive && 'the cohesion',
    base.wet && 'the water pressure',
  );
  return {
    id: 'weightPressure',
    label: "Pressure at the base from the soil's weight alone",
    symbol: 'p_\\text{weight}',
    unit: 'pressure',
    formula: gained(base, surface),
    why: "This is the part of the pressure that grows with depth, from the soil's own effective weight.",
    hint: `Use the effective weight of the soil alone, leaving out ${others}.`,
    mistakes: withUpperKKept(layout, ({ weight }) => weight(base)),
  };
}

/** The routes that read a part off the soil pressures, or off the total ones while those still hold any tension. */
function fromOrdinates(layout: Layout, formulaIn: (part: 'soil' | 'total') => string): Forms {
  return { 'soil-ordinates': formulaIn('soil'), ordinates: !layout.cracked && formulaIn('total') };
}

function weightThrustStep(layout: Layout): RankineStep {
  const { strips, surface, base } = layout;
  const areaOf = (at: (point: Point) => string): string =>
    sum(...strips.map(({ top, bottom, thickness }) => trapezoid(at(top), at(bottom), thickness)));
  return {
    id: 'weightThrust',
    label: "Part of the thrust from the soil's weight",
    symbol: 'P_\\text{weight}',
    unit: 'force',
    formula: areaOf((point) =>
      point === surface ? '0' : point === base ? 'weightPressure' : gained(point, surface),
    ),
    why: "This is the area of the diagram that the soil's own effective weight makes.",
    hint: "Draw the pressure from the soil's weight alone, and find its area.",
    mistakes: {
      'half-omitted:part': '2 * weightThrust',
      ...withUpperKKept(layout, ({ weight }) => areaOf(weight)),
      'pressure-for-force:part': 'weightPressure',
    },
    routes: layout.uniform
      ? fromOrdinates(layout, (part) => `1/2 * (${base[part]} - ${surface[part]}) * H`)
      : {},
  };
}

/** The rectangles of a pressure that is constant in each layer. */
function rectangleStep(layout: Layout, cause: 'surcharge' | 'cohesion'): RankineStep {
  const { strata, surface, loaded, cohesive } = layout;
  const isLoad = cause === 'surcharge';
  const layers = strata.filter(({ cohesion }) => isLoad || cohesion);
  const isAlone = strata.length === 1 && loaded !== cohesive;
  return {
    id: `${cause}Thrust`,
    label: isLoad ? 'Part of the thrust from the surcharge' : 'Size of the part of the thrust from cohesion',
    symbol: isLoad ? 'P_q' : 'P_c',
    unit: 'force',
    formula: sum(...layers.map(({ n, thickness }) => `${cause}Pressure${n} * ${thickness}`)),
    why: `The pressure from the ${cause} does not change with depth${strata.length > 1 ? ' in a layer' : ''}, so its diagram is a rectangle.`,
    hint: `Think about how the pressure from the ${cause} varies with depth, and find the area of that shape.`,
    mistakes: {
      'pressure-for-force:part': layers.length === 1 && `${cause}Pressure${layers[0]!.n}`,
      'surcharge-as-triangle': isLoad && 'surchargeThrust / 2',
    },
    routes: isAlone ? fromOrdinates(layout, (part) => `abs(${surface[part]}) * H`) : {},
  };
}

export function soilThrustStep(layout: Layout): RankineStep {
  const { strips, base } = layout;
  return {
    id: 'soilThrust',
    label: 'Force of the soil, without the water',
    symbol: 'P_\\text{soil}',
    unit: 'force',
    formula: sum(...strips.map((strip) => partDrawing(layout, strip, 'soil')(area))),
    why: 'This is the area of the soil pressure diagram, with the water left for a step of its own.',
    hint: `Find the area of the soil pressure diagram alone${strips.some(({ bottom }) => bottom.wet) ? ', with the buoyant weight below the water table' : ''}.`,
    mistakes: { 'half-omitted:part': '2 * soilThrust', 'pressure-for-force:part': base.soil },
  };
}

function waterThrustStep({ strips, strata, base }: Layout): RankineStep {
  const wet = strips.filter(({ bottom }) => bottom.wet);
  const oneTriangle =
    wet.length > 1 && !strata.some(({ undrained }) => undrained) && `1/2 * ${base.water} * (H - z_w)`;
  return {
    id: 'waterThrust',
    label: 'Force of the water below the water table',
    symbol: 'P_w',
    unit: 'force',
    formula: sum(
      ...wet.map(({ top, bottom, thickness }) =>
        trapezoid(top.wet ? top.water : '0', bottom.water, thickness),
      ),
    ),
    why: 'The water pressure grows from zero at the water table, and its force is the area of that diagram.',
    hint: 'Draw the water pressure from the water table down, and find its area.',
    mistakes: { 'half-omitted:part': '2 * waterThrust', 'pressure-for-force:part': base.wet && base.water },
    routes: { parts: oneTriangle, 'soil-and-water': oneTriangle },
  };
}

const CRACK_WATER: RankineStep = {
  id: 'crackWaterThrust',
  label: 'Force of the water in the crack',
  symbol: 'P_\\text{crack}',
  unit: 'force',
  formula: '1/2 * gamma_w * if(z_0 > H, H, z_0)^2',
  why: 'Water that fills the crack presses on the wall from the surface to the tip of the crack.',
  hint: 'Draw the water pressure over the depth of the crack, and find its area.',
  mistakes: { 'half-omitted:part': '2 * crackWaterThrust' },
};

export function partSteps(layout: Layout): RankineStep[] {
  const { loaded, cohesive, hasWater } = layout;
  return inOrder(
    (loaded || cohesive) && weightThrustStep(layout),
    loaded && rectangleStep(layout, 'surcharge'),
    cohesive && rectangleStep(layout, 'cohesion'),
    (hasWater || hasCrackWater(layout)) && soilThrustStep(layout),
    hasWater && waterThrustStep(layout),
    hasCrackWater(layout) && CRACK_WATER,
  );
}

const CAUSES = ['weight', 'surcharge', 'cohesion', 'soil', 'water'] as const;

/** `weightArm()` and so on: the true height of each part's line of action. */
export const ARMS: Part<Pressures>['functions'] = Object.fromEntries(
  CAUSES.map((cause) => [
    `${cause}Arm`,
    { unit: 'length', search: (pressures: Pressures) => pressures.heightOf(cause) },
  ]),
);

/** The thrust, or its moment, as those who add up its parts find it. */
export function partRoutes(layout: Layout, of: 'force' | 'moment'): Record<string, string | false> {
  const { state, loaded, cohesive, hasWater } = layout;
  const part = (cause: (typeof CAUSES)[number], id = `${cause}Thrust`): string =>
    of === 'force' ? id : `${id} * ${cause}Arm()`;
  const water = part('water', hasWater ? 'waterThrust' : 'crackWaterThrust');
  const cohesion = cohesive && (state === 'active' ? '-' : '') + part('cohesion');
  // Weight, surcharge, cohesion and water add up to the thrust with any tension counted.
  const parts =
    !layout.cracked &&
    (loaded || cohesive) &&
    sum(part('weight'), loaded && part('surcharge'), cohesion, hasWater && water);
  // A flooded crack may overlap the water table, and then the two forces do not simply add.
  const soilAndWater = hasWater !== hasCrackWater(layout) && sum(part('soil'), water);
  return { parts, ordinates: parts, 'soil-ordinates': parts, 'soil-and-water': soilAndWater };
}
