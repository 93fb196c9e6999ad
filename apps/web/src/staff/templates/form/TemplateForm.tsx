import './template-form.css';
import { Alert, Button, NativeSelect, Tabs, Text } from '@mantine/core';
import { useMemo, useState, type ReactNode } from 'react';
import type { UnitSystem } from '#grading';
import {
  inUnits,
  offeredSteps,
  WALL_FIELDS,
  type OfferedStep,
  type Template,
  type WallTemplate,
} from '#problems';
import { counted } from '../../shell/index.js';
import { staleEntries } from './asked-steps.js';
import { FaultContext, faultOf } from './faults.js';
import { LimitsForm } from './LimitsForm.js';
import { BLANK_TEMPLATE } from './starting-values.js';
import { StepsForm, type FormProps } from './StepsForm.js';
import { WallFields } from './WallFields.js';
import { WordingForm } from './WordingForm.js';

const UNIT_NAMES: Record<UnitSystem, string> = {
  SI: 'SI (m, kPa)',
  US: 'US (ft, psf)',
  tonne: 'Tonnes (m, t/m²)',
};

type Props = Omit<FormProps, 'offered'>;

/** Converts the ranges, which it can do only while the template is whole. */
export function UnitsSelect({ template, onChange }: Props): ReactNode {
  return (
    <NativeSelect
      label="Units"
      data={Object.entries(UNIT_NAMES).map(([value, label]) => ({ value, label }))}
      disabled={faultOf(template) !== undefined}
      value={template.units}
      onChange={({ target }) => onChange(inUnits(template, target.value as UnitSystem))}
    />
  );
}

/** The steps of the wall; while the wall is half typed or impossible, those that it had last. */
function useOfferedSteps({ units, wall }: Template): OfferedStep[] {
  const now = useMemo(
    () => (faultOf({ ...BLANK_TEMPLATE, units, wall }) ? [] : offeredSteps({ units, wall })),
    [units, wall],
  );
  const [last, setLast] = useState(now);
  if (now.length > 0 && now !== last) setLast(now);
  return now.length > 0 ? now : last;
}

/** Everything about a template but its units, as a form. */
export function TemplateForm({
  template,
  onChange,
  inAssignment = false,
}: Props & { inAssignment?: boolean }): ReactNode {
  const offered = useOfferedSteps(template);
  const stale = staleEntries(template.ask, offered);
  const props = { template, onChange, offered };
  const dropStale = (): void =>
    onChange({ ...template, ask: template.ask.filter((entry) => !stale.includes(entry)) });
  return (
    <FaultContext value={faultOf(template)}>
      {stale.length > 0 && (
        <Alert color="yellow" mb="sm">
          <Text size="sm">This wall no longer has {counted(stale.length, 'step')} of those asked.</Text>
          <Button variant="default" size="xs" mt="xs" onClick={dropStale}>
            Stop asking {stale.length === 1 ? 'it' : 'them'}
          </Button>
        </Alert>
      )}
      <Tabs defaultValue={inAssignment ? 'steps' : 'wall'} keepMounted={false} className="template-form">
        <Tabs.List mb="sm">
          <Tabs.Tab value="wall">Wall</Tabs.Tab>
          <Tabs.Tab value="steps">Steps</Tabs.Tab>
          <Tabs.Tab value="wording">Wording</Tabs.Tab>
          <Tabs.Tab value="limits">Limits</Tabs.Tab>
        </Tabs.List>
        <Tabs.Panel value="wall">
          <Text size="xs" c="dimmed" mb="xs">
            Each student gets one draw from these ranges. Where several options are ticked, they get one of
            them.
          </Text>
          <WallFields
            fields={WALL_FIELDS}
            path="wall"
            template={template}
            value={template.wall}
            onChange={(wall) => onChange({ ...template, wall: wall as WallTemplate })}
          />
        </Tabs.Panel>
        <Tabs.Panel value="steps">
          <StepsForm {...props} />
        </Tabs.Panel>
        <Tabs.Panel value="wording">
          <WordingForm {...props} titled={inAssignment} />
        </Tabs.Panel>
        <Tabs.Panel value="limits">
          <LimitsForm {...props} />
        </Tabs.Panel>
      </Tabs>
    </FaultContext>
  );
}
