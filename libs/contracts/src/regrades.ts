import { z } from 'zod';
import { idSchema, instantSchema, pageQuerySchema } from './basics.js';
import { namedSchema } from './grading-log.js';

export const regradeSchema = z.object({
  id: idSchema,
  status: z.enum(['previewing', 'previewed', 'applying', 'applied']),
  createdAt: instantSchema,
  finishedAt: instantSchema.nullable(),
  actor: z.string(),
  reason: z.string().nullable(),
  total: z.int().describe('Submissions to go through.'),
  done: z.int(),
  changed: z.int().describe('Submissions that get other marks.'),
  failed: z.int().describe('Submissions that could not be graded, and keep their marks.'),
  failure: z.string().nullable(),
  up: z.int().describe('Students whose points for the assignment rise.'),
  down: z.int(),
  stale: z.boolean().describe('The problems have changed since this was previewed.'),
});
export type RegradeView = z.infer<typeof regradeSchema>;

export const regradeListSchema = z.object({
  items: z.array(regradeSchema),
  next: z.null(),
  outdated: z.boolean().describe('A problem was edited after work on it began, and no regrade has followed.'),
});
export type RegradeList = z.infer<typeof regradeListSchema>;

export const regradeChangeQuerySchema = pageQuerySchema.extend({
  direction: z.enum(['up', 'down']).optional(),
});
export type RegradeChangeQuery = z.infer<typeof regradeChangeQuerySchema>;

export const regradeChangeSchema = namedSchema.extend({ before: z.number(), after: z.number() });
export type RegradeChangeView = z.infer<typeof regradeChangeSchema>;
