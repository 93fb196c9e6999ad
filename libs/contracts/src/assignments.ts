import { z } from 'zod';
import { FEEDBACK_TIMES, LATE_RULES, MOST_ATTEMPTS, SOLUTION_TIMES } from '#coursework';
import { UNIT_SYSTEMS } from '#grading';
import type { Template } from '#problems';
import { documentOf, idSchema, instantSchema, titleSchema } from './basics.js';

export const MOST_PROBLEMS = 30;

export const templateDocument = documentOf<Template>('A template, as in docs/templates.md.');

const timeSchema = z
  .union(
    [z.iso.datetime({ offset: true, local: true }), z.iso.datetime({ offset: true, precision: -1 })],
    'is not a time, such as 2027-03-01T17:00 or 2027-03-01T17:00:00Z',
  )
  .describe("ISO 8601. Without an offset, it is the time on the clocks of the course's time zone.");

const problemInputSchema = z.strictObject({
  id: idSchema.optional().describe('Keeps a problem that the assignment already has.'),
  template: z.string().max(100).optional().describe("A built-in template's id, or one of the course's own."),
  definition: templateDocument.optional().describe('A whole template, in place of `template`.'),
  units: z.enum(UNIT_SYSTEMS).optional(),
  points: z.number().positive().max(1000).optional().describe('Its weight in the assignment; 10 by default.'),
});
export type ProblemInput = z.infer<typeof problemInputSchema>;

/** A week. */
export const minutesSchema = z.number().min(0).max(10_080);

const newNumbersSchema = z
  .boolean()
  .optional()
  .describe(
    'False lets a student go on with numbers whose solution they have seen, if this reopens the problem.',
  );

export const reopenedSchema = z
  .array(z.object({ id: idSchema, name: z.string() }))
  .describe('Students for whom this reopened a problem whose solution they have seen.');

const rules = {
  practice: z.boolean().describe('Ungraded, with endless new variants.'),
  lateCredit: z.number().min(0).max(1).describe('The share kept by work between the due and closing times.'),
  lateRule: z.enum(LATE_RULES).describe('`gain` reduces only what a late attempt adds to the score in time.'),
  attempts: z.int().min(1).max(MOST_ATTEMPTS).nullable().describe('For each problem; null is unlimited.'),
  counting: z.enum(['best', 'last']),
  feedback: z.enum(FEEDBACK_TIMES),
  solutions: z.enum(SOLUTION_TIMES),
  timeLimit: minutesSchema.positive().nullable().describe("Minutes from a student's own start."),
};

export const assignmentChangeSchema = z
  .strictObject({
    title: titleSchema,
    instructions: z.string().max(10_000),
    published: z.boolean(),
    problems: z.array(problemInputSchema).min(1).max(MOST_PROBLEMS),
    opensAt: timeSchema.nullable(),
    dueAt: timeSchema.nullable(),
    closesAt: timeSchema.nullable().describe('Null closes it at the due time.'),
    accessCode: z.string().trim().min(1).max(100).nullable().describe('A student must give it to start.'),
    newNumbers: newNumbersSchema,
    ...rules,
  })
  .partial();
export type AssignmentChange = z.infer<typeof assignmentChangeSchema>;

export const newAssignmentSchema = assignmentChangeSchema
  .omit({ newNumbers: true })
  .required({ title: true, problems: true });
export type NewAssignment = z.infer<typeof newAssignmentSchema>;

export const datesSchema = z.object({
  opensAt: instantSchema.nullable(),
  dueAt: instantSchema.nullable(),
  closesAt: instantSchema.nullable(),
});

export const termsSchema = datesSchema.extend(rules);
export type TermsView = z.infer<typeof termsSchema>;

export const assignmentSchema = termsSchema.extend({
  id: idSchema,
  courseId: idSchema,
  title: z.string(),
  instructions: z.string(),
  published: z.boolean(),
  accessCode: z.string().nullable(),
  addedTime: z.number().describe('Minutes that everyone has been given on top of `timeLimit`.'),
  maxPoints: z.number(),
  problems: z.array(
    z.object({
      id: idSchema,
      template: z.string(),
      points: z.number(),
      revision: z.int(),
      definition: templateDocument,
    }),
  ),
  warnings: z
    .array(z.string())
    .optional()
    .describe('On saving problems with `units`: constants that a book in those units may round otherwise.'),
});
export type AssignmentView = z.infer<typeof assignmentSchema>;

export const changedAssignmentSchema = assignmentSchema.extend({ reopened: reopenedSchema });
export type ChangedAssignment = z.infer<typeof changedAssignmentSchema>;

/** What a student or a section may be given in place of the class's dates. */
export const ownDatesSchema = z.strictObject({
  opensAt: timeSchema.nullish(),
  dueAt: timeSchema.nullish(),
  closesAt: timeSchema.nullish(),
  newNumbers: newNumbersSchema,
});

export const extensionInputSchema = ownDatesSchema.extend({
  extraAttempts: z.int().min(0).max(MOST_ATTEMPTS).default(0),
  extraTime: minutesSchema
    .default(0)
    .describe('Minutes added to the time limit, and to the due and closing times.'),
});
export type ExtensionInput = z.infer<typeof extensionInputSchema>;

export const extensionSchema = datesSchema.extend({
  memberId: idSchema,
  name: z.string(),
  extraAttempts: z.int(),
  extraTime: z.number(),
});
export type ExtensionView = z.infer<typeof extensionSchema>;

export const grantedExtensionSchema = extensionSchema.extend({ reopened: reopenedSchema });
export type GrantedExtension = z.infer<typeof grantedExtensionSchema>;
