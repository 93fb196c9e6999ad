import { NEAREST_LOAD, wallHeight, type ElasticLoad, type Units, type Wall } from '#geotech';
import type { GivenSpec, Part, StepSpec } from '#grading';
import { byShape, inOrder, shown, sum, type Kind } from '../kind.js';
import { PLAIN_FORCE } from '../wall/printed.js';
import { elasticWording } from './wording.js';

interface Loaded {
  units: Units;
  loads: { kind: ElasticLoad['kind']; near: boolean; isZero: boolean }[];
  /** The soil's horizontal thrust, by its step's id. */
  soil: string;
}

/** For each kind of load: the pressure at the depth ratio n, its area, and the depth of its centroid. */
const RULES = {
  line: {
    pressure: '1.27 * Q / H * m^2 * n / (m^2 + n^2)^2',
    thrust: '0.635 * Q / (m^2 + 1)',
    depth: 'H * (m * (m^2 + 1) * radians(atan(1 / m)) - m^2)',
  },
  point: {
    pressure: '1.77 * Q / H^2 * m^2 * n^2 / (m^2 + n^2)^3',
    thrust: '1.77 * Q / (8 * H) * ((1 - m^2) / (1 + m^2)^2 + radians(atan(1 / m)) / m)',
    depth: '2 * H / (1 - m^2 + (1 + m^2)^2 * radians(atan(1 / m)) / m)',
  },
  strip: {
    pressure: '2 * Q / pi * (radians(beta) - sin(beta) * cos(2 * alpha))',
    thrust: '2 * Q * H / pi * radians(theta_2 - theta_1)',
    depth:
      '(H^2 * radians(theta_2 - theta_1) + (x + b)^2 * radians(90 - theta_2) - x^2 * radians(90 - theta_1) - b * H) / (2 * H * radians(theta_2 - theta_1))',
  },
};

function loadSteps({ loads }: Loaded, at: number): StepSpec[] {
  const { kind, near } = loads[at]!;
  const [n, rules, name] = [at + 1, RULES[kind], `elasticLoad${at + 1}`];
  const [id, of, mark] = loads.length > 1 ? [n, `load ${n}`, `,${n}`] : ['', `the ${kind} load`, ''];
  const isStrip = kind === 'strip';
  const where = {
    Q: `${name}.load`,
    x: `${name}.distance`,
    b: `${name}.width`,
    m: `loadRatio${id}`,
    theta_1: shown('\\theta_1', 'atan(x / H)', 'angle'),
    theta_2: shown('\\theta_2', 'atan((x + b) / H)', 'angle'),
  };
  const yielding = { 'rigid-wall-factor-omitted': isStrip && { replace: { Q: 'Q / 2' } } };
  const pressure = (place: string, label: string, share: string, depth: string): StepSpec => ({
    id: `loadPressure${place}${id}`,
    label: `Pressure from ${of} at ${label}`,
    symbol: `\\Delta p_{\\text{${place.toLowerCase()}}${mark}}`,
    unit: 'pressure',
    where: {
      ...where,
      n: { symbol: 'n', formula: share },
      beta: shown('\\beta', `atan((x + b) / ${depth}) - atan(x / ${depth})`, 'angle'),
      alpha: shown('\\alpha', `atan(x / ${depth}) + beta / 2`, 'angle'),
    },
    formula: rules.pressure,
    why: isStrip
      ? 'The strip subtends β here, and its bisector is α from vertical.'
      : `Here n = z/H = ${share}.`,
    hint: isStrip ? 'The β that stands alone is in radians.' : 'Check which of m and n is the depth.',
    mistakes: { ...yielding, 'm-n-swapped': !isStrip && { replace: { m: 'n', n: 'm' } } },
  });
  return inOrder(
    !isStrip && {
      id: `loadRatio${id}`,
      label: `Ratio m to use for ${of}`,
      symbol: `m${id && `_{${id}}`}`,
      where,
      formula: `max(x / H, ${NEAREST_LOAD})`,
      why: 'Measured pressures stop growing once a load is nearer than 0.4H.',
      hint: 'Compare x/H with its lower limit.',
      mistakes: { 'near-load-limit-omitted': near && 'x / H' },
    },
    pressure('Middle', 'mid-height', '0.5', '(H / 2)'),
    pressure('Base', 'the base', '1', 'H'),
    {
      id: `loadThrust${id}`,
      label: `Thrust from ${of}${kind === 'point' ? ', on the section opposite it' : ''}`,
      symbol: `\\Delta P${id && `_{${id}}`}`,
      unit: 'force',
      where,
      formula: rules.thrust,
      why: 'This is the area of its pressure over the height of the wall.',
      hint: 'Integrate the pressure over the wall, or sum it in thin slices.',
      mistakes: yielding,
      headline: loads.length === 1,
    },
    {
      id: `loadThrustHeight${id}`,
      label: `Height of the thrust from ${of} above the base`,
      symbol: `\\bar{y}_{Q${mark}}`,
      unit: 'length',
      where,
      formula: `H - ${rules.depth}`,
      why: 'It acts at the centroid of that pressure.',
      hint: 'Take moments of the pressure about the base.',
      measuredFrom: 'base',
      mistakes: { 'height-from-top': rules.depth, 'third-of-height': 'H / 3' },
    },
  );
}

