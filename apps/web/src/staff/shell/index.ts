export { useCourse, useMe } from './context.js';
export * from './data.js';
export * from './FormDialog.js';
export * from './PageHeader.js';
export type { Section } from './section.js';
export * from './states.js';
export * from './time.js';
export * from './wording.js';
export * from './IconButton.js';
export * from './leave-warning.js';

export * from './NumberField.js';
