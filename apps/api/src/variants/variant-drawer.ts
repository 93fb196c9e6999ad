import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { OnApplicationShutdown, OnModuleInit } from '@nestjs/common';
import { packageRoot } from '#config';
import { InputError } from '#grading';
import type { Variant } from '#problems';
import { logger } from '#telemetry';
import type { Draw, Drawn } from './drawing-thread.js';

/**
 * Draws variants in a thread of its own. Vetting them is half the work of opening an assignment, and far more for
 * a template that rejects most draws; no page or submission should wait for that. If the thread ends, the draws in
 * hand fail at once and the next starts another, where Piscina would leave them waiting on one that cannot start.
 */
export class VariantDrawer implements OnModuleInit, OnApplicationShutdown {
  private thread: Worker | undefined;
  private readonly waiting: ((drawn: Drawn) => void)[] = [];

  constructor(private readonly script = join(packageRoot, 'dist/services/drawing.js')) {}

  onModuleInit(): void {
    this.thread = this.start();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.thread?.terminate();
  }

  /** One variant for each draw, in order. Throws an InputError if a template yields none. */
  async draw(draws: Draw[]): Promise<Variant[]> {
    (this.thread ??= this.start()).postMessage(draws);
    const drawn = await new Promise<Drawn>((resolve) => this.waiting.push(resolve));
    if ('variants' in drawn) return drawn.variants;
    throw 'fault' in drawn ? new InputError(drawn.fault.message, drawn.fault.field) : drawn.error;
  }

  private start(): Worker {
    return new Worker(this.script, { resourceLimits: { maxYoungGenerationSizeMb: 12 } })
      .on('message', (drawn: Drawn) => this.waiting.shift()?.(drawn))
      .on('error', (err) => logger.error({ err }, 'the thread that draws variants failed'))
      .on('exit', () => {
        this.thread = undefined;
        const error = new Error('The thread that draws variants has stopped.');
        for (const settle of this.waiting.splice(0)) settle({ error });
      });
  }
}
