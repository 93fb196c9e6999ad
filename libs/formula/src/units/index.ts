export * from './dims.js';
export { parseUnit, UnitError, withTonsSettled, type Term } from './parse-unit.js';
export { nameOf, unitFor, unitIn } from './quantities.js';
export { isImperial, meaningsOf, UNIT_SYSTEMS, unitsIn, type NamedUnit, type UnitSystem } from './table.js';
export { dimsOf, productOf, runOf, superscript, type Factor, type Unit } from './unit.js';
