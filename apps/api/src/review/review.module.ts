import { Module } from '@nestjs/common';
import { AppealsController } from '../appeals/appeals.controller.js';
import { AppealsService } from '../appeals/appeals.service.js';
import { GradebookController } from '../gradebook/gradebook.controller.js';
import { GradebookService } from '../gradebook/gradebook.service.js';
import { GradingLogController } from '../grading-log/grading-log.controller.js';
import { GradingLogService } from '../grading-log/grading-log.service.js';
import { OverridesController } from '../overrides/overrides.controller.js';
import { OverridesService } from '../overrides/overrides.service.js';
import { ReviewController } from './review.controller.js';
import { ReviewService } from './review.service.js';

/** What staff do with work once it is submitted. */
@Module({
  controllers: [
    AppealsController,
    GradebookController,
    GradingLogController,
    OverridesController,
    ReviewController,
  ],
  providers: [AppealsService, GradebookService, GradingLogService, OverridesService, ReviewService],
})
export class ReviewModule {}
