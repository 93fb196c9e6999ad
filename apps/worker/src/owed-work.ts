import { setTimeout as sleep } from 'node:timers/promises';
import { WorkerHost } from '@nestjs/bullmq';
import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import type { QueueName, Queues } from '#queues';
import { logger, metrics } from '#telemetry';

const SWEEP_MS = 1000;
/** Closing waits for the queue's server, which may be the very thing that is down. */
const CLOSE_MS = 1000;

/**
 * The processor of one queue. A job only says "look": the database says what is owed. The sweep asks it
 * every second, so work goes on after a lost job, an emptied queue or a killed worker, and even with no queue.
 */
export abstract class OwedWork extends WorkerHost implements OnApplicationBootstrap, OnModuleDestroy {
  /** The pause before the next job while more is owed, if not the queue's usual one. */
  protected readonly restMs?: number;
  private timer?: NodeJS.Timeout;
  private readonly batches = new Set<Promise<boolean>>();
  /** The last sweep asked for a job, and none has come since. */
  private unanswered = false;
  private lastWarning = 0;

  constructor(
    private readonly queueName: QueueName,
    private readonly queues: Queues,
  ) {
    super();
  }

  /** A cheap look at whether `runBatch` has anything to do now. */
  protected abstract isOwed(): Promise<boolean>;

  /** Claims and does one batch; safe to repeat and to run in many workers. Returns whether more may wait. */
  protected abstract runBatch(): Promise<boolean>;

  async process(): Promise<void> {
    this.unanswered = false;
    if (await this.doBatch()) this.queues.nudge(this.queueName, this.restMs);
  }

  onApplicationBootstrap(): void {
    this.worker.on('error', (error) => this.warn(error));
    this.timer = setTimeout(() => void this.sweep(), SWEEP_MS);
    this.queues.nudge(this.queueName);
  }

  async onModuleDestroy(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await Promise.race([this.worker.close(), sleep(CLOSE_MS)]);
    await Promise.all(this.batches);
  }

  private async doBatch(): Promise<boolean> {
    const count = (outcome: string): void => metrics.jobs.inc({ queue: this.queueName, outcome });
    const batch = this.runBatch().then(
      (more) => {
        count('completed');
        return more;
      },
      (error: unknown) => {
        count('failed');
        this.warn(error);
        return false;
      },
    );
    this.batches.add(batch);
    return batch.finally(() => this.batches.delete(batch));
  }

  private async sweep(): Promise<void> {
    try {
      const waiting = this.batches.size === 0 && (await this.isOwed());
      if (waiting) this.queues.nudge(this.queueName);
      // The queue is down, or another worker's job is stuck: work without it until a job comes.
      while (waiting && this.unanswered && this.timer && (await this.doBatch()));
      this.unanswered = waiting;
    } catch (error) {
      this.warn(error);
    }
    this.timer?.refresh();
  }

  private warn(error: unknown): void {
    if (Date.now() - this.lastWarning < 5 * SWEEP_MS) return;
    this.lastWarning = Date.now();
    logger.warn({ queue: this.queueName, err: error }, 'work is delayed');
  }
}
