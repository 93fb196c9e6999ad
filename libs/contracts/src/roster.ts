import { z } from 'zod';
import { roleSchema } from './basics.js';

export const rosterQuerySchema = z.strictObject({
  dryRun: z.stringbool().default(false).describe('Says what would change, and changes nothing.'),
  encoding: z
    .string()
    .max(40)
    .optional()
    .describe('Of a text file that is not Unicode, such as windows-1250.'),
  deactivateMissing: z
    .stringbool()
    .default(false)
    .describe('Shuts out students whom the file does not list.'),
});
export type RosterQuery = z.infer<typeof rosterQuerySchema>;

export const rosterRowSchema = z.object({
  row: z.int().describe('As a spreadsheet numbers it.'),
  name: z.string(),
  email: z.string().nullable(),
  studentNumber: z.string().nullable(),
  role: roleSchema,
  change: z.enum(['added', 'updated', 'unchanged']),
  note: z.string().optional().describe('What an update replaces.'),
});
export type RosterRow = z.infer<typeof rosterRowSchema>;

export const rosterResultSchema = z.object({
  dryRun: z.boolean(),
  added: z.int(),
  updated: z.int(),
  unchanged: z.int(),
  deactivated: z.int(),
  guessedEncoding: z
    .string()
    .nullable()
    .describe('Set if the file is not Unicode and no `encoding` was given.'),
  rows: z.array(rosterRowSchema),
  skipped: z.array(z.object({ row: z.int(), reason: z.string() })),
  missing: z.array(z.string()).describe('The names of active students whom the file does not list.'),
});
export type RosterResult = z.infer<typeof rosterResultSchema>;
