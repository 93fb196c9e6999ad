import { IconPlugConnected } from '@tabler/icons-react';
import { lazy } from 'react';
import type { Section } from '../shell/index.js';
import { FailedBadge } from './FailedBadge.js';

/** Pages within a course. */
export const lmsSections: Section[] = [
  { path: '/lms/choose', page: lazy(() => import('./PickerPage.js')), instructorsOnly: true, bare: true },
  { path: '/lms/columns/:id', page: lazy(() => import('./ColumnPage.js')) },
  {
    path: '/lms',
    page: lazy(() => import('./CourseLmsPage.js')),
    link: { label: 'LMS', href: '/lms', icon: IconPlugConnected, group: 'Course', badge: FailedBadge },
  },
];

/** The administrator's pages, outside any course. */
export const lmsAdminSections: Section[] = [
  { path: '/lms/register/:id?', page: lazy(() => import('./RegistrationPage.js')) },
  {
    path: '/lms',
    page: lazy(() => import('./PlatformsPage.js')),
    link: { label: 'LMS connections', href: '/lms', icon: IconPlugConnected },
  },
];
