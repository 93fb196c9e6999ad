import { Module } from '@nestjs/common';
import { VariantIssuer } from './variant-issuer.js';
import { VariantsController } from './variants.controller.js';
import { VariantsService } from './variants.service.js';

@Module({
  controllers: [VariantsController],
  providers: [VariantsService, VariantIssuer],
  exports: [VariantIssuer],
})
export class VariantsModule {}
