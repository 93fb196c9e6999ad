export { problemFigure } from './problem-figure.js';
export { statementHtml } from './statement.js';
export type { Figure } from './svg/sheet.js';
