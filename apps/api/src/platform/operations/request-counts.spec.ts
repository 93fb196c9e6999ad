import { RequestCounts } from './request-counts.js';

const NOON = Date.UTC(2027, 2, 1, 12);

function processes() {
  const totals = new Map();
  const share = async (_minute, counts) => {
    for (const [key, count] of counts) totals.set(key, (totals.get(key) ?? 0) + count);
    return totals;
  };
  return { totals, share, first: new RequestCounts(), second: new RequestCounts() };
}

const admitted = (counts, key, tries, now = NOON) =>
  Array.from({ length: tries }, () => counts.admit(key, 100, now)).filter((wait) => wait === 0).length;

test('admits each caller up to the limit, and again in the next minute', () => {
  const { first } = processes();
  expect(admitted(first, 'a', 150)).toBe(100);
  expect(first.admit('a', 100, NOON + 45_000)).toBe(15);
  expect(admitted(first, 'b', 150)).toBe(100);
  expect(admitted(first, 'a', 150, NOON + 60_000)).toBe(100);
});

test('counts what other processes have admitted, once', async () => {
  const { first, second, share } = processes();
  admitted(first, 'a', 60);
  await first.share(share);
  await first.share(share);
  admitted(second, 'a', 30);
  await second.share(share);
  expect(admitted(second, 'a', 50)).toBe(10);
});

test('writes nothing for a student at an ordinary pace', async () => {
  const { first, totals, share } = processes();
  admitted(first, 'a', 12);
  await first.share(share);
  expect(totals.size).toBe(0);
});
