import type { StepSpec } from '#grading';
import type { Layout, Point, Strip } from './layout.js';
import { placed } from './places.js';

function hintAt({ loaded, strips }: Layout, { band, side, stratum }: Point): string {
  const above = strips.slice(0, side === 'above' ? band + 1 : band);
  if (above.length === 0) return 'Think about what presses down on the soil at its very surface.';
  const isUnderWater = above.at(-1)!.belowWater;
  const weight = stratum.undrained ? 'saturated' : 'buoyant';
  return (
    `Add ${loaded ? 'the surcharge and' : 'up'} the weight of all the soil above` +
    (isUnderWater ? `, using the ${weight} weight below the water table.` : '.')
  );
}

function surfaceStress({ loaded }: Layout): Partial<StepSpec> {
  return {
    formula: 'q',
    why: loaded ? 'At the surface only the surcharge presses down.' : 'Nothing presses down on the surface.',
    mistakes: { 'surcharge-omitted': loaded && '0', 'surcharge-as-unit-weight:added': loaded && '0' },
    obvious: true,
  };
}

/** Across an interface the stress is unchanged, unless one side works in total stress and the other does not. */
function interfaceStress({ loaded }: Layout, above: Point, below: Point): Partial<StepSpec> {
  const { stress } = above;
  const changes = above.wet !== below.wet;
  return {
    formula: changes ? `${stress} ${above.wet ? '+' : '-'} gamma_w * (z - z_w)` : stress,
    why: changes
      ? 'An undrained layer is worked in total stress, which includes the water pressure.'
      : 'The vertical stress is the same on both sides of an interface.',
    mistakes: {
      'overburden-restarted': '0',
      'overburden-restarted:from-surcharge': loaded && 'q',
      'buoyancy-omitted': changes && stress,
    },
    obvious: !changes,
  };
}

function stressBelow({ loaded }: Layout, strip: Strip): Partial<StepSpec> {
  const { top, bottom, weight, thickness, stratum, belowWater } = strip;
  const weighing = (unitWeight: string): string => `${top.stress} + ${unitWeight} * ${thickness}`;
  return {
    formula: weighing(weight),
    why: bottom.wet
      ? 'Below the water table the soil adds only its buoyant weight to the effective stress.'
      : 'The vertical stress grows by the weight of the soil above.',
    mistakes: {
      'buoyancy-omitted': bottom.wet && weighing(`${stratum.layer}.gammaSat`),
      'surcharge-as-unit-weight': loaded && stratum.n === 1 && !belowWater && weighing('q'),
      'surcharge-as-unit-weight:added': loaded && weighing(`(${weight} + q)`),
    },
  };
}

/** The vertical stress at each point, from the surface down. */
export function stressSteps(layout: Layout): StepSpec[] {
  return layout.points.map((point, at) => {
    const rule =
      at === 0
        ? surfaceStress(layout)
        : point.side === 'below'
          ? interfaceStress(layout, layout.points[at - 1]!, point)
          : stressBelow(layout, layout.strips[point.band]!);
    const name = point.stratum.undrained
      ? { label: 'Total vertical stress', symbol: '\\sigma_v' }
      : { label: 'Vertical effective stress', symbol: "\\sigma'_v" };
    return placed(point, {
      id: point.stress,
      ...name,
      unit: 'pressure',
      hint: hintAt(layout, point),
      ...rule,
    });
  });
}
