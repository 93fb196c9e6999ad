import { Alert, Button, Card, Group, Stack, Text, Textarea, Title, UnstyledButton } from '@mantine/core';
import { useRef, useState, type ReactNode } from 'react';
import type { MarkingTask, WorkToMark } from '#contracts';
import { inlineHtml } from '#figures/markup';
import { pointsText, shownPoints } from '../../../problem/numbers.js';
import { Failure, NumberField, useAction } from '../../shell/index.js';
import { KeyButton } from './KeyButton.js';

export type Mark = MarkingTask['comments'][number];

const MOST_KEYS = 9;

interface Props {
  task: MarkingTask;
  work: WorkToMark;
  waiting: boolean;
  /** Marks with comments that have been given before. */
  comments: Mark[];
  onSave: (mark: Mark, points: number) => Promise<void>;
}

export function MarkForm({ task, work, waiting, comments, onSave }: Props): ReactNode {
  const { points: most, guide, mark } = work.steps.find(({ id }) => id === task.stepId)!;
  const saveButton = useRef<HTMLButtonElement>(null);
  // What is typed stands, also when the stored mark turns out to have changed.
  const [typed, setTyped] = useState<Partial<Mark>>({});
  const { share, comment = '' } = { ...mark, ...typed };
  const shown = shownPoints(most);
  const save = useAction(async () => {
    if (share === undefined || share < 0 || share > 1) throw new Error(`Give from 0 to ${shown} points.`);
    await onSave({ share, comment: comment.trim() }, most);
  });
  const change = (part: Partial<Mark>): void => setTyped((before) => ({ ...before, ...part }));
  const give = (given: Partial<Mark>): void => {
    change(given);
    saveButton.current!.focus({ preventScroll: true });
  };
  return (
    <Card
      component="form"
      padding="sm"
      className="mark-form"
      onSubmit={(event) => {
        event.preventDefault();
        if (!save.busy) save.run();
      }}
    >
      <Stack gap="xs">
        <Title order={2} size="h4" dangerouslySetInnerHTML={{ __html: inlineHtml(task.label) }} />
        {guide && (
          <Text size="sm" c="dimmed" style={{ whiteSpace: 'pre-wrap' }}>
            {guide}
          </Text>
        )}
        {mark && (
          <Text size="sm">
            {mark.by} gave {pointsText(mark.share * most)}.
            {waiting && <strong> A new attempt or file has come since.</strong>}
          </Text>
        )}
        {!work.submitted && (
          <Alert color="yellow" p="xs">
            The student attached this and never pressed Submit. Saving a mark also submits what they had
            typed.
          </Alert>
        )}
        <Group gap={6} align="flex-end" wrap="nowrap">
          <NumberField
            label={
              <>
                Points <kbd aria-hidden>P</kbd>
              </>
            }
            aria-keyshortcuts="P"
            size="xs"
            after={`of ${shown}`}
            allowNegative={false}
            allowedDecimalSeparators={['.', ',']}
            value={share === undefined ? undefined : Number(pointsText(share * shown))}
            onChange={(points) => change({ share: points && points / shown })}
          />
          <KeyButton shortcut="F" onClick={() => give({ share: 1 })}>
            Full
          </KeyButton>
          <KeyButton shortcut="0" onClick={() => give({ share: 0 })}>
            None
          </KeyButton>
        </Group>
        <Textarea
          label={
            <>
              Comment to the student <kbd aria-hidden>C</kbd>
            </>
          }
          aria-keyshortcuts="C"
          size="xs"
          autosize
          minRows={2}
          maxLength={2000}
          value={comment}
          onChange={({ target }) => change({ comment: target.value })}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.shiftKey || event.nativeEvent.isComposing) return;
            event.preventDefault();
            event.currentTarget.form!.requestSubmit();
          }}
        />
        <Button ref={saveButton} type="submit" aria-keyshortcuts="Enter" aria-busy={save.busy}>
          Save and go on <kbd aria-hidden>Enter</kbd>
        </Button>
        <Failure error={save.error} />
        <Text size="xs" c="dimmed">
          {comments.length > 0
            ? 'Give again:'
            : 'A comment that you save is offered here for the next student.'}
        </Text>
        {comments.map((each, place) => (
          <UnstyledButton
            key={place}
            className="kept-comment"
            aria-keyshortcuts={place < MOST_KEYS ? String(place + 1) : undefined}
            onClick={() => give(each)}
          >
            {place < MOST_KEYS && <kbd aria-hidden>{place + 1}</kbd>}
            <span>{each.comment}</span> <strong>{pointsText(each.share * most)}</strong>
          </UnstyledButton>
        ))}
      </Stack>
    </Card>
  );
}
