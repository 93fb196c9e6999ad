import { Alert, Anchor, Button, List, Text } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { StuckWorkList } from '#contracts';
import { api } from '../../api/client.js';
import { counted, notify, useAction, useApi, useCourse, type Action } from '../shell/index.js';
import { workHref } from './addresses.js';

const MOST_LISTED = 5;

interface NoticeProps {
  /** What is wrong with the problems, as in "cannot be marked". */
  trouble: string;
  problems: { href: string; name: string; failure: string }[];
  button: string;
  retry: Action<[]>;
  children: string;
}

function Notice({ trouble, problems, button, retry, children }: NoticeProps): ReactNode {
  if (problems.length === 0) return null;
  return (
    <Alert
      color="yellow"
      mb="lg"
      icon={<IconAlertTriangle aria-hidden />}
      title={`${counted(problems.length, 'problem')} ${trouble}`}
    >
      <Text size="sm">{children}</Text>
      <List size="sm" my="xs" spacing={4}>
        {problems.slice(0, MOST_LISTED).map(({ href, name, failure }, index) => (
          <List.Item key={index}>
            <Anchor component={Link} href={href} inherit underline="always">
              {name}
            </Anchor>
            : {failure}
          </List.Item>
        ))}
        {problems.length > MOST_LISTED && <List.Item>and {problems.length - MOST_LISTED} more</List.Item>}
      </List>
      <Button variant="default" size="xs" loading={retry.busy} onClick={() => retry.run()}>
        {button}
      </Button>
    </Alert>
  );
}

/** Says so when the worker cannot mark something, or a problem cannot be drawn; normally it shows nothing. */
export function StuckWorkNotice(): ReactNode {
  const path = `/courses/${useCourse().id}/stuck-work`;
  const { data, mutate } = useApi<StuckWorkList>(path, {
    refreshInterval: (page) => (page?.items.length ? 5000 : 60_000),
  });
  const retry = useAction(
    async () => {
      await api(`${path}/retry`, { method: 'POST' });
      await mutate();
      notify('Trying again now.');
    },
    { notifyFailure: true },
  );
  if (!data) return null;
  const undrawn = data.undrawn.map(({ assignment, problem, students, failure }) => ({
    href: `/assignments/${assignment.id}`,
    name: `${assignment.title}, ${problem}, for ${counted(students, 'student')}`,
    failure,
  }));
  const unmarked = data.items.map(({ variantId, student, assignment, failure }) => ({
    href: workHref(variantId),
    name: `${student}, ${assignment}`,
    failure,
  }));
  return (
    <>
      <Notice trouble="could not be drawn" problems={undrawn} button="Draw again" retry={retry}>
        Those students get the rest of the assignment. Edit the problem so that more draws pass, and they get
        it too.
      </Notice>
      <Notice trouble="cannot be marked" problems={unmarked} button="Try again now" retry={retry}>
        The answers are stored with the times they came, and marking is tried again by itself. If this stays,
        tell whoever runs the server.
      </Notice>
    </>
  );
}
