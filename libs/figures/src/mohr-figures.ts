import { degrees, mohrCircles, type MohrAnalysis, type MohrCircle, type Wall } from '#geotech';
import { exact, quantitiesOf, rounded } from './quantity.js';
import { alongLine, angleMark, arrow } from './svg/annotations.js';
import { between, DOWN, LEFT, RIGHT, step, UP } from './svg/geometry.js';
import { Sheet, type Figure } from './svg/sheet.js';
import { ACCENT, CONTRAST, INK, PENS, type Pen } from './svg/style.js';
import { fitView, type View } from './svg/view.js';

interface NamedCircle {
  circle: MohrCircle;
  name: string;
  pen: Pen;
  /** Whether to draw its failure plane. */
  main?: boolean;
}

/** The active circles from the surface down, and then the active and passive circles at the depth asked. */
export function mohrFigures(wall: Wall): Figure[] {
  const analysis = mohrCircles(wall);
  const { surface, crack, active, passive, depth, crackDepth } = analysis;
  const { given, found } = quantitiesOf(wall);
  const at = `z = ${given(depth, 'length')}`;
  const shallow: NamedCircle[] = [];
  if (surface)
    shallow.push({ circle: surface, name: 'z = 0', pen: { colour: INK, width: 1.3, dash: '1 3' } });
  if (crack)
    shallow.push({
      circle: crack,
      name: `z_0 = ${found(crackDepth, 'length')}`,
      pen: { colour: INK, width: 1.3, dash: '6 3' },
    });
  return [
    circlesFigure(wall, analysis, 'Active circles at failure', [
      ...shallow,
      { circle: active, name: at, pen: PENS.result, main: true },
    ]),
    circlesFigure(wall, analysis, `Active and passive circles at a depth of ${given(depth, 'length')}`, [
      { circle: active, name: 'active', pen: { ...PENS.result, width: 1.5, dash: '6 3' } },
      { circle: passive, name: 'passive', pen: PENS.result, main: true },
    ]),
  ];
}

function circlesFigure(wall: Wall, { c, phi }: MohrAnalysis, title: string, circles: NamedCircle[]): Figure {
  const sheet = new Sheet();
  const { found, unit } = quantitiesOf(wall);
  const most = Math.max(...circles.map(({ circle }) => circle.major));
  const least = Math.min(0, ...circles.map(({ circle }) => circle.minor));
  const tallest = Math.max(...circles.map(({ circle }) => circle.radius));
  const strength = (normal: number): number => c + normal * degrees.tan(phi);
  const start = phi > 0 ? Math.max(least, -c / degrees.tan(phi)) : least;
  const end = phi > 0 ? Math.min(most, (1.45 * tallest - c) / degrees.tan(phi)) : most;
  const view = fitView(
    [
      { x: least, y: 0 },
      { x: most, y: 1.45 * tallest },
    ],
    { left: 34, right: 356, height: 300 },
  );
  const origin = view.at({ x: 0, y: 0 });
  const envelope = [start, end].map((x) => view.at({ x, y: strength(x) }));
  const shearEnd = { x: origin.x, y: Math.min(envelope[1]!.y, origin.y - 60) - (phi < 10 ? 30 : 0) };

  arrow(sheet, { x: 14, y: origin.y }, { x: 394, y: origin.y }, PENS.thin);
  arrow(sheet, origin, shearEnd, PENS.thin);
  sheet.line(envelope, { colour: INK, width: 1.8 });
  const marked = new Set<string>();
  for (const stress of circles.flatMap(({ circle }) => [circle.minor, circle.major])) {
    const at = view.at({ x: stress, y: 0 });
    if (marked.has(rounded(stress))) continue;
    marked.add(rounded(stress));
    sheet.dot(at);
    sheet.label({ text: rounded(stress), at, side: stress < 0 ? DOWN - 30 : DOWN, gap: 5 });
  }
  sheet.label({ text: 'σ', at: { x: 388, y: origin.y }, side: UP, gap: 5 });
  sheet.label({ text: 'τ', at: shearEnd, side: LEFT, gap: 6 });
  for (const named of circles) drawCircle(sheet, view, named);
  sheet.label({
    text: 'τ = c + σ tan φ',
    at: alongLine(between(envelope[0]!, envelope[1]!, 0.6), envelope[1]!),
    side: UP + Math.max(phi, 10),
  });
  if (c > 0) sheet.label({ text: 'c', at: view.at({ x: 0, y: c }), side: UP + 45 });

  const { failure, slipAngle } = circles.find(({ main }) => main)!.circle;
  const plane = `On the failure plane, at ${rounded(slipAngle)}°: σ = ${found(failure.normal, 'pressure')}, τ = ${found(failure.shear, 'pressure')}.`;
  sheet.note(`Stresses in ${unit('pressure')}; c = ${exact(c)}, φ = ${exact(phi)}°.`);
  sheet.note(plane);
  const spans = circles.map(
    ({ name, circle }) => `${name}, from ${rounded(circle.minor)} to ${found(circle.major, 'pressure')}`,
  );
  return sheet.figure(title, `Mohr's circles touch the failure envelope: ${spans.join('; ')}. ${plane}`);
}

function drawCircle(sheet: Sheet, view: View, { circle, name, pen, main }: NamedCircle): void {
  const centre = view.at({ x: circle.centre, y: 0 });
  const radius = circle.radius * view.scale;
  const crown = [55, 70, 40, 90, 25].map((angle) => step(centre, angle, radius));
  sheet.arc(centre, radius, [RIGHT, LEFT], pen);
  sheet.label({
    text: name,
    at: crown,
    side: main ? 45 : UP,
    colour: pen.colour === ACCENT ? ACCENT : undefined,
  });
  if (!main) return;
  // The pole is at the horizontal stress, so the line from it to the envelope lies as the failure plane does.
  const pole = view.at({ x: circle.horizontal, y: 0 });
  const failure = view.at({ x: circle.failure.normal, y: circle.failure.shear });
  const directions: [number, number] =
    circle.state === 'active' ? [RIGHT, circle.slipAngle] : [LEFT - circle.slipAngle, LEFT];
  sheet.line([pole, failure], { ...PENS.slip, width: 1.5 });
  sheet.dot(failure, CONTRAST);
  angleMark(sheet, pole, directions, `${rounded(circle.slipAngle)}°`, circle.state === 'active' ? 24 : 46);
}
