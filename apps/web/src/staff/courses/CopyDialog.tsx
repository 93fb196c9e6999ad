import { Anchor, Stack, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { DateTime } from 'luxon';
import { useState, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import type { AssignmentView, CopiedCourse } from '#contracts';
import { api } from '../../api/client.js';
import { CopyField } from '../shell/CopyField.js';
import {
  counted,
  Dialog,
  FormDialog,
  notify,
  refresh,
  useAction,
  useAll,
  useCourse,
  useCourseClock,
} from '../shell/index.js';

const day = (text: string): DateTime => DateTime.fromISO(text.slice(0, 10), { zone: 'UTC' });

function shiftText(days: number): string {
  const size = Math.abs(days);
  const span =
    size % 7 === 0
      ? `${counted(size / 7, 'week')}, so weekdays stay the same`
      : `${counted(size, 'day')}, so weekdays will change`;
  return `Every date moves by ${span}. Times on the clock stay as they are.`;
}

export function CopyDialog({ onClose }: { onClose: () => void }): ReactNode {
  const course = useCourse();
  const clock = useCourseClock();
  const [, navigate] = useLocation();
  const assignments = useAll<AssignmentView>(`/courses/${course.id}/assignments`).data ?? [];
  const [first] = assignments
    .flatMap(({ opensAt, dueAt, closesAt }) => dueAt ?? closesAt ?? opensAt ?? [])
    .sort();
  const [title, setTitle] = useInputState(`${course.title.slice(0, 180)} (next term)`);
  const [date, setDate] = useInputState('');
  const [link, setLink] = useState<string | null>(null);
  const shiftDays = first && date ? day(date).diff(day(clock.toInput(first)), 'days').days : undefined;
  const copy = useAction(async () => {
    const copied = await api<CopiedCourse>(`/courses/${course.id}/copies`, { body: { title, shiftDays } });
    if (copied.link) return setLink(copied.link);
    await refresh('/courses#');
    notify('This is the copy. Its assignments are drafts.');
    navigate(`~/staff/courses/${copied.id}`);
  });
  if (link) {
    return (
      <Dialog title="The course is copied" onClose={onClose}>
        <Stack>
          <Text size="sm">
            You came in without a password, so the copy has a personal link of its own. Keep it: it is shown
            only now.
          </Text>
          <CopyField label="Your link to the copy" value={link} />
          <Anchor href={link} target="_blank" rel="noopener">
            Open the copy in a new tab
          </Anchor>
        </Stack>
      </Dialog>
    );
  }
  return (
    <FormDialog title="Copy this course" submit="Copy course" action={copy} onClose={onClose}>
      <TextInput
        label="Title of the new course"
        required
        maxLength={200}
        value={title}
        onChange={setTitle}
        data-autofocus
      />
      {first && (
        <TextInput
          type="date"
          label={`Move the first deadline, ${clock.format(first)}, to`}
          description={
            shiftDays === undefined
              ? 'Leave it empty to copy the assignments without dates.'
              : shiftText(shiftDays)
          }
          value={date}
          onChange={setDate}
        />
      )}
      <Text size="sm" c="dimmed">
        Assignments arrive as drafts, and students get new numbers.
      </Text>
    </FormDialog>
  );
}
