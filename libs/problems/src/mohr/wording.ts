import type { Wall } from '#geotech';
import { printed, type Wording } from '../wall/printed.js';

export function mohrWording(wall: Wall): Wording {
  return {
    givens: [`The soil element lies at a depth z = ${printed(wall, wall.mohrDepth!, 'length')}.`],
    conventions: [
      'The back is smooth and vertical and the surface level, so the vertical and horizontal stresses are principal stresses.',
      'The soil fails on the Mohr–Coulomb envelope, τ = c + σ tan φ.',
      'Compression is positive. Give a tensile stress as a negative number, as it is before the soil cracks.',
      `Unless a step says otherwise, it is about the ${wall.state} state. A failure plane's angle is measured from horizontal.`,
    ],
  };
}
