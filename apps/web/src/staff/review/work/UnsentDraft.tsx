import { Button, Card, Group, Table, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ReviewedVariant } from '#contracts';
import { inlineHtml } from '#figures/markup';
import { api } from '../../../api/client.js';
import { FormDialog, notify, refresh, useAction, useCourse, useCourseClock } from '../../shell/index.js';
import { ReasonField } from '../ReasonField.js';

/** What a student typed and did not submit, which staff can submit for them. */
export function UnsentDraft({ variant }: { variant: ReviewedVariant }): ReactNode {
  const { id, draft, steps, student, dueAt } = variant;
  const course = useCourse();
  const clock = useCourseClock();
  const [reason, setReason] = useState<string>();
  const submit = useAction(async () => {
    await api(`/variants/${id}/draft/submission`, { body: { reason } });
    setReason(undefined);
    await Promise.all([`/variants/${id}`, `/courses/${course.id}/history`].map(refresh));
    notify(`The draft is now an attempt of ${student.name}'s.`);
  });
  if (!draft) return null;
  const saved = `Saved ${clock.format(draft.savedAt, { seconds: true })}${dueAt ? `; due ${clock.format(dueAt)}` : ''}.`;
  return (
    <Card component="section" aria-label="Unsent draft" mb="md">
      <Group justify="space-between" gap="xs">
        <div>
          <Title order={2}>Unsent draft</Title>
          <Text size="sm" c="dimmed">
            {saved}
          </Text>
        </div>
        <Button variant="default" size="xs" onClick={() => setReason('')}>
          Submit it for them
        </Button>
      </Group>
      <Table mt="xs" verticalSpacing={4}>
        <Table.Tbody>
          {steps.map(({ id, label, choices }) => (
            <Table.Tr key={id}>
              <Table.Th scope="row" fw={400} dangerouslySetInnerHTML={{ __html: inlineHtml(label) }} />
              <Table.Td>
                <span className="typed">
                  {choices?.find((one) => one.id === draft.answers[id])?.label ?? (draft.answers[id] || '–')}
                </span>
              </Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
      {reason !== undefined && (
        <FormDialog
          title={`Submit ${student.name}'s draft`}
          submit="Submit"
          action={submit}
          fields={['reason']}
          onClose={() => setReason(undefined)}
        >
          <Text size="sm">It uses an attempt, and counts as submitted when it was saved. {saved}</Text>
          <ReasonField
            keptIn="history"
            first
            fault={submit.errorOf('reason')}
            value={reason}
            onChange={setReason}
          />
        </FormDialog>
      )}
    </Card>
  );
}
