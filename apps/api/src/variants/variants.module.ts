import { Module } from '@nestjs/common';
import { DraftsService } from './drafts.service.js';
import { VariantDrawer } from './variant-drawer.js';
import { VariantIssuer } from './variant-issuer.js';
import { VariantsController } from './variants.controller.js';
import { VariantsService } from './variants.service.js';

@Module({
  controllers: [VariantsController],
  providers: [
    VariantsService,
    DraftsService,
    VariantIssuer,
    { provide: VariantDrawer, useFactory: () => new VariantDrawer() },
  ],
  exports: [VariantIssuer],
})
export class VariantsModule {}
