import { Button, Group, Menu, Stack, Text } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import type { GalleryEntry } from '#contracts';
import { api } from '../../api/client.js';
import { MoodleExportDialog } from '../lms/MoodleExportDialog.js';
import {
  ChooseFile,
  Dialog,
  Failure,
  FormDialog,
  MoreMenu,
  notify,
  PageHeader,
  refresh,
  useAction,
  useCourse,
} from '../shell/index.js';
import { Gallery } from './Gallery.js';
import { Preview } from './Preview.js';
import { readTemplateFile, saveTemplateFile } from './template-files.js';

function TemplateDialog({ entry, onClose }: { entry: GalleryEntry; onClose: () => void }): ReactNode {
  const course = useCourse();
  const templates = `/courses/${course.id}/templates`;
  const [, navigate] = useLocation();
  const [task, setTask] = useState<'delete' | 'moodle'>();
  const { id, title, savedAt, definition } = entry;
  const exportFile = useAction(() => saveTemplateFile(course.id, definition), { notifyFailure: true });
  const copy = (): void =>
    navigate('/templates/new', {
      state: { ...definition, id: undefined, title: `${title.slice(0, 110)} (copy)` },
    });
  const remove = useAction(async () => {
    await api(`${templates}/${id}`, { method: 'DELETE' });
    await refresh(`${templates}#`);
    notify('The template is deleted.');
    onClose();
  });
  if (task === 'moodle') return <MoodleExportDialog template={definition} onClose={onClose} />;
  if (task === 'delete') {
    return (
      <FormDialog title={`Delete ${title}?`} submit="Delete" action={remove} danger onClose={onClose}>
        <Text size="sm">All of its versions go. Assignments that use it keep their own copy.</Text>
      </FormDialog>
    );
  }
  return (
    <Dialog title={title} size="72rem" onClose={onClose}>
      <Stack>
        <Group gap="xs">
          <Button component={Link} href={`/assignments/new?template=${id}`}>
            Use in a new assignment
          </Button>
          {savedAt && (
            <Button variant="default" component={Link} href={`/templates/${id}/edit`}>
              Edit
            </Button>
          )}
          <Button variant="default" onClick={copy}>
            Edit a copy
          </Button>
          <MoreMenu label="More for this template">
            <Menu.Item onClick={() => exportFile.run()}>Export as YAML</Menu.Item>
            <Menu.Item onClick={() => setTask('moodle')}>Export as Moodle questions</Menu.Item>
            {savedAt && (
              <Menu.Item color="red" onClick={() => setTask('delete')}>
                Delete
              </Menu.Item>
            )}
          </MoreMenu>
        </Group>
        <Preview template={definition} />
      </Stack>
    </Dialog>
  );
}

export default function TemplatesPage(): ReactNode {
  const [, navigate] = useLocation();
  const [chosen, setChosen] = useState<GalleryEntry>();
  const course = useCourse();
  const open = useAction(async (file: File) =>
    navigate('/templates/new', { state: await readTemplateFile(course.id, file) }),
  );
  return (
    <>
      <PageHeader
        title="Templates"
        description="A template gives every student different numbers for one kind of problem. Use one as it is, adapt it, or write your own."
      >
        <ChooseFile onChoose={open.run}>Import YAML</ChooseFile>
        <Button variant="default" component={Link} href="/templates/new">
          New wall problem
        </Button>
        <Button
          leftSection={<IconPlus size={16} aria-hidden />}
          onClick={() => navigate('/templates/new', { state: {} })}
        >
          New formula problem
        </Button>
      </PageHeader>
      <Stack>
        <Failure error={open.error} />
        <div>
          <Gallery onChoose={setChosen} />
        </div>
      </Stack>
      {chosen && <TemplateDialog entry={chosen} onClose={() => setChosen(undefined)} />}
    </>
  );
}
