import type { Wall } from '#geotech';
import { escapeMarkup } from '../markup.js';
import { coordinate } from '../svg/geometry.js';
import type { Figure } from '../svg/sheet.js';
import { trialPlane } from '../wedge/trial-plane.js';

export function figureHtml({ svg, title }: Figure): string {
  return `<figure class="solution-figure">${svg}<figcaption>${escapeMarkup(title)}</figcaption></figure>`;
}

/** The trial plane with each of its positions drawn ahead, so that moving it needs no mechanics in the page. */
export function trialPlaneHtml(wall: Wall): string {
  const { figure, frames: draw, criticalAngle, foot, chartTop } = trialPlane(wall);
  const frames = draw();
  const critical = frames.findIndex(({ angle }) => angle === criticalAngle);
  const reading = escapeMarkup(frames[critical]!.reading);
  const positions = frames.map(
    ({ angle, chartX, markup, reading }) =>
      `<g data-angle="${angle.toFixed(2)}" data-chart-x="${coordinate(chartX)}" data-reading="${escapeMarkup(reading)}">${markup}</g>`,
  );
  return (
    `<figure class="solution-figure trial-plane" data-foot-x="${coordinate(foot.x)}" data-foot-y="${coordinate(foot.y)}" ` +
    `data-chart-top="${coordinate(chartTop)}">${figure.svg}` +
    `<label>Move the trial plane: drag it, or use this slider` +
    `<input type="range" min="0" max="${frames.length - 1}" value="${critical}" aria-valuetext="${reading}" autocomplete="off"></label>` +
    `<p class="trial-reading">${reading}</p><template><svg>${positions.join('')}</svg></template>` +
    `<figcaption>${escapeMarkup(figure.title)}</figcaption></figure>`
  );
}
