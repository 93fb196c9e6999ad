import { Button, Group, NativeSelect, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { Dimension } from '#grading';
import type { FreeAmount, Range, Tie, WallAmount } from '#problems';
import { isComputed, isRange, isTie } from '#problems/templates/amount';
import { NumberField, optionsOf } from '../../shell/index.js';
import { FormulaInput } from '../formulas/FormulaInput.js';
import { useFormOutline } from './outline.js';

const FORMS = { fixed: 'Fixed', range: 'Range', list: 'One of', tie: 'Follows', formula: 'Formula' };
type Form = keyof typeof FORMS;

function formOf(amount: WallAmount): Form {
  if (typeof amount === 'number') return 'fixed';
  if (isComputed(amount)) return 'formula';
  return isRange(amount) ? 'range' : isTie(amount) ? 'tie' : 'list';
}

/** The amount in another form, as near to what it was as may be. */
function recast(amount: WallAmount, form: Form, given: string): WallAmount {
  const value =
    typeof amount === 'number'
      ? amount
      : isRange(amount)
        ? amount.min
        : 'oneOf' in amount
          ? amount.oneOf[0]!
          : 1;
  if (form === 'fixed') return value;
  const chance = typeof amount === 'object' ? amount.chance : undefined;
  if (form === 'list') return { oneOf: [value], chance };
  if (form === 'tie') return { of: given, chance };
  if (form === 'formula') return { formula: '', chance };
  const step = Number(`1e${Math.floor(Math.log10(Math.abs(value) || 10)) - 1}`);
  return { min: value, max: Number((value + 5 * step).toPrecision(6)), step, chance };
}

interface Props<T> {
  /** What the amount is, for the names of its fields. */
  label: string;
  value: T;
  onChange: (value: T) => void;
}

function RangeInput({ label, value, onChange }: Props<Range>): ReactNode {
  const ends = [
    ['min', 'from'],
    ['max', 'to'],
    ['step', 'by'],
  ] as const;
  return ends.map(([key, word]) => (
    <NumberField
      key={key}
      size="xs"
      w={key === 'min' ? 80 : 64}
      flex="1 1 auto"
      maw={110}
      before={word}
      aria-label={`${label}: ${word}`}
      value={value[key]}
      onChange={(number = NaN) => onChange({ ...value, [key]: number })}
    />
  ));
}

function ListInput({ label, value, onChange }: Props<number[]>): ReactNode {
  const read = (text: string): number[] =>
    text
      .split(/[;\s]+|,(?=\s|$)/)
      .filter(Boolean)
      .map((part) => Number(part.replace(',', '.')));
  const [typed, setTyped] = useState(value.join('; '));
  return (
    <TextInput
      size="xs"
      w={200}
      aria-label={`${label}: values, separated by semicolons`}
      placeholder="10; 15; 20"
      value={read(typed).join() === value.join() ? typed : value.join('; ')}
      onChange={({ target }) => {
        setTyped(target.value);
        onChange(read(target.value));
      }}
    />
  );
}

function RoundingInput<T extends { step?: number }>({ label, value, onChange }: Props<T>): ReactNode {
  return (
    <NumberField
      size="xs"
      w={140}
      before="round to"
      aria-label={`${label}: round to`}
      value={value.step}
      onChange={(step) => onChange({ ...value, step })}
    />
  );
}

function TieInput({ label, value, onChange }: Props<Tie>): ReactNode {
  const givens = useFormOutline().givens.map(({ name, title }) => ({ value: name, label: title }));
  const gone = givens.some((given) => given.value === value.of)
    ? []
    : [{ value: value.of, label: 'Choose a given' }];
  const term = (key: 'times' | 'plus'): ReactNode =>
    value[key] !== undefined && (
      <Group gap={4} w="100%">
        <span className="tie-word">{key}</span>
        <AmountInput
          label={`${label}: ${key}`}
          value={value[key]}
          onChange={(amount) => onChange({ ...value, [key]: amount as FreeAmount })}
        />
      </Group>
    );
  const offer = (key: 'times' | 'plus', neutral: number, word: string): ReactNode =>
    value[key] === undefined && (
      <Button variant="subtle" size="xs" px={8} onClick={() => onChange({ ...value, [key]: neutral })}>
        {word}
      </Button>
    );
  return (
    <>
      <NativeSelect
        size="xs"
        w={160}
        flex="1 1 auto"
        aria-label={`${label}: the given that it follows`}
        data={[...gone, ...givens]}
        value={value.of}
        onChange={({ target }) => onChange({ ...value, of: target.value })}
      />
      {term('times')}
      {term('plus')}
      <RoundingInput label={label} value={value} onChange={onChange} />
      {offer('times', 1, 'Multiply')}
      {offer('plus', 0, 'Add')}
    </>
  );
}

/** A number of a template. Given its `path` in the wall, it may also follow another number, or a formula. */
export function AmountInput({
  path,
  dimension,
  ...props
}: Props<WallAmount> & { path?: string; dimension?: Dimension }): ReactNode {
  const { label, value, onChange } = props;
  const forms = optionsOf(FORMS).filter((form) => path || !['tie', 'formula'].includes(form.value));
  const { givens } = useFormOutline();
  const alike = (): string => givens.find((given) => given.dimension === dimension)?.name ?? 'height';
  const fields = (): ReactNode => {
    if (typeof value === 'number') {
      return (
        <NumberField
          size="xs"
          w={88}
          aria-label={label}
          value={value}
          onChange={(number = NaN) => onChange(number)}
        />
      );
    }
    if (isRange(value)) return <RangeInput {...props} value={value} />;
    if (isComputed(value)) {
      return (
        <>
          <FormulaInput
            label={`${label}: formula`}
            path={path!}
            placeholder="of your own givens"
            value={value.formula}
            onChange={(formula) => onChange({ ...value, formula })}
          />
          <RoundingInput {...props} value={value} />
        </>
      );
    }
    if (isTie(value)) return <TieInput {...props} value={value} />;
    return (
      <ListInput label={label} value={value.oneOf} onChange={(oneOf) => onChange({ ...value, oneOf })} />
    );
  };
  return (
    <>
      <NativeSelect
        size="xs"
        w={88}
        aria-label={`${label}: how it is drawn`}
        data={forms}
        value={formOf(value)}
        onChange={({ target }) => onChange(recast(value, target.value as Form, alike()))}
      />
      {fields()}
    </>
  );
}
