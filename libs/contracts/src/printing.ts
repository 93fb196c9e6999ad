import { z } from 'zod';
import { idSchema } from './basics.js';

const memberIds = z.array(idSchema).min(1).max(1000).optional().describe('Every active student by default.');

export const papersRequestSchema = z.strictObject({ memberIds }).prefault({});
export type PapersRequest = z.infer<typeof papersRequestSchema>;

export const keyRequestSchema = z
  .strictObject({ memberIds, worked: z.boolean().default(false).describe('Adds the working of every step.') })
  .prefault({});
export type KeyRequest = z.infer<typeof keyRequestSchema>;
