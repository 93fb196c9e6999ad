export * from './grade.js';
export { InputError } from './input-error.js';
export * from './reading/index.js';
export { RULES } from './rules.js';
export { tex, texNumber } from './tex.js';
export type * from './worksheet.js';
