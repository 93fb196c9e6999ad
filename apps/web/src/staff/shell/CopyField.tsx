import { Button, Group, Textarea } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';

/** A value to paste elsewhere. */
export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState(false);
  function copy(): void {
    field.current!.select();
    // The newer clipboard API is closed to a page in an LMS's frame, and over plain HTTP.
    setCopied(document.execCommand('copy'));
    setTimeout(() => setCopied(false), 2000);
  }
  return (
    <Group gap="xs" align="flex-end" wrap="nowrap">
      <Textarea
        ref={field}
        label={label}
        value={value}
        readOnly
        autosize
        maxRows={8}
        flex={1}
        styles={{ input: { fontFamily: 'ui-monospace, monospace', fontSize: 13, wordBreak: 'break-all' } }}
      />
      <Button variant="default" w={88} px={0} onClick={copy} aria-label={`Copy ${label}`}>
        {copied ? 'Copied' : 'Copy'}
      </Button>
    </Group>
  );
}
