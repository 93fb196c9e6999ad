import type { ReactNode } from 'react';
import { StateBadge, useCourseLms } from './passback.js';

/** Tells staff, on every page, of grades that will not reach the LMS without them. */
export function FailedBadge(): ReactNode {
  const { data } = useCourseLms();
  const failed = data?.columns.reduce((sum, column) => sum + column.counts.failed, 0);
  return failed ? <StateBadge state="failed" count={failed} /> : null;
}
