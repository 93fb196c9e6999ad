import { PLAIN_SAND, RIGHT, type createCourse, type Person } from '../support/course.js';

export type Course = Awaited<ReturnType<typeof createCourse>>;

/** The thrust is 108 kN/m, so 111 is 2.8% high: wrong at 1%, and right at 5%. */
export const NEAR_MISS = { ...RIGHT, thrust: '111' };

/** Opens an assignment as a student and submits each set of answers. Gives the last submission. */
export async function handIn(
  course: Course,
  assignment: { id: string },
  student: Person,
  ...attempts: object[]
) {
  const variant = await course.open(assignment, student);
  let submission;
  for (const answers of attempts)
    submission = await student.post(`/variants/${variant.id}/submissions`, { answers });
  return submission;
}

/** Edits one step's rule in an assignment of plain sand. */
export function changeRule(course: Course, assignment: any, step: string, change: object) {
  const ask = PLAIN_SAND.ask.map((entry) => (entry.step === step ? { ...entry, ...change } : entry));
  return course.instructor.patch(`/assignments/${assignment.id}`, {
    problems: [{ id: assignment.problems[0].id, definition: { ...PLAIN_SAND, ask } }],
  });
}

/** A student's points for an assignment, as the gradebook has them. */
export async function pointsOf(course: Course, assignment: { id: string }, student: Person): Promise<number> {
  const { items } = await course.ta.get(`/courses/${course.id}/gradebook`);
  return items.find(({ id }: Person) => id === student.id).scores[assignment.id].points;
}
