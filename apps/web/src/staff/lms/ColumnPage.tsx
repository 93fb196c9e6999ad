import { Button, Card, Group, NativeSelect, Stack, Table, Text, TextInput } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { Redirect, useParams } from 'wouter';
import type { Page, PassbackView, Resend, Resent } from '#contracts';
import { api } from '../../api/client.js';
import { pointsText } from '../../problem/numbers.js';
import { usePaged } from '../review/paging.js';
import { counted, FormDialog, Loaded, notify, PageHeader, refresh } from '../shell/index.js';
import { useAction, useCourse, useCourseClock, withQuery } from '../shell/index.js';
import { ColumnNotice, Comparison } from './Comparison.js';
import { StateBadge, STATES, useCourseLms } from './passback.js';
import { PlatformNotice } from './PlatformNotice.js';

const FILTERS = [
  { value: '', label: 'Any state' },
  ...Object.entries(STATES).map(([value, { label }]) => ({ value, label })),
];

function GradeRow({ grade, onResend }: { grade: PassbackView; onResend: () => void }): ReactNode {
  const {
    name,
    active,
    state,
    points,
    maxPoints,
    missing,
    difference,
    lmsPoints,
    sentAt,
    nextTryAt,
    reason,
  } = grade;
  const clock = useCourseClock();
  const when = { sent: sentAt, held: nextTryAt, waiting: null, failed: null, differs: null }[state];
  const outOf = (some: number): string => `${pointsText(some)} / ${pointsText(maxPoints)}`;
  const there = lmsPoints === null ? 'Blank there' : `${outOf(lmsPoints)} there`;
  return (
    <Table.Tr>
      <Table.Td>
        {name}
        {!active && ' (left)'}
        <Text size="sm" c="dimmed">
          {points === null ? 'No grade' : outOf(points)}
          {missing && ', nothing submitted'}
        </Text>
      </Table.Td>
      <Table.Td>
        <Group justify="space-between" gap="xs">
          <div style={{ flex: '1 1 12rem' }}>
            <StateBadge state={state} /> {when && `${state === 'held' ? 'until ' : ''}${clock.format(when)}`}
            {difference &&
              difference !== 'unshown' &&
              (difference !== 'locked' || lmsPoints !== null) &&
              there}
            {reason && (
              <Text size="sm" mt={4}>
                {reason} {state === 'waiting' && 'It will be tried again.'}
              </Text>
            )}
          </div>
          {state !== 'held' && difference !== 'entered' && (
            <Button variant="default" size="xs" aria-label={`Resend the grade of ${name}`} onClick={onResend}>
              Resend
            </Button>
          )}
        </Group>
      </Table.Td>
    </Table.Tr>
  );
}

function Grades({ path, onResend }: { path: string; onResend: (memberId: string) => void }): ReactNode {
  const [fetched, pager] = usePaged<Page<PassbackView>>(path, 100, { refreshInterval: 3000 });
  return (
    <Loaded from={fetched}>
      {({ items }) => (
        <>
          <Table>
            <Table.Thead>
              <Table.Tr>
                <Table.Th w="35%">Student and total</Table.Th>
                <Table.Th>In the LMS</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {items.map((grade) => (
                <GradeRow key={grade.id} grade={grade} onResend={() => onResend(grade.id)} />
              ))}
            </Table.Tbody>
          </Table>
          {items.length === 0 && (
            <Text c="dimmed" ta="center" py="lg">
              No grades to show.
            </Text>
          )}
          {pager}
        </>
      )}
    </Loaded>
  );
}

export default function ColumnPage(): ReactNode {
  const course = useCourse();
  const { id } = useParams();
  const lms = useCourseLms(3000);
  const [state, setState] = useState('');
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed, 250);
  const [stopping, setStopping] = useState(false);
  const base = `/courses/${course.id}/lms`;
  const resend = useAction(
    async (body: Partial<Resend>) => {
      const { queued } = await api<Resent>(`${base}/columns/${id}/resend`, { body });
      notify(`${counted(queued, 'grade')} will be sent again.`);
      await refresh(base);
    },
    { notifyFailure: true },
  );
  const stop = useAction(() => api(`${base}/columns/${id}`, { method: 'DELETE' }).then(() => lms.mutate()));
  const column = lms.data?.columns.find((each) => each.id === id);
  if (!column) return <Loaded from={lms}>{() => <Redirect to="/lms" replace />}</Loaded>;

  const path = withQuery(`${base}/columns/${id}/grades`, { state, search });
  return (
    <>
      <PageHeader
        title={column.assignment}
        description={`Grades for the activity “${column.label}” in the LMS.`}
        back={{ href: '/lms', label: 'LMS' }}
      >
        {course.role === 'instructor' && (
          <Button variant="default" onClick={() => setStopping(true)}>
            Stop sending
          </Button>
        )}
        <Button variant="default" onClick={() => resend.run({})}>
          Resend all
        </Button>
        {column.counts.failed > 0 && (
          <Button onClick={() => resend.run({ onlyFailed: true })}>Resend failed</Button>
        )}
        {column.counts.differs > 0 && (
          <Button onClick={() => resend.run({ onlyDiffering: true })}>Resend different</Button>
        )}
      </PageHeader>
      <Stack>
        <PlatformNotice platform={lms.data!.platform} />
        <ColumnNotice column={column} />
        <Comparison columns={[column]} readsGrades={lms.data!.readsGrades} />
        <Card>
          <Group mb="sm" gap="xs">
            <TextInput
              aria-label="Find a student"
              placeholder="Find a student"
              value={typed}
              onChange={(event) => setTyped(event.target.value)}
            />
            <NativeSelect
              aria-label="State"
              data={FILTERS}
              value={state}
              onChange={(event) => setState(event.target.value)}
            />
          </Group>
          <Grades path={path} onResend={(memberId) => resend.run({ memberId })} />
        </Card>
      </Stack>
      {stopping && (
        <FormDialog
          title="Stop sending to this column?"
          submit="Stop sending"
          danger
          action={stop}
          onClose={() => setStopping(false)}
        >
          <Text size="sm">
            This is for an activity that you have deleted in the LMS. No grade is removed, here or there. If
            anyone opens the activity again, sending starts again.
          </Text>
        </FormDialog>
      )}
    </>
  );
}
