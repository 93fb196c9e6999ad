import { ActionIcon, Menu } from '@mantine/core';
import { IconDots, type Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';

interface IconButtonProps {
  icon: Icon;
  label: string;
  onClick: () => void;
  disabled?: boolean;
}

export function IconButton({ icon: Glyph, label, ...props }: IconButtonProps): ReactNode {
  return (
    <ActionIcon variant="subtle" color="gray" size={30} aria-label={label} title={label} {...props}>
      <Glyph size={17} aria-hidden />
    </ActionIcon>
  );
}

/** The less common things to do with something. Its children are `Menu.Item`s. */
export function MoreMenu({
  label,
  quiet,
  children,
}: {
  label: string;
  quiet?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Menu>
      <Menu.Target>
        <ActionIcon
          variant={quiet ? 'subtle' : 'default'}
          color="gray"
          size={quiet ? 30 : 36}
          aria-label={label}
        >
          <IconDots size={18} aria-hidden />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>{children}</Menu.Dropdown>
    </Menu>
  );
}
