import { Module } from '@nestjs/common';
import { AttachmentsController } from './attachments.controller.js';
import { AttachmentsService } from './attachments.service.js';
import { FirstTries } from './first-tries.js';

@Module({
  controllers: [AttachmentsController],
  providers: [AttachmentsService, FirstTries],
  exports: [AttachmentsService],
})
export class AttachmentsModule {}
