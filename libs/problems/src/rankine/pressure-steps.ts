import type { Forms, Ordinate } from '#grading';
import { inOrder, sum } from '../kind.js';
import { signs } from '../wall/soil-steps.js';
import { crackSteps } from './crack-steps.js';
import { withUpperKKept } from './kept-coefficient.js';
import { eitherSign, listOf, type Layout, type Point, type RankineStep, type Strip } from './layout.js';
import { weightPressureStep } from './part-steps.js';
import { placed } from './places.js';
import { stressSteps } from './stress-steps.js';

/** The strip that ends at a point, unless the point is the top of a layer. */
function stripAbove({ strips }: Layout, { band, side }: Point): Strip | undefined {
  return side === 'above' ? strips[band] : undefined;
}

function onDiagram({ inclined }: Layout, point: Point, part: Ordinate['part']): RankineStep['particulars'] {
  const { band, side, stratum } = point;
  return (_value, { bands, scale }) => ({
    ordinate: inclined ? undefined : { depth: bands[band]![side === 'above' ? 'bottom' : 'top'], side, part },
    plausible: stratum.mayCrack && part !== 'water' ? eitherSign(scale) : undefined,
  });
}

const rightK = ({ strata }: Layout): string => (strata.length > 1 ? "this layer's K" : 'the right K');

function soilHint(layout: Layout, { stratum }: Point): string {
  return `Check the vertical stress at this depth, and that you used ${listOf(rightK(layout), stratum.cohesion && 'cohesion')}.`;
}

/** Kσ' ∓ 2c√K, with any tension left in. */
function soilPressureStep(layout: Layout, point: Point): RankineStep {
  const { state, loaded, inclined, base } = layout;
  const { cohesion, mayCrack, n } = point.stratum;
  const [plus, minus] = signs(state);
  const withCohesion = (pressure: string, term = 'p_c'): string =>
    cohesion ? `${pressure} ${minus} ${term}` : pressure;
  const upperK = n > 1 && withCohesion(`K${n - 1} * sigma_v`, `2 * c * sqrt(K${n - 1})`);
  const strip = stripAbove(layout, point);
  const parts = sum(point === base ? 'weightPressure' : 'K * (sigma_v - q)', loaded && 'p_q');
  return placed(point, {
    id: point.soil,
    label: `Soil pressure${mayCrack ? ' (tension is negative)' : ''}`,
    symbol: inclined ? 'p' : "\\sigma'_h",
    unit: 'pressure',
    formula: withCohesion('K * sigma_v'),
    shows: cohesion && withCohesion('K * sigma_v', '2 * c * rootK'),
    why: inclined
      ? "Coulomb's K turns the vertical stress into a pressure in the direction of the thrust."
      : !strip && n > 1
        ? "Just below an interface the same overburden acts through this layer's own strength."
        : `K turns the vertical stress into a horizontal one${cohesion ? `, which cohesion ${mayCrack ? 'lowers' : 'raises'}` : ''}.`,
    hint: soilHint(layout, point),
    mistakes: {
      'upper-layer-k': upperK,
      'upper-layer-k:interface': !strip && upperK,
      ...(n > 1 && withUpperKKept(layout, (kept) => withCohesion(sum(kept.weight(point), kept.surcharge)))),
      'surcharge-without-k': loaded && withCohesion('K * (sigma_v - q) + q'),
      'surcharge-as-triangle': loaded && withCohesion('K * (sigma_v - q) + K * q * z / H'),
      'cohesion-sign': cohesion && `K * sigma_v ${plus} p_c`,
      'tension-dropped:ordinate': mayCrack && 'max(0, sigma_h)',
    },
    routes: {
      parts: (loaded || cohesion) && withCohesion(parts),
      'own-terms': loaded && point === base && withCohesion('K * (sigma_v - q) + K * q'),
      increments: strip && `${strip.top.soil} + K * ${strip.weight} * ${strip.thickness}`,
    },
    obvious: point.depth === '0' && !loaded && !cohesion,
    particulars: onDiagram(layout, point, 'soil'),
  });
}

function waterPressureStep(layout: Layout, point: Point): RankineStep {
  const { n } = point.stratum;
  return placed(point, {
    id: point.water,
    label: 'Water pressure',
    symbol: 'u',
    unit: 'pressure',
    formula: 'gamma_w * (z - z_w)',
    why: 'Water presses equally in all directions, so K does not apply to it.',
    hint: 'Measure the depth of water from the water table, not from the top of the wall.',
    mistakes: {
      'k-on-water': 'K * u',
      'upper-layer-k+k-on-water': n > 1 && `K${n - 1} * u`,
      'water-omitted': '0',
    },
    particulars: onDiagram(layout, point, 'water'),
  });
}

/** The stresses at each corner of the diagram, the soil's pressures, any tension, and the water's pressures. */
export function cornerSteps(layout: Layout): RankineStep[] {
  const { points } = layout;
  return inOrder(
    stressSteps(layout),
    (layout.loaded || layout.cohesive) && weightPressureStep(layout),
    points.map((point) => soilPressureStep(layout, point)),
    crackSteps(layout),
    points.filter(({ wet }) => wet).map((point) => waterPressureStep(layout, point)),
  );
}

function totalRoutes(layout: Layout, point: Point): Forms {
  const strip = stripAbove(layout, point);
  if (!strip) return {};
  const { top, weight, thickness, stratum } = strip;
  if (!stratum.mayCrack || !layout.cracked) {
    const rise = [`K * ${weight} * ${thickness}`, point.wet && `gamma_w * ${thickness}`];
    return { 'total-increments': sum(top.total, ...rise) };
  }
  const isPlain = layout.uniform && !stratum.flooded && !layout.loaded;
  return { 'below-crack': isPlain && 'K * gamma * max(0, H - z_0)' };
}

/** What the wall feels: the soil pressure, without tension once it has cracked, plus water. */
export function totalPressureStep(layout: Layout, point: Point): RankineStep {
  const { stratum, wet } = point;
  const cracks = layout.cracked && stratum.mayCrack;
  const withTension = sum('sigma_h', wet && 'u');
  const withoutTension = stratum.flooded
    ? `if(sigma_h < 0, gamma_w * z, ${withTension})`
    : sum('max(0, sigma_h)', wet && 'u');
  const inTension = stratum.flooded
    ? 'In the crack the soil is off the wall, and only the water presses.'
    : 'Cracked soil cannot pull on the wall, so its tension counts as zero.';
  const inContact = wet
    ? 'The wall carries the soil and the water together.'
    : layout.hasWater
      ? 'No water presses separately here, so the soil pressure is all there is.'
      : 'Only the soil presses on the wall here.';
  return placed(point, {
    id: point.total,
    label: 'Total lateral pressure',
    symbol: 'p',
    unit: 'pressure',
    formula: cracks ? withoutTension : withTension,
    why: (value) => (cracks && value('sigma_h') < 0 ? inTension : inContact),
    hint: wet
      ? `Work out the soil pressure from the effective stress and ${rightK(layout)}, then add the water pressure.`
      : soilHint(layout, point),
    mistakes: {
      'tension-counted': cracks && withTension,
      'tension-dropped': !cracks && stratum.mayCrack && withoutTension,
    },
    routes: totalRoutes(layout, point),
    obvious: !wet,
    particulars: onDiagram(layout, point, 'total'),
  });
}
