import { Button, Card, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { IconPlus } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { mutate } from 'swr';
import type { AssignmentView, ChangedAssignment, GalleryEntry } from '#contracts';
import type { Template } from '#problems';
import { api } from '../../api/client.js';
import { Dialog, refresh, useAction, useCourse, useCourseClock, useLeaveWarning } from '../shell/index.js';
import { faultOf, faultText } from '../templates/form/faults.js';
import { fetchOutline } from '../templates/form/outline.js';
import { Gallery } from '../templates/Gallery.js';
import { Preview } from '../templates/Preview.js';
import { Workbench } from '../templates/Workbench.js';
import {
  draftOf,
  EMPTY_DRAFT,
  requestOf,
  TIME_NAMES,
  withProblem,
  type AssignmentDraft,
  type ProblemDraft,
} from './assignment-draft.js';
import { ClockField } from './ClockField.js';
import { PolicyForm } from './PolicyForm.js';
import { ProblemCard } from './ProblemCard.js';
import { tellOfReopened } from './terms-changed.js';

interface AssignmentBuilderProps {
  /** The assignment to change; without it, a new one is made. */
  assignment?: AssignmentView;
  firstProblem?: Template;
  onSaved: (assignment: AssignmentView) => void;
  onCancel?: () => void;
  /** Offers one button with this label, which publishes. */
  saveLabel?: string;
}

const FIELD_NAMES: Record<string, string> = {
  ...TIME_NAMES,
  lateCredit: 'Late work',
  attempts: 'Attempts',
  timeLimit: 'Time limit',
  practice: 'Ungraded practice',
  problems: 'Problems',
};

/** The API's refusal, with its fields named as the form names them. */
function inFormWords(message: string): string {
  return message
    .replace(/problems\[(\d+)\]\.\w+/g, (_, index: string) => `Problem ${Number(index) + 1}`)
    .replace(/(?<=^|; )(\w+):/g, (whole, field: string) =>
      FIELD_NAMES[field] ? `${FIELD_NAMES[field]}:` : whole,
    )
    .replace('; keep it by its id', '');
}

async function checkDraft(courseId: string, { title, problems }: AssignmentDraft): Promise<void> {
  if (!title.trim()) throw new Error('Give the assignment a title.');
  const outlines = await Promise.all(problems.map(({ definition }) => fetchOutline(courseId, definition)));
  problems.forEach(({ points, definition }, index) => {
    const fault = faultOf(outlines[index]!, definition);
    if (fault) throw new Error(`Problem ${index + 1}. ${faultText(fault)}`);
    if (!(points > 0)) throw new Error(`Problem ${index + 1} needs some points.`);
  });
}

export function AssignmentBuilder({
  assignment,
  firstProblem,
  onSaved,
  onCancel,
  saveLabel,
}: AssignmentBuilderProps): ReactNode {
  const course = useCourse();
  const assignments = `/courses/${course.id}/assignments`;
  const clock = useCourseClock();
  const [start] = useState(() =>
    assignment
      ? draftOf(assignment, clock)
      : firstProblem
        ? withProblem(EMPTY_DRAFT, firstProblem)
        : EMPTY_DRAFT,
  );
  const [draft, setDraft] = useState(start);
  const [shownKey, setShownKey] = useState<string>();
  const [adding, setAdding] = useState(false);
  useLeaveWarning(draft !== start && !saveLabel);

  const save = useAction(async (published: boolean) => {
    await checkDraft(course.id, draft);
    const body = { ...requestOf(draft, assignment && start), published };
    const { reopened, ...saved }: AssignmentView & Partial<ChangedAssignment> = await (assignment
      ? api<ChangedAssignment>(`/assignments/${assignment.id}`, { method: 'PATCH', body })
      : api<AssignmentView>(assignments, { body }));
    await mutate(`/assignments/${saved.id}`, saved, { revalidate: false });
    tellOfReopened(reopened);
    onSaved(saved);
    await refresh(assignments);
  });
  const change = (part: Partial<AssignmentDraft>): void => setDraft({ ...draft, ...part });
  // A change of units arrives late, when the rest of the draft may have moved on.
  const changeProblem = (key: string, part: Partial<ProblemDraft>): void =>
    setDraft((now) => ({
      ...now,
      problems: now.problems.map((problem) => (problem.key === key ? { ...problem, ...part } : problem)),
    }));
  const add = ({ definition }: GalleryEntry): void => {
    const next = withProblem(draft, definition);
    setDraft(next);
    setShownKey(next.problems.at(-1)!.key);
    setAdding(false);
    if (draft.problems.length === 0) scrollTo(0, 0);
  };
  const cancel = onCancel && (
    <Button variant="subtle" onClick={onCancel}>
      Cancel
    </Button>
  );

  const { problems } = draft;
  if (problems.length === 0) {
    return (
      <>
        <Text mb="sm">Choose the first problem. You can add more, and adjust each one. {cancel}</Text>
        <Gallery onChoose={add} />
      </>
    );
  }
  const shown = problems.find(({ key }) => key === shownKey) ?? problems[0]!;
  const mover = (from: number, to: number): (() => void) | undefined =>
    problems[to] &&
    (() => change({ problems: problems.with(from, problems[to]!).with(to, problems[from]!) }));
  const card = (problem: ProblemDraft, index: number): ReactNode => (
    <ProblemCard
      key={problem.key}
      problem={problem}
      number={index + 1}
      shown={problem === shown}
      onShow={() => setShownKey(problem.key)}
      onChange={(part) => changeProblem(problem.key, part)}
      onUp={mover(index, index - 1)}
      onDown={mover(index, index + 1)}
      onRemove={() => change({ problems: problems.toSpliced(index, 1) })}
    />
  );
  const mainLabel = saveLabel ?? (assignment?.published ? 'Save changes' : undefined);
  return (
    <Workbench
      preview={<Preview key={shown.key} template={shown.definition} points={shown.points} />}
      saving={save.busy}
      trouble={save.error && inFormWords(save.error.message)}
      buttons={
        <>
          {cancel}
          {!mainLabel && (
            <Button variant="default" disabled={save.busy} onClick={() => save.run(false)}>
              Save draft
            </Button>
          )}
          <Button loading={save.busy} onClick={() => save.run(true)}>
            {mainLabel ?? 'Publish'}
          </Button>
        </>
      }
    >
      <Card>
        <Stack gap="sm">
          <TextInput
            label="Title"
            maxLength={200}
            value={draft.title}
            onChange={({ target }) => change({ title: target.value })}
          />
          <ClockField
            label={`Due (${clock.zone})`}
            value={draft.dueAt}
            onChange={(dueAt) => change({ dueAt })}
            error={save.errorOf('dueAt')}
          />
          <Textarea
            label="Instructions"
            placeholder="Optional. Shown above the problems."
            autosize
            maxLength={10_000}
            value={draft.instructions}
            onChange={({ target }) => change({ instructions: target.value })}
          />
        </Stack>
      </Card>
      {problems.map(card)}
      <Button
        variant="default"
        leftSection={<IconPlus size={16} aria-hidden />}
        onClick={() => setAdding(true)}
      >
        Add a problem
      </Button>
      <PolicyForm draft={draft} onChange={change} errorOf={save.errorOf} />
      {adding && (
        <Dialog title="Add a problem" size="72rem" onClose={() => setAdding(false)}>
          <Gallery onChoose={add} />
        </Dialog>
      )}
    </Workbench>
  );
}
