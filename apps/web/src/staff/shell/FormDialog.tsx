import { Button, Group, Modal, Stack } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';
import type { Action } from './data.js';
import { Failure } from './states.js';

interface FormDialogProps {
  title: string;
  /** The label of the button that runs `action`. */
  submit: string;
  action: Action<[]>;
  /** Fields that show their own `action.errorOf`, so that the dialog need not. */
  fields?: string[];
  danger?: boolean;
  disabled?: boolean;
  size?: string;
  onClose: () => void;
  children: ReactNode;
}

/** A question or a short form. It is open for as long as it is rendered. */
export function FormDialog(props: FormDialogProps): ReactNode {
  const { title, submit, action, fields = [], danger, disabled, size, onClose, children } = props;
  return (
    <Dialog title={title} size={size} onClose={onClose}>
      <form
        onSubmit={(event) => {
          event.preventDefault();
          event.stopPropagation();
          if (!action.busy) action.run();
        }}
      >
        <Stack>
          {children}
          {!fields.some(action.errorOf) && <Failure error={action.error} />}
          <Group justify="flex-end" gap="xs">
            <Button variant="default" onClick={onClose}>
              Cancel
            </Button>
            <Button
              type="submit"
              color={danger ? 'red' : undefined}
              loading={action.busy}
              disabled={disabled}
            >
              {submit}
            </Button>
          </Group>
        </Stack>
      </form>
    </Dialog>
  );
}

/** The item of a menu is gone by the time a dialog closes, so the menu's button stands for it. */
function focusedControl(): HTMLElement | null {
  const focused = document.activeElement as HTMLElement | null;
  const menuButton = focused?.closest('[role=menu]')?.getAttribute('aria-labelledby');
  return menuButton ? document.getElementById(menuButton) : focused;
}

export function Dialog(props: Pick<FormDialogProps, 'title' | 'size' | 'onClose' | 'children'>): ReactNode {
  // Mantine gives the focus back only to a modal that outlives its closing.
  const [opener] = useState(focusedControl);
  useEffect(() => () => opener?.focus(), [opener]);
  return <Modal opened closeOnClickOutside={false} returnFocus={false} {...props} />;
}
