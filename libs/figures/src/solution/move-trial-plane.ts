/** As much of a page's element as is used here; the libraries are compiled without the DOM's types. */
export interface PageElement {
  querySelector(selector: string): unknown;
}

interface Part extends PageElement {
  dataset: Record<string, string>;
  innerHTML: string;
  textContent: string;
  value: string;
  content: { querySelectorAll(selector: string): Iterable<Part> };
  setAttribute(name: string, value: string): void;
  getScreenCTM(): { a: number; d: number; e: number; f: number };
  setPointerCapture(id: number): void;
  hasPointerCapture(id: number): boolean;
  oninput: () => void;
  onpointerdown: (event: Pointer) => void;
  onpointermove: (event: Pointer) => void;
}

interface Pointer {
  pointerId: number;
  pointerType: string;
  clientX: number;
  clientY: number;
}

/**
 * Lets the slider and the pointer move the plane of `trialPlaneHtml`, if there is one under `root`.
 * A solution file carries this function's own source, so it must use nothing from outside itself.
 */
export function moveTrialPlane(root: PageElement): void {
  const figure = root.querySelector('.trial-plane') as Part | null;
  if (!figure) return;
  const part = (selector: string): Part => figure.querySelector(selector) as Part;
  const [drawing, slider] = [part('svg'), part('input')];
  const frames = [...part('template').content.querySelectorAll('[data-angle]')];

  function show(index: number): void {
    const { innerHTML, dataset } = frames[index]!;
    part('.trial-frame').innerHTML = innerHTML;
    part('.trial-reading').textContent = dataset.reading!;
    slider.value = String(index);
    slider.setAttribute('aria-valuetext', dataset.reading!);
  }

  const follow = (event: Pointer): void => {
    const { a, d, e, f } = drawing.getScreenCTM();
    const [x, y] = [(event.clientX - e) / a, (event.clientY - f) / d];
    const { footX, footY, chartTop } = figure.dataset;
    const angle = (Math.atan2(Number(footY) - y, x - Number(footX)) * 180) / Math.PI;
    const misses = frames.map(({ dataset }) =>
      Math.abs(y > Number(chartTop) ? Number(dataset.chartX) - x : Number(dataset.angle) - angle),
    );
    show(misses.indexOf(Math.min(...misses)));
  };

  slider.oninput = () => show(Number(slider.value));
  drawing.onpointerdown = (event) => {
    drawing.setPointerCapture(event.pointerId);
    // A finger that comes down may only be about to scroll the page.
    if (event.pointerType !== 'touch') follow(event);
  };
  drawing.onpointermove = (event) => {
    if (drawing.hasPointerCapture(event.pointerId)) follow(event);
  };
}
