import { Alert } from '@mantine/core';
import type { ReactNode } from 'react';
import type { CourseLms } from '#contracts';

/** Says why nothing is reaching the LMS, if that is so. */
export function PlatformNotice({ platform }: Pick<CourseLms, 'platform'>): ReactNode {
  if (!platform || (platform.enabled && !platform.failure)) return null;
  return (
    <Alert color="yellow" title="Grades are waiting">
      {platform.enabled ? platform.failure : "geograde's administrator has switched this LMS off."} Nothing is
      lost: they go out by themselves once the LMS takes them.
    </Alert>
  );
}
