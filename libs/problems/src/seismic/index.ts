import { mononobeOkabe } from '#geotech';
import type { Part, StepSpec } from '#grading';
import { byShape, inOrder, inRadians, shown, without, WITHOUT_HALF, type Kind } from '../kind.js';
import { misreadGeometry, sandOf, sandTerms, type Sand } from '../sloping/sand.js';
import { exact } from '../wall/printed.js';
import { signs } from '../wall/soil-steps.js';

interface Shaken extends Sand {
  coulomb: boolean;
  vertical: boolean;
  hasHeight: boolean;
}

function coefficientStep(shape: Shaken): StepSpec {
  const [plus, minus] = signs(shape.state);
  const lean = `cos(delta ${plus} eta + psi)`;
  return {
    id: 'seismicK',
    label: `Seismic ${shape.state} earth pressure coefficient`,
    symbol: `K_{${shape.state[0]}e}`,
    formula: `cos(phi ${minus} eta - psi)^2 / (cos(psi) * cos(eta)^2 * ${lean} * (1 ${plus} sqrt(A))^2)`,
    where: { A: shown('A', `sin(phi + delta) * sin(phi ${minus} i - psi) / (${lean} * cos(eta - i))`) },
    why: "This is Coulomb's wedge, with its weight turned by ψ.",
    hint: 'Work out the term under the root first, and check where ψ is added and where it is taken away.',
    coefficient: true,
    mistakes: {
      radians: inRadians('phi', 'delta', 'eta', 'i', 'psi'),
      'inertia-reversed': { replace: { psi: '-psi' } },
      ...misreadGeometry(shape),
    },
  };
}

const seismicPart = byShape((shape: Shaken): Part => {
  const { state, loaded, vertical } = shape;
  const active = state === 'active';
  const steps = inOrder(
    {
      id: 'seismicAngle',
      label: 'Angle by which the earthquake turns gravity',
      symbol: '\\psi',
      unit: 'angle',
      formula: 'atan(kh / (1 - kv))',
      why: 'The wedge feels k_h W sideways and (1 − k_v)W downwards.',
      hint: 'Combine the sideways force on the wedge with what is left of its weight.',
      mistakes: { 'kv-omitted': vertical && 'atan(kh)' },
    },
    coefficientStep(shape),
    {
      id: 'seismicThrust',
      label: `Whole ${state} thrust during the earthquake`,
      symbol: `P_{${state[0]}e}`,
      unit: 'force',
      formula: loaded
        ? 'seismicK * (1 - kv) * (1/2 * gamma * H^2 + q_e * H)'
        : '1/2 * seismicK * (1 - kv) * gamma * H^2',
      why: 'This includes the static thrust, and acts in the same direction.',
      hint: 'The coefficient leaves out the change in weight.',
      mistakes: {
        'half-omitted': WITHOUT_HALF,
        'kv-omitted': vertical && without('kv'),
        'kv-omitted:thrust': vertical && without('kv'),
        'surcharge-omitted': loaded && without('q_e'),
        'static-thrust-added': 'seismicThrust + thrust',
      },
      headline: true,
    },
    {
      id: 'seismicIncrement',
      label: active ? 'Increase in the thrust' : 'Loss of passive thrust',
      symbol: '\\Delta P',
      unit: 'force',
      formula: active ? 'seismicThrust - thrust' : 'thrust - seismicThrust',
      why: active
        ? 'This is what the shaking adds.'
        : 'Shaking away from the wall helps the passive wedge to slide.',
      hint: 'Compare the thrust during the earthquake with the static one.',
    },
    shape.hasHeight && {
      id: 'seismicThrustHeight',
      label: 'Height of the seismic thrust above the base',
      symbol: '\\bar{y}_e',
      unit: 'length',
      formula: `(thrust * thrustHeight ${signs(state)[0]} seismicIncrement * 0.6 * H) / seismicThrust`,
      why: 'The static thrust stays where it was, and the change acts higher, at 0.6H. Take moments about the base.',
      hint: 'The static part and the change act at different heights.',
      measuredFrom: 'base',
      mistakes: { 'third-of-height': 'H / 3', 'height-from-top': 'H - seismicThrustHeight' },
    },
  );
  const rankine = !shape.coulomb && { delta: active ? 'i' : '-i' };
  return {
    where: { ...sandTerms(shape), ...rankine, psi: 'seismicAngle', kh: 'seismic.kh', kv: 'seismic.kv' },
    steps,
  };
});

/** Mononobe and Okabe's thrust, after the static one. */
export const SEISMIC: Kind = {
  sections(wall) {
    const hasHeight = mononobeOkabe(wall).seismicThrustHeight !== null;
    const shape = {
      ...sandOf(wall),
      coulomb: wall.theory === 'coulomb',
      vertical: Boolean(wall.seismic!.kv),
      hasHeight,
    };
    return [{ part: seismicPart(shape), source: wall }];
  },
  wording({ seismic, surcharge }) {
    const { kh, kv = 0 } = seismic!;
    return {
      givens: [`Seismic coefficients: k_h = ${exact(kh)} and k_v = ${exact(kv)}.`],
      conventions: [
        `For the earthquake use Mononobe and Okabe's method. Every weight becomes W(1 − k_v)${surcharge ? ", the surcharge's too" : ''}, and the seismic K leaves that factor out.`,
        'The seismic thrust has the direction of the static one. The static part keeps its height, and the change acts 0.6H above the base.',
      ],
    };
  },
};
