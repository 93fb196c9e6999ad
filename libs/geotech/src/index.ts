export * from './check-wall.js';
export * from './coefficients.js';
export * as degrees from './degrees.js';
export * from './limits.js';
export * from './pressure-diagram.js';
export * from './rankine.js';
export * from './tension-crack.js';
export * from './vertical-stress.js';
export * from './wall.js';
