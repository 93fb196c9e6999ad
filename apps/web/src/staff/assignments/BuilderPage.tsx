import { type ReactNode } from 'react';
import { useLocation, useParams, useSearchParams } from 'wouter';
import type { AssignmentView } from '#contracts';
import { Loaded, notify, PageHeader, useStored } from '../shell/index.js';
import { useGallery } from '../templates/Gallery.js';
import { AssignmentBuilder } from './AssignmentBuilder.js';

function useFinish(): (saved: AssignmentView) => void {
  const [, navigate] = useLocation();
  return ({ id, published }) => {
    notify(published ? 'Saved and published.' : 'Saved as a draft.');
    navigate(`/assignments/${id}`, { replace: true });
  };
}

function NewAssignment(): ReactNode {
  const finish = useFinish();
  const gallery = useGallery();
  const templateId = useSearchParams()[0].get('template');
  return (
    <>
      <PageHeader title="New assignment" back={{ href: '/assignments', label: 'Assignments' }} />
      <Loaded from={gallery}>
        {(entries) => (
          <AssignmentBuilder
            firstProblem={entries.find(({ id }) => id === templateId)?.definition}
            onSaved={finish}
          />
        )}
      </Loaded>
    </>
  );
}

function EditAssignment({ id }: { id: string }): ReactNode {
  const finish = useFinish();
  const fetched = useStored<AssignmentView>(`/assignments/${id}`);
  return (
    <Loaded from={fetched}>
      {(assignment) => (
        <>
          <PageHeader
            title="Edit assignment"
            description={
              assignment.published &&
              'Students who have opened a problem keep their numbers and their steps. New dates and rules apply to everyone.'
            }
            back={{ href: `/assignments/${id}`, label: assignment.title }}
          />
          <AssignmentBuilder assignment={assignment} onSaved={finish} />
        </>
      )}
    </Loaded>
  );
}

export default function BuilderPage(): ReactNode {
  const { id } = useParams<{ id?: string }>();
  return id ? <EditAssignment key={id} id={id} /> : <NewAssignment />;
}
