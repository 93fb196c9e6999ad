import { Button, Checkbox, FileButton, Group, NativeSelect, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { RosterResult } from '#contracts';
import { api } from '../../api/client.js';
import {
  counted,
  FormDialog,
  Loading,
  notify,
  refresh,
  useAction,
  useCourse,
  withQuery,
} from '../shell/index.js';
import { RosterFaults, RosterPreview } from './RosterPreview.js';

const ENCODINGS = Object.entries({
  'windows-1252': 'Western European',
  macintosh: 'Western European (Mac)',
  cp850: 'Western European (DOS)',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European (ISO)',
  'windows-1257': 'Baltic',
  'windows-1254': 'Turkish',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic (KOI8)',
  'windows-1253': 'Greek',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  'windows-1258': 'Vietnamese',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-kr': 'Korean',
}).map(([value, label]) => ({ value, label }));

const NAMES_SHOWN = 5;

export function RosterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const course = useCourse();
  const [read, setRead] = useState<{ file: File; encoding?: string; result?: RosterResult }>();
  const [deactivateMissing, setDeactivateMissing] = useState(false);
  const path = `/courses/${course.id}/roster`;
  const preview = useAction(async (file: File | null | undefined, encoding?: string) => {
    if (!file) return;
    setRead({ file, encoding });
    setDeactivateMissing(false);
    const result = await api<RosterResult>(withQuery(path, { dryRun: true, encoding }), { body: file });
    setRead((now) => (now?.file === file && now.encoding === encoding ? { ...now, result } : now));
  });
  const save = useAction(async () => {
    const { added, updated } = await api<RosterResult>(
      withQuery(path, { encoding: read!.encoding, deactivateMissing }),
      { body: read!.file },
    );
    await refresh(`/courses/${course.id}/members`);
    notify(`Imported: ${added} added, ${updated} updated.`);
    onClose();
  });
  const result = read?.result;
  const encoding = read?.encoding ?? result?.guessedEncoding;
  const changes = result && (result.added + result.updated > 0 || deactivateMissing);
  return (
    <FormDialog
      title="Import roster"
      submit="Import"
      size="xl"
      action={save}
      disabled={!changes}
      onClose={onClose}
    >
      <Group
        className="drop-zone"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          preview.run(event.dataTransfer.files[0]);
        }}
      >
        <IconFileSpreadsheet size={32} stroke={1.4} aria-hidden />
        <Text size="sm" flex="1 1 14rem">
          {read?.file.name ??
            'Drop a CSV, TSV or xlsx file here. It needs names, and emails or student numbers. Exports from Canvas and Moodle work as they are.'}
        </Text>
        <FileButton
          onChange={preview.run}
          inputProps={{ onClick: (event) => (event.currentTarget.value = '') }}
        >
          {(props) => (
            <Button variant="default" data-autofocus {...props}>
              {read ? 'Choose another file' : 'Choose a file'}
            </Button>
          )}
        </FileButton>
      </Group>
      {encoding && (
        <NativeSelect
          label="Letters"
          description="The file does not say how its letters are stored. If names look wrong below, choose another."
          data={ENCODINGS}
          value={encoding}
          onChange={(event) => preview.run(read?.file, event.target.value)}
        />
      )}
      {preview.busy && <Loading />}
      {preview.error && <RosterFaults error={preview.error} />}
      {result && <RosterPreview result={result} />}
      {result && result.missing.length > 0 && (
        <Checkbox
          label={`Remove access from the ${counted(result.missing.length, 'student')} not in this file`}
          description={`${result.missing.slice(0, NAMES_SHOWN).join(', ')}${result.missing.length > NAMES_SHOWN ? ' and others' : ''}. Their work is kept.`}
          checked={deactivateMissing}
          onChange={(event) => setDeactivateMissing(event.target.checked)}
        />
      )}
    </FormDialog>
  );
}
