import type { AssignmentView, TermsView } from '#contracts';
import type { Policy } from '#coursework';
import type { Assignment, Problem } from '#database';
import type { Template } from '#problems';
import { datesView } from './course-time.js';

export const WITH_PROBLEMS = { problems: { orderBy: { position: 'asc' } } } as const;

export function termsView(terms: Policy | Assignment): TermsView {
  return {
    practice: terms.practice,
    ...datesView(terms),
    lateCredit: terms.lateCredit,
    lateRule: terms.lateRule as Policy['lateRule'],
    attempts: terms.attempts,
    counting: terms.counting,
    feedback: terms.feedback as Policy['feedback'],
    solutions: terms.solutions as Policy['solutions'],
    timeLimit: terms.timeLimit,
  };
}

export function assignmentView(assignment: Assignment & { problems: Problem[] }): AssignmentView {
  const { id, courseId, title, instructions, published, accessCode, addedTime, problems } = assignment;
  return {
    id,
    courseId,
    title,
    instructions,
    published,
    accessCode,
    addedTime,
    ...termsView(assignment),
    maxPoints: problems.reduce((sum, problem) => sum + problem.points, 0),
    problems: problems.map(({ id, points, revision, definition }) => {
      const template = definition as unknown as Template;
      return { id, template: template.id, points, revision, definition: template };
    }),
  };
}
