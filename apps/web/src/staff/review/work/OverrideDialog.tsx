import { Alert, Checkbox, NumberInput, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { OverrideInput, ReviewedVariant, SubmissionView } from '#contracts';
import { api } from '../../../api/client.js';
import { percentText, shownPoints } from '../../../problem/numbers.js';
import { allSteps } from '../../../problem/StaffStep.js';
import { FormDialog, notify, refresh, useAction } from '../../shell/index.js';
import { ReasonField } from '../ReasonField.js';

export type OverrideTarget = { stepId: string } | 'score' | 'late-rule';

interface Props {
  variant: ReviewedVariant;
  submission: SubmissionView;
  target: OverrideTarget;
  onClose: () => void;
}

export function OverrideDialog({ variant, submission, target, onClose }: Props): ReactNode {
  const stepId = typeof target === 'object' ? target.stepId : undefined;
  const step = submission.steps?.find(({ id }) => id === stepId);
  const most = step ? shownPoints(step.maxPoints) : 100;
  const setsMarks = target !== 'late-rule';
  const [marks, setMarks] = useState<number | string>(step ? most : Math.round(submission.score! * 100));
  const [takeBack, setTakeBack] = useState(false);
  const [waive, setWaive] = useState(false);
  const [reason, setReason] = useState('');

  const save = useAction(async () => {
    const body: OverrideInput = setsMarks
      ? { stepId, share: takeBack ? null : Number(marks) / most, waiveLate: waive || undefined, reason }
      : { waiveLate: submission.late, reason };
    const { creditedScore } = await api<SubmissionView>(`/submissions/${submission.id}/overrides`, { body });
    await refresh(`/variants/${variant.id}`);
    notify(`This attempt now scores ${percentText(creditedScore!)}.`);
    onClose();
  });
  const title = setsMarks
    ? `Override ${step ? 'a step' : 'the score'}`
    : `${submission.late ? 'Waive' : 'Restore'} the late rule`;

  return (
    <FormDialog title={title} submit="Save" action={save} fields={['reason']} onClose={onClose}>
      {step && submission.scoreOverridden && (
        <Alert color="yellow">The whole score is overridden, so a step's marks will not move it.</Alert>
      )}
      {setsMarks && (
        <NumberInput
          label={step ? `Points, out of ${most}` : 'Score, in percent'}
          description={allSteps(variant).find(({ id }) => id === stepId)?.label}
          min={0}
          max={most}
          clampBehavior="strict"
          allowNegative={false}
          required
          data-autofocus
          disabled={takeBack}
          value={marks}
          onChange={setMarks}
        />
      )}
      {setsMarks && (step ? step.overridden : submission.scoreOverridden) && (
        <Checkbox
          label="Take the override back, and use the grader's marks"
          checked={takeBack}
          onChange={(event) => setTakeBack(event.target.checked)}
        />
      )}
      {setsMarks && submission.late && (
        <Checkbox
          label="Also waive the late rule"
          description={`Otherwise this attempt keeps ${percentText(variant.lateCredit)} of its score.`}
          checked={waive}
          onChange={(event) => setWaive(event.target.checked)}
        />
      )}
      {!setsMarks && (
        <Text size="sm">
          This attempt will keep {submission.late ? 'all' : percentText(variant.lateCredit)} of its score.
        </Text>
      )}
      <ReasonField
        keptIn="log"
        first={!setsMarks}
        fault={save.errorOf('reason')}
        value={reason}
        onChange={setReason}
      />
    </FormDialog>
  );
}
