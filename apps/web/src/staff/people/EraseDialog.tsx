import { Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import type { ReactNode } from 'react';
import type { MemberView } from '#contracts';
import { api } from '../../api/client.js';
import { FormDialog, notify, refresh, useAction, useCourse } from '../shell/index.js';

export function EraseDialog({ member, onClose }: { member: MemberView; onClose: () => void }): ReactNode {
  const course = useCourse();
  const [typed, setTyped] = useInputState('');
  const erase = useAction(async () => {
    await api(`/members/${member.id}/data`, { method: 'DELETE' });
    notify('The student and all their work are erased.');
    await refresh(`/courses/${course.id}/`);
  });
  return (
    <FormDialog
      title={`Erase ${member.name}?`}
      submit="Erase for good"
      action={erase}
      danger
      disabled={typed.trim().toLowerCase() !== 'erase'}
      onClose={onClose}
    >
      <Text size="sm">
        Their name, answers, grades and appeals are deleted from this course, and cannot be brought back. For
        a student who has only left, remove their access instead.
      </Text>
      <TextInput
        label='Type "erase" to confirm'
        autoComplete="off"
        value={typed}
        onChange={setTyped}
        data-autofocus
      />
    </FormDialog>
  );
}
