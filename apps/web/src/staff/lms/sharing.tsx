import { Button, Stack, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { LmsImported, ShareCode } from '#contracts';
import { api, type ApiError } from '../../api/client.js';
import {
  counted,
  Dialog,
  FormDialog,
  Loaded,
  notify,
  refresh,
  useAction,
  useCourse,
} from '../shell/index.js';
import { CopyField } from '../shell/CopyField.js';

/** POSTs once, for a dialog that exists to show the reply. */
export function useMade<T>(path: string): ReturnType<typeof useSWRImmutable<T, ApiError>> {
  const [openedAt] = useState(Date.now);
  return useSWRImmutable<T, ApiError>([path, openedAt], () => api<T>(path, { method: 'POST' }), {
    shouldRetryOnError: false,
  });
}

export function ShareDialog({ onClose }: { onClose: () => void }): ReactNode {
  const made = useMade<ShareCode>(`/courses/${useCourse().id}/lms/share-codes`);
  return (
    <Dialog title="Use these assignments in an LMS" size="lg" onClose={onClose}>
      <Stack>
        <Text size="sm">
          Add geograde to your course in the LMS, press “Enter a share code”, and paste this. For one hour, it
          lets an instructor copy this course’s assignments, without any student’s work.
        </Text>
        <Loaded from={made}>{({ code }) => <CopyField label="Share code" value={code} />}</Loaded>
      </Stack>
    </Dialog>
  );
}

function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const { id } = useCourse();
  const [code, setCode] = useState('');
  const action = useAction(async () => {
    const { assignmentIds } = await api<LmsImported>(`/courses/${id}/lms/imports`, { body: { code } });
    await refresh(`/courses/${id}/assignments`);
    notify(
      assignmentIds.length > 0
        ? `Copied ${counted(assignmentIds.length, 'assignment')}.`
        : 'There was nothing new to copy.',
    );
    onClose();
  });
  return (
    <FormDialog
      title="Copy assignments from another course"
      submit="Copy"
      action={action}
      fields={['code']}
      onClose={onClose}
    >
      <Textarea
        label="Share code"
        description="Make it on the LMS page of your other geograde course."
        value={code}
        onChange={(event) => setCode(event.target.value)}
        error={action.errorOf('code')}
        rows={4}
        required
        data-autofocus
      />
    </FormDialog>
  );
}

export function ImportButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="default" onClick={() => setOpen(true)}>
        Enter a share code
      </Button>
      {open && <ImportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
