import { Controller, Get } from '@nestjs/common';
import { flagSchema, pageOf, type Flag, type Page } from '#contracts';
import { Allow } from '../../platform/access/allow.js';
import { Seen, type SeenStudents } from '../../platform/access/section-limit.js';
import { API, Documented } from '../../platform/http/documented.js';
import { IdParam } from '../../platform/http/ids.js';
import { FlagsService } from './flags.service.js';

@Controller(API)
export class FlagsController {
  constructor(private readonly flags: FlagsService) {}

  @Get('assignments/:id/flags')
  @Allow('staff')
  @Documented("Attempts whose wrong answers match a classmate's variant, strongest first", pageOf(flagSchema))
  list(@IdParam() assignmentId: string, @Seen() seen: SeenStudents): Promise<Page<Flag>> {
    return this.flags.list(assignmentId, seen);
  }
}
