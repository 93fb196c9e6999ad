import { Alert, Anchor, Button, Card, Grid, Group, Stack, Title } from '@mantine/core';
import { IconPencilOff } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useParams } from 'wouter';
import type { ReviewedVariant } from '#contracts';
import { statementHtml } from '#figures/statement';
import { gradeInPoints, inPoints } from '../../../problem/in-points.js';
import { percentText } from '../../../problem/numbers.js';
import { HistoryCard } from '../../history/HistoryCard.js';
import { Empty, Loaded, PageHeader, useApi, useCourseClock } from '../../shell/index.js';
import { useChoices } from '../addresses.js';
import { AttachedFiles } from '../files/AttachedFiles.js';
import { AttemptCard } from './AttemptCard.js';
import { DryRunDialog } from './DryRunDialog.js';
import { History } from './History.js';
import { SolutionDialog } from './SolutionDialog.js';
import { UnsentDraft } from './UnsentDraft.js';

function reviewInPoints(variant: ReviewedVariant): ReviewedVariant {
  const events = variant.events.map((event) => ({
    ...event,
    steps: event.steps && gradeInPoints(event.steps, variant.points),
  }));
  return { ...inPoints(variant), events };
}

function Work({ variant }: { variant: ReviewedVariant }): ReactNode {
  const { student, assignment, submissions, feedbackAt } = variant;
  const clock = useCourseClock();
  const [choices, choose] = useChoices();
  const [dialog, setDialog] = useState<'dry-run' | 'solution'>();
  const wanted =
    choices.submission ?? submissions[Number(choices.attempt) - 1]?.id ?? variant.countedSubmissionId;
  const shown = submissions.find(({ id }) => id === wanted) ?? submissions.at(-1);
  const answers = shown?.answers ?? {};
  const description = (
    <>
      <Anchor component={Link} href={`/students/${student.id}`} inherit>
        All of {student.name}'s work
      </Anchor>{' '}
      · {assignment.title}
      {variant.dueAt && ` · due ${clock.format(variant.dueAt)}`}
      {variant.solutionSeenAt && ` · solution seen ${clock.format(variant.solutionSeenAt)}`}
    </>
  );
  return (
    <>
      <PageHeader title={`${student.name}: ${variant.title}`} description={description}>
        <Button variant="default" onClick={() => setDialog('solution')}>
          Worked solution
        </Button>
        <Button onClick={() => setDialog('dry-run')}>Try an answer</Button>
      </PageHeader>
      {feedbackAt && (
        <Alert mb="md" role="note">
          The student sees no marks or feedback until {clock.format(feedbackAt)}.
        </Alert>
      )}
      {variant.earlier && (
        <Alert mb="md" role="note">
          These are new numbers, given after the student saw a solution. The better of this score and their
          earlier one counts.
        </Alert>
      )}
      {submissions.length > 1 && (
        <Group gap="xs" mb="md" role="group" aria-label="Attempts">
          {submissions.map(({ id, attempt, creditedScore }) => (
            <Button
              key={id}
              size="xs"
              variant={id === shown?.id ? 'filled' : 'default'}
              aria-pressed={id === shown?.id}
              onClick={() => choose({ submission: id })}
            >
              Attempt {attempt}
              {creditedScore !== undefined && ` · ${percentText(creditedScore)}`}
            </Button>
          ))}
        </Group>
      )}
      <Grid>
        <Grid.Col span={{ base: 12, lg: 7 }}>
          <UnsentDraft variant={variant} />
          {shown ? (
            <AttemptCard key={shown.id} variant={variant} submission={shown} />
          ) : (
            <Empty icon={IconPencilOff} title="No attempt yet">
              The student has opened this problem, and has not submitted an answer.
            </Empty>
          )}
        </Grid.Col>
        <Grid.Col span={{ base: 12, lg: 5 }}>
          <Stack>
            <AttachedFiles variantId={variant.id} />
            <Card component="section" aria-label="What the student saw">
              <Title order={2} mb="xs">
                What the student saw
              </Title>
              <div className="sheet" style={{ fontSize: '0.875rem' }}>
                <div
                  className="sheet-statement"
                  dangerouslySetInnerHTML={{ __html: statementHtml(variant.statement) }}
                />
                <div
                  className="sheet-figure"
                  dangerouslySetInnerHTML={{ __html: variant.figure?.svg ?? '' }}
                />
              </div>
            </Card>
            {shown && <History variant={variant} submissionId={shown.id} />}
            <HistoryCard title="Changes to their terms" student={student.id} assignment={assignment.id} />
          </Stack>
        </Grid.Col>
      </Grid>
      {dialog === 'dry-run' && (
        <DryRunDialog variant={variant} start={answers} onClose={() => setDialog(undefined)} />
      )}
      {dialog === 'solution' && (
        <SolutionDialog
          variantId={variant.id}
          submissionId={shown?.id}
          onClose={() => setDialog(undefined)}
        />
      )}
    </>
  );
}

export default function WorkPage(): ReactNode {
  const fetched = useApi<ReviewedVariant>(`/variants/${useParams().variantId}/review`, {
    refreshInterval: (variant?: ReviewedVariant) =>
      variant?.submissions.some(({ status }) => status === 'pending') ? 2000 : 0,
  });
  return <Loaded from={fetched}>{(variant) => <Work variant={reviewInPoints(variant)} />}</Loaded>;
}
