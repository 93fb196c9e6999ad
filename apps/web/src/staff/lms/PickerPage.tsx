import { Anchor, Button, Card, Container, Group, Stack, Text } from '@mantine/core';
import { IconClipboardList, IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { useLocation, useSearchParams } from 'wouter';
import type { AssignmentView, LmsChosen } from '#contracts';
import { api } from '../../api/client.js';
import { AssignmentBuilder } from '../assignments/AssignmentBuilder.js';
import { counted, Empty, Failure, Loaded, PageHeader, refresh } from '../shell/index.js';
import { useAction, useAll, useCourse, useCourseClock } from '../shell/index.js';
import { ImportButton } from './sharing.js';

function returnToLms({ url, jwt }: NonNullable<LmsChosen['returnTo']>): void {
  const form = Object.assign(document.createElement('form'), { method: 'post', action: url });
  form.append(Object.assign(document.createElement('input'), { type: 'hidden', name: 'JWT', value: jwt }));
  document.body.appendChild(form).submit();
}

function Offer({
  assignment,
  busy,
  onChoose,
}: {
  assignment: AssignmentView;
  busy: boolean;
  onChoose: () => void;
}): ReactNode {
  const { title, problems, practice, maxPoints, dueAt, published } = assignment;
  const clock = useCourseClock();
  const facts = [
    counted(problems.length, 'problem'),
    practice ? 'practice, with no grade' : counted(maxPoints, 'point'),
    dueAt && `due ${clock.format(dueAt)}`,
    !published && 'a draft: choosing it publishes it',
  ];
  return (
    <Card py="sm">
      <Group justify="space-between" wrap="nowrap">
        <div style={{ minWidth: 0 }}>
          <Text fw={600}>{title}</Text>
          <Text size="sm" c="dimmed">
            {facts.filter(Boolean).join(' · ')}
          </Text>
        </div>
        <Button flex="none" disabled={busy} aria-label={`Choose ${title}`} onClick={onChoose}>
          Choose
        </Button>
      </Group>
    </Card>
  );
}

/** Opened by the LMS, to choose what an activity leads to. */
export default function PickerPage(): ReactNode {
  const course = useCourse();
  const [parameters] = useSearchParams();
  const [, navigate] = useLocation();
  const [building, setBuilding] = useState(false);
  const assignments = useAll<AssignmentView>(`/courses/${course.id}/assignments`);
  const choose = useAction(async (assignmentId: string | null) => {
    const body = { ticket: parameters.get('ticket') ?? '', assignmentId };
    const { returnTo } = await api<LmsChosen>(`/courses/${course.id}/lms/choices`, { body });
    if (returnTo) return returnToLms(returnTo);
    await refresh('/');
    navigate(assignmentId ? `/assignments/${assignmentId}` : '/assignments');
  });
  const build = useAction(async () => {
    // Moodle names no time zone for a user who keeps its default, which leaves a new course on UTC.
    const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
    if (course.timeZone === 'UTC' && assignments.data?.length === 0) {
      await api(`/courses/${course.id}`, { method: 'PATCH', body: { timeZone } }).catch(() => {});
      await refresh(`/courses/${course.id}`);
    }
    setBuilding(true);
  });
  function built({ id }: AssignmentView): void {
    setBuilding(false);
    choose.run(id);
  }

  if (building) {
    return (
      <Container size="lg" px={0}>
        <PageHeader title="New assignment" description={course.title} />
        <AssignmentBuilder saveLabel="Save and use it" onSaved={built} onCancel={() => setBuilding(false)} />
      </Container>
    );
  }
  return (
    <Container size="md" px={0}>
      <PageHeader
        title="Choose an assignment"
        description={`What should this activity in ${course.title} open?`}
      >
        <ImportButton />
        <Button leftSection={<IconPlus size={16} aria-hidden />} onClick={() => build.run()}>
          New assignment
        </Button>
      </PageHeader>
      <Stack gap="xs">
        <Failure error={choose.error} />
        <Loaded from={assignments}>
          {(all) =>
            all.length === 0 ? (
              <Empty icon={IconClipboardList} title="No assignments yet">
                Make one here, or bring in those of another geograde course with a share code.
              </Empty>
            ) : (
              all.map((each) => (
                <Offer
                  key={each.id}
                  assignment={each}
                  busy={choose.busy}
                  onChoose={() => choose.run(each.id)}
                />
              ))
            )
          }
        </Loaded>
        <Anchor component="button" size="sm" mt="xs" mih={24} ta="left" onClick={() => choose.run(null)}>
          Link to the whole course instead, with no grade column
        </Anchor>
      </Stack>
    </Container>
  );
}
