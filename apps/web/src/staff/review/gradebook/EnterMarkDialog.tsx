import { Radio, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { EnteredMark, EnteredMarkInput, Named, Page } from '#contracts';
import { api } from '../../../api/client.js';
import { pointsText } from '../../../problem/numbers.js';
import {
  FormDialog,
  notify,
  NumberField,
  refresh,
  useAction,
  useApi,
  useCourse,
  useCourseClock,
} from '../../shell/index.js';
import { ReasonField } from '../ReasonField.js';

export interface MarkTarget {
  student: Named;
  assignment: { id: string; title: string; maxPoints: number };
}

/** Sets a student's total for an assignment by hand, or excuses them from it. */
export function EnterMarkDialog({
  student,
  assignment,
  onClose,
}: MarkTarget & { onClose: () => void }): ReactNode {
  const course = useCourse();
  const clock = useCourseClock();
  const { data } = useApi<Page<EnteredMark>>(`/members/${student.id}/marks`);
  const standing = data?.items.find(({ assignmentId }) => assignmentId === assignment.id);
  const [choice, setChoice] = useState('points');
  const [points, setPoints] = useState<number>();
  const [reason, setReason] = useState('');
  const save = useAction(async () => {
    const body: EnteredMarkInput =
      choice === 'points' ? { points, reason } : { excused: choice === 'excused', reason };
    await api(`/assignments/${assignment.id}/marks/${student.id}`, { method: 'PUT', body });
    await Promise.all(
      [`/members/${student.id}`, `/courses/${course.id}/gradebook`, `/courses/${course.id}/history`].map(
        refresh,
      ),
    );
    notify(`Saved for ${student.name}.`);
    onClose();
  });
  return (
    <FormDialog
      title={`${student.name}: ${assignment.title}`}
      submit="Save"
      action={save}
      fields={['points', 'reason']}
      onClose={onClose}
    >
      {standing && (
        <Text size="sm" className="quoted">
          <strong>
            {standing.by} {standing.excused ? 'excused them' : `entered ${pointsText(standing.points!)}`},{' '}
            {clock.format(standing.at)}:
          </strong>{' '}
          {standing.reason}
        </Text>
      )}
      <Radio.Group aria-label="What to do" value={choice} onChange={setChoice}>
        <Stack gap="xs">
          <Radio
            value="points"
            label="Enter a mark"
            description="It takes the place of anything submitted, now or later."
          />
          <Radio
            value="excused"
            label="Excuse the student"
            description="They have no grade for it, here or in the LMS."
          />
          {standing && <Radio value="back" label="Take it back" description="Their own work counts again." />}
        </Stack>
      </Radio.Group>
      {choice === 'points' && (
        <NumberField
          label={`Points, out of ${pointsText(assignment.maxPoints)}`}
          required
          data-autofocus
          allowNegative={false}
          value={points}
          error={save.errorOf('points') && `Give from 0 to ${pointsText(assignment.maxPoints)}.`}
          onChange={setPoints}
        />
      )}
      <ReasonField keptIn="history" fault={save.errorOf('reason')} value={reason} onChange={setReason} />
    </FormDialog>
  );
}
