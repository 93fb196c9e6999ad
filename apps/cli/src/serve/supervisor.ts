import { setTimeout as sleep } from 'node:timers/promises';
import type { Child } from '../processes/child.js';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 3000;
/** A process that has lived this long was not failing in a loop, so its next restart is prompt again. */
const SETTLED_MS = 10_000;

/** Keeps one process running until it is told to stop. */
export class Supervisor {
  private current: Promise<Child | undefined> = Promise.resolve(undefined);
  private stopped = false;

  constructor(
    private readonly name: string,
    private readonly launch: () => Promise<Child>,
    private readonly report: (message: string) => void,
  ) {}

  /** Fails if the first launch does. After that, it never gives up: a full disk may be cleared at any time. */
  async start(): Promise<void> {
    if (this.stopped) return;
    void this.keepRunning(await this.attempt());
  }

  async stop(): Promise<void> {
    this.stopped = true;
    await (await this.current)?.stop();
  }

  private attempt(): Promise<Child> {
    const launched = this.launch();
    this.current = launched.catch(() => undefined);
    return launched;
  }

  private async keepRunning(first: Child): Promise<void> {
    let ended = first.ended;
    for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
      const since = Date.now();
      const cause = await ended;
      if (Date.now() - since > SETTLED_MS) pause = FIRST_PAUSE_MS;
      await sleep(pause);
      if (this.stopped) return;
      this.report(`The ${this.name} stopped (${cause}); starting it again.`);
      ended = this.attempt().then(
        (child) => child.ended,
        (error: Error) => error.message,
      );
    }
  }
}
