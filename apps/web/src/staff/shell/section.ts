import type { Icon } from '@tabler/icons-react';
import type { ComponentType } from 'react';

export const GROUPS = ['Teach', 'Class', 'Marking', 'Course'] as const;

/** A page of the staff app. Within a course, its path and its links are relative to the course. */
export interface Section {
  /** A wouter pattern, such as `/log/:submissionId?`. */
  path: string;
  page: ComponentType;
  /** Its entry in the side navigation, if it has one. */
  link?: { label: string; href: string; icon: Icon; group?: (typeof GROUPS)[number]; badge?: ComponentType };
  instructorsOnly?: boolean;
  /** Shown without the navigation, as inside a dialog of an LMS. */
  bare?: boolean;
}
