import { Badge, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import type { AppealQueue } from '#contracts';
import { useApi, useCourse } from '../../shell/index.js';

export function OpenAppealsBadge(): ReactNode {
  const path = `/courses/${useCourse().id}/appeals?status=open&limit=1`;
  const open = useApi<AppealQueue>(path, { refreshInterval: 60_000 }).data?.open;
  if (!open) return null;
  return (
    <Badge variant="filled" size="sm">
      {open}
      <VisuallyHidden> open</VisuallyHidden>
    </Badge>
  );
}
