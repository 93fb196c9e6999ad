import type { LoggerService } from '@nestjs/common';
import { destination, pino, stdTimeFunctions, type Logger } from 'pino';
import { loggableError } from './loggable-error.js';

// A slow reader or a full disk costs log lines, never a student's request.
const output = destination({ sync: false, minLength: 4096, maxLength: 8_000_000, periodicFlush: 100 });
output.on('error', () => {});

/** One JSON object a line on standard output. Pass an error as `{ err }`; never pass a token or an answer. */
export const logger: Logger = pino(
  {
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: loggableError, error: loggableError },
    hooks: {
      // Left without a message, pino would copy the error's own, which the serializer has not cleaned.
      logMethod(parts, write) {
        write.apply(this, parts.length === 1 && typeof parts[0] === 'object' ? [parts[0], ''] : parts);
      },
    },
  },
  output,
);

const forward =
  (level: 'debug' | 'warn' | 'error') =>
  (message: unknown): void =>
    typeof message === 'string' ? logger[level](message) : logger[level]({ err: message });

/** Nest's own messages. Its list of modules and routes at each start is only for debugging. */
export const nestLogger: LoggerService = {
  log: forward('debug'),
  warn: forward('warn'),
  error: forward('error'),
};
