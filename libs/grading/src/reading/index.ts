export { convertUnits, UNIT_SYSTEMS, unitOf } from './field.js';
export type { AnswerField, Choice, Dimension, Reading, UnitSystem } from './field.js';
export { readAnswer, type ReadingOptions } from './read-answer.js';
