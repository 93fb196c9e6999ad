import { List, NumberInput, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import type { AssignmentView } from '#contracts';
import type { Template } from '#problems';
import { download, FormDialog, useAction, useCourse } from '../shell/index.js';

interface MoodleExportProps {
  /** Exports each of its problems, or else the one template. */
  assignment?: AssignmentView;
  template?: Template;
  onClose: () => void;
}

export function MoodleExportDialog({ assignment, template, onClose }: MoodleExportProps): ReactNode {
  const course = useCourse();
  const [variants, setVariants] = useState<number | string>(30);
  const action = useAction(async () => {
    const problems = (assignment?.problems ?? [{ definition: template }]).map(({ definition }) => ({
      definition,
    }));
    const name = `${assignment?.title ?? template?.id}.xml`;
    await download(`/courses/${course.id}/moodle-xml`, name, {
      body: { problems, variants: Number(variants) },
    });
    onClose();
  });
  return (
    <FormDialog
      title="Export as Moodle questions"
      submit="Download"
      size="lg"
      action={action}
      fields={['variants']}
      onClose={onClose}
    >
      <Text size="sm">
        For a course that cannot install geograde as a tool. Import the file into Moodle’s question bank as
        “Moodle XML format”, then add one random question from each of its categories to a quiz. Figures and
        tolerances are kept.
      </Text>
      <NumberInput
        label="Variants of each problem"
        min={1}
        allowDecimal={false}
        w={220}
        value={variants}
        onChange={setVariants}
        error={action.errorOf('variants')}
        required
      />
      <div>
        <Text size="sm" fw={600}>
          What is lost
        </Text>
        <List size="sm">
          <List.Item>Follow-through: one early slip costs every step that depends on it.</List.Item>
          <List.Item>Named mistakes, feedback on each step, and worked solutions.</List.Item>
          <List.Item>Units and calculations in answers, and the drawn pressure diagram.</List.Item>
          <List.Item>New numbers for every student: they share these variants.</List.Item>
          <List.Item>geograde’s grading log, appeals, regrades and analytics.</List.Item>
        </List>
      </div>
    </FormDialog>
  );
}
