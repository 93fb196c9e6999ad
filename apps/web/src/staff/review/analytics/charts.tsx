import './charts.css';
import { Box, Group, Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Analytics, Tally } from '#contracts';
import { percentText } from '../../../problem/numbers.js';
import { counted } from '../../shell/index.js';

/** A bar that was chosen: the heading of its list of students, and the query that finds them. */
export interface Bar {
  title: string;
  query: Record<string, string | number>;
}

type Choosing = { onChoose: (bar: Bar) => void };

const PARTS: [keyof Tally, string][] = [
  ['correct', 'Correct'],
  ['followThrough', 'Carried through'],
  ['wrong', 'Wrong or blank'],
];

export function Histogram({ bands, onChoose }: { bands: number[] } & Choosing): ReactNode {
  const tallest = Math.max(...bands);
  return (
    <>
      <div className="histogram">
        {bands.map((count, band) => {
          const range =
            band === bands.length - 1 ? '90% to 100%' : `${band * 10}% to under ${band * 10 + 10}%`;
          return (
            <UnstyledButton
              key={band}
              disabled={count === 0}
              aria-label={`${counted(count, 'student')} scored ${range}`}
              onClick={() => onChoose({ title: `Scored ${range}`, query: { band } })}
            >
              {count > 0 && count.toLocaleString('en')}
              <span className="column" style={{ height: `${(9.5 * count) / tallest}rem` }} />
            </UnstyledButton>
          );
        })}
      </div>
      <Group justify="space-between" mt={4} fz="xs" c="dimmed" aria-hidden>
        <span>0%</span>
        <span>50%</span>
        <span>100%</span>
      </Group>
    </>
  );
}

export function MistakeBars({
  analytics,
  most,
  onChoose,
}: { analytics: Analytics; most?: number } & Choosing): ReactNode {
  const { mistakes, graded } = analytics;
  return mistakes.slice(0, most).map(({ id, title, students }) => (
    <UnstyledButton key={id} className="bar-row" onClick={() => onChoose({ title, query: { mistake: id } })}>
      <span>{title}</span>
      <Text span inherit c="dimmed">
        {counted(students, 'student')}
      </Text>
      <Box component="span" className="bar" bg="gray.1">
        <span className="part-plain" style={{ width: `${(100 * students) / graded}%` }} />
      </Box>
    </UnstyledButton>
  ));
}

export function StepLegend(): ReactNode {
  return (
    <Group gap="md" fz="xs" c="dimmed">
      {PARTS.map(([part, name]) => (
        <Group key={part} gap={6}>
          <Box className={`part-${part}`} w={16} h={9} bdrs={2} />
          {name}
        </Group>
      ))}
    </Group>
  );
}

interface StepBarsProps extends Choosing {
  problem: Analytics['problems'][number];
  attempt: 'first' | 'counted';
}

export function StepBars({ problem, attempt, onChoose }: StepBarsProps): ReactNode {
  return problem.steps.map(({ id, label, [attempt]: tally }) => {
    const all = tally.correct + tally.followThrough + tally.wrong;
    if (all === 0) return null;
    const bar = { title: `Wrong or blank: ${label}`, query: { step: id, problem: problem.id, attempt } };
    return (
      <UnstyledButton key={id} className="bar-row" disabled={tally.wrong === 0} onClick={() => onChoose(bar)}>
        <span>{label}</span>
        <Text span inherit c="dimmed">
          {percentText(1 - tally.wrong / all)} of {all.toLocaleString('en')}
        </Text>
        <span
          className="bar"
          role="img"
          aria-label={PARTS.map(([part, name]) => `${name}: ${tally[part]}`).join(', ')}
        >
          {PARTS.map(
            ([part]) =>
              tally[part] > 0 && <span key={part} className={`part-${part}`} style={{ flex: tally[part] }} />,
          )}
        </span>
      </UnstyledButton>
    );
  });
}
