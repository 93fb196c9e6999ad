import type { SvgElement } from './svg-tree.js';

/** What paints a shape or sets a letter. Nothing here can move a drawing out of its box. */
export const PAINTING = new Set(
  `fill fill-opacity fill-rule stroke stroke-width stroke-opacity stroke-linecap stroke-linejoin stroke-miterlimit
  stroke-dasharray stroke-dashoffset opacity color display visibility paint-order vector-effect shape-rendering
  clip-path clip-rule mask marker marker-start marker-mid marker-end stop-color stop-opacity overflow
  font font-family font-size font-style font-weight font-variant font-stretch letter-spacing word-spacing
  text-anchor text-decoration dominant-baseline alignment-baseline baseline-shift white-space writing-mode`.split(
    /\s+/,
  ),
);

type Declarations = Map<string, string>;

const MAX_VALUE = 300;

function declare(into: Declarations, text: string): void {
  for (const declaration of text.split(';')) {
    const colon = declaration.indexOf(':');
    const property = declaration.slice(0, colon).trim().toLowerCase();
    const value = declaration.slice(colon + 1).trim();
    if (PAINTING.has(property) && value.length <= MAX_VALUE) into.set(property, value);
  }
}

/**
 * Each element's style, with the rules of the file's style sheets worked in: a sheet would apply to the whole page.
 * It knows the selectors that drawing programs write: `*`, `path`, `.name`, `path.name` and `#id`.
 */
export function stylesOf(elements: SvgElement[]): (element: SvgElement) => Declarations {
  const rules = new Map<string, Declarations>();
  const sheets = elements.filter(({ name }) => name === 'style').flatMap(({ children }) => children);
  const css = sheets.filter((part) => typeof part === 'string').join('');
  for (const rule of css.replace(/\/\*[^]*?(?:\*\/|$)/g, '').split('}')) {
    const [selectors = '', body = ''] = rule.split('{');
    const own: Declarations = new Map();
    declare(own, body);
    for (const selector of selectors.split(',').map((each) => each.trim()))
      rules.set(selector, new Map([...(rules.get(selector) ?? []), ...own]));
  }
  return ({ name, attributes: { class: names = '', id, style = '' } }) => {
    const classes = names.split(/\s+/).map((each) => `.${each}`);
    const selectors = ['*', name, ...classes, ...classes.map((each) => name + each), `#${id}`];
    const declarations = new Map(selectors.flatMap((selector) => [...(rules.get(selector) ?? [])]));
    declare(declarations, style);
    return declarations;
  };
}
