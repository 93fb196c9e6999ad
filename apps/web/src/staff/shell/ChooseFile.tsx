import { Button, FileButton } from '@mantine/core';
import type { ReactNode } from 'react';

interface ChooseFileProps {
  accept?: string;
  'data-autofocus'?: boolean;
  onChoose: (file: File) => void;
  children: string;
}

export function ChooseFile({ accept, onChoose, ...button }: ChooseFileProps): ReactNode {
  return (
    <FileButton
      accept={accept}
      // Emptied first, so that a mended file of the same name counts as a change.
      inputProps={{ onClick: (event) => (event.currentTarget.value = '') }}
      onChange={(file) => file && onChoose(file)}
    >
      {(props) => <Button variant="default" {...button} {...props} />}
    </FileButton>
  );
}
