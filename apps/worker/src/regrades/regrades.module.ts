import { Module } from '@nestjs/common';
import { RegradesProcessor } from './regrades.processor.js';

@Module({ providers: [RegradesProcessor] })
export class RegradesModule {}
