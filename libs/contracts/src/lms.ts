import { z } from 'zod';
import { LMS_PRODUCTS, lmsUrl } from '#lti';
import { newAssignmentSchema } from './assignments.js';
import { idSchema, instantSchema, pageQuerySchema, titleSchema } from './basics.js';

export const MOST_QUESTIONS = 1000;

const trimmed = z.string().trim();
const identifier = trimmed
  .min(1, 'is required')
  .max(255)
  .regex(/^\P{Cc}*$/u, 'must be one line');
// Kept as typed: a token's audience must be the token URL to the letter.
const address = trimmed.refine(
  (text) => lmsUrl.safeParse(text).success,
  'is not a web address, such as https://lms.example.edu',
);

const platformFields = {
  name: titleSchema,
  product: z.enum(LMS_PRODUCTS),
  issuer: identifier,
  clientId: identifier,
  deploymentId: identifier,
  authUrl: address,
  tokenUrl: address,
  jwksUrl: address,
  audience: identifier.nullable().describe('For a token endpoint that wants another audience than its URL.'),
  origins: z
    .array(address.refine((url) => !url.includes('*'), 'must name one host, without a wildcard'))
    .max(20)
    .describe("Where the LMS's pages and services are, if not at the issuer. Only these may frame geograde."),
  enabled: z.boolean(),
};

export const platformChangeSchema = z.strictObject(platformFields).partial();
export type PlatformChange = z.infer<typeof platformChangeSchema>;

export const newPlatformSchema = z
  .strictObject(platformFields)
  .partial({ product: true, audience: true, origins: true, enabled: true });
export type NewPlatform = z.infer<typeof newPlatformSchema>;

export const platformSchema = z.object({
  ...platformFields,
  id: idSchema,
  deploymentId: z.string().nullable().describe('Null until the first launch, if the LMS named none.'),
  failure: z.string().nullable().describe('Why the last call to it failed; null if it worked.'),
});
export type PlatformView = z.infer<typeof platformSchema>;

export const toolSchema = z.object({
  loginUrl: z.string(),
  launchUrl: z.string(),
  jwksUrl: z.string(),
  domain: z.string(),
  customParameters: z.record(z.string(), z.string()),
  canvas: z.looseObject({}).describe("The JSON for Canvas's developer key."),
  keys: z.array(z.object({ kid: z.string(), createdAt: instantSchema, retiredAt: instantSchema.nullable() })),
});
export type ToolView = z.infer<typeof toolSchema>;

export const rotationSchema = z
  .strictObject({ withdraw: z.boolean().default(false).describe('Unpublishes the older keys at once.') })
  .prefault({});
export type Rotation = z.infer<typeof rotationSchema>;

export const lmsInvitationSchema = z.object({ url: z.string(), expiresAt: instantSchema });
export type LmsInvitation = z.infer<typeof lmsInvitationSchema>;

export const PASSBACK_STATES = ['failed', 'waiting', 'held', 'sent'] as const;
export type PassbackState = (typeof PASSBACK_STATES)[number];

export const courseLmsSchema = z.object({
  platform: z
    .object({ name: z.string(), product: z.string(), enabled: z.boolean(), failure: z.string().nullable() })
    .nullable()
    .describe('Null for a course that did not come from an LMS.'),
  roster: z
    .object({ reading: z.boolean(), syncedAt: instantSchema.nullable(), failure: z.string().nullable() })
    .nullable()
    .describe('Null if the LMS does not share its roster.'),
  columns: z.array(
    z.object({
      id: idSchema,
      assignmentId: idSchema,
      assignment: z.string(),
      label: z.string().describe("The activity's title in the LMS."),
      counts: z.record(z.enum(PASSBACK_STATES), z.int()),
    }),
  ),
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
  sentAt: instantSchema.nullable(),
  nextTryAt: instantSchema.nullable(),
  reason: z.string().nullable().describe('Why it failed or waits, or why the LMS may not show it.'),
});
export type PassbackView = z.infer<typeof passbackSchema>;

export const resendSchema = z
  .strictObject({
    memberId: idSchema.optional().describe('One student; without it, everyone.'),
    onlyFailed: z.boolean().default(false),
  })
  .prefault({});
export type Resend = z.infer<typeof resendSchema>;
export const resentSchema = z.object({ queued: z.int() });
export type Resent = z.infer<typeof resentSchema>;

export const lmsChoiceSchema = z.strictObject({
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

export const moodleExportSchema = z
  .strictObject({
    problems: newAssignmentSchema.shape.problems,
    variants: z.int().min(1).max(MOST_QUESTIONS).describe('For each problem.'),
    seed: z
      .string()
      .min(1)
      .max(200)
      .optional()
      .describe('The same seed gives the same file; random by default.'),
  })
  .refine(({ problems, variants }) => problems.length * variants <= MOST_QUESTIONS, {
    path: ['variants'],
    error: `would make more than ${MOST_QUESTIONS} questions in all`,
  });
export type MoodleExport = z.infer<typeof moodleExportSchema>;
