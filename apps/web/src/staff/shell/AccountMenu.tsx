import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useMe } from './context.js';

export function AccountMenu(): ReactNode {
  return <Text ml="auto">{useMe().name}</Text>;
}
