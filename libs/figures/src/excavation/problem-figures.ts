import { frontWaterDepthOf, gammaWaterOf, SAME_DEPTH, stressBands, wallHeight, type Wall } from '#geotech';
import { quantitiesOf } from '../quantity.js';
import { describeGround } from '../section/description.js';
import { drawGround } from '../section/loads.js';
import { profileOf, type Profile } from '../section/profile.js';
import { dimensionStrata, drawStrata, labelStrata, levelsOf, soilFill } from '../section/strata.js';
import { drawWaterLevel } from '../section/surroundings.js';
import { arrow, dimension } from '../svg/annotations.js';
import { clamp, cornersOf, DOWN, LEFT, RIGHT, shift, UP, type Point } from '../svg/geometry.js';
import { Sheet, SHEET_WIDTH, type Figure } from '../svg/sheet.js';
import { FILLS, PENS } from '../svg/style.js';
import { fitView, type View } from '../svg/view.js';

const STEEL = { ...PENS.outline, width: 4 };
const CHAIN_WIDTH = 62;

/** A vertical face of ground, with its soils and surcharge drawn and the excavation to its left. */
class Face {
  readonly sheet = new Sheet();
  readonly view: View;
  private readonly profile: Profile;
  private readonly edge: number;

  /** `ground` has the layers that are to be seen, and `x` is the face's place on the sheet. */
  constructor(
    private readonly ground: Wall,
    readonly x: number,
    leastHeight = 230,
  ) {
    const levels = levelsOf(ground);
    const thinnest = Math.min(...levels.slice(1).map((level, at) => level - levels[at]!));
    this.profile = profileOf(ground);
    this.edge = SHEET_WIDTH - (levels.length > 2 ? CHAIN_WIDTH : 6);
    const height = clamp((56 * this.profile.height) / thinnest, leastHeight, 360);
    this.view = fitView(this.profile.back, { left: x, right: this.edge, height });
    drawStrata(this.sheet, ground, this.profile, this.view, this.view.worldX(this.edge));
    drawGround(this.sheet, ground, this.profile, this.view, this.view.worldX(this.edge));
  }

  at(depth: number, x = this.x): Point {
    return { x, y: depth * this.view.scale };
  }

  /** The floor of the excavation, with `thickness` of the lowest soil under it and behind the face. */
  drawFloor(left: number, thickness: number): number {
    const band = stressBands(this.ground).at(-1)!;
    const top = this.at(this.profile.height).y;
    this.sheet.shape(
      cornersOf({ left, right: this.edge, top, bottom: top + thickness }),
      soilFill(this.ground.layers[band.layer]!, band),
    );
    this.sheet.line([{ x: left, y: top }, this.at(this.profile.height)], PENS.outline);
    return top + thickness;
  }

  dimension(from: number, to: number, x: number, text: string, side = RIGHT): void {
    dimension(this.sheet, this.at(from, x), this.at(to, x), text, side);
  }

  /** With `endless`, the lowest stretch has no thickness to give. */
  figure(title: string, description: string[], notes: string[], endless = false): Figure {
    const { sheet, ground, profile, view, edge } = this;
    if (levelsOf(ground).length > 2) dimensionStrata(sheet, ground, profile, view, edge + 8, endless);
    labelStrata(sheet, ground, profile, view, view.worldX(edge), endless);
    for (const note of notes) sheet.note(note);
    return sheet.figure(title, [...description, ...describeGround(ground, endless), ...notes].join(' '));
  }
}

const sentences = (...lines: unknown[]): string[] => lines.filter((line) => typeof line === 'string');

/** The layers down to a depth, the last of them cut short or carried on. */
function groundTo({ sheetPile, ...wall }: Wall, depth: number): Wall {
  let top = 0;
  const layers = wall.layers.flatMap((layer, at) => {
    const thickness = Math.min(at === wall.layers.length - 1 ? Infinity : layer.thickness, depth - top);
    top += layer.thickness;
    return thickness > SAME_DEPTH ? { ...layer, thickness } : [];
  });
  return { ...wall, layers };
}

