import { Button, Group, TextInput } from '@mantine/core';
import { useClipboard } from '@mantine/hooks';
import type { ReactNode } from 'react';

/** A link to pass on. It is also shown, because a page without HTTPS may not use the clipboard. */
export function LinkToCopy({ label, link }: { label: string; link: string }): ReactNode {
  const { copy, copied, error } = useClipboard();
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <TextInput
        label={label}
        description={error && 'Your browser would not copy it. Select it and copy it yourself.'}
        value={link}
        readOnly
        flex={1}
        onFocus={(event) => event.target.select()}
      />
      <Button onClick={() => copy(link)}>{copied ? 'Copied' : 'Copy'}</Button>
    </Group>
  );
}
