import { Button, Card, Checkbox, Group, Text, Title } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ToolView } from '#contracts';
import { api } from '../../api/client.js';
import { counted, FormDialog, notify, refresh, useAction } from '../shell/index.js';

function RotateDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [withdraw, setWithdraw] = useState(false);
  const rotate = useAction(async () => {
    await api('/lms/keys', { body: { withdraw } });
    await refresh('/lms/tool');
    notify('geograde now signs with a new key.');
    onClose();
  });
  return (
    <FormDialog title="Rotate the signing key?" submit="Rotate" action={rotate} onClose={onClose}>
      <Text size="sm">Each LMS fetches the new key by itself. The old one stays published for a week.</Text>
      <Checkbox
        label="The old key has leaked: withdraw it at once"
        checked={withdraw}
        onChange={(event) => setWithdraw(event.target.checked)}
      />
    </FormDialog>
  );
}

export function SigningKey({ tool: { keys, jwksUrl } }: { tool: ToolView }): ReactNode {
  const [rotating, setRotating] = useState(false);
  const made = new Date(keys[0]!.createdAt).toLocaleDateString('en-GB', { dateStyle: 'long' });
  return (
    <Card>
      <Group justify="space-between" align="flex-start">
        <div style={{ flex: '1 1 16rem', overflowWrap: 'anywhere' }}>
          <Title order={2}>Signing key</Title>
          <Text size="sm" c="dimmed" mt={4}>
            Made on {made}. {counted(keys.length, 'key')} published at {jwksUrl}
          </Text>
        </div>
        <Button variant="default" onClick={() => setRotating(true)}>
          Rotate the key
        </Button>
      </Group>
      {rotating && <RotateDialog onClose={() => setRotating(false)} />}
    </Card>
  );
}
