import { BullModule } from '@nestjs/bullmq';
import { Global, Module } from '@nestjs/common';
import { createPostgresBackend, setDefaultBackendFactory, type QueueOptions } from 'bullmq';
import { Config } from '#config';
import { QUEUE_NAMES, Queues } from './queues.js';

function queueOptions({ redisUrl, databaseUrl }: Config): QueueOptions {
  if (redisUrl) return { connection: { url: redisUrl } };
  setDefaultBackendFactory(createPostgresBackend);
  // Each queue and each of its workers makes a pool of its own, and runs one statement at a time.
  const pool = { connectionString: databaseUrl, max: 1, keepAlive: true, connectionTimeoutMillis: 10_000 };
  return { connection: { ...pool, migrate: true } as QueueOptions['connection'] };
}

/** The queues: on PostgreSQL, or on Redis when `REDIS_URL` is set. */
@Global()
@Module({
  imports: [
    BullModule.forRootAsync({ useFactory: queueOptions, inject: [Config] }),
    BullModule.registerQueue(...QUEUE_NAMES.map((name) => ({ name }))),
  ],
  providers: [Queues],
  exports: [Queues, BullModule],
})
export class QueuesModule {}
