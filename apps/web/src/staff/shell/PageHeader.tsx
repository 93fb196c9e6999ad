import { Anchor, Group, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import { IconChevronLeft } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';

interface PageHeaderProps {
  title: string;
  description?: ReactNode;
  back?: { href: string; label: string };
  /** The page's buttons. */
  children?: ReactNode;
}

/** A page's heading, which is also the title of its tab. */
export function PageHeader({ title, description, back, children }: PageHeaderProps): ReactNode {
  useDocumentTitle(`${title} · geograde`);
  return (
    <Group justify="space-between" align="flex-end" mb="lg" gap="sm">
      <div style={{ minWidth: 0, flex: '1 1 18rem' }}>
        {back && (
          <Anchor
            component={Link}
            href={back.href}
            size="sm"
            display="inline-flex"
            mih={24}
            style={{ alignItems: 'center' }}
          >
            <IconChevronLeft size={16} aria-hidden />
            {back.label}
          </Anchor>
        )}
        <Title order={1}>{title}</Title>
        {description && (
          <Text c="dimmed" size="sm" mt={4}>
            {description}
          </Text>
        )}
      </div>
      {children && <Group gap="xs">{children}</Group>}
    </Group>
  );
}