function sumSteps({ loads }: Loaded): StepSpec[] {
  const each = (term: (n: number) => string): string => sum(...loads.map((_, at) => term(at + 1)));
  return inOrder(
    {
      id: 'loadThrust',
      label: 'Thrust from all the loads',
      symbol: '\\Delta P',
      unit: 'force',
      formula: each((n) => `loadThrust${n}`),
      why: 'Elastic stresses add.',
      headline: true,
    },
    loads.some(({ isZero }) => !isZero) && {
      id: 'loadThrustHeight',
      label: 'Height of the thrust from all the loads above the base',
      symbol: '\\bar{y}_Q',
      unit: 'length',
      formula: `(${each((n) => `loadThrust${n} * loadThrustHeight${n}`)}) / loadThrust`,
      why: 'Take moments about the base.',
      measuredFrom: 'base',
    },
  );
}

const loadsPart = byShape((shape: Loaded): Part<Wall> => {
  const { loads, units, soil } = shape;
  const givens = loads.map(({ kind }, at): GivenSpec<Wall> => ({
    name: `elasticLoad${at + 1}.load`,
    label: loads.length > 1 ? `Load ${at + 1}` : 'Load',
    symbol:
      kind === 'strip' ? `q_{s${loads.length > 1 ? at + 1 : ''}}` : loads.length > 1 ? `Q_{${at + 1}}` : 'Q',
    unit: { line: 'force', point: PLAIN_FORCE[units], strip: 'pressure' }[kind],
    of: (wall) => wall.elasticLoads![at]!.load,
  }));
  const steps = inOrder(
    loads.flatMap((_, at) => loadSteps(shape, at)),
    loads.length > 1 && sumSteps(shape),
    {
      id: 'totalThrust',
      label: 'Horizontal thrust of the soil and the loads together',
      symbol: 'P_\\text{total}',
      unit: 'force',
      formula: `${soil} + loadThrust`,
      why: "The loads' pressure adds to the soil's own.",
      hint: "Add the loads' thrust to the soil's.",
    },
  );
  return { givens, where: { H: 'height' }, steps };
});

/** What line, point and strip loads add to the soil's thrust. */
export const ELASTIC_LOADS: Kind = {
  sections(wall) {
    const loads = wall.elasticLoads!.map(({ kind, load, distance }) => ({
      kind,
      isZero: load === 0,
      near: distance < NEAREST_LOAD * wallHeight(wall) - 1e-9,
    }));
    const soil = wall.theory === 'coulomb' ? 'horizontalThrust' : 'thrust';
    return [{ part: loadsPart({ units: wall.units ?? 'SI', loads, soil }), source: wall }];
  },
  wording: elasticWording,
};
