import {
  criteriaOf,
  designMargin,
  isBaseSubmerged,
  isPlainSand,
  leastBearingFactor,
  pushesOnBack,
  waterHeads,
  type Design,
  type Foundation,
  type Structure,
  type Wall,
} from '#geotech';
import { fillConventions, SLOPING_COEFFICIENT, surfaceGiven } from '../sloping/wording.js';
import { conventionsOf } from '../wall/conventions.js';
import { exact, perLength, printed, type Sentence, type Wording } from '../wall/printed.js';

function stemGiven(wall: Wall, { stemTop, stemBottom, taper, baseThickness }: Structure | Design): string {
  const [top, foot] = [stemTop, stemBottom ?? 0].map((width) => printed(wall, width, 'length'));
  const part = baseThickness ? 'stem' : 'wall';
  if (stemBottom === stemTop) return `The ${part} is ${top} thick, with both faces vertical.`;
  const bottom = stemBottom === undefined ? 'widens downwards to the heel' : `${foot} wide at its foot`;
  const frontRun = wall.structure?.frontRun;
  if (frontRun)
    return `The ${part} is ${top} wide at the top and ${bottom}. Both faces slope: the front runs ${printed(wall, frontRun, 'length')} horizontally, and the back the rest.`;
  const upright = taper === 'front' ? 'back' : 'front';
  return `The ${part} is ${top} wide at the top and ${bottom}. Its ${taper} face slopes and its ${upright} is vertical.`;
}

function foundationGiven(wall: Wall, { gamma, phi, c, depth }: Foundation): string {
  const buried = depth ? ` The base lies D = ${printed(wall, depth, 'length')} deep in it.` : '';
  return `Soil under the base: γ = ${printed(wall, gamma, 'unitWeight')}, φ = ${printed(wall, phi, 'angle')}, c = ${c ? printed(wall, c, 'pressure') : 0}.${buried}`;
}

function sectionGivens(wall: Wall, section: Structure | Design): Sentence[] {
  const { baseThickness, toe, gamma, baseFriction, adhesion, allowableBearing } = section;
  const length = (value: number): string => printed(wall, value, 'length');
  const friction =
    baseFriction === undefined
      ? `coefficient of friction μ = ${exact(section.frictionCoefficient!)}`
      : `friction angle δ_b = ${printed(wall, baseFriction, 'angle')}`;
  const grip = adhesion ? `adhesion c_a = ${printed(wall, adhesion, 'pressure')}` : 'no adhesion';
  return [
    surfaceGiven(wall),
    wall.structure
      ? `Width of the base: B = ${length(wall.structure.baseWidth)}.`
      : 'The width of the base, B, is to be found.',
    baseThickness && `The base slab is ${length(baseThickness)} thick; H includes it.`,
    toe && `The toe projects ${length(toe)} in front of the foot of the stem.`,
    stemGiven(wall, section),
    wall.structure?.keyDepth && `A key reaches ${length(wall.structure.keyDepth)} below the base.`,
    wall.theory === 'coulomb' &&
      `Friction between wall and fill: δ = ${printed(wall, wall.wallFriction ?? 0, 'angle')}.`,
    `Unit weight of the wall: γ_c = ${printed(wall, gamma, 'unitWeight')}.`,
    `Under the base: ${friction}, and ${grip}.`,
    allowableBearing && `Allowable bearing pressure: q_a = ${printed(wall, allowableBearing, 'pressure')}.`,
    wall.foundation && foundationGiven(wall, wall.foundation),
  ];
}

function criteriaGiven(wall: Wall, { allowableBearing }: Structure | Design): string {
  const { sliding, overturning } = criteriaOf(wall);
  const bearing = allowableBearing ? ', and no base pressure above q_a' : '';
  return `Criteria: a factor of safety of at least ${exact(sliding)} against sliding${wall.foundation ? `, ${exact(leastBearingFactor(wall))} against bearing failure` : ''} and ${exact(overturning)} against overturning, no tension under the base (the resultant within the middle third)${bearing}.`;
}

