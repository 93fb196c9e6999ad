import { z } from 'zod';
import type { StepGrade } from '#grading';
import { documentOf, idSchema, instantSchema, pageQuerySchema, sectionNameSchema } from './basics.js';
import { verdictSchema } from './student-work.js';

export const eventKindSchema = z.enum(['graded', 'regraded', 'step-mark', 'step-override', 'score-override']);
export type EventKind = z.infer<typeof eventKindSchema>;

export const stepIdSchema = z.string().regex(/^[\w.-]{1,100}$/, 'is not the id of a step, such as thrust');
export const mistakeIdSchema = z
  .string()
  .regex(/^[a-z0-9][a-z0-9:-]{0,99}$/, 'is not the id of a mistake, such as half-omitted');
export const reasonSchema = z.string().trim().min(1, 'is required').max(2000);
export const reasonBodySchema = z.strictObject({ reason: reasonSchema });
export type ReasonBody = z.infer<typeof reasonBodySchema>;

export const namedSchema = z.object({ id: idSchema, name: z.string() });
export type Named = z.infer<typeof namedSchema>;
export const titledSchema = z.object({ id: idSchema, title: z.string() });

const boundSchema = z
  .union(
    [z.iso.date(), z.iso.datetime({ offset: true, local: true })],
    'is not a date or a time, such as 2027-03-01 or 2027-03-01T17:00',
  )
  .describe("Included. A date is that whole day; without an offset, on the course's clocks.");

export const logFilterSchema = z
  .strictObject({
    student: idSchema.describe("A member's id."),
    section: sectionNameSchema,
    assignment: idSchema,
    step: stepIdSchema,
    verdict: verdictSchema.describe('Of `step`, or without one, of any step.'),
    mistake: mistakeIdSchema.describe('Named at any step.'),
    kind: eventKindSchema,
    from: boundSchema,
    to: boundSchema,
  })
  .partial();
export type LogFilter = z.infer<typeof logFilterSchema>;

export const logQuerySchema = logFilterSchema.extend(pageQuerySchema.shape);
export type LogQuery = z.infer<typeof logQuerySchema>;

export const explainedStepSchema = documentOf<StepGrade>(
  'A marked step with its `explanation`: the text as typed, the reference, the tolerance and the rule.',
);

export const logEntrySchema = z.object({
  id: z.string(),
  kind: eventKindSchema,
  at: instantSchema,
  student: namedSchema,
  assignment: titledSchema,
  problem: titledSchema,
  variantId: idSchema,
  submissionId: idSchema,
  attempt: z.int(),
  receivedAt: instantSchema,
  answers: z.record(z.string(), z.string()),
  before: z.number().nullable().describe("The submission's score before this event, without late credit."),
  after: z.number(),
  marks: z.array(z.object({ step: z.string(), verdict: verdictSchema })).describe('After this event.'),
  mistakes: z.array(z.string()),
  actor: z.string().nullable().describe('Who overrode or regraded.'),
  reason: z.string().nullable(),
  stepId: z.string().nullable().describe('The step marked or overridden.'),
  share: z.number().nullable().describe('The share of the marks given. Null takes an override away.'),
  waiveLate: z.boolean().nullable(),
  graderVersion: z.string().nullable(),
  steps: z.array(explainedStepSchema).nullable().describe("The grader's own marks; null for an override."),
});
export type LogEntry = z.infer<typeof logEntrySchema>;

export const courseStepSchema = z.object({
  id: z.string(),
  label: z.string(),
  assignmentId: idSchema,
});
export type CourseStep = z.infer<typeof courseStepSchema>;

export const courseMistakeSchema = z.object({ id: z.string(), title: z.string(), feedback: z.string() });
export type CourseMistake = z.infer<typeof courseMistakeSchema>;
