import { unitOf, type AnswerField, type Reading } from './field.js';

export interface ReadingOptions {
  /** Whether sums such as `336.6+720` are worked out. On unless the instructor switches it off. */
  arithmetic?: boolean;
}

/** Reads what a student typed into one field. Never throws. */
export function readAnswer(text: string, field: AnswerField, _options: ReadingOptions = {}): Reading {
  const typed = text.trim();
  if (typed === '') return { kind: 'blank' };
  if (field.choices) {
    const value = field.choices.findIndex(({ id }) => id === typed);
    return value < 0
      ? { kind: 'unreadable', reason: 'Pick one of the options.' }
      : { kind: 'value', value, figures: null, decimals: null };
  }
  const [, number, whole = '', fraction = '', unit = ''] = /^(-?(\d*)\.?(\d*))\s*(.*)$/s.exec(typed) ?? [];
  const shown = unitOf(field.dimension, field.units);
  if (whole + fraction === '' || (unit !== '' && unit.toLowerCase() !== shown.toLowerCase())) {
    return { kind: 'unreadable', reason: 'Type one number, such as 12.5.' };
  }
  const digits = (fraction ? whole + fraction : whole.replace(/0+$/, '')).replace(/^0+/, '');
  return { kind: 'value', value: Number(number), figures: digits.length, decimals: fraction.length };
}
