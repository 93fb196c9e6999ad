import { loggableError } from './loggable-error.js';

test("keeps an error's cause, code and frames", () => {
  const logged = loggableError(Object.assign(new RangeError('No room'), { code: 'ENOSPC' }));
  expect(logged).toMatchObject({ type: 'RangeError', message: 'No room', code: 'ENOSPC' });
  expect(logged.stack).toContain('loggable-error.spec.ts');
});

test.each([
  Object.assign(new Error('violates a constraint'), { detail: 'Failing row contains (123.45 kPa)' }),
  new Error('Invalid `create()` invocation:\n{ answers: { thrust: "123.45" } }\n\nArgument `id` is missing.'),
  new Error('invalid input syntax for type integer: "123.45"'),
])('leaves out the values that a driver quotes (%#)', (error) => {
  expect(JSON.stringify(loggableError(error))).not.toContain('123.45');
});
