import { z } from 'zod';
import { quantity } from '../wall/quantity.js';

export const elasticLoadShape = z.strictObject({
  kind: z.enum(['line', 'point', 'strip']).meta({ title: 'Kind' }),
  load: quantity(
    'Load',
    'force',
    'Per unit length for a line; a plain force for a point, and a pressure for a strip',
  ),
  distance: quantity('Distance', 'length', 'From the back of the wall, to the near edge of a strip'),
  width: quantity('Width', 'length', 'Of a strip').optional(),
});
