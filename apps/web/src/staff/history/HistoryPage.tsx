import { Box, Card, NativeSelect, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { useChoices } from '../review/addresses.js';
import { useAssignments } from '../review/AssignmentChoice.js';
import { StudentFilter } from '../review/log/StudentFilter.js';
import { optionsOf, PageHeader, useCourseClock } from '../shell/index.js';
import { HistoryList } from './HistoryList.js';

const KINDS = {
  '': 'Every kind',
  assignment: 'Dates and rules',
  problem: 'Problems',
  extension: 'Extensions',
  sectionDates: 'Dates by section',
  reopening: 'Reopened after a solution',
  mark: 'Entered marks and excusals',
  draft: 'Drafts submitted by staff',
  regrade: 'Regrades',
  outage: 'Outages',
  member: 'Roles, enrolment and sections',
  erasure: 'Erasures',
};

export default function HistoryPage(): ReactNode {
  const [{ student, assignment, kind }, choose] = useChoices();
  const assignments = useAssignments().data ?? [];
  return (
    <Box maw={860}>
      <PageHeader
        title="History"
        description={`Who changed what, newest first. Grades and overrides are in the grading log. Times are in ${useCourseClock().zone}.`}
      />
      <SimpleGrid cols={{ base: 1, sm: 3 }} mb="lg">
        <StudentFilter value={student} onChange={(id) => choose({ student: id })} />
        <NativeSelect
          label="Assignment"
          value={assignment ?? ''}
          data={[
            { value: '', label: 'All assignments' },
            ...assignments.map(({ id, title }) => ({ value: id, label: title })),
          ]}
          onChange={({ target }) => choose({ assignment: target.value })}
        />
        <NativeSelect
          label="Kind of change"
          value={kind ?? ''}
          data={optionsOf(KINDS)}
          onChange={({ target }) => choose({ kind: target.value })}
        />
      </SimpleGrid>
      <Card padding={0}>
        <HistoryList student={student} assignment={assignment} kind={kind} />
      </Card>
    </Box>
  );
}
