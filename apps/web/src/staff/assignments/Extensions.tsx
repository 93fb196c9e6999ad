import { Button, Card, Group, Menu, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { AssignmentView, ExtensionView } from '#contracts';
import { api } from '../../api/client.js';
import { StudentFilter } from '../review/log/StudentFilter.js';
import {
  counted,
  FormDialog,
  Loaded,
  MoreMenu,
  notify,
  NumberField,
  refresh,
  useAction,
  useAll,
  useCourse,
  useCourseClock,
} from '../shell/index.js';
import { ClockField } from './ClockField.js';

interface ExtensionDialogProps {
  assignment: AssignmentView;
  extension: Partial<ExtensionView>;
  onChoose: (memberId: string | undefined) => void;
  onClose: () => void;
}

function ExtensionDialog({ assignment, extension, onChoose, onClose }: ExtensionDialogProps): ReactNode {
  const clock = useCourseClock();
  const [memberId, setMemberId] = useState(extension.memberId);
  const [dueAt, setDueAt] = useState(clock.toInput(extension.dueAt ?? null));
  const [closesAt, setClosesAt] = useState(clock.toInput(extension.closesAt ?? null));
  const [extraAttempts, setExtraAttempts] = useState(extension.extraAttempts || undefined);
  const path = `/assignments/${assignment.id}/extensions`;
  const save = useAction(async () => {
    await api(`${path}/${memberId}`, {
      method: 'PUT',
      body: { dueAt: dueAt || null, closesAt: closesAt || null, extraAttempts },
    });
    await refresh(path);
    onClose();
  });
  const usualTime = clock.toInput(assignment.dueAt).split('T')[1];
  return (
    <FormDialog
      title={extension.name ? `Extension for ${extension.name}` : 'Grant an extension'}
      submit="Save extension"
      action={save}
      fields={['dueAt', 'closesAt']}
      disabled={!memberId || !(dueAt || closesAt || extraAttempts)}
      onClose={onClose}
    >
      {!extension.memberId && (
        <StudentFilter
          placeholder="Find a student"
          value={memberId}
          onChange={(id) => {
            setMemberId(id);
            onChoose(id);
          }}
        />
      )}
      <ClockField
        label="Due"
        description={
          assignment.dueAt ? `For the class: ${clock.format(assignment.dueAt)}, ${clock.zone}.` : undefined
        }
        usualTime={usualTime}
        value={dueAt}
        onChange={setDueAt}
        error={save.errorOf('dueAt')}
      />
      <ClockField
        label="Closes"
        description="Optional. It never closes on them before it is due."
        usualTime={usualTime}
        value={closesAt}
        onChange={setClosesAt}
        error={save.errorOf('closesAt')}
      />
      {assignment.attempts !== null && (
        <NumberField
          label="Extra attempts at each problem"
          allowDecimal={false}
          allowNegative={false}
          value={extraAttempts}
          onChange={setExtraAttempts}
        />
      )}
    </FormDialog>
  );
}

export function Extensions({ assignment }: { assignment: AssignmentView }): ReactNode {
  const teaches = useCourse().role === 'instructor';
  const { format } = useCourseClock();
  const path = `/assignments/${assignment.id}/extensions`;
  const extensions = useAll<ExtensionView>(path);
  const [edited, setEdited] = useState<Partial<ExtensionView>>();
  const withdraw = useAction(
    async ({ memberId, name }: ExtensionView) => {
      await api(`${path}/${memberId}`, { method: 'DELETE' });
      await refresh(path);
      notify(`${name} is back on the class's terms.`);
    },
    { notifyFailure: true },
  );
  const line = (extension: ExtensionView): ReactNode => {
    const { memberId, name, dueAt, closesAt, extraAttempts } = extension;
    const terms = [
      dueAt && `Due ${format(dueAt)}`,
      closesAt && `Closes ${format(closesAt)}`,
      extraAttempts && counted(extraAttempts, 'extra attempt'),
    ];
    return (
      <Group key={memberId} justify="space-between" wrap="nowrap" py={4}>
        <div>
          <Text size="sm" fw={600}>
            {name}
          </Text>
          <Text size="sm" c="dimmed">
            {terms.filter(Boolean).join(' · ')}
          </Text>
        </div>
        {teaches && (
          <MoreMenu label={`Extension for ${name}`} quiet>
            <Menu.Item onClick={() => setEdited(extension)}>Change</Menu.Item>
            <Menu.Item onClick={() => withdraw.run(extension)}>Withdraw</Menu.Item>
          </MoreMenu>
        )}
      </Group>
    );
  };
  return (
    <Card>
      <Group justify="space-between" mb="xs">
        <Title order={2}>Extensions</Title>
        {teaches && (
          <Button variant="default" size="xs" onClick={() => setEdited({})}>
            Grant an extension
          </Button>
        )}
      </Group>
      <Loaded from={extensions}>
        {(items) =>
          items.length > 0 ? (
            items.map(line)
          ) : (
            <Text size="sm" c="dimmed">
              Nobody has one. An extension gives one student other dates or more attempts, and their late work
              is scored again at once.
            </Text>
          )
        }
      </Loaded>
      {edited && (
        <ExtensionDialog
          key={edited.memberId}
          assignment={assignment}
          extension={edited}
          // Saving replaces what a student has, so one who has an extension starts from it.
          onChoose={(id) => setEdited(extensions.data?.find(({ memberId }) => memberId === id) ?? edited)}
          onClose={() => setEdited(undefined)}
        />
      )}
    </Card>
  );
}
