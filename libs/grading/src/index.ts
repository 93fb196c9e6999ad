export * from './grade.js';
export { InputError } from './input-error.js';
export { markWorksheet, type Submission } from './mark.js';
export * from './reading/index.js';
export { RULES } from './rules.js';
export * from './solution.js';
export { tex, texNumber } from './tex.js';
export { vetWorksheet, type Flaw } from './vetting.js';
export type * from './worksheet.js';
