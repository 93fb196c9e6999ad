import { Body, Controller, Get, Post } from '@nestjs/common';
import { answersBodySchema, dryRunSchema, reviewedVariantSchema, studentWorkSchema } from '#contracts';
import type { AnswersBody, DryRun, ReviewedVariant, StudentWork } from '#contracts';
import { Allow } from '../access/allow.js';
import { Who, type CourseCaller } from '../access/caller.js';
import { API, Documented } from '../http/documented.js';
import { IdParam } from '../http/ids.js';
import { ReviewService } from './review.service.js';

@Controller(API)
export class ReviewController {
  constructor(private readonly review: ReviewService) {}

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
    return this.review.variant(id, caller.receivedAt);
  }

  @Post('variants/:id/dry-runs')
  @Allow('staff')
  @Documented("Grade answers on a student's variant, and store nothing", dryRunSchema)
  dryRun(@IdParam() id: string, @Body({ schema: answersBodySchema }) body: AnswersBody): Promise<DryRun> {
    return this.review.dryRun(id, body);
  }
}
