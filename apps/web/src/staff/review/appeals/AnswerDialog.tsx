import { Alert, NumberInput, Text, Textarea } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { AppealDecision, QueuedAppeal } from '#contracts';
import { api } from '../../../api/client.js';
import { shownPoints } from '../../../problem/numbers.js';
import { FormDialog, notify, refresh, useAction, useCourse } from '../../shell/index.js';

interface Props {
  appeal: QueuedAppeal;
  status: AppealDecision['status'];
  onClose: () => void;
}

export function AnswerDialog({ appeal, status, onClose }: Props): ReactNode {
  const path = `/courses/${useCourse().id}/appeals`;
  const maxPoints = shownPoints(appeal.step.maxPoints);
  const accepting = status === 'accepted';
  const [marks, setMarks] = useState<number | string>(maxPoints);
  const [reply, setReply] = useState('');
  const send = useAction(async () => {
    const share = accepting && maxPoints > 0 ? Number(marks) / maxPoints : undefined;
    await api(`${path}/${appeal.id}/decision`, { body: { status, reply, share } });
    notify(`${appeal.student.name}'s appeal was ${status}.`);
    onClose();
    await refresh(path);
  });
  const verb = accepting ? 'Accept' : 'Decline';
  return (
    <FormDialog
      title={`${verb} ${appeal.student.name}'s appeal`}
      submit={`${verb} and send`}
      action={send}
      fields={['reply', 'share']}
      onClose={onClose}
    >
      <Text size="sm" className="quoted">
        {appeal.message}
      </Text>
      {accepting && appeal.scoreOverridden && (
        <Alert color="yellow">
          This attempt's whole score is overridden, so these marks will not move it.
        </Alert>
      )}
      {accepting && (
        <NumberInput
          label={`Points, out of ${maxPoints}`}
          description={appeal.label}
          min={0}
          max={maxPoints}
          clampBehavior="strict"
          allowNegative={false}
          required
          value={marks}
          error={send.errorOf('share') && 'Give more than no points, or decline the appeal.'}
          onChange={setMarks}
        />
      )}
      <Textarea
        label="Reply"
        description="The student reads it beside the step."
        required
        data-autofocus
        rows={3}
        maxLength={2000}
        value={reply}
        error={send.errorOf('reply') && 'Write a reply.'}
        onChange={(event) => setReply(event.target.value)}
      />
    </FormDialog>
  );
}
