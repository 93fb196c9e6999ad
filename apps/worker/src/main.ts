import 'reflect-metadata';
import { NestFactory } from '@nestjs/core';
import { migrate } from '#database';
import { nestLogger, runService } from '#telemetry';
import { listenForProbes } from './probes.js';
import { WorkerModule } from './worker.module.js';

await runService('worker', async (config) => {
  await migrate(config.databaseUrl);
  const worker = await NestFactory.createApplicationContext(WorkerModule, {
    logger: nestLogger,
    abortOnError: false,
  });
  await listenForProbes(config);
  return worker;
});
