import { Anchor, Box, Card, Group, Stack, Table, Text, Title } from '@mantine/core';
import { IconFlagCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Flag, Page } from '#contracts';
import { plainNumber } from '../../../problem/numbers.js';
import { Empty, Loaded, PageHeader, useApi, useCourseClock } from '../../shell/index.js';
import { workHref } from '../addresses.js';
import { AssignmentChoice } from '../AssignmentChoice.js';

/** The estimate is rough, so it is given as a power of ten, and never as less than one in a million. */
function oddsWords(chance: number): string {
  return `less than 1 in ${(10 ** Math.min(6, Math.floor(-Math.log10(chance)))).toLocaleString('en')}`;
}

function FlagCard({ flag }: { flag: Flag }): ReactNode {
  const { student, classmate, problem, matches } = flag;
  return (
    <Card component="article" aria-label={`${student.name}'s flag`}>
      <Title order={2}>
        {matches.length} of {student.name}'s wrong answers fit {classmate.name}'s numbers
      </Title>
      <Text size="sm" c="dimmed">
        {problem.title}, attempt {flag.attempt} · {useCourseClock().format(flag.receivedAt)}
      </Text>
      <Box my="sm" style={{ overflowX: 'auto' }} tabIndex={0} role="group" aria-label="Evidence">
        <Table verticalSpacing={6} horizontalSpacing={4} fz={{ base: 'xs', sm: 'sm' }}>
          <Table.Thead>
            <Table.Tr>
              <Table.Th>Step</Table.Th>
              <Table.Th ta="right">Typed</Table.Th>
              <Table.Th ta="right">On {classmate.name}'s numbers</Table.Th>
              <Table.Th ta="right">On their own numbers</Table.Th>
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {matches.map(({ stepId, label, unit, typed, classmateValue, ownReference, source }) => (
              <Table.Tr key={stepId}>
                <Table.Td>
                  {label}
                  {unit && ` (${unit})`}
                </Table.Td>
                <Table.Td ta="right" fw={600}>
                  {typed}
                </Table.Td>
                <Table.Td ta="right" fw={600}>
                  {plainNumber(classmateValue, 5)}
                  {source === 'answer' && ' (as typed)'}
                </Table.Td>
                <Table.Td ta="right">{plainNumber(ownReference, 5)}</Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Box>
      <Text size="sm">
        No known mistake gives these answers. The chance that they would fit any of the class's{' '}
        {flag.classSize.toLocaleString('en')} variants this well by accident is estimated at{' '}
        {oddsWords(flag.chance)}. That says nothing of how it came about, or whether {classmate.name} knew.
      </Text>
      <Group mt="sm" gap="lg">
        <Anchor component={Link} href={workHref(flag.variantId, flag.submissionId)} size="sm" py={2}>
          {student.name}'s attempt
        </Anchor>
        <Anchor component={Link} href={workHref(flag.classmateVariantId)} size="sm" py={2}>
          {classmate.name}'s problem
        </Anchor>
      </Group>
    </Card>
  );
}

function Flags({ assignmentId }: { assignmentId: string }): ReactNode {
  return (
    <Loaded from={useApi<Page<Flag>>(`/assignments/${assignmentId}/flags`, { revalidateOnFocus: false })}>
      {({ items }) => (
        <Stack>
          {items.map((flag) => (
            <FlagCard key={flag.variantId} flag={flag} />
          ))}
          {items.length === 0 && (
            <Empty icon={IconFlagCheck} title="Nothing is flagged">
              No student's wrong answers in this assignment fit a classmate's numbers better than chance would
              explain.
            </Empty>
          )}
        </Stack>
      )}
    </Loaded>
  );
}

export default function FlagsPage(): ReactNode {
  return (
    <Box maw={860}>
      <PageHeader
        title="Flags"
        description="Attempts whose wrong answers are right for a classmate's numbers. Only staff see a flag, and it changes no marks: it is a reason to talk, not proof."
      />
      <AssignmentChoice gradedOnly empty="Once students submit graded work, it is compared here.">
        {({ id }) => <Flags assignmentId={id} />}
      </AssignmentChoice>
    </Box>
  );
}
