import { Button, Card, Stack, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { api } from '../../api/client.js';
import { Failure, notify, PageHeader, refresh, useAction, useCourse } from '../shell/index.js';
import { CopyDialog } from './CopyDialog.js';
import { CourseFields } from './CourseFields.js';

export default function SettingsPage(): ReactNode {
  const { id, title, timeZone } = useCourse();
  const [course, setCourse] = useState({ title, timeZone });
  const [copying, setCopying] = useState(false);
  const save = useAction(async () => {
    await api(`/courses/${id}`, { method: 'PATCH', body: course });
    await refresh('/courses');
    notify('Saved.');
  });
  return (
    <>
      <PageHeader title="Settings" />
      <Stack maw={600}>
        <Card
          component="form"
          onSubmit={(event) => {
            event.preventDefault();
            save.run();
          }}
        >
          <Stack>
            <CourseFields course={course} onChange={setCourse} />
            {course.timeZone !== timeZone && (
              <Text size="sm">
                Deadlines that are already set stay at the same moment, so they will show another time on the
                new clocks.
              </Text>
            )}
            <Failure error={save.error} />
            <Button type="submit" loading={save.busy} w="fit-content">
              Save
            </Button>
          </Stack>
        </Card>
        <Card>
          <Title order={2}>Next term</Title>
          <Text size="sm" c="dimmed" mt={4} mb="md">
            Make a new course with these templates and assignments. Students and their work stay here.
          </Text>
          <Button variant="default" w="fit-content" onClick={() => setCopying(true)}>
            Copy this course
          </Button>
        </Card>
      </Stack>
      {copying && <CopyDialog onClose={() => setCopying(false)} />}
    </>
  );
}
