import { greekLetter, toText, type Scope, type Tree } from '#formula';

const SIGNS = new Map(Object.entries({ sum: 'Σ', sqrt: '√', prime: '′' }));

/** A symbol's TeX as feedback writes it: `\gamma_{\text{sat},2}` is γ_sat2, whose subscript the page sets. */
export function plainSymbol(tex: string): string {
  return tex
    .replace(/\\bar\{(\w)\}/g, '$1\u0304')
    .replace(/\\([a-zA-Z]+)/g, (_, command: string) => greekLetter(command) ?? SIGNS.get(command) ?? '')
    .replace(/[{}\\, ]/g, '')
    .replace(/(?<=_.*)_/g, '')
    .replaceAll("'", '′')
    .normalize('NFC');
}

const FRACTIONS: Record<string, string> = { '1 / 2': '½', '1 / 3': '⅓', '2 / 3': '⅔', '1 / 4': '¼' };

/** A piece of a formula in the problem's own symbols: `2·c·√K_a`. */
export function inSymbols(tree: Tree, scope: Scope): string {
  return toText(tree, (name) =>
    name === 'pi' ? 'π' : plainSymbol(scope.quantity(name)?.symbol ?? '') || name,
  )
    .replace(/(?<![\p{L}\d._])[12] \/ [234](?![\d.])/gu, (fraction) => FRACTIONS[fraction] ?? fraction)
    .replace(/\b(sin|cos|tan)\(([^()]*)\)\^2\b/g, '$1²($2)')
    .replace(/\b(sin|cos|tan|cot|ln)(²?)\(([^() ]*)\)/g, '$1$2 $3')
    .replace(/sqrt\(([^() ]*)\)|sqrt/g, '√$1')
    .replace(/\^([23])(?![\d.])/g, (_, power) => (power === '2' ? '²' : '³'))
    .replace(/ \[([^\]]*)\]/g, ' $1')
    .replaceAll(' * ', '·')
    .replaceAll(' / ', '/')
    .replaceAll('-', '−');
}
