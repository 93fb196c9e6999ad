import { z } from 'zod';
import { titleSchema } from './basics.js';
import { courseSchema } from './courses.js';

export const shiftDaysSchema = z.int().min(-3660).max(3660).optional();

export const courseCopySchema = z.strictObject({
  title: titleSchema,
  shiftDays: shiftDaysSchema.describe(
    'Moves every date by this many days, keeping its time on the clock. Without it, dates are cleared.',
  ),
});
export type CourseCopy = z.infer<typeof courseCopySchema>;

export const copiedCourseSchema = courseSchema.extend({
  link: z.string().nullable().describe('A personal link to the copy, for a caller who has no account.'),
});
export type CopiedCourse = z.infer<typeof copiedCourseSchema>;
