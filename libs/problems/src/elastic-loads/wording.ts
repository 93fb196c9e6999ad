import type { ElasticLoad, Wall } from '#geotech';
import { exact, PLAIN_FORCE, printed, type Wording } from '../wall/printed.js';

const FORMULAS = {
  line: 'A line load adds 1.27 (Q/H) m²n/(m² + n²)².',
  point: 'A point load adds 1.77 (Q/H²) m²n²/(m² + n²)³, on the section of wall opposite it.',
  strip: 'A strip adds (2q_s/π)(β − sin β cos 2α), where it subtends β and its bisector is α from vertical.',
};

function loadGiven(wall: Wall, { kind, load, distance, width = 0 }: ElasticLoad): string {
  const away = `x = ${printed(wall, distance, 'length')} behind the wall`;
  if (kind === 'line')
    return `line load Q = ${printed(wall, load, 'force')}, parallel to the wall and ${away}.`;
  if (kind === 'point') return `point load Q = ${exact(load)} ${PLAIN_FORCE[wall.units ?? 'SI']}, ${away}.`;
  return `strip load q_s = ${printed(wall, load, 'pressure')}, b = ${printed(wall, width, 'length')} wide, whose near edge is ${away}.`;
}

export function elasticWording(wall: Wall): Wording {
  const loads = wall.elasticLoads!;
  const kinds = [...new Set(loads.map(({ kind }) => kind))];
  const ratios = kinds.some((kind) => kind !== 'strip') ? ', with n = z/H, and m = x/H but at least 0.4' : '';
  return {
    givens: loads.map(
      (load, at) => `${loads.length > 1 ? `Load ${at + 1}: a` : 'A'} ${loadGiven(wall, load)}`,
    ),
    conventions: [
      [
        `Find a load's pressure by elasticity, for a rigid wall${ratios}.`,
        ...kinds.map((kind) => FORMULAS[kind]),
      ].join(' '),
      'A pressure or thrust leaves the loads out unless it names them.',
    ],
  };
}
