import type { Section } from '../shell/index.js';

/** Pages within a course. */
export const lmsSections: Section[] = [];

/** The administrator's pages, outside any course. */
export const lmsAdminSections: Section[] = [];
