import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { download, useAction } from '../shell/index.js';

export function ExportButton({ path, name }: { path: string; name: string }): ReactNode {
  const save = useAction(() => download(path, name), { notifyFailure: true });
  return (
    <Button
      variant="default"
      leftSection={<IconDownload size={16} aria-hidden />}
      loading={save.busy}
      onClick={() => save.run()}
    >
      Export CSV
    </Button>
  );
}
