import { Card, Container, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';

interface EntryCardProps {
  title: string;
  onSubmit?: () => void;
  children: ReactNode;
}

/** The page that someone sees before they are signed in. */
export function EntryCard({ title, onSubmit, children }: EntryCardProps): ReactNode {
  useDocumentTitle(`${title} · geograde`);
  return (
    <Container component="main" size={440} pt="12vh" pb="xl">
      <Text fw={700} fz={24} c="blue" ta="center" mb="md">
        geograde
      </Text>
      <Card padding="xl">
        <form
          onSubmit={(event) => {
            event.preventDefault();
            onSubmit?.();
          }}
        >
          <Stack>
            <Title order={1} fz={20}>
              {title}
            </Title>
            {children}
          </Stack>
        </form>
      </Card>
    </Container>
  );
}
