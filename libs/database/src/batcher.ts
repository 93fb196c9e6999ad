import { isOutage } from './failures.js';

const MOST_AT_ONCE = 64;
/** A batch that takes longer than this no longer holds back the next. */
const PATIENCE_MS = 25;

interface Call<In, Out> {
  item: In;
  resolve: (result: Out) => void;
  reject: (error: unknown) => void;
}

/**
 * Lets requests that come together share one statement and one commit. A call on an idle service goes at once;
 * those that come while it runs go together when it is done. `run` gives one result for each item, in order,
 * and must do all or nothing.
 */
export class Batcher<In, Out> {
  private readonly waiting: Call<In, Out>[] = [];
  private busy = false;

  constructor(private readonly run: (items: In[]) => Promise<Out[]>) {}

  add(item: In): Promise<Out> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ item, resolve, reject });
      if (this.busy) return;
      this.busy = true;
      setImmediate(() => this.next());
    });
  }

  private next(): void {
    this.busy = this.waiting.length > 0;
    if (!this.busy) return;
    let timer: NodeJS.Timeout;
    const patience = new Promise((resolve) => (timer = setTimeout(resolve, PATIENCE_MS)));
    void Promise.race([this.settle(this.waiting.splice(0, MOST_AT_ONCE)), patience]).then(() => {
      clearTimeout(timer);
      setImmediate(() => this.next());
    });
  }

  private async settle(calls: Call<In, Out>[]): Promise<void> {
    try {
      const results = await this.run(calls.map((call) => call.item));
      calls.forEach((call, index) => call.resolve(results[index]!));
    } catch (error) {
      // One item that the database refuses must not fail the others.
      if (calls.length > 1 && !isOutage(error)) await Promise.all(calls.map((call) => this.settle([call])));
      else for (const call of calls) call.reject(error);
    }
  }
}
