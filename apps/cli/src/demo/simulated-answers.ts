import type { Answers } from '#coursework';
import type { Wall } from '#geotech';
import { Evaluation } from '#grading/evaluation';
import { Sheet } from '#grading/sheet';
import { worksheetFor } from '#problems';

/** How one attempt goes wrong. With neither, it is right. */
export interface Lapse {
  mistake?: string;
  /** One step's result is multiplied by this factor, and the work goes on from it. */
  slip?: { stepId: string; factor: number };
}

/** What a student with this lapse would type, to four figures. */
export function simulatedAnswers(wall: Wall, ask: string[], { mistake = '', slip }: Lapse = {}): Answers {
  const sheet = new Sheet(worksheetFor(wall));
  const slipped: number[] = [];
  const work = new Evaluation(sheet, slipped, undefined, sheet.mistakes.get(mistake));
  if (slip) slipped[sheet.find(slip.stepId)] = work.at(sheet.find(slip.stepId)) * slip.factor;
  const typed = (index: number): string => {
    const value = slipped[index] ?? work.at(index);
    const { choices } = sheet.step(index);
    if (choices) return choices[value]?.id ?? '';
    return Number.isFinite(value) ? String(Number(value.toPrecision(4))) : '';
  };
  return Object.fromEntries(ask.map((id) => [id, typed(sheet.find(id))]));
}

/** Those of `mistakes` that would change an answer to this wall. */
export function possibleMistakes(wall: Wall, ask: string[], mistakes: string[]): string[] {
  const right = JSON.stringify(simulatedAnswers(wall, ask));
  return mistakes.filter((mistake) => JSON.stringify(simulatedAnswers(wall, ask, { mistake })) !== right);
}
