import { z } from 'zod';
import { appealSchema } from './appeals.js';
import { idSchema, instantSchema } from './basics.js';
import {
  explainedStepSchema,
  logEntrySchema,
  namedSchema,
  reasonSchema,
  stepIdSchema,
  titledSchema,
} from './grading-log.js';
import { variantSchema } from './student-work.js';

export const reviewedVariantSchema = variantSchema.extend({
  student: namedSchema,
  assignment: titledSchema,
  lateAfter: instantSchema.nullable().describe('The last instant at which work is on time.'),
  solutionSeenAt: instantSchema.nullable(),
  dueAt: instantSchema.nullable().describe("This student's own."),
  lateCredit: z.number(),
  feedbackAt: instantSchema.nullable().describe('Until when the student sees no marks.'),
  reference: z.record(z.string(), z.number()).nullable(),
  events: z.array(logEntrySchema).describe('Oldest first.'),
  appeals: z.array(appealSchema),
  draft: z
    .object({ answers: z.record(z.string(), z.string()), savedAt: instantSchema })
    .nullable()
    .describe('What the student has saved since their last attempt, if it differs from it.'),
});
export type ReviewedVariant = z.infer<typeof reviewedVariantSchema>;

export const overrideSchema = z.strictObject({
  stepId: stepIdSchema.optional().describe('Left out, the whole score is overridden.'),
  share: z
    .number()
    .min(0)
    .max(1)
    .nullable()
    .optional()
    .describe(
      'Of the marks, before late credit. Null takes an override away; left out, only `waiveLate` acts.',
    ),
  waiveLate: z.boolean().optional().describe('Lifts or restores the late rule for this submission.'),
  reason: reasonSchema,
});
export type OverrideInput = z.infer<typeof overrideSchema>;

export const dryRunSchema = z.object({ score: z.number(), steps: z.array(explainedStepSchema) });
export type DryRun = z.infer<typeof dryRunSchema>;

export const studentWorkSchema = z.object({
  student: namedSchema.extend({ email: z.string().nullable(), active: z.boolean() }),
  variants: z.array(
    z.object({
      id: idSchema,
      assignment: titledSchema,
      practice: z.boolean(),
      title: z.string(),
      points: z.number(),
      attempts: z.int(),
      score: z.number().nullable(),
      late: z.boolean(),
      pending: z.boolean(),
      reissued: z
        .object({ serial: z.int(), counts: z.boolean() })
        .nullable()
        .describe('Set if the student has had new numbers for the problem: the best of them counts.'),
    }),
  ),
});
export type StudentWork = z.infer<typeof studentWorkSchema>;
