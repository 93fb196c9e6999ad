import { describeSteps, type AskedStep, type Worksheet } from '#grading';

/** A step that a template could ask. */
export interface OfferedStep extends Pick<
  AskedStep,
  'id' | 'label' | 'symbol' | 'dimension' | 'unit' | 'choices'
> {
  /** False if only some of the template's walls have it, so that it should be asked as `optional`. */
  always: boolean;
}

export const idsOf = ({ shape }: Worksheet): string[] => shape.steps.map(({ name }) => name.id);

/** The steps of any of these worksheets, in their order. */
export function stepsAmong(worksheets: Worksheet[]): OfferedStep[] {
  const lists = worksheets.map(idsOf);
  const offered: OfferedStep[] = [];
  lists.forEach((ids, index) => {
    let place = -1;
    for (const id of ids) {
      const known = offered.findIndex((step) => step.id === id);
      place = known < 0 ? place + 1 : known;
      if (known >= 0) continue;
      const { label, symbol, dimension, unit, choices } = describeSteps(worksheets[index]!, [id])[0]!;
      const always = lists.every((other) => other.includes(id));
      offered.splice(place, 0, { id, label, symbol, dimension, unit, always, ...(choices && { choices }) });
    }
  });
  return offered;
}