/** The pile is drawn to a depth that depends on no result. */
export function sheetPileProblem(wall: Wall): Figure {
  const { given } = quantitiesOf(wall);
  const { dredgeDepth: H, anchorDepth } = wall.sheetPile!;
  const frontWater = frontWaterDepthOf(wall);
  const changes = [
    wallHeight(wall) - wall.layers.at(-1)!.thickness,
    wall.waterDepth ?? 0,
    frontWater < Infinity ? frontWater : 0,
  ];
  const depth = Math.max(1.65 * H, ...changes.map((change) => change + 0.4 * H));
  const ground = groundTo(wall, depth);
  const face = new Face(ground, 164, 280);
  const { sheet, x } = face;
  const [left, toe] = [20, depth - 0.12 * H];

  for (const band of stressBands({ ...ground, waterDepth: frontWater })) {
    if (band.bottom < H + SAME_DEPTH) continue;
    const box = { left, right: x, top: face.at(Math.max(H, band.top)).y, bottom: face.at(band.bottom).y };
    sheet.shape(cornersOf(box), soilFill(ground.layers[band.layer]!, band));
  }
  if (frontWater < H) {
    const box = { left, right: x, top: face.at(frontWater).y, bottom: face.at(H).y };
    sheet.shape(cornersOf(box), { colour: FILLS.waterPressure.colour });
  }
  if (frontWater < Infinity) drawWaterLevel(sheet, face.at(frontWater, left), x);
  sheet.line([face.at(H, left), face.at(H)], PENS.outline);
  sheet.line([face.at(0), face.at(toe)], STEEL);
  if (anchorDepth !== undefined) {
    arrow(sheet, face.at(anchorDepth), face.at(anchorDepth, x + 26));
    sheet.dot(face.at(anchorDepth));
    if (anchorDepth > 0) face.dimension(0, anchorDepth, x - 12, `a = ${given(anchorDepth, 'length')}`, LEFT);
  }
  face.dimension(0, H, 8, `H = ${given(H, 'length')}`);
  face.dimension(H, toe, 8, 'D = ?');
  for (const level of [0, toe]) sheet.faintLine(face.at(level, 8), face.at(level, x - 4), PENS.guide);
  const unequal = frontWater < Infinity && frontWater !== wall.waterDepth;
  const { gamma, gammaSat = gamma } = wall.layers.at(-1)!;
  const bothWeights = unequal && gammaSat !== gamma && Math.max(frontWater, wall.waterDepth ?? Infinity) > H;
  const notes = sentences(
    unequal && `In front, the water is ${given(frontWater, 'length')} below the top.`,
    bothWeights &&
      `The lowest soil has γ = ${given(gamma, 'unitWeight')} and γ_sat = ${given(gammaSat, 'unitWeight')}.`,
    frontWater < Infinity && `Water: γ_w = ${given(gammaWaterOf(wall), 'unitWeight')}.`,
    'The embedment is not drawn to scale.',
  );
  const held =
    anchorDepth === undefined ? 'has no anchor' : `is anchored ${given(anchorDepth, 'length')} below its top`;
  return face.figure(
    'The sheet pile and its soil',
    [`A sheet pile stands ${given(H, 'length')} above the dredge line, and ${held}.`],
    notes,
    true,
  );
}

/** Struts nearer than this on the sheet leave no room for a dimension between them. */
const LEAST_GAP = 9;