/** A fill that is more than one active sand needs the conventions of its own pressure diagram too. */
function thrustConventions(wall: Wall): Sentence[] {
  if (wall.theory === 'coulomb') {
    const plane = pushesOnBack(wall, wall.structure!)
      ? 'on the line of the back over the whole height H, at δ to its normal. No soil counts as weight.'
      : 'at δ below horizontal on the vertical plane through the heel, over its full height. Soil between that plane and the wall counts as weight.';
    return [
      ...fillConventions(wall),
      `Coulomb's active thrust acts ${plane} The thrust's vertical part resists.`,
    ];
  }
  return [
    ...(isPlainSand(wall) ? fillConventions(wall) : conventionsOf(wall).slice(0, -1)),
    `${wall.state === 'rest' ? 'The at-rest' : "Rankine's active"} thrust acts on the vertical plane through the heel, over that plane's full height, from the underside of the base to the surface. Soil between that plane and the wall counts as weight.`,
    wall.backfillSlope && `${SLOPING_COEFFICIENT} The thrust's vertical part acts at the heel, and resists.`,
  ];
}

/** What the water and the soil in front do, and how the ground's capacity is found. */
function surroundingConventions(wall: Wall): Sentence[] {
  const { heel, toe } = waterHeads(wall);
  const { front, structure, foundation } = wall;
  return [
    heel + toe > 0 &&
      `Uplift varies linearly from the water's pressure at the heel to ${toe > 0 ? 'that' : 'zero'} at the toe. It lessens V, and its moment counts as overturning.`,
    toe > 0 &&
      'Water in front resists both sliding and overturning, and is weight where it stands over the wall.',
    front &&
      (front.depth || structure?.keyDepth) &&
      `The soil in front counts against sliding alone${structure?.keyDepth ? ', down to the tip of the key. Neither it nor the key counts' : ', and not'} as weight.`,
    foundation &&
      `Against bearing failure, divide q_ult = c N_c d_c i_q + q_0 N_q d_q i_q + ½γB′ N_γ i_γ by the greatest base pressure. B′ = B − 2e, q_0 is the effective stress beside the base${isBaseSubmerged(wall) ? ', γ is buoyant' : ''}, and N_γ = 2(N_q + 1) tan φ.`,
    foundation &&
      'Take d_c = 1 + 0.4k and d_q = 1 + 2k tan φ (1 − sin φ)², where k is D/B′, or its arctangent beyond 1. With the load ψ from vertical, i_q = (1 − ψ/90°)² and i_γ = (1 − ψ/φ)², or 0 if ψ > φ.',
  ];
}

export function stabilityWording(wall: Wall): Wording {
  const section = wall.structure ?? wall.design!;
  const conventions = [
    ...thrustConventions(wall),
    wall.surcharge && 'The surcharge adds to the thrust, but does not count as weight on the base.',
    `${wall.front ? '' : `${wall.foundation?.depth ? 'Except for bearing, ignore' : 'Ignore'} any soil in front of the wall. `}The resistance to sliding is V ${section.baseFriction === undefined ? 'μ' : 'tan δ_b'}${section.adhesion ? ' + c_a B' : ''}${wall.front ? ' + the thrust in front' : ''}.`,
    ...surroundingConventions(wall),
    'Moments are taken about the toe. The eccentricity is measured from the middle of the base, and is positive towards the toe.',
    wall.structure && 'The ground cannot pull on the base.',
    wall.design &&
      `The width that you adopt must be safe, and at most ${printed(wall, designMargin(wall.design) * 100, 'percent')} more than the least safe width.`,
    `Forces and moments are ${perLength(wall)}.`,
  ];
  return { givens: [...sectionGivens(wall, section), criteriaGiven(wall, section)], conventions };
}
