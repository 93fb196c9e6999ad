import { Body, Controller, Get, Param, Post, Put } from '@nestjs/common';
import {
  enteredMarkInputSchema,
  enteredMarkSchema,
  markingTaskSchema,
  pageOf,
  reasonBodySchema,
  stepMarkInputSchema,
  submissionSchema,
  workToMarkSchema,
} from '#contracts';
import type {
  EnteredMark,
  EnteredMarkInput,
  MarkingTask,
  Page,
  ReasonBody,
  StepMarkInput,
  SubmissionView,
  WorkToMark,
} from '#contracts';
import { Database } from '#database';
import { Allow } from '../../platform/access/allow.js';
import { Who, type CourseCaller } from '../../platform/access/caller.js';
import { Seen, type SeenStudents } from '../../platform/access/section-limit.js';
import { API, Documented } from '../../platform/http/documented.js';
import { IdParam } from '../../platform/http/ids.js';
import { EnteredMarksService } from './entered-marks.service.js';
import { markingQueue } from './marking-queue.js';
import { StepMarksService } from './step-marks.service.js';

@Controller(API)
export class StaffMarkingController {
  constructor(
    private readonly database: Database,
    private readonly steps: StepMarksService,
    private readonly entered: EnteredMarksService,
  ) {}

  @Get('assignments/:id/marking')
  @Allow('staff')
  @Documented(
    'The steps that staff mark, each with its students and the comments so far',
    pageOf(markingTaskSchema),
  )
  async queue(
    @IdParam() assignmentId: string,
    @Who() caller: CourseCaller,
    @Seen() seen: SeenStudents,
  ): Promise<Page<MarkingTask>> {
    return { items: await markingQueue(this.database, assignmentId, caller.receivedAt, seen), next: null };
  }

  @Get('variants/:id/marking')
  @Allow('staff')
  @Documented("A student's files, with the right figures and answers for their numbers", workToMarkSchema)
  work(@IdParam() variantId: string, @Who() caller: CourseCaller): Promise<WorkToMark> {
    return this.steps.work(variantId, caller);
  }

  @Put('variants/:id/marking/:stepId')
  @Allow('staff')
  @Documented('Mark a step that staff mark, in every attempt so far')
  mark(
    @IdParam() variantId: string,
    @Param('stepId') stepId: string,
    @Body({ schema: stepMarkInputSchema }) input: StepMarkInput,
    @Who() caller: CourseCaller,
  ): Promise<void> {
    return this.steps.mark(variantId, stepId, input, caller);
  }

  @Put('assignments/:id/marks/:memberId')
  @Allow('staff')
  @Documented(
    "Enter a student's total, or excuse them, whether or not they have submitted",
    enteredMarkSchema,
  )
  enter(
    @IdParam() assignmentId: string,
    @IdParam('memberId') memberId: string,
    @Body({ schema: enteredMarkInputSchema }) input: EnteredMarkInput,
    @Who() caller: CourseCaller,
  ): Promise<EnteredMark> {
    return this.entered.enter(assignmentId, memberId, input, caller);
  }

  @Get('members/:id/marks')
  @Allow('staff')
  @Documented("A student's entered marks and excusals that stand", pageOf(enteredMarkSchema))
  ofMember(@IdParam() memberId: string): Promise<Page<EnteredMark>> {
    return this.entered.ofMember(memberId);
  }

  @Post('variants/:id/draft/submission')
  @Allow('staff')
  @Documented("Submit a student's saved draft for them", submissionSchema, 201)
  submitDraft(
    @IdParam() variantId: string,
    @Body({ schema: reasonBodySchema }) { reason }: ReasonBody,
    @Who() caller: CourseCaller,
  ): Promise<SubmissionView> {
    return this.entered.submitDraft(variantId, reason, caller);
  }
}
