import type { Section } from '../shell/index.js';

export const reviewSections: Section[] = [];
