import { Alert, Badge, Button, Card, Group, Stack, Text, Title } from '@mantine/core';
import { IconPlugConnected } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import type { LmsInvitation, PlatformView, ToolView } from '#contracts';
import { api } from '../../api/client.js';
import {
  Dialog,
  Empty,
  FormDialog,
  Loaded,
  PageHeader,
  refresh,
  useAction,
  useAll,
  useApi,
} from '../shell/index.js';
import { CopyField } from '../shell/CopyField.js';
import { PRODUCTS } from './products.js';
import { useMade } from './sharing.js';
import { SigningKey } from './SigningKey.js';

function InvitationDialog({ onClose }: { onClose: () => void }): ReactNode {
  const made = useMade<LmsInvitation>('/lms/invitations');
  return (
    <Dialog title="Register with one link" size="lg" onClose={onClose}>
      <Stack>
        <Loaded from={made}>{({ url }) => <CopyField label="Registration link" value={url} />}</Loaded>
        <Text size="sm">
          In Moodle, paste it under Site administration, Plugins, External tool, Manage tools, and press “Add
          LTI Advantage”. In Canvas, add an “LTI Registration” under Developer Keys. It registers one LMS,
          within a week, for whoever holds it. Blackboard and Open edX must be registered by hand.
        </Text>
      </Stack>
    </Dialog>
  );
}

function PlatformCard({ platform }: { platform: PlatformView }): ReactNode {
  const { id, name, product, issuer, clientId, deploymentId, enabled, failure } = platform;
  const [deleting, setDeleting] = useState(false);
  const remove = useAction(() =>
    api(`/lms/platforms/${id}`, { method: 'DELETE' }).then(() => refresh('/lms/platforms')),
  );
  return (
    <Card>
      <Group justify="space-between" align="flex-start">
        <div style={{ flex: '1 1 16rem', overflowWrap: 'anywhere' }}>
          <Group gap="xs">
            <Title order={2}>{name}</Title>
            <Badge variant="light" color={enabled ? 'blue' : 'gray'}>
              {enabled ? PRODUCTS[product].label : 'Switched off'}
            </Badge>
          </Group>
          <Text size="sm" c="dimmed" mt={4}>
            {issuer} · client {clientId} · deployment {deploymentId ?? 'taken from its first launch'}
          </Text>
        </div>
        <Group gap="xs">
          <Button component={Link} href={`/lms/register/${id}`} variant="default" size="xs">
            Change
          </Button>
          <Button component={Link} href={`/lms/register?like=${id}`} variant="default" size="xs">
            Add a deployment
          </Button>
          <Button variant="default" size="xs" onClick={() => setDeleting(true)}>
            Delete
          </Button>
        </Group>
      </Group>
      {failure && (
        <Alert color="yellow" mt="sm" title="Its last call failed">
          {failure}
        </Alert>
      )}
      {deleting && (
        <FormDialog
          title={`Delete ${name}?`}
          submit="Delete"
          danger
          action={remove}
          onClose={() => setDeleting(false)}
        >
          <Text size="sm">Its launches will be refused. Remove geograde in the LMS as well.</Text>
        </FormDialog>
      )}
    </Card>
  );
}

export default function PlatformsPage(): ReactNode {
  const platforms = useAll<PlatformView>('/lms/platforms', { refreshInterval: 5000 });
  const { data: tool } = useApi<ToolView>('/lms/tool');
  const [inviting, setInviting] = useState(false);
  return (
    <>
      <PageHeader
        title="LMS connections"
        description="Students work inside the LMS, and their grades go back to it (LTI 1.3)."
      >
        <Button component={Link} href="/lms/register" variant="default">
          Register by hand
        </Button>
        <Button onClick={() => setInviting(true)}>Make a registration link</Button>
      </PageHeader>
      <Stack>
        {tool?.launchUrl.startsWith('http:') && (
          <Alert color="yellow" title="This address is good only for a trial">
            geograde gives its address as http://{tool.domain}. A real LMS needs an HTTPS address that it can
            reach: set PUBLIC_URL before you register one.
          </Alert>
        )}
        <Loaded from={platforms}>
          {(all) =>
            all.length === 0 ? (
              <Empty icon={IconPlugConnected} title="No LMS is connected">
                Register Canvas, Moodle, Blackboard, Brightspace or Open edX once. Courses and people then
                appear as they open geograde from it.
              </Empty>
            ) : (
              all.map((platform) => <PlatformCard key={platform.id} platform={platform} />)
            )
          }
        </Loaded>
        {tool && <SigningKey tool={tool} />}
      </Stack>
      {inviting && <InvitationDialog onClose={() => setInviting(false)} />}
    </>
  );
}
