import './template-form.css';
import { Alert, Button, NativeSelect, Tabs, Text } from '@mantine/core';
import { notifications } from '@mantine/notifications';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { Conversion } from '#contracts';
import type { UnitSystem } from '#grading';
import type { Template } from '#problems';
import { api } from '../../../api/client.js';
import { counted, Failure, Loading, optionsOf, useAction, useCourse } from '../../shell/index.js';
import { FormulasForm } from '../formulas/FormulasForm.js';
import { staleEntries } from './asked-steps.js';
import type { DraftProps } from './draft-props.js';
import { FaultContext, isBlank } from './faults.js';
import { FigureForm } from './FigureForm.js';
import { LimitsForm } from './LimitsForm.js';
import { OutlineContext, useOutline } from './outline.js';
import { StepsForm } from './StepsForm.js';
import { WallForm } from './WallForm.js';
import { WordingForm } from './WordingForm.js';
import { YamlDialog } from './YamlDialog.js';

const UNIT_NAMES: Record<UnitSystem, string> = {
  SI: 'SI (m, kPa)',
  US: 'US (ft, psf)',
  tonne: 'Tonnes (m, t/m²)',
};

/** Converts the ranges, which it can do only while the template is whole. */
export function UnitsSelect({ template, onChange }: DraftProps): ReactNode {
  const path = `/courses/${useCourse().id}/template-drafts/in-units`;
  const { fault } = useOutline(template);
  const hasNoNumbers = isBlank(template) && !template.givens;
  const latest = useRef(template);
  useEffect(() => void (latest.current = template));
  async function convertTo(units: UnitSystem, from: Template): Promise<void> {
    const { definition, warnings } = await api<Conversion>(path, { body: { definition: from, units } });
    // What was typed in the meantime is converted too, and not replaced.
    if (latest.current !== from) return convertTo(units, latest.current);
    onChange(definition);
    for (const message of warnings) notifications.show({ color: 'yellow', message, autoClose: false });
  }
  const convert = useAction(
    async (units: UnitSystem) =>
      hasNoNumbers ? onChange({ ...template, units }) : convertTo(units, template),
    { notifyFailure: true },
  );
  return (
    <NativeSelect
      label="Units"
      data={optionsOf(UNIT_NAMES)}
      disabled={fault !== undefined && !hasNoNumbers}
      value={template.units}
      onChange={({ target }) => convert.run(target.value as UnitSystem)}
    />
  );
}

/** Everything about a template but its units, as a form. */
export function TemplateForm({
  template,
  onChange,
  inAssignment = false,
}: DraftProps & { inAssignment?: boolean }): ReactNode {
  const { outline, fault, error } = useOutline(template);
  const [asYaml, setAsYaml] = useState(false);
  if (!outline) return error ? <Failure error={error} /> : <Loading />;
  const stale = staleEntries(template, outline.offered);
  const props = { template, onChange };
  const parts = {
    Wall: <WallForm {...props} />,
    Formulas: <FormulasForm {...props} />,
    Steps: <StepsForm {...props} />,
    Wording: <WordingForm {...props} titled={inAssignment} />,
    Figure: <FigureForm {...props} />,
    Limits: <LimitsForm {...props} />,
  };
  const dropStale = (): void =>
    onChange({ ...template, ask: template.ask.filter((entry) => !stale.includes(entry)) });
  return (
    <OutlineContext value={outline}>
      <FaultContext value={fault}>
        {stale.length > 0 && (
          <Alert color="yellow" mb="sm">
            <Text size="sm">This problem no longer has {counted(stale.length, 'step')} of those asked.</Text>
            <Button variant="default" size="xs" mt="xs" onClick={dropStale}>
              Stop asking {stale.length === 1 ? 'it' : 'them'}
            </Button>
          </Alert>
        )}
        <Tabs
          defaultValue={inAssignment ? 'Steps' : template.wall ? 'Wall' : 'Formulas'}
          keepMounted={false}
          className="template-form"
        >
          <Tabs.List mb="sm">
            {Object.keys(parts).map((name) => (
              <Tabs.Tab key={name} value={name} px={10}>
                {name}
              </Tabs.Tab>
            ))}
          </Tabs.List>
          {Object.entries(parts).map(([name, part]) => (
            <Tabs.Panel key={name} value={name}>
              {part}
            </Tabs.Panel>
          ))}
        </Tabs>
        <Button
          variant="subtle"
          size="compact-sm"
          mt="md"
          ml="auto"
          display="block"
          onClick={() => setAsYaml(true)}
        >
          Edit as YAML
        </Button>
        {asYaml && <YamlDialog {...props} onClose={() => setAsYaml(false)} />}
      </FaultContext>
    </OutlineContext>
  );
}
