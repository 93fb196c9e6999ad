import { Global, Module, type OnApplicationShutdown } from '@nestjs/common';
import { Config, loadConfig } from '#config';
import { Database } from './database.js';

/** Gives every module the `Config` and the `Database`. */
@Global()
@Module({
  providers: [
    { provide: Config, useFactory: () => loadConfig() },
    {
      provide: Database,
      useFactory: (config: Config) => new Database(config.databaseUrl, config.databasePoolSize),
      inject: [Config],
    },
  ],
  exports: [Config, Database],
})
export class DatabaseModule implements OnApplicationShutdown {
  constructor(private readonly database: Database) {}

  onApplicationShutdown(): Promise<void> {
    return this.database.close();
  }
}
