import { WorkerHost } from '@nestjs/bullmq';
import type { OnApplicationBootstrap, OnModuleDestroy } from '@nestjs/common';
import type { QueueName, Queues } from '#queues';
import { logger } from '#telemetry';

const SWEEP_MS = 1000;

/**
 * The processor of one queue. A job only says "look": the database says what is owed. The sweep asks it
 * every second, so work goes on after a lost job, an emptied queue or a killed worker.
 */
export abstract class OwedWork extends WorkerHost implements OnApplicationBootstrap, OnModuleDestroy {
  private timer?: NodeJS.Timeout;
  private busy = 0;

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
    this.busy++;
    try {
      if (await this.runBatch()) this.queues.nudge(this.queueName);
    } catch (error) {
      this.warn(error);
    } finally {
      this.busy--;
    }
  }

  onApplicationBootstrap(): void {
    this.worker.on('error', (error) => this.warn(error));
    this.timer = setTimeout(() => void this.sweep(), SWEEP_MS);
    this.queues.nudge(this.queueName);
  }

  async onModuleDestroy(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    await this.worker.close();
  }

  private async sweep(): Promise<void> {
    try {
      if (this.busy === 0 && (await this.isOwed())) this.queues.nudge(this.queueName);
    } catch (error) {
      this.warn(error);
    }
    this.timer?.refresh();
  }

  private warn(error: unknown): void {
    logger.warn({ queue: this.queueName, reason: (error as Error).message }, 'work is delayed');
  }
}
