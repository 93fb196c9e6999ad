// The thread of a `VariantDrawer`. It answers each message with one of its own, in order.
import { parentPort } from 'node:worker_threads';
import { InputError } from '#grading';
import { drawVariant, type Template, type Variant } from '#problems';

export interface Draw {
  definition: Template;
  seed: string;
}

/** An error loses its class and fields on the way out of a thread, so a template's own fault goes as data. */
export type Drawn =
  { variants: Variant[] } | { fault: Pick<InputError, 'message' | 'field'> } | { error: unknown };

function drawAll(draws: Draw[]): Drawn {
  try {
    return { variants: draws.map(({ definition, seed }) => drawVariant(definition, seed)) };
  } catch (error) {
    return error instanceof InputError
      ? { fault: { message: error.message, field: error.field } }
      : { error };
  }
}

parentPort?.on('message', (draws: Draw[]) => parentPort!.postMessage(drawAll(draws)));
