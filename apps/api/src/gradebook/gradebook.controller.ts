import { Controller, Get, Query, type StreamableFile } from '@nestjs/common';
import { gradebookQuerySchema, gradebookSchema, type Gradebook, type GradebookQuery } from '#contracts';
import { Allow } from '../access/allow.js';
import { API, Documented } from '../http/documented.js';
import { IdParam } from '../http/ids.js';
import { GradebookService } from './gradebook.service.js';

@Controller(API)
export class GradebookController {
  constructor(private readonly gradebook: GradebookService) {}

  @Get('courses/:id/gradebook')
  @Allow('staff')
  @Documented("Students in order of name, with each graded assignment's points", gradebookSchema)
  page(
    @IdParam() courseId: string,
    @Query({ schema: gradebookQuerySchema }) query: GradebookQuery,
  ): Promise<Gradebook> {
    return this.gradebook.page(courseId, query);
  }

  @Get('courses/:id/gradebook.csv')
  @Allow('staff')
  @Documented('The whole gradebook, without test users', 'text/csv')
  csv(@IdParam() courseId: string): Promise<StreamableFile> {
    return this.gradebook.csv(courseId);
  }
}
