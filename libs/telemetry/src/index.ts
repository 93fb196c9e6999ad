export { logger, nestLogger } from './logger.js';
export { mayReadMetrics, metrics } from './metrics.js';
export { runService, type RunningService } from './run-service.js';
