import { Alert, Button, Group, SimpleGrid, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { CourseLms } from '#contracts';
import { api } from '../../api/client.js';
import { TIME_NAMES, TIMES } from '../assignments/assignment-draft.js';
import { ClockField } from '../assignments/ClockField.js';
import { FormDialog, refresh, useAction, useCourseClock } from '../shell/index.js';

type Copy = CourseLms['assignments'][number];

function DatesDialog({ copy, onClose }: { copy: Copy; onClose: () => void }): ReactNode {
  const { zone } = useCourseClock();
  const [typed, setTyped] = useState({ opensAt: '', dueAt: '', closesAt: '' });
  const publish = useAction(async () => {
    const dates = Object.fromEntries(TIMES.map((field) => [field, typed[field] || undefined]));
    await api(`/assignments/${copy.id}`, { method: 'PATCH', body: { ...dates, published: true } });
    await refresh('/');
    onClose();
  });
  return (
    <FormDialog
      title={`Dates for ${copy.title}`}
      submit="Publish"
      size="lg"
      action={publish}
      fields={[...TIMES]}
      disabled={!typed.dueAt && !typed.closesAt}
      onClose={onClose}
    >
      <SimpleGrid cols={{ base: 1, xs: 2 }} verticalSpacing="xs">
        {TIMES.map((field) => (
          <ClockField
            key={field}
            label={TIME_NAMES[field]}
            usualTime={field === 'opensAt' ? '08:00' : undefined}
            value={typed[field]}
            onChange={(value) => setTyped({ ...typed, [field]: value })}
            error={publish.errorOf(field)}
          />
        ))}
      </SimpleGrid>
      <Text size="sm" c="dimmed">
        Times are in {zone}. With no closing time, it closes when it is due.
      </Text>
    </FormDialog>
  );
}

export function WaitingCopies({ copies }: { copies: Copy[] }): ReactNode {
  const [dating, setDating] = useState<Copy>();
  return (
    <Alert color="yellow" title="Waiting for your dates" mb="md">
      <Text size="sm">
        Last term’s dates were dropped from the copy. Students cannot open it until it is published.
      </Text>
      <Group gap="xs" mt="xs">
        {copies.map((copy) => (
          <Button key={copy.id} variant="default" size="xs" onClick={() => setDating(copy)}>
            Set dates for {copy.title}
          </Button>
        ))}
      </Group>
      {dating && <DatesDialog copy={dating} onClose={() => setDating(undefined)} />}
    </Alert>
  );
}
