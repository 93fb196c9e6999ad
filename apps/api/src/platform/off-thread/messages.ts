import { parentPort } from 'node:worker_threads';
import { InputError } from '#grading/input-error';
import { Refusal } from '../http/refusal.js';

/** Functions by name. Their arguments and results must be plain data, which `structuredClone` can copy. */
export type Tasks = Record<string, (...args: never[]) => unknown>;

export interface Call {
  task: string;
  args: unknown[];
}

/** An error loses its class and fields on the way out of a thread, so those meant for people go as data. */
export type Outcome =
  | { result: unknown }
  | { refusal: ConstructorParameters<typeof Refusal> }
  | { inputError: ConstructorParameters<typeof InputError> }
  | { error: unknown };

function failure(error: unknown): Outcome {
  if (error instanceof Refusal) return { refusal: [error.status, error.detail, error.more] };
  if (error instanceof InputError) return { inputError: [error.message, error.field] };
  return { error };
}

export function resultOf(outcome: Outcome): unknown {
  if ('result' in outcome) return outcome.result;
  if ('refusal' in outcome) throw new Refusal(...outcome.refusal);
  throw 'inputError' in outcome ? new InputError(...outcome.inputError) : outcome.error;
}

/** Makes this thread or process a `Runner`'s: it says that it is ready, then answers each call in order. */
export function answerCalls(tasks: Tasks): void {
  const send = (message: Outcome | 'ready'): Promise<unknown> | void =>
    parentPort ? parentPort.postMessage(message) : new Promise((sent) => process.send!(message, sent));
  // Ctrl-C reaches the whole group, and the API may have requests to finish. It ends this process itself.
  if (!parentPort) for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  let previous = Promise.resolve();
  (parentPort ?? process).on('message', ({ task, args }: Call) => {
    previous = previous.then(async () => {
      try {
        // The answer must have left before the next task starts, or that task's time would count against this one.
        await send({ result: await tasks[task]!(...(args as never[])) });
      } catch (error) {
        await send(failure(error));
      }
    });
  });
  void send('ready');
}
