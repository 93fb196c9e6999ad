import { Controller, Get } from '@nestjs/common';
import { flagSchema, pageOf, type Flag, type Page } from '#contracts';
import { Allow } from '../access/allow.js';
import { API, Documented } from '../http/documented.js';
import { IdParam } from '../http/ids.js';
import { FlagsService } from './flags.service.js';

@Controller(API)
export class FlagsController {
  constructor(private readonly flags: FlagsService) {}

  @Get('assignments/:id/flags')
  @Allow('staff')
  @Documented("Attempts whose wrong answers match a classmate's variant, strongest first", pageOf(flagSchema))
  list(@IdParam() assignmentId: string): Promise<Page<Flag>> {
    return this.flags.list(assignmentId);
  }
}
