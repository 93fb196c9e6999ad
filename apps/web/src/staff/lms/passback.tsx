import { Badge } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CourseLms, PassbackState } from '#contracts';
import { useApi, useCourse, type Fetched } from '../shell/index.js';

export const STATES: Record<PassbackState, { label: string; color: string }> = {
  failed: { label: 'Failed', color: 'red' },
  waiting: { label: 'Waiting', color: 'yellow' },
  held: { label: 'Held back', color: 'gray' },
  sent: { label: 'Sent', color: 'green' },
};

export function StateBadge({ state, count }: { state: PassbackState; count?: number }): ReactNode {
  const { label, color } = STATES[state];
  return (
    <Badge color={color} variant="light" miw="max-content">
      {count === undefined ? label : `${count.toLocaleString('en')} ${label.toLowerCase()}`}
    </Badge>
  );
}

/** The course's LMS. A page that shows it passes how often to look again. */
export function useCourseLms(refreshInterval = 0): Fetched<CourseLms> {
  return useApi<CourseLms>(`/courses/${useCourse().id}/lms`, { refreshInterval });
}
