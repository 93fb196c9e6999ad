import { Global, Module } from '@nestjs/common';
import { DatabaseModule } from '#database';
import { QueuesModule } from '#queues';
import { Ledger } from './ledger.js';

/** What the API and the worker share. `Config`, `Database`, `Queues` and `Ledger` can then be injected anywhere. */
@Global()
@Module({ imports: [DatabaseModule, QueuesModule], providers: [Ledger], exports: [Ledger] })
export class CourseworkModule {}
