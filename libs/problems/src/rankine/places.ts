import type { StepSpec, Terms } from '#grading';

// A step is written once, in the books' letters, and is then placed in a layer, at a point or in a stage.

export interface Place {
  /** What a label gains, such as " in layer 2". */
  words: string;
  /** What a symbol's subscript gains, in TeX. */
  subscript: string;
  /** What the letters stand for here. */
  where: Terms;
}

/** `K_a` with the subscript 2 is `K_{a,2}`. */
export function subscripted(symbol: string, subscript: string): string {
  if (!subscript) return symbol;
  const [letter, own] = symbol.split('_');
  return `${letter}_{${own ? `${own.replace(/^\{(.*)\}$/, '$1')},` : ''}${subscript}}`;
}

export function placed<Source>({ words, subscript, where }: Place, step: StepSpec<Source>): StepSpec<Source> {
  return {
    ...step,
    // A question mark, or a remark in brackets, stays at the end.
    label: step.label.replace(/(\?| \(.*\))?$/, `${words}$1`),
    symbol: step.symbol && subscripted(step.symbol, subscript),
    where: { ...where, ...step.where },
  };
}

/** A wall has one pressure diagram, or two: before and after the water rises, or active and passive. */
export type Stage = 'only' | 'beforeRise' | 'afterRise' | 'passiveToo';

const STAGES: Record<Stage, { ending: string; words: string; subscript: string }> = {
  only: { ending: '', words: '', subscript: '' },
  beforeRise: { ending: '', words: ', before the water rises', subscript: '' },
  afterRise: { ending: 'AfterRise', words: ', after the water rises', subscript: '\\text{risen}' },
  passiveToo: { ending: 'Passive', words: ', in the passive state', subscript: '' },
};

/** The ids of a second diagram's steps have an ending, and in their formulas `thrust` is that diagram's own. */
export function inStage<Source>(stage: Stage, steps: StepSpec<Source>[]): StepSpec<Source>[] {
  const { ending, words, subscript } = STAGES[stage];
  const where = ending ? Object.fromEntries(steps.map(({ id }) => [id, id + ending])) : {};
  return steps.map((step) => {
    const saysState = stage === 'passiveToo' && step.label.startsWith('Passive');
    return placed({ words: saysState ? '' : words, subscript, where }, { ...step, id: step.id + ending });
  });
}
