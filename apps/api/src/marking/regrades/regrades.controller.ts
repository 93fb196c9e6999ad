import { Body, Controller, Delete, Get, Post, Query } from '@nestjs/common';
import {
  pageOf,
  reasonBodySchema,
  regradeChangeQuerySchema,
  regradeChangeSchema,
  regradeListSchema,
  regradeSchema,
} from '#contracts';
import type {
  Page,
  ReasonBody,
  RegradeChangeQuery,
  RegradeChangeView,
  RegradeList,
  RegradeView,
} from '#contracts';
import { Allow } from '../../platform/access/allow.js';
import { Who, type CourseCaller } from '../../platform/access/caller.js';
import { API, Documented } from '../../platform/http/documented.js';
import { IdParam } from '../../platform/http/ids.js';
import { RegradesService } from './regrades.service.js';

@Controller(API)
export class RegradesController {
  constructor(private readonly regrades: RegradesService) {}

  @Get('assignments/:id/regrades')
  @Allow('instructor')
  @Documented("An assignment's 20 newest regrades", regradeListSchema)
  list(@IdParam() assignmentId: string): Promise<RegradeList> {
    return this.regrades.list(assignmentId);
  }

  @Post('assignments/:id/regrades')
  @Allow('instructor')
  @Documented('Start the preview of a regrade; no marks change', regradeSchema, 202)
  preview(@IdParam() assignmentId: string, @Who() caller: CourseCaller): Promise<RegradeView> {
    return this.regrades.preview(assignmentId, caller);
  }

  @Get('assignments/:id/regrades/:regradeId')
  @Allow('instructor')
  @Documented("A regrade's progress", regradeSchema)
  get(@IdParam() assignmentId: string, @IdParam('regradeId') id: string): Promise<RegradeView> {
    return this.regrades.get(assignmentId, id);
  }

  @Get('assignments/:id/regrades/:regradeId/changes')
  @Allow('instructor')
  @Documented(
    'Students whose points move, from the largest loss to the largest gain',
    pageOf(regradeChangeSchema),
  )
  changes(
    @IdParam() assignmentId: string,
    @IdParam('regradeId') id: string,
    @Query({ schema: regradeChangeQuerySchema }) query: RegradeChangeQuery,
  ): Promise<Page<RegradeChangeView>> {
    return this.regrades.changes(assignmentId, id, query);
  }

  @Post('assignments/:id/regrades/:regradeId/apply')
  @Allow('instructor')
  @Documented('Apply a previewed regrade', regradeSchema, 202)
  apply(
    @IdParam() assignmentId: string,
    @IdParam('regradeId') id: string,
    @Body({ schema: reasonBodySchema }) { reason }: ReasonBody,
    @Who() caller: CourseCaller,
  ): Promise<RegradeView> {
    return this.regrades.apply(assignmentId, id, reason, caller);
  }

  @Delete('assignments/:id/regrades/:regradeId')
  @Allow('instructor')
  @Documented('Discard a preview')
  discard(@IdParam() assignmentId: string, @IdParam('regradeId') id: string): Promise<void> {
    return this.regrades.discard(assignmentId, id);
  }
}
