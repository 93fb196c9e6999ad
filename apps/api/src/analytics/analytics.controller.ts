import { Controller, Get, Query } from '@nestjs/common';
import { analyticsSchema, barQuerySchema, barStudentSchema, pageOf } from '#contracts';
import type { Analytics, BarQuery, BarStudent, Page } from '#contracts';
import { Allow } from '../access/allow.js';
import { Who, type CourseCaller } from '../access/caller.js';
import { API, Documented } from '../http/documented.js';
import { IdParam } from '../http/ids.js';
import { AnalyticsService } from './analytics.service.js';

@Controller(API)
export class AnalyticsController {
  constructor(private readonly analytics: AnalyticsService) {}

  @Get('assignments/:id/analytics')
  @Allow('staff')
  @Documented("The spread of scores, each step's success and the common mistakes", analyticsSchema)
  of(@IdParam() assignmentId: string, @Who() caller: CourseCaller): Promise<Analytics> {
    return this.analytics.of(assignmentId, caller.courseId);
  }

  @Get('assignments/:id/analytics/students')
  @Allow('staff')
  @Documented('The students behind one bar, in order of name', pageOf(barStudentSchema))
  students(
    @IdParam() assignmentId: string,
    @Query({ schema: barQuerySchema }) query: BarQuery,
    @Who() caller: CourseCaller,
  ): Promise<Page<BarStudent>> {
    return this.analytics.students(assignmentId, caller.courseId, query);
  }
}
