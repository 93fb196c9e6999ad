import { Combobox, Group, Text, TextInput, useCombobox } from '@mantine/core';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { liesIn } from '../form/faults.js';
import { useFormOutline } from '../form/outline.js';
import { completionsAt } from './completion.js';
import { useFaults } from './LineResult.js';

interface FormulaInputProps {
  label: string;
  /** Of the field in the template, as in `steps[1].formula`. */
  path: string;
  value: string;
  onChange: (text: string) => void;
  onBlur?: () => void;
  placeholder?: string;
  /** The text is numbers with a unit, in which no name completes. */
  plain?: boolean;
}

/** A formula as text. Names complete as they are typed, and the place of a fault is underlined. */
export function FormulaInput({
  label,
  path,
  value,
  onChange,
  onBlur,
  plain,
  ...props
}: FormulaInputProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const mirror = useRef<HTMLDivElement>(null);
  const [caret, setCaret] = useState<number>();
  const { names, lines } = useFormOutline();
  const scope = lines.findLast((line) => liesIn(path, line.path))?.scope;
  const known = names
    .filter(({ name, kind }) => kind === 'function' || (scope?.includes(name) ?? true))
    .map(({ name, label, kind }) => ({ name, label, isFunction: kind === 'function' || kind === 'table' }));
  const offer = caret === undefined || plain ? undefined : completionsAt(value, caret, known);
  const combobox = useCombobox({ opened: Boolean(offer), onOpenedChange: (is) => is || setCaret(undefined) });
  const { selectFirstOption, resetSelectedOption } = combobox;
  const offered = offer?.options.map(({ name }) => name).join();
  useEffect(
    () => void (offered ? selectFirstOption() : resetSelectedOption()),
    [offered, selectFirstOption, resetSelectedOption],
  );

  function complete(name: string): void {
    if (!offer) return;
    const rest = value.slice(offer.to);
    const opens = offer.options.find((option) => option.name === name)?.isFunction && !rest.startsWith('(');
    const start = `${value.slice(0, offer.from)}${name}${opens ? '(' : ''}`;
    flushSync(() => {
      onChange(start + rest);
      setCaret(undefined);
    });
    input.current!.setSelectionRange(start.length, start.length);
  }

  const [fault] = useFaults(path);
  const [from, to] = fault?.span ?? [0, 0];
  return (
    <Combobox
      store={combobox}
      onOptionSubmit={complete}
      position="bottom-start"
      width={320}
      keepMounted={false}
    >
      <div className="formula-input">
        <Combobox.Target withExpandedAttribute>
          <TextInput
            {...props}
            ref={input}
            size="xs"
            role="combobox"
            aria-label={label}
            error={Boolean(fault)}
            spellCheck={false}
            autoCapitalize="off"
            value={value}
            onChange={({ target }) => {
              // The space after a line's `=` is no part of its formula.
              onChange(value === '' ? target.value.trimStart() : target.value);
              setCaret(target.selectionStart ?? undefined);
            }}
            onKeyDown={(event) => {
              if (offer && event.key === 'Tab' && !event.shiftKey) {
                event.preventDefault();
                combobox.clickSelectedOption();
              } else if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(event.key)) setCaret(undefined);
            }}
            onScroll={({ currentTarget }) => mirror.current?.scrollTo(currentTarget.scrollLeft, 0)}
            onBlur={() => {
              setCaret(undefined);
              onBlur?.();
            }}
          />
        </Combobox.Target>
        {fault?.span && (
          <div ref={mirror} className="formula-mirror" aria-hidden>
            {value.slice(0, from)}
            <mark>{value.slice(from, to) || ' '}</mark>
            {value.slice(to)}
          </div>
        )}
      </div>
      <Combobox.Dropdown>
        <Combobox.Options aria-label="Names">
          {offer?.options.map(({ name, label, isFunction }) => (
            <Combobox.Option key={name} value={name}>
              <Group gap="sm" wrap="nowrap">
                <code>{isFunction ? `${name}()` : name}</code>
                <Text span size="xs" truncate>
                  {label === name ? '' : label}
                </Text>
              </Group>
            </Combobox.Option>
          ))}
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
