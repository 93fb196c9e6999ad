import { NativeSelect } from '@mantine/core';
import { IconClipboardList } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import type { AssignmentView } from '#contracts';
import { Empty, Loaded, useAll, useCourse, type Fetched } from '../shell/index.js';
import { useChoices } from './addresses.js';

export function useAssignments(): Fetched<AssignmentView[]> {
  return useAll<AssignmentView>(`/courses/${useCourse().id}/assignments`);
}

/** The one whose deadline passed last is the one that staff most likely came to look at. */
function likeliest(assignments: AssignmentView[]): AssignmentView | undefined {
  const published = assignments.filter(({ published }) => published);
  const past = published.filter(({ dueAt }) => dueAt && Date.parse(dueAt) < Date.now());
  return (
    past.sort((a, b) => Date.parse(b.dueAt!) - Date.parse(a.dueAt!))[0] ??
    published.findLast(({ practice }) => !practice) ??
    assignments.at(-1)
  );
}

interface Props {
  gradedOnly?: boolean;
  /** What the page will show once the course has an assignment. */
  empty: string;
  children: (assignment: AssignmentView) => ReactNode;
}

/** The body of a page that is about one assignment at a time. */
export function AssignmentChoice({ gradedOnly, empty, children }: Props): ReactNode {
  const [choices, choose] = useChoices();
  return (
    <Loaded from={useAssignments()}>
      {(all) => {
        const offered = all.filter(({ practice }) => !(gradedOnly && practice));
        const chosen = offered.find(({ id }) => id === choices.assignment) ?? likeliest(offered);
        if (!chosen)
          return (
            <Empty icon={IconClipboardList} title="No assignments yet">
              {empty}
            </Empty>
          );
        return (
          <>
            <NativeSelect
              label="Assignment"
              maw={420}
              mb="lg"
              value={chosen.id}
              data={offered.map(({ id, title }) => ({ value: id, label: title }))}
              onChange={(event) => choose({ assignment: event.target.value })}
            />
            <Fragment key={chosen.id}>{children(chosen)}</Fragment>
          </>
        );
      }}
    </Loaded>
  );
}
