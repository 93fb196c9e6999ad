import { z } from 'zod';

/** Control characters and halves of surrogate pairs: no part of a name, and PostgreSQL refuses some. */
const NOT_TEXT = /[\p{Cc}\p{Surrogate}]/gu;

/** An LMS's words on one line, cut to `most` characters. */
export function tidy(text: string, most = 200): string {
  return text.slice(0, most).replace(NOT_TEXT, ' ').replace(/\s+/g, ' ').trim();
}

/** An opaque id, which some platforms send as a number. */
export const lmsId = z
  .union([z.string(), z.int().transform(String)])
  .pipe(z.string().regex(/^[^\p{Cc}\p{Surrogate}]{1,255}$/u));

/** A name or a title. One that is withheld, empty or not text is simply missing. */
export const lmsText = z
  .string()
  .transform((text) => tidy(text) || undefined)
  .optional()
  .catch(undefined);

export const lmsUrl = z
  .url({ protocol: /^https?$/ })
  .max(2000)
  .transform((url) => new URL(url).href);

export const lmsList = z
  .array(z.unknown())
  .transform((items) => items.filter((item) => typeof item === 'string'))
  .catch([]);

/** A part that a platform may leave out, or send as null or as an empty list. */
export function ifUsable<T extends z.ZodType>(schema: T): z.ZodCatch<z.ZodOptional<T>> {
  return schema.optional().catch(undefined);
}
