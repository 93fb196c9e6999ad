import { Badge, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { MarkedStep } from '#contracts';
import { inlineHtml } from '#figures/markup';
import type { AskedStep, StepGrade } from '#grading';
import { RULES } from '#grading/rules';
import { toleranceInWords } from '#grading/tolerance-words';
import { plainNumber, pointsText } from '../../../problem/numbers.js';
import { capitalised } from '../../shell/index.js';
import { useMistakeTitle } from '../mistakes.js';
import { VerdictSign } from '../verdicts.js';

function Fact({ name, wide, children }: { name: string; wide?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={wide ? 'wide' : undefined}>
      <dt>{name}</dt>
      <dd>{children}</dd>
    </div>
  );
}

/** How far an answer is from the reference, where that says something. */
function distance({ read, explanation: { reference } }: StepGrade): string | null {
  const off = read === null || reference === 0 ? 0 : (read - reference) / Math.abs(reference);
  if (Math.abs(off) < 0.001 || Math.abs(off) >= 1) return null;
  return `${plainNumber(Math.abs(off) * 100, 2)}% ${off > 0 ? 'high' : 'low'}`;
}

interface Props {
  asked: Pick<AskedStep, 'label' | 'unit' | 'choices'>;
  /** The grader's own marks. */
  graded: StepGrade;
  /** The marks as they stand, if staff may have set them since. */
  standing?: Pick<MarkedStep, 'verdict' | 'points' | 'overridden' | 'feedback'>;
  action?: ReactNode;
}

/** One step: what the student typed and was told, and why. */
export function ExplainedStep({ asked, graded, standing, action }: Props): ReactNode {
  const { label, unit, choices } = asked;
  const { read, mistake, feedback, maxPoints, explanation } = graded;
  const { typed, reference, tolerance, rule, matched } = explanation;
  const { verdict, points } = standing ?? graded;
  const shown = (value: number): string => choices?.[value]?.label ?? `${plainNumber(value, 5)} ${unit}`;
  const told = <q dangerouslySetInnerHTML={{ __html: inlineHtml(feedback) }} />;
  const mistakeTitle = useMistakeTitle();
  const mistakes = explanation.mistakes ?? (mistake ? [mistake] : []);
  return (
    <>
      <Group justify="space-between" align="flex-start" gap="xs">
        <Group gap="xs" wrap="nowrap" flex="1 1 14rem">
          <VerdictSign verdict={verdict} />
          <Text fw={600} size="sm" dangerouslySetInnerHTML={{ __html: inlineHtml(label) }} />
        </Group>
        <Group gap="xs">
          {standing?.overridden && (
            <Badge>Overridden{graded.verdict !== 'unmarked' && ` from ${pointsText(graded.points)}`}</Badge>
          )}
          <Text size="sm" fw={600}>
            {pointsText(points)} of {pointsText(maxPoints)}
          </Text>
          {action}
        </Group>
      </Group>
      {rule === 'staff-marked' ? (
        <dl className="facts">
          <Fact name="Told" wide>
            <q>{(standing ?? graded).feedback}</q>
          </Fact>
        </dl>
      ) : (
        <dl className="facts">
          <Fact name="Typed">{typed ? <span className="typed">{typed}</span> : 'Nothing'}</Fact>
          <Fact name="Read as">
            {read === null ? '–' : shown(read)}
            <Text size="xs" c="dimmed">
              {!choices && distance(graded)}
            </Text>
          </Fact>
          <Fact name="Reference">{shown(reference)}</Fact>
          {!choices && <Fact name="Tolerance">{capitalised(toleranceInWords(tolerance, unit))}</Fact>}
          {rule === 'within-tolerance' ? (
            <Fact name="Told" wide>
              {told}{' '}
              <Text span inherit c="dimmed">
                {RULES[rule]}
              </Text>
            </Fact>
          ) : (
            <>
              <Fact name="Told" wide>
                {told}
              </Fact>
              <Fact name="Rule" wide>
                {RULES[rule] ?? rule}
                {matched !== undefined && ` That gives ${shown(matched).trim()}.`}
                {mistakes.length > 0 && <strong> {mistakes.map(mistakeTitle).join('; ')}.</strong>}
              </Fact>
            </>
          )}
        </dl>
      )}
    </>
  );
}

/** A whole grade, as the grader gave it. */
export function ExplainedSteps({
  asked,
  steps,
}: {
  asked: (Props['asked'] & { id: string })[];
  steps: StepGrade[];
}): ReactNode {
  return (
    <ol className="ruled">
      {steps.map((step) => (
        <li key={step.id} style={{ paddingInline: 0 }}>
          <ExplainedStep
            asked={asked.find(({ id }) => id === step.id) ?? { label: step.id, unit: '' }}
            graded={step}
          />
        </li>
      ))}
    </ol>
  );
}
