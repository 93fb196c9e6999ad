import type { StepSpec } from '#grading';
import { shown, sum, without } from '../kind.js';
import { AreaTable, less } from '../wall/pieces.js';
import { resistingMoment, type Balance } from './balance-steps.js';

type Rule = Pick<StepSpec, 'formula' | 'why' | 'where' | 'mistakes'>;

/** Where the shear passes zero, and the moment there. */
function peakRules(balance: Balance): [depth: Rule, moment: Rule] {
  const { shape, pieces, level, p0, k } = balance;
  const zeroShear = 'The moment is largest where the shear is zero';
  if (shape.peak === 'reversal') {
    const why = (said: string) => () => ({
      formula: '\\text{from the diagram}',
      substitution: '',
      why: said,
    });
    return [
      {
        formula: 'peakDepth(H)',
        why: why(`${zeroShear}, which here is where the pressure is already reversing.`),
      },
      { formula: 'momentAt(z)', why: why('This is the moment of all the net pressure above that depth.') },
    ];
  }
  if (shape.peak === 'resisted') {
    const y =
      k === '0'
        ? `P / ${p0}`
        : p0 === '0'
          ? `sqrt(2 * P / ${k})`
          : `2 * P / (${p0} + sqrt(${p0}^2 + 2 * ${k} * P))`;
    return [
      { formula: `${level} + ${y}`, why: `${zeroShear}: where the resistance has grown to match P.` },
      {
        formula: `P * (zbar + y) - ${resistingMoment(balance, 'y')}`,
        where: { y: shown('y', less('z', level), 'length') },
        why: 'Take moments of all that acts above the point of zero shear.',
        mistakes: { 'moment-not-at-zero-shear': 'P * zbar' },
      },
    ];
  }
  const { top, atTop, atBottom, length } = pieces[shape.peakStretch]!;
  const table = new AreaTable(pieces.slice(0, shape.peakStretch));
  const where = {
    ...table.terms(),
    g: shown('g', `(${atTop === atBottom ? '0 * P / H' : less(atBottom, atTop)}) / ${length}`, 'unitWeight'),
    y: shown('y', less('z', top), 'length'),
  };
  const left = less(shape.belowAnchor ? 'anchorForce' : '0', table.force);
  const root = `${shape.peakSign < 0 ? '-' : ''}sqrt(${sum(atTop !== '0' && `${atTop}^2`, `2 * g * (${left})`)})`;
  const y = shape.peakSign === 0 ? `(${left}) / ${atTop}` : `(${less(root, atTop)}) / g`;
  const moment = sum(table.momentAbout('z'), atTop !== '0' && `1/2 * ${atTop} * y^2`, '1/6 * g * y^3');
  return [
    shape.peak === 'anchor'
      ? {
          formula: 'a',
          why: 'The pile above the anchor is a cantilever, and here it bends more than the span below.',
        }
      : {
          formula: sum(top, y),
          where,
          why: `${zeroShear}: where the pressure above ${shape.belowAnchor ? "matches the anchor's pull" : 'sums to nothing'}. In that stretch the pressure grows at the rate g.`,
        },
    {
      formula: shape.belowAnchor ? 'abs(anchorForce * (z - a) - M)' : 'abs(M)',
      where: { ...where, M: shown('\\Sigma M', moment, 'moment') },
      why: 'Take moments of all that acts above that depth.',
      mistakes: { 'moments-about-top': shape.belowAnchor && without('a') },
    },
  ];
}

export function momentSteps(balance: Balance): StepSpec[] {
  const [depth, moment] = peakRules(balance);
  return [
    {
      id: 'zeroShearDepth',
      label: 'Depth of the largest bending moment, below the top',
      symbol: 'z_m',
      unit: 'length',
      hint: 'Go down the pile until the forces above you cancel.',
      measuredFrom: 'top',
      ...depth,
    },
    {
      id: 'maxMoment',
      label: 'Size of the largest bending moment',
      symbol: 'M_\\text{max}',
      unit: 'moment',
      hint: 'Find where the shear is zero, and take moments of all that acts above that depth.',
      ...moment,
    },
  ];
}
