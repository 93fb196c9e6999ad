import 'katex/dist/katex.min.css';
import { Text } from '@mantine/core';
import katex from 'katex';
import { useMemo, type ReactNode } from 'react';
import type { TemplateOutline } from '#contracts';
import { percentText } from '../../../problem/numbers.js';
import { capitalised } from '../../shell/index.js';
import { liesIn } from '../form/faults.js';
import { useFormOutline } from '../form/outline.js';

type LineFault = TemplateOutline['faults'][number];

/** The faults in a field of the template, or within it. */
export function useFaults(field: string): LineFault[] {
  return useFormOutline().faults.filter(({ path }) => liesIn(path, field));
}

function Fault({ fault }: { fault: LineFault }): ReactNode {
  // The schema's complaints finish a sentence that the field's name begins.
  const field = /^(is|must|may|needs|belongs|has) /.test(fault.message) && /\.(\w+)$/.exec(fault.path)?.[1];
  const parts = capitalised(field ? `${field} ${fault.message}` : fault.message).split('`');
  return (
    <Text size="xs" c="red">
      {parts.map((part, at) => (at % 2 === 1 ? <code key={at}>{part}</code> : part))}
    </Text>
  );
}

function Typeset({ tex }: { tex: string }): ReactNode {
  const html = useMemo(() => katex.renderToString(`\\displaystyle ${tex}`, { throwOnError: false }), [tex]);
  return <span dangerouslySetInnerHTML={{ __html: html }} />;
}

const figures = (value: number): string => String(Number(value.toPrecision(3)));

interface LineResultProps {
  path: string;
  /** A part of the line that shows its own faults. */
  except?: string;
  faultsOnly?: boolean;
}

/** A line as the worked solution will print it, with a sample value and its range; or what is wrong with it. */
export function LineResult({ path, except, faultsOnly }: LineResultProps): ReactNode {
  const faults = useFaults(path).filter((fault) => !except || !liesIn(fault.path, except));
  const line = useFormOutline().lines.find((each) => each.path === path);
  const isNumber = line?.tex !== undefined && line.role !== 'limit';
  const [low, high] = (isNumber && line.range?.map(figures)) || [];
  const share = line?.share ?? 1;
  return (
    <div className="line-result" aria-live="polite">
      {faults.map((fault, at) => (
        <Fault key={at} fault={fault} />
      ))}
      {line && faults.length === 0 && !faultsOnly && (
        <div className="line-value">
          {line.tex && <Typeset tex={isNumber && line.symbol ? `${line.symbol} = ${line.tex}` : line.tex} />}
          {line.text && <strong>{isNumber ? `= ${line.text}` : line.text}</strong>}
          {low !== high && (
            <Text span size="xs" c="dimmed" ml="auto" title="Over many students' draws">
              from {low} to {high}
            </Text>
          )}
          {share < 1 && (line.noValue || line.role === 'limit') && (
            <Text size="xs" c="dimmed" w="100%">
              {percentText(1 - share)} of draws are made again
              {line.noValue ? `: ${line.noValue.message.replaceAll('`', '')}` : '.'}
            </Text>
          )}
        </div>
      )}
    </div>
  );
}
