import { Select } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import type { Gradebook, StudentWork } from '#contracts';
import { useApi, useCourse, withQuery } from '../../shell/index.js';

interface Props {
  value: string | undefined;
  placeholder?: string;
  onChange: (memberId: string | undefined) => void;
}

/** Searches on the server, since a class may be too large to list. */
export function StudentFilter({ value, placeholder = 'All students', onChange }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const chosen = useApi<StudentWork>(value ? `/members/${value}/work` : null).data?.student;
  const [search] = useDebouncedValue(typed === chosen?.name ? '' : typed, 150);
  const found = useApi<Gradebook>(withQuery(`/courses/${useCourse().id}/gradebook`, { search, limit: 8 }), {
    keepPreviousData: true,
  });
  const students = found.data?.items ?? [];
  const offered = chosen && !students.some(({ id }) => id === chosen.id) ? [...students, chosen] : students;
  return (
    <Select
      label="Student"
      placeholder={placeholder}
      nothingFoundMessage="No student matches"
      searchable
      clearable
      clearButtonProps={{ 'aria-label': 'Clear the student', size: '24px' }}
      maxDropdownHeight={400}
      filter={({ options }) => options}
      data={offered.map(({ id, name }) => ({ value: id, label: name }))}
      value={value ?? null}
      onChange={(id) => onChange(id ?? undefined)}
      searchValue={typed}
      onSearchChange={setTyped}
    />
  );
}
