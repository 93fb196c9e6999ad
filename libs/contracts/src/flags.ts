import { z } from 'zod';
import { idSchema, instantSchema } from './basics.js';
import { namedSchema, titledSchema } from './grading-log.js';

export const flagSchema = z.object({
  student: namedSchema,
  classmate: namedSchema,
  problem: titledSchema,
  variantId: idSchema,
  classmateVariantId: idSchema,
  submissionId: idSchema,
  attempt: z.int(),
  receivedAt: instantSchema,
  classSize: z.int().describe('How many variants it was compared with.'),
  chance: z.number().describe('An estimate of how likely such a match with any of them is by accident.'),
  matches: z.array(
    z.object({
      stepId: z.string(),
      label: z.string(),
      unit: z.string(),
      typed: z.string(),
      ownReference: z.number(),
      classmateValue: z.number(),
      source: z
        .enum(['reference', 'answer'])
        .describe("The classmate's reference, or their correct answer as typed."),
    }),
  ),
});
export type Flag = z.infer<typeof flagSchema>;
