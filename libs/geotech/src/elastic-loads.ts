import { checkWall } from './check-wall.js';
import type { Resultant } from './pressure-diagram.js';
import { wallHeight, type ElasticLoad, type Wall } from './wall.js';

// Boussinesq's stresses as tests on rigid walls correct them (Terzaghi, 1954), with m = x/H and n = z/H.

/** A line or point load nearer than this share of H presses as if it stood there. */
export const NEAREST_LOAD = 0.4;

const ratioOf = ({ distance }: ElasticLoad, height: number): number =>
  Math.max(NEAREST_LOAD, distance / height);

/**
 * The pressure that a load adds at a depth on a rigid vertical wall. Line: 1.27 (Q/H) m²n/(m² + n²)².
 * Point, on the section opposite it: 1.77 (Q/H²) m²n²/(m² + n²)³. Strip: (2q/π)(β − sin β cos 2α), where the
 * strip subtends β and its bisector is α from vertical.
 */
export function elasticPressure(elastic: ElasticLoad, height: number, depth: number): number {
  const { kind, load, distance, width = 0 } = elastic;
  const [m, n] = [ratioOf(elastic, height), depth / height];
  if (kind === 'line') return (1.27 * (load / height) * m * m * n) / (m * m + n * n) ** 2;
  if (kind === 'point') return (1.77 * (load / height ** 2) * m * m * n * n) / (m * m + n * n) ** 3;
  const [near, far] = [Math.atan2(distance, depth), Math.atan2(distance + width, depth)];
  return ((2 * load) / Math.PI) * (far - near - Math.sin(far - near) * Math.cos(far + near));
}

/** The exact area of that pressure over the wall, and its moment about the top. */
function integrals(elastic: ElasticLoad, H: number): [force: number, moment: number] {
  const { kind, load, distance, width = 0 } = elastic;
  if (kind === 'strip') {
    const far = distance + width;
    const moment = (x: number): number => x * x * Math.atan2(H, x) - H * x + H * H * Math.atan2(x, H);
    return [
      ((2 * load * H) / Math.PI) * (Math.atan2(far, H) - Math.atan2(distance, H)),
      (load / Math.PI) * (moment(far) - moment(distance)),
    ];
  }
  const m = ratioOf(elastic, H);
  const [angle, square] = [Math.atan(1 / m), 1 + m * m];
  if (kind === 'line') return [(0.635 * load) / square, 0.635 * load * H * (m * angle - (m * m) / square)];
  return [
    ((1.77 * load) / (8 * H)) * ((1 - m * m) / square ** 2 + angle / m),
    (1.77 * load) / (4 * square ** 2),
  ];
}

/** One load's thrust per unit length of wall, with its moment about the base and its height. */
export function elasticThrust(elastic: ElasticLoad, height: number): Resultant {
  const [force, aboutTop] = integrals(elastic, height);
  const moment = force * height - aboutTop;
  return { force, moment, height: force > 0 ? moment / force : null };
}

/** The thrust of all the wall's `elasticLoads`, apart from the soil's own. The back is vertical and the fill level. */
export function loadThrust(wall: Wall): Resultant {
  checkWall(wall);
  let [force, moment] = [0, 0];
  for (const load of wall.elasticLoads ?? []) {
    const thrust = elasticThrust(load, wallHeight(wall));
    force += thrust.force;
    moment += thrust.moment;
  }
  return { force, moment, height: force > 0 ? moment / force : null };
}
