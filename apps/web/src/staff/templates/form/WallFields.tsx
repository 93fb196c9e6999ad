import { Group, Menu, Text, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { unitOf } from '#grading';
import type { OneOf, Template, WallAmount, WallField } from '#problems';
import { fieldAmong } from '#problems/templates/field-among';
import { capitalised } from '../../shell/index.js';
import { without } from '../formulas/Lines.js';
import { AddButton } from './AddButton.js';
import { AmountInput } from './AmountInput.js';
import { ChoiceChips } from './ChoiceChips.js';
import { itemTitle } from './faults.js';
import { ChanceInput, FieldRow, PartMenu, type Optional } from './FieldRow.js';
import { useFormOutline } from './outline.js';
import { canAdd, startingValue, withField } from './starting-values.js';

type Parts = Record<string, unknown>;
type Setting = string | boolean;

const OPTION_NAMES: Record<string, string> = {
  rest: 'At rest',
  wedge: 'Trial wedge',
  none: 'Before cracking',
  true: 'Yes',
  false: 'No',
};
/** A layer's kind of soil supplies these, unless the layer sets them itself. */
const FROM_SOIL = ['gamma', 'phi'];

/** A word or a flag. With several chosen, each student gets one of them. */
function SettingInput({ field, label, value, onChange }: Optional & { field: WallField }): ReactNode {
  const drawn = typeof value === 'object' ? (value as OneOf<Setting>) : { oneOf: [value as Setting] };
  const set = (oneOf: Setting[]): void =>
    onChange(oneOf.length === 1 && drawn.chance === undefined ? oneOf[0] : { ...drawn, oneOf });
  if (field.kind === 'text') {
    return (
      <TextInput
        size="xs"
        w={200}
        aria-label={label}
        value={drawn.oneOf.join(';')}
        onChange={({ target }) => set(target.value.split(';'))}
      />
    );
  }
  const options = (field.kind === 'choice' ? field.options : [true, false]).map((option: Setting) => ({
    value: option,
    label: OPTION_NAMES[String(option)] ?? capitalised(String(option).replace('-', ' ')),
  }));
  return <ChoiceChips options={options} chosen={drawn.oneOf} onChange={set} />;
}

interface PartProps extends Optional {
  field: WallField;
  title: string;
  path: string;
  template: Template;
}

function ListPart({
  field,
  value,
  onChange,
  onRemove,
  path,
  template,
}: PartProps & { field: { kind: 'list' } }): ReactNode {
  const { mostLayers } = useFormOutline();
  const items = value as unknown[];
  const isLayers = field.key === 'layers';
  const remove = (index: number): void => onChange(items.toSpliced(index, 1));
  return (
    <>
      {items.map((item, index) => (
        <Part
          key={index}
          field={field.item}
          title={itemTitle(field, index)}
          label={itemTitle(field, index)}
          path={`${path}[${index}]`}
          template={template}
          value={item}
          onChange={(next) => onChange(items.with(index, next))}
          onRemove={items.length > 1 ? () => remove(index) : onRemove}
        />
      ))}
      {!(isLayers && items.length >= mostLayers) && (
        <AddButton
          label={`Add a ${field.title.toLowerCase().replace(/s$/, '')}`}
          onClick={() => onChange([...items, startingValue(field.item, template.units)])}
        />
      )}
    </>
  );
}

function Part(props: PartProps): ReactNode {
  const { field, title, path, template, ...part } = props;
  if (field.kind === 'list') return <ListPart {...props} field={field} />;
  if (field.kind === 'group') {
    return (
      <div className="field-group" role="group" aria-label={title}>
        <Group gap="xs" mih={30}>
          <Text size="sm" fw={600} flex={1}>
            {title}
          </Text>
          <ChanceInput {...part} />
          <PartMenu {...part} />
        </Group>
        <WallFields
          {...part}
          fields={field.fields}
          owner={title}
          path={path}
          template={template}
          isLayer={path.startsWith('wall.layers')}
        />
      </div>
    );
  }
  if (field.kind !== 'number') {
    return (
      <FieldRow {...part} title={title} path={path}>
        <SettingInput {...part} field={field} />
      </FieldRow>
    );
  }
  const perRun = unitOf(field.dimension, template.units);
  const unit = field.whole ? perRun.split('/')[0] : perRun;
  return (
    <FieldRow {...part} title={unit ? `${title} (${unit})` : title} hint={field.description} path={path}>
      <AmountInput
        label={part.label}
        path={path}
        value={part.value as WallAmount}
        onChange={part.onChange}
        dimension={field.dimension}
      />
    </FieldRow>
  );
}

interface WallFieldsProps extends Pick<PartProps, 'value' | 'onChange' | 'path' | 'template'> {
  fields: WallField[];
  /** The title of the layer or group whose fields these are. */
  owner?: string;
  isLayer?: boolean;
}

/** The fields that a wall, a layer or a group has, and a menu of those that it could have. */
export function WallFields({
  fields,
  value,
  onChange,
  owner,
  isLayer,
  path,
  template,
}: WallFieldsProps): ReactNode {
  const { soils } = useFormOutline();
  const parts = value as Parts;
  const fromSoil = (field: WallField): boolean => FROM_SOIL.includes(field.key) && parts.soils !== undefined;
  const labelled = (title: string): string => (owner ? `${owner}, ${title}` : title);
  const absent = fields.filter(({ key }) => parts[key] == null);
  const dropSoils = (): void => {
    const own = fields.filter(fromSoil).map((field) => [field.key, startingValue(field, template.units)]);
    onChange({ ...Object.fromEntries(own), ...without(parts, 'soils') });
  };
  const takeSoils = (): void => {
    const { gamma: _gamma, phi: _phi, ...rest } = parts;
    onChange({ soils: ['medium-sand'], ...rest });
  };
  return (
    <>
      {parts.soils !== undefined && (
        <FieldRow
          title="Kind of soil"
          hint="Gives its weight and strength"
          label={labelled('Kind of soil')}
          path={`${path}.soils`}
          value={parts.soils}
          onChange={onChange}
          onRemove={dropSoils}
        >
          <ChoiceChips
            options={soils.map(({ id, name }) => ({ value: id, label: capitalised(name) }))}
            chosen={parts.soils as string[]}
            onChange={(soils) => onChange({ ...parts, soils })}
          />
        </FieldRow>
      )}
      {fields
        .filter((field) => !absent.includes(field))
        .map((field) => (
          <Part
            key={field.key}
            field={fieldAmong(field, parts)}
            title={field.title}
            label={labelled(field.title)}
            path={`${path}.${field.key}`}
            template={template}
            value={parts[field.key]}
            onChange={(next) => onChange({ ...parts, [field.key]: next })}
            onRemove={
              field.required && !fromSoil(field)
                ? undefined
                : () => onChange({ ...without(parts, field.key) })
            }
          />
        ))}
      {absent.length > 0 && (
        <div>
          <Menu position="bottom-start">
            <Menu.Target>
              <AddButton label={`Add to ${owner?.toLowerCase() ?? 'the wall'}`} />
            </Menu.Target>
            <Menu.Dropdown className="long-menu">
              {isLayer && !parts.soils && <Menu.Item onClick={takeSoils}>Kind of soil</Menu.Item>}
              {absent
                .filter((field) => canAdd(parts, field))
                .map((field) => (
                  <Menu.Item
                    key={field.key}
                    onClick={() => onChange(withField(parts, field, template.units))}
                  >
                    {field.title}
                  </Menu.Item>
                ))}
            </Menu.Dropdown>
          </Menu>
        </div>
      )}
    </>
  );
}
