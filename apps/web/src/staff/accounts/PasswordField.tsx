import { TextInput, type TextInputProps } from '@mantine/core';
import { IconEye, IconEyeOff } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { IconButton } from '../shell/IconButton.js';

interface PasswordFieldProps extends Omit<TextInputProps, 'onChange' | 'error'> {
  isNew?: boolean;
  onChange: (password: string) => void;
  /** The API's complaint, which has no subject. */
  fault?: string;
}

export function PasswordField({ isNew, onChange, fault, ...props }: PasswordFieldProps): ReactNode {
  const [shown, setShown] = useState(false);
  return (
    <TextInput
      type={shown ? 'text' : 'password'}
      required
      autoComplete={isNew ? 'new-password' : 'current-password'}
      description={isNew && 'At least 10 characters. A few unrelated words work well.'}
      error={fault && `This ${fault}.`}
      onChange={(event) => onChange(event.target.value)}
      rightSection={
        <IconButton
          icon={shown ? IconEyeOff : IconEye}
          label={shown ? 'Hide' : 'Show'}
          onClick={() => setShown(!shown)}
        />
      }
      rightSectionPointerEvents="all"
      {...props}
    />
  );
}
