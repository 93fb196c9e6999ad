import { Group, Input } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { capitalised } from '../shell/index.js';

interface ClockFieldProps {
  label: string;
  description?: string;
  /** `2027-03-01T17:00` on the course's clocks, or empty. */
  value: string;
  onChange: (value: string) => void;
  /** The time that a newly chosen day gets. */
  usualTime?: string;
  error?: string;
}

/** A day and a time. Two fields, because a browser drops a `datetime-local` whose time is left empty. */
export function ClockField({
  label,
  description,
  value,
  onChange,
  usualTime = '23:59',
  error,
}: ClockFieldProps): ReactNode {
  const id = useId();
  const [day = '', time = ''] = value.split('T');
  return (
    <Input.Wrapper id={id} label={label} description={description} error={error && `${capitalised(error)}.`}>
      <Group gap="xs" wrap="nowrap" mb={description || error ? 4 : 0}>
        <Input
          id={id}
          type="date"
          max="2999-12-31"
          flex={3}
          value={day}
          onChange={({ target }) => onChange(target.value && `${target.value}T${time || usualTime}`)}
        />
        <Input
          id={`${id}-time`}
          type="time"
          flex={2}
          aria-label={`Time of day: ${label}`}
          disabled={!day}
          value={time}
          onChange={({ target }) => onChange(`${day}T${target.value}`)}
        />
      </Group>
    </Input.Wrapper>
  );
}
