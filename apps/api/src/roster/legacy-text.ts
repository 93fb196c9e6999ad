import { analyse } from 'chardet';
import iconv from 'iconv-lite';

const WESTERN = [
  'áéíóúüñ',
  'áàâãçéêíóôõú',
  'àâæçéèêëîïôœùûüÿ',
  'äöüßé',
  'åäöšžé',
  'åæøé',
  'àèéìòù',
  'àçéèíïóòúü',
];
const CENTRAL = ['ąćęłńóśźż', 'áčďéěíňóřšťúůýžäĺľôŕ', 'áéíóöőúüű', 'ăâîşţ', 'čćđšž', 'äöüß'];

/** A name is one word of one language: its letters beyond ASCII all come from one of these alphabets. */
function latinWord(alphabets: string[]): RegExp {
  const word = (letters: string): string => `[A-Z${letters.toUpperCase()}]*[a-z${letters}]*`;
  return new RegExp(`^(?:Mc|Mac)?(?:${alphabets.map(word).join('|')})$`, 'u');
}

const casedWord = (script: string): RegExp =>
  new RegExp(`^(?=\\p{sc=${script}}+$)(?:\\p{Lu}\\p{Ll}*|\\p{Lu}+|\\p{Ll}+)$`, 'u');

/** The code pages that spreadsheets save in, the most common first, each with the look of a word in it. */
const CODE_PAGES: Record<string, RegExp> = {
  'windows-1252': latinWord(WESTERN),
  'windows-1250': latinWord(CENTRAL),
  'windows-1254': /^[A-ZÇĞİÖŞÜ]*[a-zçğıöşüâî]*$/u,
  macintosh: latinWord(WESTERN),
  cp850: latinWord(WESTERN),
  'iso-8859-2': latinWord(CENTRAL),
  'windows-1257': latinWord(['ąčęėįšųūž', 'āčēģīķļņšūž', 'äöõüšž']),
  'windows-1251': casedWord('Cyrillic'),
  'windows-1253': casedWord('Greek'),
  'koi8-r': casedWord('Cyrillic'),
  gb18030: /^\p{sc=Han}+$/u,
  shift_jis: /^[\p{sc=Han}\u3040-\u30ff]+$/u,
  big5: /^\p{sc=Han}+$/u,
  'euc-kr': /^\p{sc=Hangul}+$/u,
  'windows-1255': /^\p{sc=Hebrew}+$/u,
  'windows-1256': /^\p{sc=Arabic}+$/u,
};

const SAMPLE_BYTES = 8192;

/** The lines that are not plain ASCII, which alone tell one code page from another. */
function telltale(bytes: Uint8Array): Buffer {
  const lines = Buffer.from(bytes)
    .toString('latin1')
    .split(/[\r\n]/);
  return Buffer.from(
    lines
      .filter((line) => /[\x80-\xff]/.test(line))
      .join('\n')
      .slice(0, SAMPLE_BYTES),
    'latin1',
  );
}

function oddShare(text: string, word: RegExp): number {
  const words = text.split(/[\s!-@[-`{-~’‘“”–]+/).filter((each) => /[^ -~]/.test(each));
  return words.filter((each) => each.length > 40 || !word.test(each)).length / (words.length || 1e-9);
}

/**
 * The code page in which the fewest words look odd. Statistical detectors are trained on prose and misjudge a
 * short list of names, so one is asked only to choose between scripts that fit equally well.
 */
export function guessEncoding(bytes: Uint8Array): string {
  const sample = telltale(bytes);
  const scores = Object.entries(CODE_PAGES).map(([name, word]) => ({
    name,
    odd: oddShare(iconv.decode(sample, name), word),
  }));
  const least = Math.min(...scores.map(({ odd }) => odd));
  const fitting = scores.filter(({ odd }) => odd === least).map(({ name }) => name);
  const isLatin =
    Object.keys(CODE_PAGES).indexOf(fitting[0]!) < Object.keys(CODE_PAGES).indexOf('windows-1251');
  const detected = isLatin ? [] : analyse(sample).map(({ name }) => name.toLowerCase());
  return detected.find((name) => fitting.includes(name)) ?? fitting[0]!;
}
