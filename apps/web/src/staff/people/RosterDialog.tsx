import { Checkbox, Group, NativeSelect, Text } from '@mantine/core';
import { IconFileSpreadsheet } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import type { RosterLayout, RosterResult } from '#contracts';
import { api, type ApiError } from '../../api/client.js';
import {
  ChooseFile,
  counted,
  FormDialog,
  Loading,
  notify,
  optionsOf,
  refresh,
  useAction,
  useCourse,
  withQuery,
} from '../shell/index.js';
import { RosterColumns, type Corrections } from './RosterColumns.js';
import { RosterFaults, RosterPreview } from './RosterPreview.js';

const ENCODINGS = optionsOf({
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
});

const NAMES_SHOWN = 5;

/** A file, and how the instructor says that it is to be read. */
interface Reading extends Corrections {
  file: File;
  encoding?: string;
}

function queryOf({ encoding, headerRow, uses }: Reading): Record<string, string | number | undefined> {
  return {
    encoding,
    headerRow,
    columns: Object.entries(uses)
      .map((choice) => choice.join(':'))
      .join(),
  };
}

export function RosterDialog({ onClose }: { onClose: () => void }): ReactNode {
  const course = useCourse();
  const [read, setRead] = useState<{
    reading: Reading;
    layout?: RosterLayout;
    result?: RosterResult;
    error?: ApiError;
  }>();
  const [deactivateMissing, setDeactivateMissing] = useState(false);
  const path = `/courses/${course.id}/roster`;
  function preview(reading: Reading): void {
    setRead((before) => ({
      reading,
      layout: before?.reading.file === reading.file ? before.layout : undefined,
    }));
    setDeactivateMissing(false);
    const show = (outcome: Partial<typeof read>): void =>
      setRead((now) => (now?.reading === reading ? { ...now, ...outcome } : now));
    api<RosterResult>(withQuery(path, { dryRun: true, ...queryOf(reading) }), { body: reading.file }).then(
      (result) => show({ result, layout: result }),
      (error: ApiError) =>
        show({ error, ...('columns' in error.problem && { layout: error.problem as RosterLayout }) }),
    );
  }
  const choose = (file: File | undefined): void => void (file && preview({ file, uses: {} }));
  const save = useAction(async () => {
    const { added, updated, deactivated } = await api<RosterResult>(
      withQuery(path, { ...queryOf(read!.reading), deactivateMissing }),
      { body: read!.reading.file },
    );
    await refresh(`/courses/${course.id}/`);
    notify(`Imported: ${added} added, ${updated} updated${deactivated > 0 ? `, ${deactivated} left` : ''}.`);
    onClose();
  });
  const { reading, layout, result, error } = read ?? {};
  const encoding = reading?.encoding ?? result?.guessedEncoding;
  const changes = result && (result.added + result.updated + result.deactivated > 0 || deactivateMissing);
  return (
    <FormDialog
      title="Import roster"
      submit="Import"
      size="60rem"
      action={save}
      disabled={!changes}
      onClose={onClose}
    >
      <Group
        className="drop-zone"
        onDragOver={(event) => event.preventDefault()}
        onDrop={(event) => {
          event.preventDefault();
          choose(event.dataTransfer.files[0]);
        }}
      >
        <IconFileSpreadsheet size={32} stroke={1.4} aria-hidden />
        <Text size="sm" flex="1 1 14rem">
          {reading?.file.name ??
            'Drop a CSV, TSV or xlsx file here. It needs names, and emails or student numbers. Exports from an LMS, Gradescope, WeBWorK or a registrar work as they are.'}
        </Text>
        <ChooseFile data-autofocus onChoose={choose}>
          {read ? 'Choose another file' : 'Choose a file'}
        </ChooseFile>
      </Group>
      {encoding && (
        <NativeSelect
          label="Letters"
          description="The file does not say how its letters are stored. If names look wrong below, choose another."
          data={ENCODINGS}
          value={encoding}
          onChange={(event) => preview({ ...reading!, encoding: event.target.value })}
        />
      )}
      {reading && layout && (
        <RosterColumns
          layout={layout}
          corrections={reading}
          needed={error !== undefined && !error.problem.errors}
          onChange={(corrections) => preview({ ...reading, ...corrections })}
        />
      )}
      {reading && !result && !error && <Loading />}
      {error && <RosterFaults error={error} />}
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
