import { Body, Controller, Get, Post } from '@nestjs/common';
import { answersBodySchema, dryRunSchema, reviewedVariantSchema, studentWorkSchema } from '#contracts';
import type { AnswersBody, DryRun, ReviewedVariant, StudentWork } from '#contracts';
import { Allow } from '../../platform/access/allow.js';
import { Who, type CourseCaller } from '../../platform/access/caller.js';
import { API, Documented } from '../../platform/http/documented.js';
import { IdParam } from '../../platform/http/ids.js';
import { WorkReviewService } from './work-review.service.js';

@Controller(API)
export class WorkReviewController {
  constructor(private readonly review: WorkReviewService) {}

  @Get('members/:id/work')
  @Allow('staff')
  @Documented('The variants that a student has opened, with their scores', studentWorkSchema)
  work(@IdParam() memberId: string): Promise<StudentWork> {
    return this.review.work(memberId);
  }

  @Get('variants/:id/review')
  @Allow('staff')
  @Documented('A variant with its reference, attempts, grading events and appeals', reviewedVariantSchema)
  variant(@IdParam() id: string, @Who() caller: CourseCaller): Promise<ReviewedVariant> {
    return this.review.variant(id, caller);
  }

  @Post('variants/:id/dry-runs')
  @Allow('staff')
  @Documented("Grade answers on a student's variant, and store nothing", dryRunSchema)
  dryRun(
    @IdParam() id: string,
    @Body({ schema: answersBodySchema }) body: AnswersBody,
    @Who() caller: CourseCaller,
  ): Promise<DryRun> {
    return this.review.dryRun(id, body, caller);
  }
}
