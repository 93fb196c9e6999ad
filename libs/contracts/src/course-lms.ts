import { z } from 'zod';
import { DIFFERENCES, RESET_SIGNS } from '#lti';
import { idSchema, instantSchema, pageQuerySchema, titleSchema } from './basics.js';
import { shiftDaysSchema } from './course-copy.js';
import { timeZoneSchema } from './courses.js';

const trimmed = z.string().trim();

export const PASSBACK_STATES = ['failed', 'differs', 'waiting', 'held', 'sent'] as const;
export type PassbackState = (typeof PASSBACK_STATES)[number];

export const lmsSettingsSchema = z.object({
  listed: z.boolean().describe('Students may also open it without its activity, whatever the LMS hides.'),
  zeroMissing: z
    .boolean()
    .describe('Sends zero for a student who submitted nothing, once it has closed for them.'),
});
export type LmsSettings = z.infer<typeof lmsSettingsSchema>;
export const lmsSettingsChangeSchema = z.strictObject(lmsSettingsSchema.shape).partial();
export type LmsSettingsChange = z.infer<typeof lmsSettingsChangeSchema>;

const lmsColumnSchema = z.object({
  id: idSchema,
  assignmentId: idSchema,
  assignment: z.string(),
  label: z.string().describe("The activity's title in the LMS."),
  counts: z.record(z.enum(PASSBACK_STATES), z.int()),
  maxPoints: z.number(),
  wantedMaximum: z.number().describe('The nearest to `maxPoints` that the LMS takes.'),
  lmsMaximum: z.number().nullable().describe("The column's own maximum, when last read."),
  comparing: z.boolean(),
  comparedAt: instantSchema.nullable(),
  failure: z.string().nullable().describe('Why the column could not be read or changed.'),
});
export type LmsColumn = z.infer<typeof lmsColumnSchema>;

export const courseLmsSchema = z.object({
  platform: z
    .object({ name: z.string(), product: z.string(), enabled: z.boolean(), failure: z.string().nullable() })
    .nullable()
    .describe('Null for a course that did not come from an LMS.'),
  roster: z
    .object({ reading: z.boolean(), syncedAt: instantSchema.nullable(), failure: z.string().nullable() })
    .nullable()
    .describe('Null if the LMS does not share its roster.'),
  columns: z.array(lmsColumnSchema),
  assignments: z.array(
    lmsSettingsSchema.extend({
      id: idSchema,
      title: z.string(),
      practice: z.boolean(),
      linked: z.boolean().describe('It has an activity of its own.'),
      awaitsDates: z
        .boolean()
        .describe('A copy that lost its past dates, and is a draft until it is published.'),
    }),
  ),
  readsGrades: z.boolean().describe('The LMS lets geograde read its grades back.'),
  zoneUnknown: z.boolean().describe('Neither the LMS nor an instructor has named a time zone.'),
  resetSigns: z.array(z.enum(RESET_SIGNS)).describe("Why the LMS's course seems to have been reset."),
  terms: z
    .array(z.object({ id: idSchema, title: z.string(), endedAt: instantSchema.nullable() }))
    .describe("The courses that the LMS's course has led to, newest first."),
});
export type CourseLms = z.infer<typeof courseLmsSchema>;

export const passbackQuerySchema = pageQuerySchema.extend({
  state: z.enum(PASSBACK_STATES).optional(),
  search: trimmed.max(200).optional().describe('Part of a name.'),
});
export type PassbackQuery = z.infer<typeof passbackQuerySchema>;

export const passbackSchema = z.object({
  id: idSchema.describe("The student's member id."),
  name: z.string(),
  active: z.boolean(),
  state: z.enum(PASSBACK_STATES),
  points: z.number().nullable().describe('The total that counts.'),
  maxPoints: z.number(),
  missing: z.boolean().describe('The total is a zero for missing work.'),
  difference: z.enum(DIFFERENCES).nullable(),
  lmsPoints: z.number().nullable().describe('What the LMS has instead, out of `maxPoints`.'),
  sentAt: instantSchema.nullable(),
  nextTryAt: instantSchema.nullable(),
  reason: z.string().nullable().describe('Why it failed or waits, or why the LMS may not show it.'),
});
export type PassbackView = z.infer<typeof passbackSchema>;

export const resendSchema = z
  .strictObject({
    memberId: idSchema.optional().describe('One student; without it, everyone.'),
    onlyFailed: z.boolean().default(false),
    onlyDiffering: z.boolean().default(false),
  })
  .prefault({});
export type Resend = z.infer<typeof resendSchema>;
export const resentSchema = z.object({ queued: z.int() });
export type Resent = z.infer<typeof resentSchema>;

export const lmsChoiceSchema = lmsSettingsChangeSchema.extend({
  ticket: z.string().max(20_000).describe('From the address that the launch opened.'),
  assignmentId: idSchema.nullable().describe('Null links to the whole course.'),
});
export type LmsChoice = z.infer<typeof lmsChoiceSchema>;

export const lmsChosenSchema = z.object({
  returnTo: z
    .object({ url: z.string(), jwt: z.string() })
    .nullable()
    .describe('For Deep Linking: the browser posts `jwt` there, as the form field JWT.'),
});
export type LmsChosen = z.infer<typeof lmsChosenSchema>;

export const shareCodeSchema = z.object({ code: z.string(), expiresAt: instantSchema });
export type ShareCode = z.infer<typeof shareCodeSchema>;

export const lmsImportSchema = z.strictObject({ code: trimmed.min(1, 'is required').max(2000) });
export type LmsImport = z.infer<typeof lmsImportSchema>;
export const lmsImportedSchema = z.object({ assignmentIds: z.array(idSchema) });
export type LmsImported = z.infer<typeof lmsImportedSchema>;

export const lmsZoneSchema = z.strictObject({ timeZone: timeZoneSchema });
export type LmsZone = z.infer<typeof lmsZoneSchema>;

export const newTermSchema = z.strictObject({
  endedTitle: titleSchema.describe('The title under which the old work is kept.'),
  shiftDays: shiftDaysSchema.describe(
    'Moves every date. An assignment whose deadline is still past waits for new dates.',
  ),
});
export type NewTerm = z.infer<typeof newTermSchema>;

export const enteredTermSchema = z.object({
  courseId: idSchema,
  link: z.string().describe('Signs in a caller who came by a launch.'),
});
export type EnteredTerm = z.infer<typeof enteredTermSchema>;
