export interface LoggableError {
  type: string;
  message: string;
  code?: string;
  stack?: string;
}

/**
 * What may be logged of an error. Drivers attach the failing row and Prisma prints the arguments of
 * the call, and either may hold a student's answers, so only the cause and the stack frames are kept.
 */
export function loggableError(error: unknown): LoggableError {
  if (typeof error !== 'object' || error === null) return { type: typeof error, message: String(error) };
  const { name = 'Error', message = '', code, stack = '' } = error as NodeJS.ErrnoException;
  const cause = message.trim().split('\n').at(-1) ?? '';
  return {
    type: name,
    message: cause.replace(/(Failing row contains|invalid input \w+ for).*/, '$1 …').slice(0, 500),
    code,
    stack: stack.match(/^ {4}at .*$/gm)?.join('\n'),
  };
}
