import {
  Alert,
  Anchor,
  Badge,
  Button,
  Card,
  Group,
  SimpleGrid,
  Stack,
  Table,
  Tabs,
  Text,
  Title,
} from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { AssignmentView, RegradeList } from '#contracts';
import { percentText } from '../../problem/numbers.js';
import { HistoryCard } from '../history/HistoryCard.js';
import { StuckWorkNotice } from '../review/StuckWorkNotice.js';
import { counted, Loaded, PageHeader, useApi, useCourse, useCourseClock } from '../shell/index.js';
import { Preview } from '../templates/Preview.js';
import { AssignmentActions } from './AssignmentActions.js';
import { Extensions } from './Extensions.js';
import { FEEDBACK_NAMES, PRACTICE_SOLUTION_NAMES, SOLUTION_NAMES, statusOf } from './policy-wording.js';
import { SectionDates } from './SectionDates.js';
import { Sittings } from './Sittings.js';

function Policy({ assignment }: { assignment: AssignmentView }): ReactNode {
  const { format, zone } = useCourseClock();
  const { opensAt, dueAt, closesAt, lateCredit, attempts, counting, practice, feedback, solutions } =
    assignment;
  const { lateRule, timeLimit, addedTime, accessCode } = assignment;
  const takesLateWork = dueAt && closesAt && closesAt > dueAt;
  const lines = {
    Opens: opensAt ? format(opensAt) : 'When published',
    Due: dueAt ? format(dueAt) : 'No due date',
    Closes: closesAt ? format(closesAt) : dueAt ? 'When due' : 'Never',
    ...(takesLateWork &&
      !practice && {
        'Late work': `Keeps ${percentText(lateCredit)} of ${lateRule === 'gain' ? 'what it gains' : 'its score'}`,
      }),
    ...(timeLimit && {
      'Time limit': `${counted(timeLimit, 'minute')}${addedTime ? `, and ${addedTime} added for everyone` : ''}`,
    }),
    ...(accessCode && { 'Access code': accessCode }),
    Attempts: `${attempts ?? 'Unlimited'}${practice || attempts === 1 ? '' : `; the ${counting} counts`}`,
    Feedback: FEEDBACK_NAMES[feedback],
    Solutions:
      practice && solutions !== 'never' ? PRACTICE_SOLUTION_NAMES['after-close'] : SOLUTION_NAMES[solutions],
  };
  return (
    <Card>
      <Title order={2}>Dates and rules</Title>
      <Text size="sm" c="dimmed" mb="xs">
        Times are in {zone}.
      </Text>
      <Table verticalSpacing={3} horizontalSpacing={0} withRowBorders={false}>
        <Table.Tbody>
          {Object.entries(lines).map(([name, text]) => (
            <Table.Tr key={name}>
              <Table.Th scope="row" w={100} fw={400} c="dimmed">
                {name}
              </Table.Th>
              <Table.Td>{text}</Table.Td>
            </Table.Tr>
          ))}
        </Table.Tbody>
      </Table>
    </Card>
  );
}

function Problems({ problems }: Pick<AssignmentView, 'problems'>): ReactNode {
  if (problems.length === 1)
    return <Preview template={problems[0]!.definition} points={problems[0]!.points} />;
  return (
    <Tabs defaultValue={problems[0]!.id} keepMounted={false} variant="pills">
      <Tabs.List mb="xs" aria-label="Problems">
        {problems.map(({ id, definition }, index) => (
          <Tabs.Tab key={id} value={id}>
            {index + 1}. {definition.title}
          </Tabs.Tab>
        ))}
      </Tabs.List>
      {problems.map(({ id, definition, points }) => (
        <Tabs.Panel key={id} value={id}>
          <Preview template={definition} points={points} />
        </Tabs.Panel>
      ))}
    </Tabs>
  );
}

function Overview({ assignment }: { assignment: AssignmentView }): ReactNode {
  const { role } = useCourse();
  const { id, title, instructions, practice, problems, maxPoints } = assignment;
  const regrades = useApi<RegradeList>(role === 'instructor' ? `/assignments/${id}/regrades` : null);
  const status = statusOf(assignment);
  return (
    <>
      <PageHeader title={title} back={{ href: '/assignments', label: 'Assignments' }}>
        {role === 'instructor' && <AssignmentActions assignment={assignment} />}
      </PageHeader>
      <StuckWorkNotice />
      <Stack>
        <Group gap="sm" mt={-8}>
          <Badge color={status.color}>{status.label}</Badge>
          <Text size="sm" c="dimmed">
            {counted(problems.length, 'problem')} ·{' '}
            {practice ? 'ungraded practice' : counted(maxPoints, 'point')}
          </Text>
          <Anchor component={Link} href={`/analytics?assignment=${id}`} size="sm">
            How the class is doing
          </Anchor>
          <Anchor component={Link} href={`/log?assignment=${id}`} size="sm">
            Submissions
          </Anchor>
        </Group>
        {regrades.data?.outdated && (
          <Alert color="yellow" title="A problem changed after work on it began">
            <Text size="sm">
              Students who had opened it are marked the old way, in new attempts too, until you regrade.
            </Text>
            <Button component={Link} href={`/regrade?assignment=${id}`} variant="default" size="xs" mt="xs">
              Preview a regrade
            </Button>
          </Alert>
        )}
        {instructions && <Text style={{ whiteSpace: 'pre-line' }}>{instructions}</Text>}
        {assignment.published && (assignment.timeLimit !== null || assignment.accessCode !== null) && (
          <Sittings assignment={assignment} />
        )}
        <SimpleGrid cols={{ base: 1, md: 2 }}>
          <Policy assignment={assignment} />
          <Stack>
            <SectionDates assignment={assignment} />
            <Extensions assignment={assignment} />
          </Stack>
        </SimpleGrid>
        <Problems problems={problems} />
        <HistoryCard title="Changes to this assignment" assignment={id} />
      </Stack>
    </>
  );
}

export default function AssignmentPage(): ReactNode {
  const { id } = useParams<{ id: string }>();
  const fetched = useApi<AssignmentView>(`/assignments/${id}`);
  return <Loaded from={fetched}>{(assignment) => <Overview key={id} assignment={assignment} />}</Loaded>;
}
