import { createContext, use } from 'react';
import type { TemplateOutline } from '#contracts';
import type { Template, WallField } from '#problems';

/** What keeps a draft from being a template. */
export interface Fault {
  /** As in `wall.layers[0].phi`. */
  field: string;
  /** Where it is, as the form names it. */
  place: string;
  message: string;
}

const PLACES: Record<string, string> = {
  id: 'Title',
  title: 'Title',
  summary: 'Summary',
  statement: 'Statement',
  ask: 'Steps',
  limits: 'Limits',
  topic: 'Topic',
  figure: 'Figure',
  hide: 'Hidden givens',
  mistakes: 'More mistakes',
  followThrough: 'Credit for carrying a slip through',
};

/** The schema speaks to those who write files; these are its words for someone at a form. */
const PLAINER: [RegExp, string][] = [
  [/NaN|must be a number|expected number/, 'needs a number'],
  [/must not be less than min/, 'cannot end below where it starts'],
  [/is a share, at most 0.5.*/, 'may be at most 50%'],
  [/needs one of relative.*/, 'needs a tolerance'],
  [/needs a min or a max/, 'needs at least one bound'],
  [/is not a given of this wall/, 'refers to a given that this wall does not have'],
  [/is required unless/, 'is needed unless the layer has a kind of soil'],
];

/** The titles that lead to a field: `layers`, `0`, `phi` gives "Layer 1", "Friction angle". */
export function wallPlace(parts: string[], fields: WallField[]): string[] {
  const [key, ...rest] = parts;
  const field = fields.find((each) => each.key === key);
  if (!field) return [];
  if (field.kind === 'group') return [field.title, ...wallPlace(rest, field.fields)];
  if (field.kind !== 'list' || rest.length === 0) return [field.title];
  const inner = field.item.kind === 'group' ? wallPlace(rest.slice(1), field.item.fields) : [];
  return [itemTitle(field, Number(rest[0])), ...inner];
}

/** "Layer 2", from the list "Layers". */
export function itemTitle({ title }: WallField, index: number): string {
  return `${title.replace(/s$/, '')} ${index + 1}`;
}

function placeOf(head: string, parts: string[], fields: WallField[], { steps }: Template): string {
  const [first = ''] = parts;
  if (head === 'steps') return `Step ${steps?.[Number(first)]?.id ?? first}`;
  if (head === 'staffSteps') return first ? `Step ${Number(first) + 1} that staff mark` : 'Steps';
  const own = { givens: 'Given', tables: 'Table', cases: 'Case' }[head];
  return own ? `${own} ${first}` : (PLACES[head] ?? (wallPlace(parts, fields).join(', ') || 'Wall'));
}

/** A page on which no step is written yet has no fault to speak of. */
export const isBlank = ({ wall, steps }: Template): boolean => !wall && !steps;

export function faultOf({ fault, wallFields }: TemplateOutline, draft: Template): Fault | undefined {
  if (!fault) return undefined;
  const { field } = fault;
  const [head = '', ...parts] = field.split(/[.[\]]+/).filter(Boolean);
  const said = fault.message.slice(field.length).replace(/^: | \(characters? [\d to]+\)$/g, '');
  const plainer = head === 'statement' ? undefined : PLAINER.find(([pattern]) => pattern.test(said))?.[1];
  return {
    field,
    place: placeOf(head, parts, wallFields, draft),
    message: plainer ?? said,
  };
}

export const faultText = ({ place, message }: Fault): string =>
  `${place}: ${message.replaceAll('`', '').replace(/(?<![.?])$/, '.')}`;

export const FaultContext = createContext<Fault | undefined>(undefined);

export const liesIn = (path: string, field: string): boolean =>
  path.startsWith(field) && /^($|[.[])/.test(path.slice(field.length));

/** The fault's message, if it lies in this field or within it. */
export function useFault(path: string): string | undefined {
  const fault = use(FaultContext);
  return fault && liesIn(fault.field, path) ? fault.message : undefined;
}
