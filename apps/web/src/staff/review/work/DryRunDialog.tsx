import { Button, Group, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { DryRun, ReviewedVariant } from '#contracts';
import { api } from '../../../api/client.js';
import { gradeInPoints } from '../../../problem/in-points.js';
import { percentText } from '../../../problem/numbers.js';
import { ProblemSheet } from '../../../problem/ProblemSheet.js';
import type { Answers } from '../../../problem/readings.js';
import { allSteps } from '../../../problem/StaffStep.js';
import { Dialog, Failure, useAction } from '../../shell/index.js';
import { ExplainedSteps } from './ExplainedStep.js';

interface Props {
  variant: ReviewedVariant;
  /** What the fields hold at first. */
  start: Answers;
  onClose: () => void;
}

export function DryRunDialog({ variant, start, onClose }: Props): ReactNode {
  const [answers, setAnswers] = useState(start);
  const [tried, setTried] = useState<DryRun & { answers: Answers }>();
  const grade = useAction(async () => {
    const { score, steps } = await api<DryRun>(`/variants/${variant.id}/dry-runs`, { body: { answers } });
    setTried({ score, steps: gradeInPoints(steps, variant.points), answers });
  });
  return (
    <Dialog title="Try an answer" size="72rem" onClose={onClose}>
      <Text size="sm" c="dimmed" mb="md">
        This is {variant.student.name}'s own problem, as they see it. Nothing that you try here is stored.
      </Text>
      <ProblemSheet
        sheet={variant}
        answers={answers}
        onChange={(id, text) => setAnswers((before) => ({ ...before, [id]: text }))}
        marked={
          tried && {
            answers: tried.answers,
            steps: tried.steps.map((step) => ({ ...step, overridden: false })),
          }
        }
      >
        <Group my="md">
          <Button type="submit" loading={grade.busy} onClick={() => grade.run()}>
            Grade without saving
          </Button>
          <Text fw={600} role="status">
            {tried && `This would score ${percentText(tried.score)}.`}
          </Text>
        </Group>
        <Failure error={grade.error} />
      </ProblemSheet>
      {tried && (
        <>
          <Title order={3} mt="lg">
            Why
          </Title>
          <ExplainedSteps asked={allSteps(variant)} steps={tried.steps} />
        </>
      )}
    </Dialog>
  );
}
