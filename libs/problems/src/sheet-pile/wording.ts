import { frontWaterDepthOf, layerCohesion, pileMethod, type Wall } from '#geotech';
import { exact, perLength, printed, type Wording } from '../wall/printed.js';

const METHODS = {
  anchored: 'Use free earth support: the toe is free to turn, and moments about the anchor give the depth.',
  simplified: 'Use the simplified method: moments about the toe give the depth.',
  full: 'Use the full method: near the toe the net pressure reverses linearly, to passive behind less active in front, and both forces and moments balance.',
};

const CRACKS = {
  none: 'Tension in the soil counts.',
  dry: 'Tension is ignored above the dredge line, and counts below it.',
  flooded:
    'Tension is ignored above the dredge line, where the crack from the surface is full of water, and counts below it.',
};

export function sheetPileWording(wall: Wall): Wording {
  const pile = wall.sheetPile!;
  const { anchorDepth, passiveFactor = 1 } = pile;
  const length = (value: number): string => printed(wall, value, 'length');
  const frontWater = frontWaterDepthOf(wall);
  const level = frontWater === wall.waterDepth ? 'at the same level' : `${length(frontWater)} below the top`;
  const givens = [
    anchorDepth === undefined
      ? 'The pile is a cantilever, with no anchor.'
      : `The anchor is level, a = ${length(anchorDepth)} below the top.`,
    frontWater < Infinity && `In front of the pile the water stands ${level}.`,
    passiveFactor !== 1 && `Divide K_p by a factor of safety of ${exact(passiveFactor)}.`,
  ];
  const conventions = [
    `Use Rankine's theory${wall.layers.some(({ K, Kp }) => K ?? Kp) ? ', or a coefficient where it is given' : ''}: the pile is smooth and vertical, and the ground level.`,
    wall.layers.some(({ phi, Kp }) => (phi ?? Kp) === undefined) &&
      'Where only K is given, it is K_a, and K_p = 1/K_a.',
    METHODS[pileMethod(pile)],
    'Net pressure is that behind the pile less that in front.',
    wall.layers.some(layerCohesion) && CRACKS[wall.crack ?? 'dry'],
    frontWater < Infinity &&
      frontWater !== wall.waterDepth &&
      'The water is hydrostatic on each side: ignore seepage.',
    wall.layers.some(({ undrained }) => undrained) && 'An undrained layer is worked in total stress.',
    `Forces and moments are ${perLength(wall)}, at the least embedment.`,
  ];
  return {
    height: `Depth of the dredge line below the top: H = ${length(pile.dredgeDepth)}.`,
    givens,
    conventions,
  };
}
