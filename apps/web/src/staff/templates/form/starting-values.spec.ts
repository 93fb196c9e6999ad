import { inUnits, WALL_FIELDS } from '#problems';
import { outlineOf } from '../../../../../api/src/teaching/templates/outline.js';
import { faultOf } from './faults.js';
import { inPlainWords } from './plain-words.js';
import { BLANK_TEMPLATE, canAdd, withField } from './starting-values.js';

const addable = WALL_FIELDS.filter((field) => !field.required && canAdd(BLANK_TEMPLATE.wall, field));

describe.each(['SI', 'US'] as const)('the template form in %s units', (units) => {
  const blank = inUnits(BLANK_TEMPLATE, units);

  it.each(addable.map((field) => [field.title, field] as const))(
    'adds "%s" with a value that gives a wall',
    (_, field) => {
      const template = { ...blank, wall: withField(blank.wall, field, units) as typeof blank.wall };
      expect(faultOf(outlineOf(template), template)).toBeUndefined();
      expect(outlineOf(template).offered).not.toEqual([]);
    },
  );
});

it('names a fault as the form names its field', () => {
  const wall = { state: 'active' as const, layers: [{ thickness: 3, gamma: 18, phi: NaN }] };
  expect(faultOf(outlineOf({ ...BLANK_TEMPLATE, wall }), BLANK_TEMPLATE)).toMatchObject({
    place: 'Layer 1, Friction angle',
    message: 'needs a number',
  });
  expect(
    inPlainWords('Impossible wall: layers[0].c: follows from failedCutHeight.', outlineOf(BLANK_TEMPLATE)),
  ).toBe('Impossible wall: “Layer 1, Cohesion”: follows from “Height of a failed cut”.');
});

it('places a fault in a step that staff mark there, and not in the wall', () => {
  const template = { ...BLANK_TEMPLATE, staffSteps: [{ id: 'drawing', label: '', points: 2 }] };
  expect(faultOf(outlineOf(template), template)).toMatchObject({
    place: 'Step 1 that staff mark',
    message: 'is required',
  });
});
