import { Button, Code, Text, TextInput } from '@mantine/core';
import { useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { Session } from '#contracts';
import { api } from '../../api/client.js';
import { sessionToken } from '../../api/session.js';
import { Failure, useAction } from '../shell/index.js';
import { EntryCard } from './EntryCard.js';
import { PasswordField } from './PasswordField.js';
import { restartAs } from './restart.js';

export function SignInPage(): ReactNode {
  const [email, setEmail] = useInputState('');
  const [password, setPassword] = useState('');
  const signIn = useAction(async () => {
    const { token } = await api<Session>('/sessions', { body: { email, password } });
    restartAs(token, location.pathname + location.search);
  });
  if (window.top !== window) {
    return (
      <EntryCard title="Your session has ended">
        <Text>Open geograde again from your course, or reload the course&apos;s page.</Text>
      </EntryCard>
    );
  }
  return (
    <EntryCard title="Sign in" onSubmit={signIn.run}>
      {sessionToken() && <Text size="sm">Your session has ended, or your link no longer works.</Text>}
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        required
        autoFocus
        value={email}
        onChange={setEmail}
      />
      <PasswordField label="Password" value={password} onChange={setPassword} />
      <Failure error={signIn.error} />
      <Button type="submit" loading={signIn.busy}>
        Sign in
      </Button>
      <Text size="sm" c="dimmed">
        Students need no password: open your personal link, or your course in the LMS.
      </Text>
      <Text size="sm" c="dimmed">
        Lost your password? Whoever runs this server can make you a link with{' '}
        <Code>geograde reset-password</Code>.
      </Text>
    </EntryCard>
  );
}
