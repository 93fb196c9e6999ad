import { Global, Module } from '@nestjs/common';
import { Config, loadConfig } from '#config';
import { Database } from './database.js';
import { withConnection } from './migrate.js';
import { isPooled } from './session.js';

/** With pools this small, an API and a worker fit in the 20 connections that PgBouncer allows by default. */
const BEHIND_A_POOLER = 3;

async function openDatabase({ databaseUrl, databasePoolSize }: Config): Promise<Database> {
  const size =
    databasePoolSize ?? ((await withConnection(databaseUrl, isPooled)) ? BEHIND_A_POOLER : undefined);
  return new Database(databaseUrl, size);
}

/**
 * Gives every module the `Config` and the `Database`, whose pools last as long as the process. Work that a shutdown
 * does not wait for, such as a request whose caller has gone, would fail on a closed pool and log an error.
 */
@Global()
@Module({
  providers: [
    { provide: Config, useFactory: () => loadConfig() },
    { provide: Database, useFactory: openDatabase, inject: [Config] },
  ],
  exports: [Config, Database],
})
export class DatabaseModule {}
