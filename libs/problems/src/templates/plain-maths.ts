import { greekLetter, superscript, texDigits, type Unit } from '#formula';

/** A symbol as a statement writes it, such as `σ′_0`. One that needs TeX stays in it, and a whole word is no symbol. */
export function plainSymbol(tex: string): string | undefined {
  if (tex.startsWith('\\text{')) return undefined;
  const plain = tex
    .replace(/\\(?:text|mathrm)\{([^{}]*)\}/g, '$1')
    .replace(/\\([A-Za-z]+) */g, (command, name: string) => greekLetter(name) ?? command)
    .replace(/_\{([^{}]*)\}/, (_, below: string) => `_${below.replace(/[, ]/g, '')}`)
    .replaceAll("'", '′');
  return /^\p{L}{1,3}′?(_[\p{L}\d]+)?$/u.test(plain) ? plain : `\\(${tex}\\)`;
}

/** A typed given has few figures, and shows them all. One that does not end is cut at six. */
const figuresOf = (value: number): number => (Number(value.toPrecision(10)) === value ? 10 : 6);

/** A value with its unit, as in `5.3 × 10⁻⁵ m/s`. */
export function plainAmount(value: number, { text }: Pick<Unit, 'text'>, figures = figuresOf(value)): string {
  const number = texDigits(value, figures)
    .replace(/\\times 10\^\{(.+)\}/, (_, power: string) => `× 10${superscript(power)}`)
    .replace('-', '−');
  return /^[°%]?$/.test(text) ? number + text : `${number} ${text}`;
}

export function texAmount(value: number, { text, tex }: Unit): string {
  return `{${texDigits(value, figuresOf(value))}${/^[°%]?$/.test(text) ? '' : '\\,'}${tex}}`;
}
