import { Alert, Button, Card, Group, Text, Title } from '@mantine/core';
import { IconDice5 } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import useSWRImmutable from 'swr/immutable';
import type { Preview as PreviewView } from '#contracts';
import type { Template } from '#problems';
import { api } from '../../api/client.js';
import { pointsPerMark, sheetInPoints, stepInPoints } from '../../problem/in-points.js';
import { percentText } from '../../problem/numbers.js';
import { ProblemSheet } from '../../problem/ProblemSheet.js';
import { Failure, Loading, useAction, useCourse } from '../shell/index.js';
import { faultText, isBlank } from './form/faults.js';
import { useOutline, useSampleSeed } from './form/outline.js';
import { inPlainWords } from './form/plain-words.js';

type Answers = Record<string, string>;
type Shown = PreviewView & { request: object };

function rightAnswers({ steps, reference }: PreviewView): Answers {
  const text = ({ id, choices }: PreviewView['steps'][number]): string =>
    choices ? choices[reference[id]!]!.id : String(Number(reference[id]!.toPrecision(5)));
  return Object.fromEntries(steps.map((step) => [step.id, text(step)]));
}

function Trial({ sheet, path, points }: { sheet: Shown; path: string; points?: number }): ReactNode {
  const [answers, setAnswers] = useState<Answers>({});
  const [marked, setMarked] = useState<{ of: Shown; answers: Answers } & PreviewView['grade']>();
  const mark = useAction(async () => {
    const asked = Object.fromEntries(sheet.steps.map(({ id }) => [id, answers[id] ?? '']));
    const { grade } = await api<PreviewView>(path, { body: { ...sheet.request, answers: asked } });
    setMarked({ of: sheet, answers: asked, ...grade! });
  });
  const current = marked?.of === sheet ? marked : undefined;
  const rate = points ? pointsPerMark(sheet, points) : 1;
  return (
    <ProblemSheet
      sheet={sheetInPoints(sheet, rate)}
      answers={answers}
      onChange={(id, text) => setAnswers((all) => ({ ...all, [id]: text }))}
      marked={current && { ...current, steps: current.steps.map((step) => stepInPoints(step, rate)) }}
    >
      <Group gap="xs" my="sm">
        <Button variant="light" loading={mark.busy} onClick={() => mark.run()}>
          Try these answers
        </Button>
        <Button variant="subtle" onClick={() => setAnswers(rightAnswers(sheet))}>
          Fill in the key
        </Button>
        <Text role="status" fw={600}>
          {current && `Score: ${percentText(current.score)}`}
        </Text>
      </Group>
      <Failure error={mark.error} />
    </ProblemSheet>
  );
}

/**
 * A variant of the template as a student would get it, redrawn as the template changes. Nothing is stored. In an
 * assignment its steps share the problem's `points`.
 */
export function Preview({ template, points }: { template: Template; points?: number }): ReactNode {
  const path = `/courses/${useCourse().id}/template-previews`;
  const [, drawAgain] = useSampleSeed();
  const { outline, sample, fault, error: unchecked } = useOutline(template);
  const { data, error = unchecked } = useSWRImmutable<Shown, Error>(
    sample && !fault ? [path, JSON.stringify(sample)] : null,
    async () => ({ ...(await api<PreviewView>(path, { body: sample })), request: sample! }),
    { keepPreviousData: true, shouldRetryOnError: false },
  );
  if (isBlank(template)) {
    return (
      <Card component="section" aria-label="Preview" className="preview">
        <Text c="dimmed">
          Write the givens and a line of working, and the problem appears here as a student sees it.
        </Text>
      </Card>
    );
  }
  const trouble = fault ? faultText(fault) : error && inPlainWords(error.message, outline);
  return (
    <Card component="section" aria-label="Preview" className="preview">
      <Group justify="space-between" mb="sm" gap="xs">
        <div>
          <Text size="xs" c="dimmed">
            As a student sees it
          </Text>
          <Title order={2}>{data?.title ?? 'Preview'}</Title>
        </div>
        <Button
          variant="default"
          size="xs"
          leftSection={<IconDice5 size={16} aria-hidden />}
          onClick={drawAgain}
        >
          Another student
        </Button>
      </Group>
      {trouble && (
        <Alert color="yellow" mb="sm" flex="none" title={data && 'The preview below is out of date'}>
          {trouble}
        </Alert>
      )}
      {data ? (
        <Trial key={JSON.stringify([data.wall, data.statement])} sheet={data} path={path} points={points} />
      ) : (
        !trouble && <Loading />
      )}
    </Card>
  );
}
