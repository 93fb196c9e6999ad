import { BullModule } from '@nestjs/bullmq';
import { Global, Module } from '@nestjs/common';
import { createPostgresBackend, setDefaultBackendFactory, type QueueOptions } from 'bullmq';
import { Config } from '#config';
import { QUEUE_NAMES, Queues } from './queues.js';

function queueOptions({ redisUrl, databaseUrl }: Config): QueueOptions {
  if (redisUrl) return { connection: { url: redisUrl } };
  setDefaultBackendFactory(createPostgresBackend);
  return {
    connection: { connectionString: databaseUrl, migrate: true, max: 2 } as QueueOptions['connection'],
  };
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
