import { useEffect, useState, type ReactElement } from 'react';
import { Link, useSearch } from 'wouter';
import type { OpenedAssignment, Receipt, StudentAssignment } from '#contracts';
import { statementHtml } from '#figures/statement';
import { inPoints } from '../problem/in-points.js';
import { counted, pointsText } from '../problem/numbers.js';
import { ExamBar } from './exam/ExamBar.js';
import { ExamStart } from './exam/ExamStart.js';
import { ProblemNav, useProblemAddress } from './ProblemNav.js';
import { ProblemPanel } from './ProblemPanel.js';
import { attemptsText, deadlineText } from './terms.js';
import { useLoaded } from './use-loaded.js';
import { Waiting } from './Waiting.js';

const PENDING_POLL_MS = 2000;
/** An LMS shows an activity's title above its frame. Coming from a link to the whole course, that is not ours. */
const FRAMED_AT = parent === window ? null : location.pathname;

/** The assignment after a submission, so that the page need not load it again. */
function withReceipt(opened: OpenedAssignment, { progress, ...submission }: Receipt): OpenedAssignment {
  const items = opened.items.map((variant) => {
    if (variant.id !== submission.variantId) return variant;
    const others = variant.submissions.filter(({ id }) => id !== submission.id);
    return {
      ...variant,
      ...progress,
      submissions: [...others, submission].sort((a, b) => a.attempt - b.attempt),
    };
  });
  if (opened.assignment.entered || opened.assignment.excused) return { ...opened, items };
  const scored = opened.assignment.practice ? [] : items.filter(({ score }) => score !== null);
  const points =
    scored.length > 0 ? scored.reduce((sum, { score, points }) => sum + score! * points, 0) : null;
  return { ...opened, items, assignment: { ...opened.assignment, points } };
}

export function AssignmentPage({ id }: { id: string }): ReactElement {
  const wanted = Number(new URLSearchParams(useSearch()).get('problem'));
  const [first] = useState(Number.isSafeInteger(wanted) && wanted > 0 ? wanted : 1);
  const { refresh, update, ...loaded } = useLoaded<OpenedAssignment>(
    `/assignments/${id}/variants?figures=false&figureOf=${first}&start=false`,
    'POST',
  );
  const addressOf = useProblemAddress();
  const { data } = loaded;

  useEffect(() => {
    if (!data?.items.some((variant) => variant.submissions.some(({ status }) => status === 'pending')))
      return;
    const timer = setTimeout(refresh, PENDING_POLL_MS);
    return () => clearTimeout(timer);
  }, [data, refresh]);

  if (!data) return <Waiting {...loaded} />;
  const { assignment, items, unavailable } = data;
  const { exam } = assignment;
  const onNews = (fresh: StudentAssignment): void => {
    update((opened) => ({ ...opened, assignment: fresh }));
    if (fresh.phase !== assignment.phase || fresh.exam?.collected !== exam?.collected) refresh();
  };
  const titledByLms = FRAMED_AT?.endsWith(id) ?? false;
  const current = items[wanted - 1] ? wanted - 1 : 0;
  return (
    <main>
      <title>{`${assignment.title} · geograde`}</title>
      <header className="heading">
        <div>
          {!titledByLms && <Link href={`/${location.hash}`}>← All assignments</Link>}
          <h1 className={titledByLms ? 'unseen' : undefined}>{assignment.title}</h1>
          <p className={assignment.phase === 'late' ? 'late' : 'muted'}>
            {deadlineText(assignment)} {assignment.phase !== 'closed' && attemptsText(assignment)}
          </p>
        </div>
        {assignment.points !== null && (
          <p className="total">
            <span className="muted">Your total </span>
            {pointsText(assignment.points)} / {pointsText(assignment.maxPoints)}
          </p>
        )}
      </header>
      {(assignment.entered || assignment.excused) && (
        <p className="notice" style={{ margin: '0 0 0.9rem' }}>
          {assignment.excused
            ? 'You are excused from this assignment, so nothing that you submit here counts.'
            : 'The teaching staff have set your total for this assignment. It counts in place of the work below.'}
        </p>
      )}
      {exam?.endsAt && <ExamBar assignment={assignment} onNews={onNews} />}
      <div
        className="instructions"
        dangerouslySetInnerHTML={{ __html: statementHtml(assignment.instructions) }}
      />
      {exam && !exam.startedAt && (
        <ExamStart assignment={assignment} onStarted={(opened) => update(() => opened)} />
      )}
      {unavailable.length > 0 && (
        <p className="card">
          {counted(unavailable.length, 'problem')} could not be set for you. The teaching staff can see this,
          and it will appear here once they have mended it.
        </p>
      )}
      {items.length > 1 && <ProblemNav items={items} current={current} practice={assignment.practice} />}
      {/* Every problem stays mounted, so that one being sent is not dropped when the student moves on. */}
      {items.map((variant, index) => (
        <ProblemPanel
          key={variant.id}
          variant={inPoints(variant)}
          assignment={assignment}
          shown={index === current}
          next={items[index + 1] && { title: items[index + 1]!.title, href: addressOf(index + 1) }}
          refresh={refresh}
          onReceipt={(receipt) => update((opened) => withReceipt(opened, receipt))}
        />
      ))}
    </main>
  );
}
