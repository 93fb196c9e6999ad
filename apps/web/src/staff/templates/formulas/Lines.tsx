import './lines.css';
import { Text, TextInput, Title, type TextInputProps } from '@mantine/core';
import type { KeyboardEvent, ReactNode } from 'react';

/** Enter goes on to the next line, as it would on paper. */
function onKeyDown({ key, target, defaultPrevented }: KeyboardEvent): void {
  if (key !== 'Enter' || defaultPrevented || !(target instanceof HTMLInputElement)) return;
  target.closest('.lines > .line')?.nextElementSibling?.querySelector('input')?.focus();
}

export function Lines({
  title,
  help,
  children,
}: {
  title: string;
  help: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <section aria-label={title}>
      <Title order={2} fz="md">
        {title}
      </Title>
      <Text size="xs" c="dimmed" mb={4} className="lines-help">
        {help}
      </Text>
      <div className="lines" onKeyDown={onKeyDown}>
        {children}
      </div>
    </section>
  );
}

interface OptionalTextProps extends Omit<TextInputProps, 'value' | 'onChange'> {
  value: string | undefined;
  onChange: (text: string | undefined) => void;
}

/** A field that is left out of the template while it is empty. */
export function OptionalText({ value, onChange, ...props }: OptionalTextProps): ReactNode {
  return (
    <TextInput
      size="xs"
      autoComplete="off"
      {...props}
      value={value ?? ''}
      onChange={({ target }) => onChange(target.value || undefined)}
    />
  );
}

/** A list or a record that is left out of the template while it is empty. */
export function unlessEmpty<T extends object>(items: T): T | undefined {
  return Object.keys(items).length > 0 ? items : undefined;
}

export function without<T>(record: Record<string, T> = {}, name: string): Record<string, T> | undefined {
  return unlessEmpty(Object.fromEntries(Object.entries(record).filter(([key]) => key !== name)));
}
