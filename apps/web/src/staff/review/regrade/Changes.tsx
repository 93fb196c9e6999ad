import { Anchor, Table } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Page, RegradeChangeView, RegradeView } from '#contracts';
import { pointsText } from '../../../problem/numbers.js';
import { counted, Loaded, withQuery } from '../../shell/index.js';
import { usePaged } from '../paging.js';

/** "3 students go up and none goes down", or the same in the past. */
export function movesInWords({ up, down, status }: RegradeView): string {
  const go = (count: number): string => (status === 'applied' ? 'went' : count > 1 ? 'go' : 'goes');
  if (up + down === 0) return status === 'applied' ? "Nobody's points changed" : "Nobody's points change";
  return `${up ? counted(up, 'student') : 'No student'} ${go(up)} up and ${down.toLocaleString('en').replace(/^0$/, 'none')} ${go(down)} down`;
}

/** Who goes up or down; those who lose most come first. */
export function Changes({ assignment, regrade }: { assignment: string; regrade: RegradeView }): ReactNode {
  const [changes, pager] = usePaged<Page<RegradeChangeView>>(
    `/assignments/${assignment}/regrades/${regrade.id}/changes`,
    25,
  );
  return (
    <>
      <Loaded from={changes}>
        {({ items }) => (
          <Table verticalSpacing="xs" mt="sm">
            <Table.Thead>
              <Table.Tr>
                <Table.Th>Student</Table.Th>
                <Table.Th ta="right">Before</Table.Th>
                <Table.Th ta="right">After</Table.Th>
                <Table.Th ta="right">Change</Table.Th>
              </Table.Tr>
            </Table.Thead>
            <Table.Tbody>
              {items.map(({ id, name, before, after }) => (
                <Table.Tr key={id}>
                  <Table.Td>
                    <Anchor component={Link} href={withQuery('/log', { student: id, assignment })} inherit>
                      {name}
                    </Anchor>
                  </Table.Td>
                  <Table.Td ta="right">{pointsText(before)}</Table.Td>
                  <Table.Td ta="right">{pointsText(after)}</Table.Td>
                  <Table.Td ta="right" fw={600} c={after > before ? 'green' : 'red'}>
                    {after > before ? '+' : '−'}
                    {pointsText(Math.abs(after - before))}
                  </Table.Td>
                </Table.Tr>
              ))}
            </Table.Tbody>
          </Table>
        )}
      </Loaded>
      {pager}
    </>
  );
}
