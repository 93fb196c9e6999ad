import { Button, Menu, Text } from '@mantine/core';
import { IconSelector } from '@tabler/icons-react';
import { use, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { CourseView } from '#contracts';
import { CourseContext } from './context.js';
import { useAll, type Fetched } from './data.js';

const MOST_LISTED = 8;

export function useCourses(): Fetched<CourseView[]> {
  return useAll<CourseView>('/courses');
}

export function CourseSwitcher(): ReactNode {
  const course = use(CourseContext);
  const others = (useCourses().data ?? []).filter(({ id, role }) => id !== course?.id && role !== 'student');
  if (!course) return null;
  return (
    <Menu position="bottom-start" width={300}>
      <Menu.Target>
        <Button
          variant="subtle"
          color="gray"
          c="black"
          miw={0}
          rightSection={<IconSelector size={16} aria-hidden />}
        >
          <Text span inherit truncate lh={1.5}>
            {course.title}
          </Text>
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {others.slice(0, MOST_LISTED).map(({ id, title }) => (
          <Menu.Item key={id} component={Link} href={`~/staff/courses/${id}`}>
            {title}
          </Menu.Item>
        ))}
        {others.length > 0 && <Menu.Divider />}
        <Menu.Item component={Link} href="~/staff/courses">
          All courses
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
