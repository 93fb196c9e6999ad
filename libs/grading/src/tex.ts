/** A number for a worked solution: four figures, no exponent, and in brackets if it is negative. */
export function texNumber(value: number): string {
  const shown = Math.abs(value) >= 1000 ? Math.round(value) : Number(value.toPrecision(4));
  if (Math.abs(shown) < 1e-6) return '0';
  return shown < 0 ? `(${shown})` : String(shown);
}

/** A template tag for TeX: backslashes stay as written, and numbers go through `texNumber`. */
export function tex(parts: TemplateStringsArray, ...values: (number | string)[]): string {
  return values.reduce<string>(
    (text, value, at) => text + (typeof value === 'number' ? texNumber(value) : value) + parts.raw[at + 1]!,
    parts.raw[0]!,
  );
}
