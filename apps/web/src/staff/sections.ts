import { lmsAdminSections, lmsSections } from './lms/sections.js';
import { reviewSections } from './review/sections.js';
import type { Section } from './shell/index.js';

export const COURSE_SECTIONS: Section[] = [...reviewSections, ...lmsSections];

export const HOME_SECTIONS: Section[] = [];

export const ADMIN_SECTIONS: Section[] = lmsAdminSections;