export function bracedCutProblem(wall: Wall): Figure {
  const { given } = quantitiesOf(wall);
  const { struts, spacing, width, length, clayBelow } = wall.bracedCut!;
  const H = wallHeight(wall);
  const face = new Face(wall, 190, 250);
  const { sheet, x } = face;
  const far = 84;
  const bottom = face.drawFloor(far - 6, clayBelow ? 44 : 20);
  for (const side of [far, x])
    sheet.line([shift(face.at(0, side), 0, -4), shift(face.at(H, side), 0, 8)], STEEL);
  for (const depth of struts) {
    const { y } = face.at(depth);
    sheet.shape(
      cornersOf({ left: far + 2, right: x - 2, top: y - 2.5, bottom: y + 2.5 }),
      FILLS.concrete,
      PENS.thin,
    );
  }
  face.dimension(0, H, 8, `H = ${given(H, 'length')}`);
  for (const level of [0, H]) sheet.faintLine(face.at(level, 8), face.at(level, far - 4), PENS.guide);
  const levels = [0, ...struts, H];
  const gaps = levels.slice(1).map((level, at) => level - levels[at]!);
  const roomy =
    struts.length <= 10 && gaps.every((gap) => gap < SAME_DEPTH || gap * face.view.scale >= LEAST_GAP);
  gaps.forEach((gap, at) => {
    if (roomy && gap > SAME_DEPTH)
      face.dimension(levels[at]!, levels[at + 1]!, far + 20, given(gap, 'length'));
  });
  if (width)
    dimension(
      sheet,
      shift(face.at(0, far), 0, -14),
      shift(face.at(0), 0, -14),
      `B = ${given(width, 'length')}`,
      UP,
    );
  if (clayBelow) {
    const layer = cornersOf({ left: far - 6, right: SHEET_WIDTH - 6, top: bottom, bottom: bottom + 8 });
    sheet.shape(layer, FILLS.ground);
    sheet.line(layer.slice(0, 2), PENS.outline);
    face.dimension(H, bottom / face.view.scale, far + 20, `T = ${given(clayBelow, 'length')}`);
    sheet.label({ text: 'hard layer', at: { x: 280, y: bottom + 8 }, side: DOWN });
  }
  const depths = `The struts are at depths of ${struts.map((depth) => given(depth, 'length')).join(', ')}.`;
  const notes = sentences(
    !roomy && depths,
    `Along the cut ${roomy ? 'the struts' : 'they'} are s = ${given(spacing, 'length')} apart.`,
    length && `The cut is L = ${given(length, 'length')} long.`,
    (width ?? clayBelow) && 'Only the depths within the cut are drawn to scale.',
  );
  const described = sentences(
    `A braced cut is ${given(H, 'length')} deep${width ? ` and ${given(width, 'length')} wide` : ''}.`,
    roomy && depths,
    clayBelow && `A hard layer lies ${given(clayBelow, 'length')} below its floor.`,
  );
  return face.figure('The braced cut and its soil', described, notes);
}

/** An open cut, or the one that caved in. It has no wall. */
export function openCutProblem(wall: Wall): Figure {
  const { given } = quantitiesOf(wall);
  const { failedCutHeight, surcharge } = wall;
  const depth = failedCutHeight ?? wallHeight(wall);
  const ground = failedCutHeight ? { ...groundTo(wall, depth), surcharge: undefined } : wall;
  const face = new Face(ground, 130, 190);
  face.drawFloor(20, 22);
  face.sheet.line([face.at(0), face.at(depth)], PENS.outline);
  face.dimension(0, depth, 8, `${failedCutHeight ? 'H_c' : 'H'} = ${given(depth, 'length')}`);
  face.sheet.faintLine(face.at(0, 8), face.at(0, face.x - 4), PENS.guide);
  const loaded = surcharge ? `, under a surcharge of ${given(surcharge, 'pressure')}` : '';
  const notes = sentences(
    failedCutHeight &&
      `This cut caved in. The wall in the same soil is to be H = ${given(wallHeight(wall), 'length')} high${loaded}.`,
    (wall.waterDepth ?? Infinity) < depth && `Water: γ_w = ${given(gammaWaterOf(wall), 'unitWeight')}.`,
    wall.crack === 'flooded' && 'Any crack at the surface is full of water.',
  );
  return face.figure(
    'The cut and its soil',
    [`A vertical cut ${given(depth, 'length')} deep has no support.`],
    notes,
  );
}
