import type { Grade } from '#grading';
import { gradeAnswers, markingRules } from '#problems';
import type { Answers, Reference, VariantRecord } from './variant-record.js';

/** Grades answers to a variant by its problem's present points and tolerances. Stores nothing. */
export function gradeVariant(
  { wall, ask, definition }: Pick<VariantRecord, 'wall' | 'ask' | 'definition'>,
  answers: Answers,
  reference?: Reference | null,
): Grade {
  return gradeAnswers({
    wall,
    rules: markingRules(definition, ask),
    answers,
    reference: reference ?? undefined,
  });
}
