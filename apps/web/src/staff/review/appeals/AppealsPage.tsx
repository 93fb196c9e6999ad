import { Anchor, Badge, Box, Button, Card, Group, SegmentedControl, Stack, Text, Title } from '@mantine/core';
import { IconMessageCheck } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { AppealDecision, AppealQueue, QueuedAppeal, VariantView } from '#contracts';
import { pointsPerMark, stepInPoints } from '../../../problem/in-points.js';
import {
  capitalised,
  Empty,
  Loaded,
  PageHeader,
  useApi,
  useCourse,
  useCourseClock,
  withQuery,
} from '../../shell/index.js';
import { useChoices, workHref } from '../addresses.js';
import { AttachedFiles } from '../files/AttachedFiles.js';
import { usePaged } from '../paging.js';
import { SectionChoice } from '../SectionChoice.js';
import { ExplainedStep } from '../work/ExplainedStep.js';
import { AnswerDialog } from './AnswerDialog.js';

function AppealCard({ appeal }: { appeal: QueuedAppeal }): ReactNode {
  const { student, assignment, problem, status } = appeal;
  const clock = useCourseClock();
  const [answering, setAnswering] = useState<AppealDecision['status']>();
  return (
    <Card component="article" aria-label={`${student.name}'s appeal`}>
      <Group gap="xs">
        <Title order={2}>{student.name}</Title>
        {status !== 'open' && (
          <Badge color={status === 'accepted' ? 'green' : 'gray'}>{capitalised(status)}</Badge>
        )}
      </Group>
      <Text size="sm" c="dimmed">
        {assignment.title} · {problem.title}, attempt {appeal.attempt} · {clock.format(appeal.createdAt)}
      </Text>
      <Text className="quoted" my="md">
        {appeal.message}
      </Text>
      <AttachedFiles variantId={appeal.variantId} appealId={appeal.id} />
      <Box bg="gray.0" p="sm" bdrs="md">
        <ExplainedStep asked={appeal} graded={appeal.step} standing={appeal.standing} />
      </Box>
      {status !== 'open' && (
        <Text size="sm" mt="md" className="quoted">
          <strong>
            {appeal.decidedBy}, {clock.format(appeal.decidedAt!)}:
          </strong>{' '}
          {appeal.reply}
        </Text>
      )}
      <Group mt="md" gap="xs">
        {status === 'open' && (
          <>
            <Button onClick={() => setAnswering('accepted')}>Accept</Button>
            <Button variant="default" onClick={() => setAnswering('declined')}>
              Decline
            </Button>
          </>
        )}
        <Anchor
          component={Link}
          href={workHref(appeal.variantId, appeal.submissionId)}
          size="sm"
          ml="auto"
          py={2}
        >
          See the whole attempt
        </Anchor>
      </Group>
      {answering && (
        <AnswerDialog appeal={appeal} status={answering} onClose={() => setAnswering(undefined)} />
      )}
    </Card>
  );
}

/** The queue gives a step's marks, and only its variant says what they are worth. */
function AppealInPoints({ appeal }: { appeal: QueuedAppeal }): ReactNode {
  const variant = useApi<VariantView>(`/variants/${appeal.variantId}`, { revalidateOnFocus: false });
  const card = (rate: number): ReactNode => (
    <AppealCard
      appeal={{
        ...appeal,
        step: stepInPoints(appeal.step, rate),
        standing: stepInPoints(appeal.standing, rate),
      }}
    />
  );
  return <Loaded from={variant}>{(data) => card(pointsPerMark(data, data.points))}</Loaded>;
}

export default function AppealsPage(): ReactNode {
  const [choices, choose] = useChoices();
  const status = choices.status === 'answered' ? 'answered' : 'open';
  const [queue, pager] = usePaged<AppealQueue>(
    withQuery(`/courses/${useCourse().id}/appeals`, { status, section: choices.section }),
    20,
  );
  return (
    <Box maw={860}>
      <PageHeader
        title="Appeals"
        description="Students contest one step at a time. Those who have waited longest come first."
      >
        <SectionChoice />
        <SegmentedControl
          aria-label="Show"
          color="blue"
          value={status}
          onChange={(value) => choose({ status: value })}
          data={[
            { value: 'open', label: 'Open' },
            { value: 'answered', label: 'Answered' },
          ]}
        />
      </PageHeader>
      <Loaded from={queue}>
        {({ items }) => (
          <Stack>
            {items.map((appeal) => (
              <AppealInPoints key={appeal.id} appeal={appeal} />
            ))}
            {items.length === 0 && (
              <Empty
                icon={IconMessageCheck}
                title={status === 'open' ? 'No appeal is waiting' : 'No appeal has been answered'}
              >
                A student can appeal any step that lost marks, from the feedback beside it.
              </Empty>
            )}
          </Stack>
        )}
      </Loaded>
      {pager}
    </Box>
  );
}
