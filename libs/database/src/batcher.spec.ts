import { Batcher } from './batcher.js';

function doubler(fail = () => undefined) {
  const batches = [];
  const batcher = new Batcher(async (items) => {
    batches.push(items);
    await fail(items);
    return items.map((item) => 2 * item);
  });
  return { batches, all: (items) => Promise.allSettled(items.map((item) => batcher.add(item))) };
}

test('calls that come together share a batch, and each gets its own result', async () => {
  const { batches, all } = doubler();
  expect((await all([1, 2, 3])).map(({ value }) => value)).toEqual([2, 4, 6]);
  expect((await all([4])).map(({ value }) => value)).toEqual([8]);
  expect(batches).toEqual([[1, 2, 3], [4]]);
});

test('an item that is refused fails alone', async () => {
  const { all } = doubler((items) => items.includes(2) && Promise.reject(new Error('refused')));
  expect((await all([1, 2, 3])).map(({ value, reason }) => value ?? reason.message)).toEqual([
    2,
    'refused',
    6,
  ]);
});

test('a batch lost in an outage is not sent again, since it may have been stored', async () => {
  const { batches, all } = doubler(() => Promise.reject(new Error('Connection terminated unexpectedly')));
  expect((await all([1, 2])).map(({ status }) => status)).toEqual(['rejected', 'rejected']);
  expect(batches).toHaveLength(1);
});

test('a batch that hangs does not hold back the next', async () => {
  const { batches, all } = doubler((items) => items.includes(1) && new Promise(() => {}));
  void all([1]);
  await new Promise(setImmediate);
  expect(await all([2])).toEqual([{ status: 'fulfilled', value: 4 }]);
  expect(batches).toEqual([[1], [2]]);
});
