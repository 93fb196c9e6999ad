import { Chip, Group } from '@mantine/core';
import type { ReactNode } from 'react';

interface ChoiceChipsProps<T> {
  options: { value: T; label: string }[];
  chosen: T[];
  onChange: (chosen: T[]) => void;
}

/** Any number of a few options. */
export function ChoiceChips<T>({ options, chosen, onChange }: ChoiceChipsProps<T>): ReactNode {
  return (
    <Group gap={4}>
      {options.map(({ value, label }) => (
        <Chip
          key={label}
          size="xs"
          variant={chosen.includes(value) ? 'light' : 'outline'}
          checked={chosen.includes(value)}
          onChange={(checked) =>
            onChange(checked ? [...chosen, value] : chosen.filter((other) => other !== value))
          }
        >
          {label}
        </Chip>
      ))}
    </Group>
  );
}
