import { Module, type OnModuleDestroy } from '@nestjs/common';
import { Config } from '#config';
import { PlatformAccess } from './access.js';
import { PlatformHttp } from './platform-http.js';
import { ToolKeys } from './tool-keys.js';

/** What the API and the worker both need to talk to an LMS. */
@Module({
  providers: [
    {
      provide: PlatformHttp,
      useFactory: (config: Config) => new PlatformHttp(config.ltiAllowPrivateAddresses),
      inject: [Config],
    },
    PlatformAccess,
    ToolKeys,
  ],
  exports: [PlatformAccess, PlatformHttp, ToolKeys],
})
export class PlatformAccessModule implements OnModuleDestroy {
  constructor(private readonly http: PlatformHttp) {}

  onModuleDestroy(): Promise<void> {
    return this.http.close();
  }
}
