import { z } from 'zod';
import { SOIL_KINDS } from '#geotech';
import { quantity } from '../wall/quantity.js';

export const movementShape = z.strictObject({
  soil: z
    .enum(SOIL_KINDS)
    .meta({ title: 'Kind of soil', description: "The top layer's name if absent" })
    .optional(),
  measured: quantity('Measured movement', 'displacement', 'Outwards, at the top of the wall'),
});
