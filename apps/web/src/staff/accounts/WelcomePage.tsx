import { Anchor, Button, Text, TextInput } from '@mantine/core';
import { useHash, useInputState } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { AccountLink, Session } from '#contracts';
import { api } from '../../api/client.js';
import { Failure, Loading, useAction } from '../shell/index.js';
import { EntryCard } from './EntryCard.js';
import { PasswordField } from './PasswordField.js';
import { restartAs } from './restart.js';

function wording({ kind, course, choosePassword }: AccountLink): Record<'title' | 'text' | 'button', string> {
  if (kind === 'reset')
    return {
      title: 'Choose a new password',
      text: 'The old one no longer works.',
      button: 'Save and sign in',
    };
  if (kind === 'setup') {
    return {
      title: 'Set up geograde',
      text: "This is the administrator's account. It creates courses, and can teach any of them.",
      button: 'Create account',
    };
  }
  const text = choosePassword
    ? 'Choose a password to sign in with.'
    : 'You already have an account here. Enter its password to add this course.';
  return { title: `Join ${course}`, text, button: 'Join the course' };
}

function Welcome({ link, linkKey }: { link: AccountLink; linkKey: string }): ReactNode {
  const [name, setName] = useInputState('');
  const [email, setEmail] = useInputState(link.email ?? '');
  const [password, setPassword] = useState('');
  const isSetup = link.kind === 'setup';
  const accept = useAction(async () => {
    const body = { key: linkKey, password, ...(isSetup && { name, email }) };
    restartAs((await api<Session>('/account-links/accept', { body })).token);
  });
  const { title, text, button } = wording(link);
  return (
    <EntryCard title={title} onSubmit={accept.run}>
      <Text size="sm">{text}</Text>
      {isSetup && (
        <TextInput label="Your name" autoComplete="name" required autoFocus value={name} onChange={setName} />
      )}
      <TextInput
        label="Email"
        type="email"
        autoComplete="username"
        required
        readOnly={!isSetup}
        value={email}
        onChange={setEmail}
      />
      <PasswordField
        label="Password"
        isNew={link.choosePassword}
        value={password}
        onChange={setPassword}
        fault={accept.errorOf('password')}
      />
      {!accept.errorOf('password') && <Failure error={accept.error} />}
      <Button type="submit" loading={accept.busy}>
        {button}
      </Button>
    </EntryCard>
  );
}

/** Where set-up, invitation and reset links lead. */
export function WelcomePage(): ReactNode {
  const [hash] = useHash({ getInitialValueInEffect: false });
  const key = new URLSearchParams(hash.slice(1)).get('key') ?? '';
  const { data, error } = useSWRImmutable<AccountLink, Error>(['link', key], () =>
    api('/account-links/inspect', { body: { key } }),
  );
  if (data) return <Welcome key={key} link={data} linkKey={key} />;
  if (!error) return <Loading />;
  return (
    <EntryCard title="This link cannot be used">
      <Text>{error.message}</Text>
      <Anchor href="/staff">Go to sign-in</Anchor>
    </EntryCard>
  );
}
