import { Unreadable } from './scanner.js';

type Rewrite = [RegExp, string | ((match: string, ...groups: string[]) => string)];

const compatible = (text: string): string => text.normalize('NFKC');
const SUPERSCRIPT = '[⁰¹²³⁴-⁹]';
const FRACTION = `([¼-¾⅐-⅞]|${SUPERSCRIPT}+[⁄/][₀-₉]+)`;

/** Unicode gives each script's digits as a run of ten, though some runs follow each other directly. */
function asciiDigit(digit: string): string {
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(digit.codePointAt(0)! - before - 1))) before++;
  return `${before % 10}`;
}

/** What NFKC would get wrong: it makes 10³ into 103, 4½ into 41/2, ①5 into 15 and 60º into 60o. */
const BEFORE_NFKC: Rewrite[] = [
  [/\p{Cf}|\p{Variation_Selector}/gu, ''],
  [/[\t-\r\u0085\u2028\u2029]/g, '  '],
  [new RegExp(`(?<=\\p{Nd})\\s?${FRACTION}`, 'gu'), (_, fraction) => ` ${compatible(fraction)}`],
  [new RegExp(FRACTION, 'gu'), (fraction) => `(${compatible(fraction)})`],
  [new RegExp(`\\^?([⁺⁻¯]?${SUPERSCRIPT}+)`, 'gu'), (_, power) => `^${compatible(power.replace('¯', '-'))}`],
  [/[₀-₉]+/g, (digits) => `_${compatible(digits)}`],
  [/[\p{No}\p{Nl}\p{Cc}\p{Cs}]/gu, '\ufffd'],
  [/[º˚∘ᵒ]/g, '°'],
  [/[″“”]/g, '"'],
  [/[′‘’ʼ´`]/g, "'"],
];

const SIGNS: Rewrite[] = [
  [/(?![0-9])\p{Nd}/gu, asciiDigit],
  [/[−\p{Pd}➖ー]/gu, '-'],
  [/[×✕✖⨯]|(?<=[\d)] ?)х(?= ?[\d(])/g, 'x'],
  [/\*\*|ˆ/g, '^'],
  [/[∗⋆]/g, '*'],
  [/[⋅∙•・]/g, '·'],
  [/[÷⁄∕]/g, '/'],
  [/[٫。]/g, '.'],
  [/،/g, ','],
  [/٬/g, '_'],
  [/٪/g, '%'],
  [/''/g, '"'],
  [/π/g, 'pi'],
  [/(?<=\d ?)[еЕᴇ⏨](?= ?[-+]? ?\d)/g, 'e'],
  [/[≈≅≃≒∴]|=>|~=|=~/g, '='],
  [/(?<![\d.,])0·(?=\d)/g, '0.'],
];

/** What students paste from their reports. */
const TEX: Rewrite[] = [
  [/^\$+(.*[^$])\$+$|^\\\((.*)\\\)$/g, '$1$2'],
  [/\\(?:text|mathrm|rm)\s*\{([^{}]*)\}/g, ' $1'],
  [/\{,\}/g, ','],
  [/\\[dt]?frac\s*\{([^{}]*)\}\s*\{([^{}]*)\}/g, '{{$1}/{$2}}'],
  [/(?<=\d ?)\{\{(\d+)\}\/\{(\d+)\}\}/g, ' $1/$2'],
  [/\{\{(\d+)\}\/\{(\d+)\}\}/g, '($1/$2)'],
  [/\^\{?\\circ\}?/g, '°'],
  [/\\times/g, 'x'],
  [/\\cdot/g, '*'],
  [/\\approx/g, '='],
  [/\\[,;: ]|\\left|\\right/g, ' '],
  [/\\(?=[a-z]{3}|pi|%)/gi, ''],
  [/(?<=[a-z])\\(?=m|ft)/gi, '/'],
];

function rewrite(text: string, rewrites: Rewrite[]): string {
  return rewrites.reduce(
    (result, [pattern, replacement]) => result.replace(pattern, replacement as string),
    text,
  );
}

/** The same answer in one spelling: ASCII digits and operators, `^` for powers, and plain spaces. */
export function plainText(typed: string): string {
  if (/[۰-۹]\/[۰-۹]/.test(typed)) {
    throw new Unreadable('A slash between Persian digits can be a decimal mark or a division. Use a point.');
  }
  const isAscii = /^[ -_a-~]*$/.test(typed);
  const unified = isAscii ? typed : compatible(rewrite(typed, BEFORE_NFKC));
  const text = isAscii && !/\*\*|''|=>|~/.test(typed) ? typed.trim() : rewrite(unified, SIGNS).trim();
  return (/[\\${]/.test(text) ? rewrite(text, TEX) : text).replace(/^(["'])(.*)\1$/, '$2').trim();
}
