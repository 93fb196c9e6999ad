import type { CourseStep } from '#contracts';
import { capitalised } from '../../shell/wording.js';

/** "Active thrust" and "Passive thrust" are one step, "Thrust". */
function sharedWords(labels: string[]): string {
  const [first, ...others] = labels.map((label) => label.split(' '));
  const shared = first!.filter((word) =>
    others.every((other) => other.some((own) => own.toLowerCase() === word.toLowerCase())),
  );
  return capitalised(shared.join(' ')) || labels[0]!;
}

/** One label for each step of a course, or of one assignment in it. */
export function stepLabels(steps: CourseStep[], assignmentId?: string): Map<string, string> {
  const byStep = new Map<string, string[]>();
  for (const step of steps) {
    if (!assignmentId || step.assignmentId === assignmentId)
      byStep.set(step.id, [...(byStep.get(step.id) ?? []), step.label]);
  }
  return new Map([...byStep].map(([id, labels]) => [id, sharedWords(labels)]));
}
