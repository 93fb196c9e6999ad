import { Alert, Button, Card, Group, Progress, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { RegradeView } from '#contracts';
import { api } from '../../../api/client.js';
import { counted, FormDialog, refresh, useAction, useCourseClock } from '../../shell/index.js';
import { ReasonField } from '../ReasonField.js';
import { Changes, movesInWords } from './Changes.js';

interface Props {
  assignment: string;
  regrade: RegradeView;
}

function ApplyDialog({ assignment, regrade, onClose }: Props & { onClose: () => void }): ReactNode {
  const path = `/assignments/${assignment}/regrades`;
  const [reason, setReason] = useState('');
  const apply = useAction(async () => {
    await api(`${path}/${regrade.id}/apply`, { body: { reason } });
    await refresh(path);
    onClose();
  });
  return (
    <FormDialog title="Apply the regrade" submit="Apply" action={apply} fields={['reason']} onClose={onClose}>
      <Text size="sm">
        {movesInWords(regrade)}. Students see their new marks as the regrade reaches them, and the earlier
        ones stay in the log.
      </Text>
      <ReasonField keptIn="log" first fault={apply.errorOf('reason')} value={reason} onChange={setReason} />
    </FormDialog>
  );
}

function Running({ regrade: { status, done, total } }: Props): ReactNode {
  return (
    <>
      <Title order={2}>{status === 'applying' ? 'Regrading' : 'Working out the preview'}</Title>
      <Progress my="sm" aria-label="Progress" value={total === 0 ? 0 : (100 * done) / total} />
      <Text size="sm" c="dimmed">
        {done === 0
          ? 'Waiting for the worker to begin'
          : `${done.toLocaleString('en')} of ${counted(total, 'submission')}`}
        . It goes on if you leave this page.
      </Text>
    </>
  );
}

function Previewed({ assignment, regrade }: Props): ReactNode {
  const { id, changed, total, stale, up, down } = regrade;
  const path = `/assignments/${assignment}/regrades`;
  const [applying, setApplying] = useState(false);
  const discard = useAction(() => api(`${path}/${id}`, { method: 'DELETE' }).then(() => refresh(path)), {
    notifyFailure: true,
  });
  return (
    <>
      <Title order={2}>Preview: {movesInWords(regrade).replace(/^No/, 'no')}</Title>
      <Text size="sm" c="dimmed">
        {changed.toLocaleString('en')} of {counted(total, 'submission')} would be marked differently, as of{' '}
        {useCourseClock().format(regrade.createdAt)}. Nothing has changed yet.
      </Text>
      {stale && (
        <Alert color="yellow" mt="sm">
          The problems have been edited since this preview. Make a new one to apply it.
        </Alert>
      )}
      {up + down > 0 && <Changes assignment={assignment} regrade={regrade} />}
      <Group mt="md" gap="xs">
        <Button disabled={stale} onClick={() => setApplying(true)}>
          Apply regrade
        </Button>
        <Button variant="default" loading={discard.busy} onClick={() => discard.run()}>
          Discard
        </Button>
      </Group>
      {applying && (
        <ApplyDialog assignment={assignment} regrade={regrade} onClose={() => setApplying(false)} />
      )}
    </>
  );
}

function Applied({ assignment, regrade }: Props): ReactNode {
  const { actor, finishedAt, changed, total, reason, up, down } = regrade;
  const [listed, setListed] = useState(false);
  return (
    <>
      <Title order={2}>Regraded: {movesInWords(regrade).replace(/^No/, 'no')}</Title>
      <Text size="sm" c="dimmed">
        {actor}, {useCourseClock().format(finishedAt!)} · {changed.toLocaleString('en')} of{' '}
        {counted(total, 'submission')} marked differently
      </Text>
      <Text size="sm" mt="sm" className="quoted">
        {reason}
      </Text>
      {up + down > 0 && (
        <Button
          variant="default"
          size="xs"
          mt="sm"
          mr="auto"
          aria-expanded={listed}
          onClick={() => setListed(!listed)}
        >
          {listed ? 'Hide' : 'Show'} the students
        </Button>
      )}
      {listed && <Changes assignment={assignment} regrade={regrade} />}
    </>
  );
}

const BODIES = { previewing: Running, previewed: Previewed, applying: Running, applied: Applied };

export function RegradeCard({ assignment, regrade }: Props): ReactNode {
  const { status, failed, failure } = regrade;
  const Body = BODIES[status];
  return (
    <Card component="article">
      <Body assignment={assignment} regrade={regrade} />
      {failure && (
        <Alert color="yellow" mt="sm">
          {failed > 0
            ? `${counted(failed, 'submission')} could not be graded again, and the earlier marks stand`
            : 'This is held up, and will be tried again'}
          : {failure}
        </Alert>
      )}
    </Card>
  );
}
