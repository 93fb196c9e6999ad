import type { Choice } from './field.js';
import { Unreadable } from './scanner.js';

const SYNONYMS = new Map(Object.entries({ y: 'yes', true: 'yes', n: 'no', false: 'no' }));

const wordsOf = (text: string): string => (text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? []).join(' ');

/** The index of the option named by its id or its label, which a reason may follow: "Yes, since c > 0". */
export function readChoice(text: string, choices: Choice[]): number {
  const names = choices.map(({ id, label }) => [wordsOf(id), wordsOf(label)]);
  const indexOf = (part: string): number => {
    const words = wordsOf(part);
    return names.findIndex(
      (option) => option.includes(words) || option.includes(SYNONYMS.get(words) ?? words),
    );
  };
  const whole = indexOf(text);
  if (whole >= 0) return whole;
  const [first = '', ...reasons] = text.split(/[,;:(]| - /);
  const chosen = indexOf(first);
  const reason = ` ${wordsOf(reasons.join(' '))} `;
  const namesAnother = names.some(
    (option, index) => index !== chosen && option.some((name) => reason.includes(` ${name} `)),
  );
  if (chosen >= 0 && !namesAnother) return chosen;
  throw new Unreadable(`Answer with one of these: ${choices.map(({ label }) => label).join('; ')}.`);
}
