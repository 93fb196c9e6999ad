import { Alert, Checkbox, NativeSelect, TagsInput, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { ChangedMember, MemberView } from '#contracts';
import { api } from '../../api/client.js';
import { tellOfReopened } from '../assignments/terms-changed.js';
import { useSections } from '../review/SectionChoice.js';
import { FormDialog, optionsOf, refresh, useAction, useCourse } from '../shell/index.js';
import { ROLE_NAMES } from './roles.js';

interface MemberDialogProps {
  /** Without an id, someone to add. */
  member: Partial<MemberView> & Pick<MemberView, 'role'>;
  onAdded?: (member: MemberView) => void;
  onClose: () => void;
}

const POWERS = {
  student: undefined,
  ta: 'Reads the marking, overrides it and answers appeals. Cannot change assignments or people.',
  instructor: 'Can do everything in this course.',
};

export function MemberDialog({ member, onAdded, onClose }: MemberDialogProps): ReactNode {
  const course = `/courses/${useCourse().id}/`;
  const known = useSections().map((section) => section.name);
  const [name, setName] = useInputState(member.name ?? '');
  const [email, setEmail] = useInputState(member.email ?? '');
  const [number, setNumber] = useInputState(member.studentNumber ?? '');
  const [role, setRole] = useInputState(member.role);
  const [login, setLogin] = useInputState(member.login ?? '');
  const [sections, setSections] = useState(member.sections ?? []);
  const [sectionsOnly, setSectionsOnly] = useInputState(member.sectionsOnly ?? false);
  const save = useAction(async () => {
    const body = {
      name,
      role,
      email: email.trim() || null,
      studentNumber: number.trim() || null,
      login: login.trim() || null,
      sections,
      sectionsOnly: role === 'ta' && sectionsOnly,
    };
    const saved: MemberView & Partial<ChangedMember> = await (member.id
      ? api<MemberView>(`/members/${member.id}`, { method: 'PATCH', body })
      : api<MemberView>(`${course}members`, { body }));
    tellOfReopened(saved.reopened);
    await refresh(course);
    onClose();
    onAdded?.(saved);
  });
  const invites = !member.id && role !== 'student';
  const title = member.id ? `Edit ${member.name}` : invites ? 'Invite staff' : 'Add a student';
  const emailFault = save.errorOf('email');
  return (
    <FormDialog
      title={title}
      submit={invites ? 'Make invitation' : 'Save'}
      action={save}
      fields={['email']}
      onClose={onClose}
    >
      <TextInput label="Name" required maxLength={200} value={name} onChange={setName} data-autofocus />
      <TextInput
        label="Email"
        type="email"
        required={invites}
        value={email}
        onChange={setEmail}
        error={emailFault && `This ${emailFault}.`}
      />
      {role === 'student' && (
        <>
          <TextInput label="Student number" maxLength={64} value={number} onChange={setNumber} />
          <TextInput
            label="Username"
            description="In the LMS. Its gradebook may need this to take an export."
            maxLength={254}
            value={login}
            onChange={setLogin}
          />
        </>
      )}
      <NativeSelect
        label="Role"
        description={POWERS[role]}
        data={optionsOf(ROLE_NAMES)}
        value={role}
        onChange={setRole}
      />
      <TagsInput
        label="Sections"
        description="Choose one, or type a new name and press Enter."
        splitChars={[]}
        maxTags={20}
        maxDropdownHeight={160}
        comboboxProps={{ position: 'top' }}
        data={known}
        value={sections}
        onChange={setSections}
      />
      {role === 'ta' && (
        <Checkbox
          label="Sees only the students of these sections"
          checked={sectionsOnly}
          onChange={setSectionsOnly}
        />
      )}
      {member.id && member.role === 'student' && role !== 'student' && (
        <Alert role="status">
          Their student links will stop working. Invite them afterwards, unless they come in through an LMS.
        </Alert>
      )}
    </FormDialog>
  );
}
