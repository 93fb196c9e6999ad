import { Alert, Button, Card, Center, Loader, Stack, Text, ThemeIcon, Title } from '@mantine/core';
import { IconAlertCircle, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import type { Fetched } from './data.js';

export function Loading(): ReactNode {
  return (
    <Center py="xl" role="status" aria-label="Loading">
      <Loader size="sm" />
    </Center>
  );
}

/** Shows an error's message, and nothing if there is none. */
export function Failure({ error, retry }: { error: Error | undefined; retry?: () => void }): ReactNode {
  if (!error) return null;
  return (
    <Alert color="red" icon={<IconAlertCircle aria-hidden />}>
      <Text size="sm">{error.message}</Text>
      {retry && (
        <Button variant="default" size="xs" mt="sm" onClick={retry}>
          Try again
        </Button>
      )}
    </Alert>
  );
}

/** Shows its children once the data is there, and until then a spinner or the error. */
export function Loaded<T>({
  from,
  children,
}: {
  from: Fetched<T>;
  children: (data: T) => ReactNode;
}): ReactNode {
  if (from.data !== undefined) return children(from.data);
  return from.error ? <Failure error={from.error} retry={() => void from.mutate()} /> : <Loading />;
}

interface EmptyProps {
  icon: Icon;
  title: string;
  /** What will appear here, and what makes it appear. */
  children?: ReactNode;
  action?: ReactNode;
}

export function Empty({ icon: Glyph, title, children, action }: EmptyProps): ReactNode {
  return (
    <Card py={48}>
      <Stack align="center" gap="xs" maw={480} mx="auto" ta="center">
        <ThemeIcon size={48} radius="xl" variant="light">
          <Glyph size={26} stroke={1.6} aria-hidden />
        </ThemeIcon>
        <Title order={2}>{title}</Title>
        {children && <Text c="dimmed">{children}</Text>}
        {action && <div style={{ marginTop: 8 }}>{action}</div>}
      </Stack>
    </Card>
  );
}
