import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { AssignmentView } from '#contracts';
import { StudentFilter } from '../review/log/StudentFilter.js';
import { Dialog, download, Failure, useAction } from '../shell/index.js';

export function PrintDialog({
  assignment: { id, title },
  onClose,
}: {
  assignment: AssignmentView;
  onClose: () => void;
}): ReactNode {
  const [memberId, setMemberId] = useState<string>();
  const [worked, setWorked] = useState(false);
  const memberIds = memberId ? [memberId] : undefined;
  const papers = useAction(() =>
    download(`/assignments/${id}/papers`, `${title} papers.html`, { body: { memberIds } }),
  );
  const key = useAction(() =>
    download(`/assignments/${id}/key`, `${title} key.html`, { body: { memberIds, worked } }),
  );
  return (
    <Dialog title="Print for a paper exam" onClose={onClose}>
      <Stack>
        <Text size="sm">
          Each student gets their own problems, the same as on their page. Open a file in your browser and
          print it, or save it as a PDF.
        </Text>
        <Text size="sm">
          Printing fixes each student&apos;s numbers, so finish your edits first. The assignment may stay a
          draft.
        </Text>
        <StudentFilter value={memberId} onChange={setMemberId} />
        <Checkbox
          label="Show the working in the key"
          checked={worked}
          onChange={({ target }) => setWorked(target.checked)}
        />
        <Failure error={papers.error ?? key.error} />
        <Group justify="flex-end" gap="xs">
          <Button variant="default" loading={key.busy} onClick={() => key.run()}>
            Download the key
          </Button>
          <Button loading={papers.busy} onClick={() => papers.run()}>
            Download the papers
          </Button>
        </Group>
      </Stack>
    </Dialog>
  );
}
