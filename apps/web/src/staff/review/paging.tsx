import { Button, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { SWRConfiguration } from 'swr';
import { useApi, withQuery, type Fetched } from '../shell/index.js';

/** One page of a list at a time, and the buttons that turn it. A new path starts again at the first. */
export function usePaged<T extends { next: string | null }>(
  path: string,
  limit = 50,
  options?: SWRConfiguration,
): [Fetched<T>, ReactNode] {
  const [trail, setTrail] = useState({ path, cursors: [] as string[] });
  const cursors = trail.path === path ? trail.cursors : [];
  const fetched = useApi<T>(withQuery(path, { limit, cursor: cursors.at(-1) }), options);
  const next = fetched.data?.next;
  const turn = (to: string[]): void => setTrail({ path, cursors: to });
  const pager = (next || cursors.length > 0) && (
    <Group justify="center" mt="md">
      <Button variant="default" disabled={cursors.length === 0} onClick={() => turn(cursors.slice(0, -1))}>
        Previous
      </Button>
      <Text size="sm" c="dimmed" role="status">
        Page {cursors.length + 1}
      </Text>
      <Button variant="default" disabled={!next} onClick={() => turn([...cursors, next!])}>
        Next
      </Button>
    </Group>
  );
  return [fetched, pager];
}
