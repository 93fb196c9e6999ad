import { Button, Card, SimpleGrid, Text, Title } from '@mantine/core';
import { IconBooks, IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { CourseView } from '#contracts';
import { api } from '../../api/client.js';
import { ROLE_NAMES } from '../people/roles.js';
import { useCourses } from '../shell/CourseSwitcher.js';
import { Empty, FormDialog, Loaded, PageHeader, useAction, useMe } from '../shell/index.js';
import { CourseFields } from './CourseFields.js';

function NewCourseDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [, navigate] = useLocation();
  const [course, setCourse] = useState({
    title: '',
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
  });
  const create = useAction(async () =>
    navigate(`/courses/${(await api<CourseView>('/courses', { body: course })).id}`),
  );
  return (
    <FormDialog title="New course" submit="Create course" action={create} onClose={onClose}>
      <CourseFields course={course} onChange={setCourse} />
    </FormDialog>
  );
}

export function CoursesPage(): ReactNode {
  const { admin } = useMe();
  const courses = useCourses();
  const [creating, setCreating] = useState(false);
  const taught = courses.data?.filter(({ role }) => role !== 'student') ?? [];
  const create = admin && (
    <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => setCreating(true)}>
      New course
    </Button>
  );
  return (
    <>
      <PageHeader title="Courses">{taught.length > 0 && create}</PageHeader>
      <Loaded from={courses}>
        {() =>
          taught.length === 0 ? (
            <Empty icon={IconBooks} title="No courses yet" action={create}>
              {admin
                ? 'Create one, then import its students and build the first assignment.'
                : 'These pages are for teaching staff. A course appears here once you accept an invitation to it.'}
            </Empty>
          ) : (
            <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
              {taught.map(({ id, title, role }) => (
                <Card key={id} component={Link} href={`/courses/${id}`} className="choice-card">
                  <Title order={2}>{title}</Title>
                  <Text size="sm" c="dimmed" mt={4}>
                    {ROLE_NAMES[role]}
                  </Text>
                </Card>
              ))}
            </SimpleGrid>
          )
        }
      </Loaded>
      {creating && <NewCourseDialog onClose={() => setCreating(false)} />}
    </>
  );
}
