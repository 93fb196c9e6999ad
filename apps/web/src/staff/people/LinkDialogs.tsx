import { Checkbox, Stack, Text } from '@mantine/core';
import { useId, useState, type ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { Invitation, MemberView, StudentLink } from '#contracts';
import { api, type ApiError } from '../../api/client.js';
import { CopyField } from '../shell/CopyField.js';
import {
  Dialog,
  download,
  FormDialog,
  Loaded,
  useAction,
  useCourse,
  useCourseClock,
} from '../shell/index.js';

interface MemberProps {
  member: MemberView;
  onClose: () => void;
}

export function InvitationDialog({ member, onClose }: MemberProps): ReactNode {
  const clock = useCourseClock();
  // The key is this dialog's own, so each opening makes one new invitation.
  const invitation = useSWRImmutable<Invitation, ApiError>(
    [useId()],
    () => api(`/members/${member.id}/invitation`, { method: 'POST' }),
    {
      shouldRetryOnError: false,
    },
  );
  return (
    <Dialog title={`Invite ${member.name}`} onClose={onClose}>
      <Loaded from={invitation}>
        {({ link, expiresAt }) => (
          <Stack>
            <Text size="sm">
              Send this link to {member.email}; geograde sends no email itself. It works once, until{' '}
              {clock.format(expiresAt)}, and replaces any earlier invitation.
            </Text>
            <CopyField label="Invitation link" value={link} />
          </Stack>
        )}
      </Loaded>
    </Dialog>
  );
}

function Reissue({
  checked,
  onChange,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
}): ReactNode {
  return (
    <Checkbox
      label="Cancel earlier links"
      description="For when a link has reached the wrong person. Work that is already done is kept."
      checked={checked}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}

export function StudentLinkDialog({ member, onClose }: MemberProps): ReactNode {
  const [reissue, setReissue] = useState(false);
  const [link, setLink] = useState<string>();
  const make = useAction(async () =>
    setLink((await api<StudentLink>(`/members/${member.id}/student-links`, { body: { reissue } })).link),
  );
  const title = `Personal link for ${member.name}`;
  return link ? (
    <Dialog title={title} onClose={onClose}>
      <Text size="sm" mb="md">
        Send it to them alone. It is shown only now.
      </Text>
      <CopyField label="Personal link" value={link} />
    </Dialog>
  ) : (
    <FormDialog title={title} submit="Make link" action={make} onClose={onClose}>
      <Text size="sm">
        Whoever has the link works as this student. It is shown once, and you can make another at any time.
      </Text>
      <Reissue checked={reissue} onChange={setReissue} />
    </FormDialog>
  );
}

export function StudentLinksDialog({ onClose }: { onClose: () => void }): ReactNode {
  const course = useCourse();
  const [reissue, setReissue] = useState(false);
  const save = useAction(async () => {
    await download(`/courses/${course.id}/student-links`, `${course.title} personal links.csv`, {
      body: { reissue },
    });
    onClose();
  });
  return (
    <FormDialog
      title="Personal links"
      submit={reissue ? 'Cancel old links and download' : 'Download links'}
      action={save}
      danger={reissue}
      onClose={onClose}
    >
      <Text size="sm">
        A spreadsheet with each student&apos;s name, email and link, ready for a mail merge. Whoever has a
        link works as that student, so keep the file to yourself. Links from earlier downloads go on working.
      </Text>
      <Reissue checked={reissue} onChange={setReissue} />
    </FormDialog>
  );
}
