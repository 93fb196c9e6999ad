import { Group, Menu, Text } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import type { Chance } from '#problems';
import { capitalised, MoreMenu, NumberField } from '../../shell/index.js';
import { useFault } from './faults.js';

/** A part of the wall that may be taken out, or left to chance. */
export interface Optional {
  label: string;
  value: unknown;
  onChange: (value: unknown) => void;
  /** Absent for a part that every wall needs. */
  onRemove?: () => void;
}

/** A plain value has nowhere to keep a chance, so it becomes a list of one. */
function withChance(value: unknown, chance: number | undefined): unknown {
  return { ...(typeof value === 'object' ? value : { oneOf: [value] }), chance };
}

export function PartMenu({ label, value, onChange, onRemove }: Optional): ReactNode {
  if (!onRemove) return null;
  const isSure = (value as Chance).chance === undefined;
  return (
    <MoreMenu label={`Options for ${label}`} quiet>
      {!Array.isArray(value) && (
        <Menu.Item onClick={() => onChange(withChance(value, isSure ? 0.5 : undefined))}>
          {isSure ? 'Give it to only some students' : 'Give it to every student'}
        </Menu.Item>
      )}
      <Menu.Item onClick={onRemove}>Remove</Menu.Item>
    </MoreMenu>
  );
}

export function ChanceInput({ label, value, onChange }: Optional): ReactNode {
  const { chance } = value as Chance;
  if (chance === undefined) return null;
  return (
    <NumberField
      size="xs"
      w={168}
      percent
      before="for"
      after="% of students"
      aria-label={`${label}: percentage of students who get it`}
      value={chance}
      onChange={(share = NaN) => onChange(withChance(value, share))}
    />
  );
}

export function FaultNote({ path }: { path: string }): ReactNode {
  const fault = useFault(path);
  return (
    fault && (
      <Text size="xs" c="red" w="100%">
        {capitalised(fault)}.
      </Text>
    )
  );
}

interface FieldRowProps extends Optional {
  title: string;
  hint?: string;
  path: string;
  children: ReactNode;
}

/** One given: its name, the fields that say how it is drawn, and its menu. */
export function FieldRow({ title, hint, path, children, ...part }: FieldRowProps): ReactNode {
  const id = useId();
  return (
    <div className="field-row" role="group" aria-labelledby={id}>
      <div className="field-name">
        <Text id={id} size="sm" lh={1.25}>
          {title}
        </Text>
        {hint && (
          <Text size="xs" c="dimmed" lh={1.25}>
            {hint}
          </Text>
        )}
      </div>
      <Group gap={4} className="field-inputs">
        {children}
        <ChanceInput {...part} />
        <FaultNote path={path} />
      </Group>
      <PartMenu {...part} />
    </div>
  );
}
