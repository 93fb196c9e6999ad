import { Button, Menu, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { AssignmentView } from '#contracts';
import { api } from '../../api/client.js';
import { MoodleExportDialog } from '../lms/MoodleExportDialog.js';
import { FormDialog, MoreMenu, notify, refresh, useAction, useCourseClock } from '../shell/index.js';
import { draftOf, requestOf } from './assignment-draft.js';
import { PrintDialog } from './PrintDialog.js';

export function AssignmentActions({ assignment }: { assignment: AssignmentView }): ReactNode {
  const { id, courseId, title, published } = assignment;
  const clock = useCourseClock();
  const [, navigate] = useLocation();
  const [task, setTask] = useState<'print' | 'moodle' | 'delete'>();
  const close = (): void => setTask(undefined);
  const assignments = `/courses/${courseId}/assignments`;

  const switchPublished = useAction(
    async () => {
      await api(`/assignments/${id}`, { method: 'PATCH', body: { published: !published } });
      await refresh(`/assignments/${id}`);
      notify(published ? 'Students can no longer see it. Their work is kept.' : 'Published.');
    },
    { notifyFailure: true },
  );
  const duplicate = useAction(
    async () => {
      const draft = draftOf(assignment, clock);
      const problems = draft.problems.map((problem) => ({ ...problem, id: undefined }));
      const body = requestOf({ ...draft, title: `${title.slice(0, 190)} (copy)`, problems });
      navigate(`/assignments/${(await api<AssignmentView>(assignments, { body })).id}/edit`);
    },
    { notifyFailure: true },
  );
  const remove = useAction(async () => {
    await api(`/assignments/${id}`, { method: 'DELETE' });
    notify('The assignment is deleted.');
    navigate('/assignments', { replace: true });
    await refresh(assignments);
  });

  return (
    <>
      <Button variant="default" component={Link} href={`/assignments/${id}/edit`}>
        Edit
      </Button>
      {!published && (
        <Button loading={switchPublished.busy} onClick={() => switchPublished.run()}>
          Publish
        </Button>
      )}
      <MoreMenu label="More for this assignment">
        <Menu.Item onClick={() => setTask('print')}>Print for a paper exam</Menu.Item>
        <Menu.Item onClick={() => setTask('moodle')}>Export as Moodle questions</Menu.Item>
        <Menu.Item component={Link} href={`/regrade?assignment=${id}`}>
          Regrade
        </Menu.Item>
        <Menu.Item onClick={() => duplicate.run()}>Duplicate</Menu.Item>
        <Menu.Divider />
        {published && <Menu.Item onClick={() => switchPublished.run()}>Unpublish</Menu.Item>}
        <Menu.Item color="red" onClick={() => setTask('delete')}>
          Delete
        </Menu.Item>
      </MoreMenu>
      {task === 'print' && <PrintDialog assignment={assignment} onClose={close} />}
      {task === 'moodle' && <MoodleExportDialog assignment={assignment} onClose={close} />}
      {task === 'delete' && (
        <FormDialog title={`Delete ${title}?`} submit="Delete" action={remove} danger onClose={close}>
          <Text size="sm">
            This cannot be undone. An assignment that students have answered cannot be deleted.
          </Text>
        </FormDialog>
      )}
    </>
  );
}
