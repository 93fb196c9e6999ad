import { Textarea } from '@mantine/core';
import type { ReactNode } from 'react';

interface Props {
  keptIn: 'log' | 'history';
  value: string;
  onChange: (reason: string) => void;
  /** The API's complaint about it. */
  fault: string | undefined;
  first?: boolean;
}

/** Why staff are changing a mark. If it is the `first` field of its dialog, it takes the focus. */
export function ReasonField({ keptIn, value, onChange, fault, first }: Props): ReactNode {
  return (
    <Textarea
      label="Reason"
      description={`Kept in the ${keptIn} with your name. Students do not see it.`}
      required
      maxLength={2000}
      data-autofocus={first || undefined}
      value={value}
      error={fault && 'Give a reason.'}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}
