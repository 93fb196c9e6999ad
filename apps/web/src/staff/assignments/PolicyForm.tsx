import { Card, NativeSelect, SimpleGrid, Stack, Switch, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { NumberField, optionsOf, useCourseClock } from '../shell/index.js';
import type { PolicyProps } from './assignment-draft.js';
import { ClockField } from './ClockField.js';
import { ExamFields } from './ExamFields.js';
import {
  FEEDBACK_NAMES,
  LATE_RULE_NAMES,
  PRACTICE_SOLUTION_NAMES,
  SOLUTION_NAMES,
} from './policy-wording.js';

export function PolicyForm({ draft, onChange, errorOf }: PolicyProps): ReactNode {
  const { zone } = useCourseClock();
  const { practice, dueAt, closesAt } = draft;
  const neverCloses = !dueAt && !closesAt;
  const select = (
    field: 'counting' | 'lateRule' | 'feedback' | 'solutions',
    label: string,
    names: Record<string, string>,
    description?: string | false,
  ): ReactNode => (
    <NativeSelect
      label={label}
      description={description}
      data={optionsOf(names)}
      value={draft[field]}
      onChange={({ target }) => onChange({ [field]: target.value })}
    />
  );
  return (
    <Card>
      <Stack>
        <div>
          <Title order={2}>Dates and rules</Title>
          <Text size="sm" c="dimmed">
            Times are in {zone}. Every date is optional.
          </Text>
        </div>
        <ClockField
          label="Opens"
          usualTime="08:00"
          value={draft.opensAt}
          onChange={(opensAt) => onChange({ opensAt })}
          error={errorOf('opensAt')}
        />
        <ClockField
          label="Closes"
          description={
            dueAt && !closesAt
              ? 'Left empty, it closes when it is due. Choose a later time to take late work.'
              : undefined
          }
          value={closesAt}
          onChange={(value) => onChange({ closesAt: value })}
          error={errorOf('closesAt')}
        />
        <SimpleGrid cols={{ base: 1, xs: 2 }}>
          {!practice && (
            <NumberField
              label="Late work keeps"
              description="Between due and closing."
              percent
              allowNegative={false}
              value={draft.lateCredit}
              onChange={(lateCredit = NaN) => onChange({ lateCredit })}
              error={errorOf('lateCredit') && 'Give a share from 0 to 100%.'}
            />
          )}
          {!practice &&
            select(
              'lateRule',
              'That share is',
              LATE_RULE_NAMES,
              draft.lateRule === 'gain'
                ? 'Marks earned in time stay whole.'
                : 'Every mark of a late attempt.',
            )}
          <NumberField
            label="Attempts at each problem"
            placeholder="Unlimited"
            allowDecimal={false}
            allowNegative={false}
            value={draft.attempts ?? undefined}
            onChange={(attempts) => onChange({ attempts: attempts ?? null })}
            error={errorOf('attempts') && 'Give 1 to 200, or leave it empty.'}
          />
          {!practice && select('counting', 'The attempt that counts', { best: 'The best', last: 'The last' })}
          {select(
            'feedback',
            'Show marks and feedback',
            FEEDBACK_NAMES,
            neverCloses && draft.feedback !== 'immediate' && 'With no date to wait for, they show at once.',
          )}
        </SimpleGrid>
        {select(
          'solutions',
          'Show worked solutions',
          practice ? PRACTICE_SOLUTION_NAMES : SOLUTION_NAMES,
          !practice &&
            neverCloses &&
            draft.solutions === 'after-close' &&
            'With no due or closing time, they stay hidden.',
        )}
        {!practice && <ExamFields draft={draft} onChange={onChange} errorOf={errorOf} />}
        <Switch
          label="Ungraded practice"
          description="Students draw new numbers as often as they like, and nothing goes into the gradebook."
          checked={practice}
          onChange={({ target }) =>
            onChange({
              practice: target.checked,
              ...(target.checked && { timeLimit: null, accessCode: null }),
            })
          }
          error={errorOf('practice') && `This ${errorOf('practice')}.`}
        />
      </Stack>
    </Card>
  );
}
