import { z } from 'zod';
import { attachmentSchema } from './attachments.js';
import { idSchema, instantSchema } from './basics.js';
import { namedSchema, reasonBodySchema, titledSchema } from './grading-log.js';
import { problemSheetSchema } from './student-work.js';

export const enteredMarkInputSchema = reasonBodySchema.extend({
  points: z.number().min(0).nullable().optional().describe("The student's total. Null takes an entry back."),
  excused: z.boolean().optional().describe('True in place of `points`. False takes an entry back.'),
});
export type EnteredMarkInput = z.infer<typeof enteredMarkInputSchema>;

export const enteredMarkSchema = z.object({
  assignmentId: idSchema,
  memberId: idSchema,
  points: z.number().nullable(),
  excused: z.boolean(),
  reason: z.string(),
  by: z.string(),
  at: instantSchema,
});
export type EnteredMark = z.infer<typeof enteredMarkSchema>;

export const stepMarkInputSchema = z.strictObject({
  share: z.number().min(0).max(1).describe("Of the step's points."),
  comment: z.string().trim().max(2000).default('').describe('The student reads it.'),
  seen: z
    .string()
    .max(100)
    .optional()
    .describe('The `version` that was marked. If the work has changed since, 409.'),
});
export type StepMarkInput = z.infer<typeof stepMarkInputSchema>;

export const markingTaskSchema = z.object({
  problem: titledSchema,
  stepId: z.string(),
  label: z.string(),
  comments: z
    .array(z.object({ comment: z.string(), share: z.number() }))
    .describe('Those given so far at this step, the most used first.'),
  students: z.array(
    namedSchema.extend({
      variantId: idSchema,
      files: z.int(),
      waiting: z.boolean().describe('Not marked, or changed since it was.'),
    }),
  ),
});
export type MarkingTask = z.infer<typeof markingTaskSchema>;

export const workToMarkSchema = z.object({
  version: z.string(),
  statement: z.string(),
  figures: z.array(problemSheetSchema.shape.figure.unwrap()).describe("The solution's, then the problem's."),
  answers: z.array(z.object({ label: z.string(), typed: z.string(), right: z.string() })),
  attachments: z.array(attachmentSchema),
  submitted: z.boolean().describe('If not, marking it submits its saved draft.'),
  steps: z.array(
    z.object({
      id: z.string(),
      guide: z.string(),
      points: z.number().describe("Its part of the problem's points."),
      mark: z.object({ share: z.number(), comment: z.string(), by: z.string() }).nullable(),
    }),
  ),
});
export type WorkToMark = z.infer<typeof workToMarkSchema>;
