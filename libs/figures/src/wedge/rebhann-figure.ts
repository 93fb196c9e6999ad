import { along, rebhann, type RebhannPoints, type Wall } from '#geotech';
import { quantitiesOf, rounded } from '../quantity.js';
import { alongLine } from '../svg/annotations.js';
import { bearing, DOWN, LEFT, UP, type Point } from '../svg/geometry.js';
import { Sheet, type Figure } from '../svg/sheet.js';
import { ACCENT, FILLS, PENS } from '../svg/style.js';
import { fitView } from '../svg/view.js';
import { drawBackdrop } from './backdrop.js';
import { drawReferenceLines } from './culmann-figure.js';

const CONSTRUCTION = { ...PENS.thin, dash: '5 3' };

/** Rebhann's construction: the semicircle on the φ-line, the slip plane, and the triangle that gives the thrust. */
export function rebhannFigure(wall: Wall): Figure {
  const sheet = new Sheet();
  const { found } = quantitiesOf(wall);
  const construction = rebhann(wall);
  const { points, semicircle, phiLine, psiLine, psi, side, area, thrust, slipAngle } = construction;
  const rim = [0, -90].map((angle) => along(semicircle.centre, angle, semicircle.radius));
  const view = fitView([...Object.values(points), ...rim], { left: 36, right: 376, height: 380 });
  const at = (name: keyof RebhannPoints): Point => view.at(points[name]);
  const [A, B, C, D, E, F, G, K] = [at('A'), at('B'), at('C'), at('D'), at('E'), at('F'), at('G'), at('K')];

  sheet.shape([C, E, K], FILLS.totalPressure, PENS.result);
  drawBackdrop(sheet, wall, view, Math.min(394, D.x + 14));
  sheet.arc(view.at(semicircle.centre), semicircle.radius * view.scale, [phiLine - LEFT, phiLine], PENS.thin);
  sheet.line([A, F, G], CONSTRUCTION);
  sheet.arc(B, Math.hypot(G.x - B.x, G.y - B.y), [bearing(B, G), phiLine], CONSTRUCTION);
  sheet.line([B, C], PENS.slip);

  const sides = {
    A: UP + 30,
    B: LEFT + 50,
    C: UP + 10,
    D: UP - 20,
    E: phiLine - 50,
    F: phiLine - (K.x < F.x ? 40 : 135),
    G: DOWN - 10,
    K: phiLine - (K.x < F.x ? 125 : 45),
  };
  for (const [name, towards] of Object.entries(sides) as [keyof RebhannPoints, number][]) {
    sheet.dot(at(name));
    sheet.label({ text: name, at: at(name), side: towards, gap: 5, bold: true });
  }
  sheet.label({ text: 'x', at: alongLine(E, C), side: psiLine + 90, colour: ACCENT, bold: true });
  drawReferenceLines(sheet, view, construction, points.D, points.A.y);

  const results = [
    `BC is the slip plane, at θ = ${rounded(slipAngle)}°.`,
    `x = EC = EK = ${found(side, 'length')}, and ψ = ${rounded(psi)}°.`,
    `The triangle CEK has an area of ${found(area, 'area')}, which gives P = ${found(thrust, 'force')}.`,
  ];
  for (const line of results) sheet.note(line);
  const alt =
    'The φ-line runs from the foot of the back, B, to the surface at D. A parallel to the ψ-line through the top, A, ' +
    'meets it at F, and the perpendicular there meets the semicircle on BD at G. BE equals BG, and the parallel to ' +
    `the ψ-line through E meets the surface at C. ${results.join(' ')}`;
  return sheet.figure("Rebhann's construction", alt);
}
