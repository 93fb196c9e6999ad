import { z } from 'zod';
import { datesSchema, ownDatesSchema, reopenedSchema } from './assignments.js';
import { idSchema, sectionNameSchema } from './basics.js';
import { memberSchema } from './courses.js';

export const sectionSchema = z.object({ name: z.string(), students: z.int() });
export type SectionView = z.infer<typeof sectionSchema>;

export const sectionKeySchema = z.strictObject({ name: sectionNameSchema });
export type SectionKey = z.infer<typeof sectionKeySchema>;

export const sectionInputSchema = sectionKeySchema.extend({
  newName: sectionNameSchema.optional(),
  memberIds: z
    .array(idSchema)
    .max(20_000)
    .optional()
    .describe('All who are to be in it, students and staff.'),
});
export type SectionInput = z.infer<typeof sectionInputSchema>;

export const sectionChangeSchema = z.object({ reopened: reopenedSchema });
export type SectionChange = z.infer<typeof sectionChangeSchema>;

export const changedMemberSchema = memberSchema.extend(sectionChangeSchema.shape);
export type ChangedMember = z.infer<typeof changedMemberSchema>;

export const sectionDatesInputSchema = sectionKeySchema.extend(ownDatesSchema.shape);
export type SectionDatesInput = z.infer<typeof sectionDatesInputSchema>;

export const sectionDatesSchema = datesSchema.extend({ name: z.string() });
export type SectionDatesView = z.infer<typeof sectionDatesSchema>;
