import { NativeSelect, SimpleGrid, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { ColumnUse, RosterLayout } from '#contracts';
import { optionsOf } from '../shell/index.js';

/** The instructor's corrections: the row of headings, and what columns hold, by their letters. */
export interface Corrections {
  headerRow?: number;
  uses: Record<string, ColumnUse>;
}

const USES: Record<ColumnUse, string> = {
  ignored: 'Ignored',
  name: 'Full name',
  first: 'First name',
  last: 'Last name',
  email: 'Email',
  number: 'Student number',
  login: 'Username',
  canvasId: 'Canvas id',
  role: 'Role',
  status: 'Status',
  section: 'Section',
};
const SEVERAL: ColumnUse[] = ['email', 'status', 'section', 'ignored'];
const HEADER_ROWS = 30;
const IGNORED_NAMED = 8;

type Column = RosterLayout['columns'][number];

const titleOf = ({ column, heading }: Column): string => heading || `Column ${column}`;

function withUse({ uses, headerRow }: Corrections, column: string, use: ColumnUse): Corrections {
  const others = Object.entries(uses).filter(([, each]) => each !== use || SEVERAL.includes(use));
  return { headerRow, uses: { ...Object.fromEntries(others), [column]: use } };
}

interface RosterColumnsProps {
  layout: RosterLayout;
  corrections: Corrections;
  /** Whether the file cannot be read without them. */
  needed: boolean;
  onChange: (corrections: Corrections) => void;
}

/** Which column was read as what, and the means to say otherwise. */
export function RosterColumns({ layout, corrections, needed, onChange }: RosterColumnsProps): ReactNode {
  const [open] = useState(needed);
  const read = layout.columns.filter(({ readAs }) => readAs !== 'ignored');
  const ignored = layout.columns.filter(({ readAs }) => readAs === 'ignored').map(titleOf);
  const rows = Array.from({ length: Math.max(HEADER_ROWS, layout.headerRow) + 1 }, (_, row) => ({
    value: String(row),
    label: row === 0 ? 'There are none' : `In row ${row}`,
  }));
  return (
    <Stack gap={4}>
      <Text size="sm">
        <strong>Read:</strong>{' '}
        {read
          .map(
            (each) =>
              `“${titleOf(each)}” as ${USES[each.readAs].replace(/^(?!Canvas)./, (first) => first.toLowerCase())}`,
          )
          .join(', ') || 'nothing'}
        .
      </Text>
      <Text size="sm">
        <strong>Ignored:</strong>{' '}
        {ignored
          .slice(0, IGNORED_NAMED)
          .map((title) => `“${title}”`)
          .join(', ') || 'nothing'}
        {ignored.length > IGNORED_NAMED && ` and ${ignored.length - IGNORED_NAMED} more`}.
      </Text>
      <details open={open}>
        <Text
          component="summary"
          size="sm"
          c="var(--mantine-color-anchor)"
          py={4}
          style={{ cursor: 'pointer' }}
        >
          Change how the columns are read
        </Text>
        <SimpleGrid
          cols={{ base: 2, sm: 4 }}
          spacing="xs"
          mt="xs"
          style={{ alignItems: 'end', overflowWrap: 'anywhere' }}
        >
          <NativeSelect
            label="Headings"
            description="People start below them"
            data={rows}
            value={corrections.headerRow ?? layout.headerRow}
            onChange={(event) => onChange({ headerRow: Number(event.target.value), uses: {} })}
          />
          {layout.columns.map((each) => (
            <NativeSelect
              key={each.column}
              label={titleOf(each)}
              description={each.example || 'No example'}
              data={optionsOf(USES)}
              value={corrections.uses[each.column] ?? each.readAs}
              onChange={(event) =>
                onChange(withUse(corrections, each.column, event.target.value as ColumnUse))
              }
            />
          ))}
        </SimpleGrid>
      </details>
    </Stack>
  );
}
