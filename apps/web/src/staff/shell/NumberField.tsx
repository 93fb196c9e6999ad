import { NumberInput, type NumberInputProps } from '@mantine/core';
import { useState, type ReactNode } from 'react';

export interface NumberFieldProps extends Omit<NumberInputProps, 'value' | 'onChange'> {
  value: number | undefined;
  /** Undefined while the field is empty. */
  onChange: (value: number | undefined) => void;
  /** Shows a share as a percentage. */
  percent?: boolean;
  /** A short word inside the field, before the number. */
  before?: string;
  /** A unit inside the field, after the number. */
  after?: string;
}

const tidy = (value: number): number => Number(value.toPrecision(12));
const widthOf = (text: string): number => 12 + 7.5 * text.length;

/** A number field that leaves half-typed text, such as "0.", alone. */
export function NumberField({
  value,
  onChange,
  percent,
  before,
  after = percent ? '%' : '',
  ...props
}: NumberFieldProps): ReactNode {
  const scale = percent ? 100 : 1;
  const read = (text: string | number): number | undefined =>
    /\d/.test(String(text)) ? tidy(Number(text) / scale) : undefined;
  const [typed, setTyped] = useState<{ text: string | number; value: number | undefined }>();
  const stored = value === undefined || Number.isNaN(value) ? undefined : value;
  const shown =
    typed && typed.value === stored ? typed.text : stored === undefined ? '' : tidy(stored * scale);
  return (
    <NumberInput
      value={shown}
      onChange={(text) => {
        setTyped({ text, value: read(text) });
        onChange(read(text));
      }}
      clampBehavior="none"
      {...(before && {
        leftSection: before,
        leftSectionWidth: widthOf(before),
        leftSectionPointerEvents: 'none',
      })}
      {...(after && {
        rightSection: after,
        rightSectionWidth: widthOf(after),
        rightSectionPointerEvents: 'none',
      })}
      styles={{ section: { fontSize: 12 } }}
      {...props}
    />
  );
}
