import type { Wall } from '#geotech';
import { hasTrialPlane, stillFigures } from '../solution-figures.js';
import { figureHtml, trialPlaneHtml } from './figure-html.js';
import { workedStepsHtml } from './worked-steps.js';

/** The working beside the figures. It needs SOLUTION_CSS and KaTeX's styles, and `moveTrialPlane` to come alive. */
export function solutionBodyHtml(
  wall: Wall,
  ask?: readonly string[],
  studentValues: Record<string, number> = {},
): string {
  const figures = stillFigures(wall, studentValues).map(figureHtml);
  if (hasTrialPlane(wall)) figures.push(trialPlaneHtml(wall));
  return (
    `<div class="solution"><div class="solution-columns"><div class="solution-figures">${figures.join('')}</div>` +
    `<div>${workedStepsHtml(wall, ask, studentValues)}</div></div></div>`
  );
}
